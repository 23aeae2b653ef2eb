import { cheapest, sum, times } from '../arithmetic.ts';
import type { Pitch } from '../units.ts';
import type { Measures } from './measures.ts';
import { chordsOf, type Struck } from './strikes.ts';

const MIDDLE_C: Pitch = 60;
/** The lowest note of the right hand may be from F3 to A4. Middle C comes first, and so wins a tie. */
const SPLITS = times(17, (index) => 53 + index).sort(
  (a, b) => Math.abs(a - MIDDLE_C) - Math.abs(b - MIDDLE_C),
);
/** A ninth, in semitones. */
const REACH = 14;

function stretchOf(pitches: readonly Pitch[]): number {
  return pitches.length > 1 ? Math.max(0, Math.max(...pitches) - Math.min(...pitches) - REACH) : 0;
}

/** Ledger lines, chords that a hand cannot reach, and figures that hop between the staves all count against a split. */
function awkwardness(chords: readonly Pitch[][], split: Pitch): number {
  let before: string | undefined;
  return sum(
    chords.map((pitches) => {
      const [right, left] = [pitches.filter((each) => each >= split), pitches.filter((each) => each < split)];
      const ledgers =
        sum(right.map((pitch) => Math.max(0, MIDDLE_C - pitch))) +
        sum(left.map((pitch) => Math.max(0, pitch - MIDDLE_C)));
      const hands = `${right.length > 0} ${left.length > 0}`;
      const hop = before !== undefined && hands !== before;
      before = hands;
      return ledgers + 10 * (stretchOf(right) + stretchOf(left)) + (hop ? 5 : 0);
    }),
  );
}

/** Shares ascending notes between two staves, at a pitch that is chosen for each bar. */
export function betweenHands(
  notes: readonly Struck[],
  measures: Measures,
): [right: Struck[], left: Struck[]] {
  const [right, left]: Struck[][] = [[], []];
  for (const inBar of Map.groupBy(notes, ({ tick }) => measures.at(tick)).values()) {
    const chords = chordsOf(inBar).map((chord) => chord.map(({ pitch }) => pitch));
    const split = cheapest(SPLITS, (each) => awkwardness(chords, each));
    for (const note of inBar) (note.pitch >= split ? right : left).push(note);
  }
  return [right, left];
}
