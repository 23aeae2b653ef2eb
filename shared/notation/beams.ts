import { times } from '../arithmetic.ts';
import { EIGHTH, QUARTER } from '../units.ts';
import type { Entry } from './entries.ts';
import { indexAt, type Measure } from './measures.ts';
import { largest } from './pulse.ts';

export type Beam = 'begin' | 'continue' | 'end' | 'forward hook' | 'backward hook';

/** The beats, but that plain eighths which fill half a bar of 4/4, or a bar of 2/4 or 3/4, go together. */
function groupsOf(entries: readonly Entry[], bar: Measure): { tick: number }[] {
  const eighths = entries.filter(({ length, heads }) => length === EIGHTH && heads.length > 0);
  return largest(bar.pulse, (pulse) => {
    if (bar.beats.includes(pulse)) return true;
    const inside = eighths.filter(({ tick }) => tick >= pulse.tick && tick < pulse.tick + pulse.length);
    const isOfQuarters = bar.metre[1] <= 4 && pulse.length <= 3 * QUARTER;
    return isOfQuarters && inside.length * EIGHTH === pulse.length && inside[0].tick === pulse.tick;
  });
}

function beamsIn(run: readonly Entry[], index: number): Beam[] {
  return times(run[index].value.flags, (level) => {
    const [before, after] = [run[index - 1], run[index + 1]].map((entry) => entry?.value.flags > level);
    if (before) return after ? 'continue' : 'end';
    if (after) return 'begin';
    return index === 0 ? 'forward hook' : 'backward hook';
  });
}

/** The beams of each note that has any, from the outermost in. They pass over a short rest within a beat. */
export function beamsOf(entries: readonly Entry[], bar: Measure): Map<Entry, Beam[]> {
  const groups = groupsOf(entries, bar);
  const runs: Entry[][] = [];
  let open: number | undefined;
  for (const entry of entries) {
    const group = indexAt(groups, entry.tick);
    if (entry.value.flags === 0) open = undefined;
    else if (entry.heads.length > 0) {
      if (group !== open) runs.push([]);
      runs[runs.length - 1].push(entry);
      open = group;
    }
  }
  return new Map(
    runs.flatMap((run) => (run.length > 1 ? run.map((entry, index) => [entry, beamsIn(run, index)]) : [])),
  );
}
