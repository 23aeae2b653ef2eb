import { barLength } from '../../theory/metre.ts';
import { deceptionOf } from '../harmony/assemble.ts';
import { overPedal, recoloured } from '../harmony/recolour.ts';
import { orderOf, sing } from '../tune/strain.ts';
import { inOrder, landing, upTo, type Place, type Written } from './place.ts';

/** The share of pieces whose theme, when it has other chords, has them from its first bar. The rest come home first. */
const SURPRISES = 0.2;

export function writeTheme({ book, key, as, isCut = false, over, ...place }: Place): Written {
  const { metre, colours } = book.style;
  const bar = barLength(metre);
  const order = orderOf(place.bars + Number(isCut));
  const close = place.close === 'own' ? book.close : place.close;
  const { body, closed, open } = book.chords;
  const last = close === 'open' ? open : close === 'deceptive' ? [closed[0], deceptionOf(key)] : closed;
  const bars = inOrder([...body, ...last], order);
  // A cadence that comes twice is put off the first time.
  if (order.indexOf(7) < order.lastIndexOf(7)) bars.splice(6, 2, closed[0], deceptionOf(key));
  if (order.length === 2) bars[0] = `${bars[0].split(',')[0]},${closed[0].split(',').at(-1)}`;
  const chords = over ?? book.spell(bars);
  const { melody } = sing(isCut ? landing(book.theme, bar) : book.theme, {
    chords,
    order,
    before: book.approachTo(key),
    isClosed: close === 'full' || close === 'deceptive',
    model: book.model,
    fixedUntil: over ? 0 : order.length >= 8 ? 6 : order.length - 3,
  });

  const isRaised = as === 'raised' && book.canRaise;
  const sung = {
    chords,
    melody: melody.map((note) => ({ ...note, pitch: note.pitch + (isRaised ? 12 : 0) })),
  };
  const from = book.decide.stream('themeSubstitute').rank < SURPRISES ? 0 : 2 * bar;
  // Where there is no room for the octave, other chords make the event.
  const treated =
    over || isRaised || !as
      ? sung
      : as === 'pedal'
        ? { ...sung, chords: overPedal(chords, key, (order.length - 2) * bar) }
        : recoloured(sung, key, metre, colours, from);
  return { ...(isCut ? upTo(treated, place.bars * bar) : treated), last: bars.slice(-1) };
}
