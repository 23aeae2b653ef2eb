// What lies between the statements of a theme.
import { clamp, lerp, times } from '../../arithmetic.ts';
import { endOf, overlap, shifted } from '../../music/score.ts';
import { isChordTone, tonesOf } from '../../theory/chords.ts';
import { isSameKey } from '../../theory/keys.ts';
import { barLength } from '../../theory/metre.ts';
import { pitchesIn } from '../../theory/register.ts';
import { contrastChords, endsOnDominant, picker, type Bars } from '../harmony/assemble.ts';
import { chordUnder } from '../lead-sheet/harmony-costs.ts';
import { HELD, orderOf, sing } from '../tune/strain.ts';
import { inOrder, landing, type Neighbours, type Place, type Written } from './place.ts';

/** The semitones that a climbing tune covers. */
const CLIMB = 7;

/** Its last two bars turn to the key that follows. Before a build they stop short of the dominant, which that has. */
export function writeContrast(
  { book, key, as, bars: count, variant, over }: Place,
  { before, next }: Neighbours,
): Written {
  const decide = variant ? book.decide.further(variant) : book.decide;
  const toKey = next?.key ?? key;
  const strain =
    as === 'solo'
      ? book.solo(decide, variant)
      : as
        ? { ...book.theme, setting: book.settingIn(key) }
        : book.contrast(decide, key);
  const bodyOf = (): Bars => {
    if (as === 'solo') return book.chords.body;
    const words = book.wordsIn(key);
    const vamp = picker(decide, key)('intro', words.vamps);
    if (as === 'vamp') return [...vamp, ...vamp, ...vamp];
    const isAway = !isSameKey(key, book.key);
    const restates = strain.plan[4] === 'a' && !as;
    return contrastChords(decide, words, key, {
      departure: book.departure,
      isAway,
      restates,
      before: isAway ? undefined : before?.last,
    });
  };
  const [body, order] = [bodyOf(), orderOf(count)];
  const { turns, departures } = book.wordsIn(toKey);
  const lastOwn = order.findLast((index) => index >= 0 && index < 6)!;
  const turn = picker(decide, toKey)(
    'contrastCadence',
    next?.role === 'link' ? departures.slice(0, 5).filter((each) => !endsOnDominant(each, toKey)) : turns,
    isSameKey(key, toKey) ? body.slice(0, lastOwn + 1) : undefined,
  );
  const bar = barLength(book.style.metre);
  const chords =
    over ??
    inOrder([...body, ...turn], order).flatMap((word, at) =>
      shifted(book.spell([word], order[at] >= 6 || order[at] === HELD ? toKey : key), at * bar),
    );

  const statement = {
    chords,
    order,
    before: book.approachTo(key),
    isClosed: false,
    turn: isSameKey(key, toKey) ? undefined : { tick: order.findIndex((at) => at >= 6) * bar, key: toKey },
  };
  // The hook alone: now and then over a vamp, or climbing in a development.
  const { melody } =
    as === 'vamp'
      ? sing(
          { ...strain, plan: 'ab--ab--', height: () => book.theme.height(0.5) },
          { ...statement, order: order.map((at) => (at === 4 || at === 5 ? at - 4 : at)), model: book.hook },
        )
      : as === 'development'
        ? sing(
            { ...strain, plan: book.style.plans.development ?? 'ababaadH' },
            {
              ...statement,
              climbs: true,
              contour: (tick) => book.top - 1 - CLIMB * (1 - tick / (count * bar)),
            },
          )
        : sing(strain, statement);
  return { chords, melody, last: turn };
}

/** The hook in sequence, up to one held note that is the highest, and as near the theme's first as leaves room to climb. */
export function writeBuild({ book, key, bars: count, over }: Place, { before, next }: Neighbours): Written {
  const climbs = book.wordsIn(key).climbs.map((each) => each.split(' ').slice(-count).join(' '));
  const climb = picker(book.decide, key)('climb', climbs, before?.last);
  const chords = over ?? book.spell(times(count, (at) => climb[Math.floor((at * climb.length) / count)]));
  const [bar, [low]] = [barLength(book.style.metre), book.style.range];
  const isAbove = book.style.isDoubledAbove || (next?.as === 'raised' && book.canRaise);
  const goal = clamp(book.firstPitch + (isAbove ? 11 : 1), low + CLIMB + 3, book.top - 1);
  const strain = {
    ...book.theme,
    plan: count > 4 ? 'ababaaaH' : 'aaaaaaaH',
    setting: book.settingIn(key, Math.min(goal + 2, book.top - 1)),
  };
  const { melody } = sing(landing(strain, 0.75 * bar), {
    chords,
    order: times(count, (at) => (at === count - 1 ? 7 : at % 7)),
    before: book.approachTo(key),
    isClosed: false,
    climbs: true,
    contour: (tick) =>
      lerp(goal - CLIMB - 1, goal, clamp(tick / Math.max(bar, endOf(chords[chords.length - 1]) - bar))),
  });
  const held = melody[melody.length - 1];
  const highest = Math.max(...melody.map(({ pitch }) => pitch));
  const crest = Math.min(
    ...tonesOf(chordUnder(held, chords))
      .slice(0, 4)
      .filter((tone) => chords.every((chord) => !overlap(held, chord) || isChordTone(tone, chord)))
      .flatMap((tone) => pitchesIn(tone, [highest, book.top])),
  );
  const isInReach = crest - (melody.at(-2)?.pitch ?? crest) <= 9;
  return { chords, melody: melody.with(-1, { ...held, pitch: isInReach ? crest : held.pitch }), last: climb };
}
