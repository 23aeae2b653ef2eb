import { cheapest, sum, times } from '../../shared/arithmetic.ts';
import type { EffectKind } from '../../shared/effects/effects.ts';
import { noteAt, noteCount, type Lane } from '../../shared/engine/core/lane.ts';
import type { Sequence } from '../../shared/engine/sequence.ts';
import { INSTRUMENTS } from '../../shared/music/instruments.ts';

// Rough costs for a second of sound, where one oscillator is 1. They decide only who does what, never the result.
const EFFECT: Partial<Record<EffectKind, number>> = { tape: 40, compressor: 24, stereo: 8 };
const OTHER_EFFECT = 16;
const STRIP = 6;
/** The reverb, the delay, the loudness meter and the file. */
const MASTER = 110;

const costOfEffects = (effects: readonly { kind: EffectKind }[]): number =>
  sum(effects.map(({ kind }) => EFFECT[kind] ?? OTHER_EFFECT));

function costOf(lane: Lane): number {
  const { voice } = INSTRUMENTS[lane.instrument];
  const isSampled = !voice || voice.kind === 'sampled';
  const each = isSampled
    ? 9
    : 5 + (voice.kind === 'modulated' ? 3 * voice.pairs.length : voice.oscillators.length);
  let [voiced, heard, reached] = [0, 0, 0];
  for (let index = 0; index < noteCount(lane); index++) {
    const { time, held } = noteAt(lane, index);
    const end = time + held + (isSampled ? 0.8 : 1.3 * lane.patch.release);
    voiced += end - time;
    heard += Math.max(0, end - Math.max(time, reached));
    reached = Math.max(reached, end);
  }
  return each * voiced + (STRIP + costOfEffects(lane.effects)) * heard;
}

/** Cuts the lanes into runs of like cost, keeping their order. The last run goes with the master, and may be empty. */
export function shareLanes({ lanes, duration, production }: Sequence, threads: number): Lane[][] {
  const costs = [...lanes.map(costOf), (MASTER + costOfEffects(production?.master ?? [])) * duration];
  const runs: Lane[][] = [];
  let start = 0;
  for (let left = threads; left > 1 && start < lanes.length; left--) {
    const fair = sum(costs.slice(start)) / left;
    const ends = times(lanes.length - start, (count) => start + count + 1);
    const end = cheapest(ends, (each) => Math.abs(sum(costs.slice(start, each)) - fair));
    runs.push(lanes.slice(start, end));
    start = end;
  }
  return [...runs, lanes.slice(start)];
}
