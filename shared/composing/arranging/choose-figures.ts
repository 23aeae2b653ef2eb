import type { Decider } from '../../calibration/decider.ts';
import type { Stream } from '../../calibration/streams.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Figure, Figures } from './figures.ts';

/** From the one that the picture chooses, each episode of a long piece takes the next. `options` run from sparse to busy. */
export function inTurn<T>(
  decide: Decider,
  stream: Stream,
  options: readonly T[],
): (section: SheetSection) => T {
  const first = decide.byDetail(stream, [...options.keys()]);
  // A calm piece keeps to the sparser half.
  const count = decide.mood === 'calm' ? Math.ceil(options.length / 2) : options.length;
  return ({ episode = 0 }) => options[(first + episode) % count];
}

/** A figure in two parts, which have steps of one size. Any start goes with any end. */
export interface Halves {
  starts: readonly Figure[];
  ends: readonly Figure[];
}

/** Every second bar has the next end, if `isAnswered`, so that the figure does not simply go round. */
export function assembled(
  decide: Decider,
  [first, second]: readonly [Stream, Stream],
  { starts, ends }: Halves,
  isAnswered = false,
): Figures {
  const start = inTurn(decide, first, starts);
  const end = decide.any(second, [...ends.keys()]);
  return (section) =>
    (isAnswered ? [0, 1] : [0])
      .map((bar) => `${start(section)} ${ends[(end + bar + 2 * (section.episode ?? 0)) % ends.length]}`)
      .join(' | ');
}
