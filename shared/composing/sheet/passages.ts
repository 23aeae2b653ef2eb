// The chords and the tune of each kind of section.
import { cheapest, lerp, mean, times } from '../../arithmetic.ts';
import { endOf, shifted, type ChordSpan } from '../../music/score.ts';
import { isSameKey, type Key } from '../../theory/keys.ts';
import { barLength, beatLength } from '../../theory/metre.ts';
import { pitchesIn } from '../../theory/register.ts';
import { QUARTER, type Pitch, type Ticks } from '../../units.ts';
import { contrastChords, deceptionOf, picker, tonicOf, type Bars } from '../harmony/assemble.ts';
import { overPedal, recoloured } from '../harmony/recolour.ts';
import type { FormSection } from '../lead-sheet/form.ts';
import type { Passage } from '../lead-sheet/lead-sheet.ts';
import type { Tone } from '../lead-sheet/melody.ts';
import { HELD, orderOf, sing, type Order } from '../tune/strain.ts';
import type { Songbook } from './songbook.ts';

/** A section of the form, in its place. */
export interface Place extends FormSection {
  book: Songbook;
  key: Key;
  /** The key of the next section, to which this one leads. */
  toKey: Key;
  /** For a theme: it is the first statement, or else the same theme follows it, or it has the last word. */
  turn: 'first' | 'again' | 'last';
  /** For a contrast: which of the picture's it is, from 0. */
  variant: number;
  /** Chords that it must keep, in place of its own. */
  over?: ChordSpan[];
}

/** What came before a section: its last bar of chords, and the tune's last note. */
interface After {
  bars?: Bars;
  pitch?: Pitch;
}

interface Written extends Passage {
  /** Its last bar of numerals, in the next section's key. */
  last: Bars;
}

export function ticksOf({ bars }: FormSection, { style: { metre } }: Songbook): Ticks {
  return Math.ceil((bars * barLength(metre)) / beatLength(metre)) * beatLength(metre);
}

function inOrder(bars: Bars, order: Order): string[] {
  return order.map((index, at) => (index === HELD ? bars[order[at - 1]].split(',').at(-1)! : bars[index]));
}

function theme({ book, key, toKey, turn, as, isCut, over, ...place }: Place): Written {
  const bar = barLength(book.style.metre);
  const order = orderOf(place.bars + Number(isCut ?? false));
  const close = !isSameKey(key, toKey) || turn === 'last' ? 'full' : turn === 'again' ? 'open' : book.close;
  const { body, closed, open } = book.chords;
  const bars = inOrder([...body, ...(close === 'open' ? open : closed)], order);
  // A cadence that comes twice is put off the first time.
  if (order.indexOf(7) < order.lastIndexOf(7)) bars.splice(6, 2, closed[0], deceptionOf(key));
  if (order.length === 2) bars[0] = `${bars[0].split(',')[0]},${closed[0].split(',').at(-1)}`;
  const chords = over ?? book.spell(bars);
  const { melody } = sing(book.theme, {
    chords,
    order,
    before: book.approachTo(key),
    isClosed: close === 'full',
    model: book.model,
    fixedUntil: over ? 0 : order.length >= 8 ? 6 : order.length - 3,
  });
  const whole = { chords, melody };
  const treated = over
    ? whole
    : as === 'recoloured'
      ? recoloured(whole, key, book.style.metre, book.style.colours)
      : { melody, chords: as === 'pedal' ? overPedal(chords, key, (order.length - 2) * bar) : chords };
  return { ...(isCut ? before(treated, place.bars * bar) : treated), last: bars.slice(-1) };
}

/** Less the note that is pushed ahead of that tick, too. */
function before({ chords, melody }: Passage, end: Ticks): Passage {
  const kept = melody.filter((note) => endOf(note) <= end);
  return {
    chords: chords.filter(({ tick }) => tick < end),
    melody: kept.map((note, at) => (at === kept.length - 1 ? { ...note, length: end - note.tick } : note)),
  };
}

/** Whatever it is made of, its last two bars turn to the key that follows. */
function contrast({ book, key, toKey, as, bars: count, variant, over }: Place): Written {
  const decide = variant ? book.decide.further(variant) : book.decide;
  const words = book.wordsIn(key);
  const strain =
    as === 'solo'
      ? book.solo(decide)
      : as
        ? { ...book.theme, setting: book.settingIn(key) }
        : book.contrast(decide, key);
  const vamp = picker(decide, key)('intro', words.vamps);
  const body =
    as === 'solo'
      ? book.chords.body
      : as === 'vamp'
        ? [...vamp, ...vamp, ...vamp]
        : contrastChords(decide, words, key, {
            departure: book.departure,
            isAway: !isSameKey(key, book.key),
            restates: strain.plan[4] === 'a' && !as,
          });
  const order = orderOf(count);
  const lastOwn = body[order.findLast((index) => index >= 0 && index < 6)!];
  const turn = picker(decide, toKey)(
    'contrastCadence',
    book.wordsIn(toKey).turns,
    isSameKey(key, toKey) ? [lastOwn] : undefined,
  );
  const bar = barLength(book.style.metre);
  const spelled = inOrder([...body, ...turn], order).flatMap((word, at) =>
    shifted(book.spell([word], order[at] >= 6 || order[at] === HELD ? toKey : key), at * bar),
  );
  const chords = over ?? spelled;
  const statement = { chords, order, before: book.approachTo(key), isClosed: false };
  if (as !== 'development' && as !== 'vamp')
    return { chords, melody: sing(strain, statement).melody, last: turn };
  // The hook alone: climbing in a development, and now and then over a vamp.
  const start = book.theme.height(0.5);
  const { melody } = sing(
    { ...strain, plan: as === 'vamp' ? 'ab--ab--' : 'ababaadH' },
    as === 'vamp'
      ? { ...statement, model: book.hook, contour: () => start }
      : { ...statement, climbs: true, contour: (tick) => rising(book, tick / (count * bar)) },
  );
  return { chords, melody, last: turn };
}

/** Up to the highest that any section but the climax may go. */
function rising(book: Songbook, along: number): number {
  return book.top - lerp(9, 1, along);
}

function link({ book, key, bars: count, over }: Place, after: After): Written {
  const climbs = book.wordsIn(key).climbs.map((each) => each.split(' ').slice(-count).join(' '));
  const climb = picker(book.decide, key)('climb', climbs, after.bars);
  const chords = over ?? book.spell(times(count, (at) => climb[Math.floor((at * climb.length) / count)]));
  const length = endOf(chords[chords.length - 1]);
  const { motifs } = book.theme;
  // It ends on one held note, at the top of the climb.
  const H = { spans: [{ tick: 0, length: 0.75 * barLength(book.style.metre) }] };
  const { melody } = sing(
    {
      ...book.theme,
      motifs: { ...motifs, bars: { ...motifs.bars, H } },
      plan: count > 4 ? 'ababaaaH' : 'aaaaaaaH',
      setting: book.settingIn(key),
    },
    {
      chords,
      order: times(count, (at) => (at === count - 1 ? 7 : at % 7)),
      before: book.approachTo(key),
      isClosed: false,
      climbs: true,
      contour: (tick) => rising(book, tick / length),
    },
  );
  return { chords, melody, last: climb };
}

/** Some bars of the theme over other chords, about where they lie in it. */
function quoted(book: Songbook, chords: ChordSpan[], order: Order, isClosed: boolean): Tone[] {
  const around = mean(
    [...book.model].filter(([name]) => name.startsWith(`${order[0]} `)).map(([, pitch]) => pitch),
  );
  return sing(book.theme, {
    chords,
    order,
    before: book.approachTo(book.key),
    isClosed,
    model: book.hook,
    contour: () => around,
  }).melody;
}

function intro({ book, key, as, bars: count, over }: Place): Written {
  const { body, open } = book.chords;
  const vamp = picker(book.decide, key)('intro', book.wordsIn(key).vamps);
  const turnaround = [...body.slice(0, 2), ...open].slice(-count);
  const bars = as === 'turnaround' ? turnaround : times(count, (at) => vamp[at % 2]);
  const chords = over ?? book.spell(bars);
  const order = as === 'turnaround' && count === 2 ? [6, 3] : [0, 1].slice(0, count);
  // It is over in time for the theme's pick-up.
  const end = book.theme.motifs.pickUp ? endOf(chords[chords.length - 1]) - 3 * QUARTER : Infinity;
  return { chords, melody: quoted(book, chords, order, false).filter(({ tick }) => tick < end), last: bars };
}

function ending(place: Place, after: After): Written {
  const { book, key, as, hold = 1, over } = place;
  const [count, bar] = [Math.ceil(place.bars - hold), barLength(book.style.metre)];
  const words = book.wordsIn(key);
  const coda = picker(book.decide, key)('ending', as === 'tag' ? words.turns : words.codas);
  const lead = picker(book.decide, key)('wayOut', words.departures.slice(0, -2), [tonicOf(key)], coda);
  const bars = [...(count > 0 ? [...lead, ...coda].slice(-count) : []), tonicOf(key)];
  const home = { tick: count * bar, length: ticksOf(place, book) - count * bar };
  const chords =
    over ?? book.spell(bars).map((chord) => (chord.tick === home.tick ? { ...chord, ...home } : chord));
  const tonics = pitchesIn(key.tonic, book.style.range);
  if (count === 0) {
    const pitch = cheapest(tonics, (each) => Math.abs(each - (after.pitch ?? book.theme.height(8))));
    return { chords, melody: [{ ...home, pitch }], last: bars };
  }
  const order = times(count, (at) => (as === 'tag' ? (at % 2 && at < count - 1 ? 3 : 6) : at % 2));
  const { melody } = before({ chords, melody: quoted(book, chords, [...order, 7], true) }, home.tick);
  const pitch = cheapest(tonics, (each) => Math.abs(each - melody[melody.length - 1].pitch));
  return { chords, melody: [...melody, { ...home, pitch }], last: bars };
}

const WRITERS = { intro, theme, contrast, link, ending };

export function passagesFor(places: readonly Place[]): Passage[] {
  const written: Written[] = [];
  for (const place of places) {
    const last = written.at(-1);
    written.push(WRITERS[place.role](place, { bars: last?.last, pitch: last?.melody.at(-1)?.pitch }));
  }
  return written;
}
