import { scoreLength, type Feel, type Score, type Tempo } from '../music/score.ts';
import { beatLength, type Metre } from '../theory/metre.ts';
import { QUARTER, SIXTEENTH, type Ticks } from '../units.ts';
import { indexAt } from './measures.ts';
import { valueOf, type Value } from './values.ts';

/** A tempo to keep, or a word for a gradual change. In the Score's ticks. */
export type TempoMark = Tempo | { tick: Ticks; word: 'rit.' | 'accel.' };

/** Shares of the tempo: a step that gets a new mark, a drift that gets a word, and one that has just begun. */
const [STEP, DRIFT, ONSET] = [0.03, 0.06, 0.005];
/** A tempo that lasts this long is kept to, and is not part of a gradual change. */
const STEADY: Ticks = 4 * QUARTER;

/** A swing that is slighter than the first is a feel, and no instruction. */
const [SLIGHT, FULL] = [0.2, 0.6];

function swingWords({ swing, swingUnit }: Feel): string | undefined {
  if (swing < SLIGHT) return undefined;
  return `${swing < FULL ? 'Light swing' : 'Swing'}${swingUnit === SIXTEENTH ? ' 16ths' : ''}`;
}

/** A tempo in the metre's own beats. */
export function metronomeOf(bpm: number, metre: Metre): { beat: Value; perMinute: number } {
  const length = beatLength(metre);
  return { beat: valueOf(length)!, perMinute: Math.round((bpm * QUARTER) / length) };
}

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
 * it has no marks, and the `manner` that goes with the first says Rubato.
 */
export function tempoMarksOf(score: Score): { marks: TempoMark[]; manner: string } {
  const end = scoreLength(score);
  const tempos = score.tempos.filter(({ tick }, index) => index === 0 || tick < end);
  const starts = new Set(score.sections.flatMap(({ tick, continues }) => (continues ? [] : [tick])));
  const lasts = (index: number): Ticks => (tempos[index + 1]?.tick ?? end) - tempos[index].tick;
  // The tempo in which a slowing ends is only that of the last chord.
  const isDyingAway = (index: number): boolean =>
    index === tempos.length - 1 &&
    index > 1 &&
    !tempos[index - 1].ramp &&
    lasts(index - 1) < STEADY &&
    lasts(index) < 4 * STEADY;
  const anchors = tempos.filter(
    ({ tick, ramp }, index) =>
      !ramp &&
      !isDyingAway(index) &&
      (starts.has(tick) || lasts(index) >= STEADY || tempos[index + 1]?.ramp || tempos[index - 1]?.ramp),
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
  return { marks, manner: [swingWords(score.feel), wanderings > 1 && 'Rubato'].filter(Boolean).join(', ') };
}
