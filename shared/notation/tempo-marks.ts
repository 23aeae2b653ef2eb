import { scoreLength, type Score, type Tempo } from '../music/score.ts';
import { QUARTER, type Ticks } from '../units.ts';
import { indexAt } from './measures.ts';

/** A tempo to keep, or a word for a gradual change. In the Score's ticks. */
export type TempoMark = Tempo | { tick: Ticks; word: 'rit.' | 'accel.' };

/** Shares of the tempo: a step that gets a new mark, a drift that gets a word, and one that has just begun. */
const [STEP, DRIFT, ONSET] = [0.03, 0.06, 0.005];
/** A tempo that lasts this long is kept to, and is not part of a gradual change. */
const STEADY: Ticks = 4 * QUARTER;

function change(from: number, to: number): number {
  return Math.abs(to / from - 1);
}

/** The word for the last stretch in one direction of some tempos, if they end far from where they began. */
function driftOf(tempos: readonly Tempo[]): TempoMark[] {
  const [from, to] = [tempos[0].bpm, tempos[tempos.length - 1].bpm];
  if (change(from, to) < DRIFT) return [];
  const way = Math.sign(to - from);
  let start = tempos.length - 1;
  while (start > 1 && way * (tempos[start - 1].bpm - from) > ONSET * from) {
    if (way * (tempos[start].bpm - tempos[start - 1].bpm) < 0) break;
    start--;
  }
  return [{ tick: tempos[start].tick, word: way < 0 ? 'rit.' : 'accel.' }];
}

/**
 * What a player is told of the tempo. Where it wanders and comes back, as it does in each phrase of a piano piece,
 * that is rubato and has no marks of its own.
 */
export function tempoMarksOf(score: Score): { marks: TempoMark[]; isRubato: boolean } {
  const end = scoreLength(score);
  const tempos = score.tempos.filter(({ tick }, index) => index === 0 || tick < end);
  const starts = new Set(score.sections.flatMap(({ tick, continues }) => (continues ? [] : [tick])));
  const anchors = tempos.filter(
    ({ tick }, index) => starts.has(tick) || (tempos[index + 1]?.tick ?? end) - tick >= STEADY,
  );
  const marks: TempoMark[] = [tempos[0]];
  let [marked, wanderings] = [tempos[0].bpm, 0];
  for (const [index, anchor] of anchors.entries()) {
    const next = anchors.at(index + 1);
    const run = tempos.slice(indexAt(tempos, anchor.tick), next && indexAt(tempos, next.tick));
    const reached = run[run.length - 1].bpm;
    const stays = !next || change(reached, next.bpm) < change(anchor.bpm, next.bpm);
    const drift = driftOf(run);
    if (stays) marks.push(...drift);
    else wanderings += drift.length;
    if (next && (change(marked, next.bpm) >= STEP || (stays && drift.length > 0))) {
      marks.push(next);
      marked = next.bpm;
    }
  }
  return { marks, isRubato: wanderings > 1 };
}
