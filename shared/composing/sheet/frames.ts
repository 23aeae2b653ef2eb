// The ways into a piece and out of it.
import { cheapest, mean, times } from '../../arithmetic.ts';
import { endOf } from '../../music/score.ts';
import { barLength } from '../../theory/metre.ts';
import { pitchesIn } from '../../theory/register.ts';
import { QUARTER } from '../../units.ts';
import { picker, tonicOf } from '../harmony/assemble.ts';
import { sing } from '../tune/strain.ts';
import { landing, ticksOf, upTo, type Neighbours, type Place, type Written } from './place.ts';
import type { Songbook } from './songbook.ts';

/** An ending with this much energy stays as high as the theme left off. A quieter one goes back to where the tune first lay. */
const LOUD = 0.55;

function heightOfBar({ model }: Songbook, bar: number): number {
  const own = [...model].filter(([name]) => name.startsWith(`${bar} `));
  return mean((own.length > 0 ? own : [...model]).map(([, pitch]) => pitch));
}

export function writeIntro({ book, key, as, bars: count, over }: Place): Written {
  const { body, open } = book.chords;
  const vamp = picker(book.decide, key)('intro', book.wordsIn(key).vamps);
  const turnaround = [...body.slice(0, 2), ...open].slice(-count);
  const bars = as === 'turnaround' && count <= 4 ? turnaround : times(count, (at) => vamp[at % 2]);
  const chords = over ?? book.spell(bars);
  const order =
    as === 'turnaround' && count === 2 && book.theme.plan[6] !== '-' ? [6, 3] : [0, 1].slice(0, count);
  const { melody } = sing(book.theme, {
    chords,
    order,
    before: book.approachTo(key),
    isClosed: false,
    model: book.hook,
    contour: () => heightOfBar(book, order[0]),
  });
  // It is over in time for the theme's pick-up.
  const end = book.theme.motifs.pickUp ? endOf(chords[chords.length - 1]) - 3 * QUARTER : Infinity;
  return { chords, melody: melody.filter(({ tick }) => tick < end), last: bars };
}

/** The hook once more over a coda, or the theme's last line as a tag, and then the tonic. */
export function writeEnding(place: Place, { before }: Neighbours): Written {
  const { book, key, as, hold = 1, over } = place;
  const { metre, range, ceiling = range[1] } = book.style;
  const [count, bar, words] = [Math.ceil(place.bars - hold), barLength(metre), book.wordsIn(key)];
  const pick = picker(book.decide, key);
  const codas = as === 'tag' ? words.turns : words.codas;
  // A long ending starts as a line of the theme does, and so stays in its key.
  const from = as === 'tag' ? 4 : 0;
  const lead = book.chords.body.slice(from, from + 2);
  const coda = pick('ending', codas, count === 2 ? before?.last : lead, [tonicOf(key)]);
  const bars = [...times(count, (at) => [...lead, ...coda].at((at - count) % 4)!), tonicOf(key)];
  const home = { tick: count * bar, length: ticksOf(place) - count * bar };
  const chords =
    over ?? book.spell(bars).map((chord) => (chord.tick === home.tick ? { ...chord, ...home } : chord));
  const heard = (before?.melody ?? []).map(({ pitch }) => pitch);
  if (count === 0) {
    const pitch = cheapest(pitchesIn(key.tonic, [range[0], ceiling]), (each) =>
      Math.abs(each - (heard.at(-1) ?? book.theme.height(8))),
    );
    return { chords, melody: [{ ...home, pitch }], last: bars };
  }

  const isTag = as === 'tag' && book.theme.plan[6] !== '-';
  const order = times(count, (at) =>
    at < count - 2 ? (book.theme.plan[from] === '-' ? 0 : from) + (at % 2) : isTag ? 6 : at % 2,
  );
  const staysHigh = place.energy >= LOUD && heard.length > 0;
  const top = Math.max(book.theme.setting.range[1], staysHigh ? Math.max(...heard) - 1 : 0);
  const height = staysHigh ? Math.min(top - 3, mean(heard.slice(-6)) + 1) : heightOfBar(book, order[0]);
  const { melody } = sing(
    landing(
      { ...book.theme, setting: book.settingIn(key, Math.min(top, staysHigh ? top : book.top)) },
      home.length,
    ),
    {
      chords,
      order: [...order, 7],
      before: book.approachTo(key),
      isClosed: true,
      model: book.hook,
      contour: () => height,
    },
  );
  return {
    chords,
    melody: [...upTo({ chords, melody }, home.tick).melody, melody[melody.length - 1]],
    last: bars,
  };
}
