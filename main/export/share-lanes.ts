import { cheapest, sum, times } from '../../shared/arithmetic.ts';
import type { EffectKind } from '../../shared/effects/effects.ts';
import { noteAt, noteCount, type Lane } from '../../shared/engine/core/lane.ts';
import type { Sequence } from '../../shared/engine/sequence.ts';
import { INSTRUMENTS, type Instrument } from '../../shared/music/instruments.ts';

// Rough costs, in nanoseconds a frame on a slow machine. They decide only who does what, never the result.
const EFFECT: Partial<Record<EffectKind, number>> = { filter: 25, stereo: 15, tape: 45 };
const OTHER_EFFECT = 42;
const STRIP = 14;
/** The reverb, the delay, the loudness meter and the file. */
const MASTER = 150;

function costOfVoice({ voice }: Instrument): number {
  if (voice?.kind === 'modulated') return 3 + 7 * voice.pairs.length;
  if (voice?.kind === 'subtractive') return 12 + 3 * voice.oscillators.length;
  return 16;
}

const costOfEffects = (effects: readonly { kind: EffectKind }[]): number =>
  sum(effects.map(({ kind }) => EFFECT[kind] ?? OTHER_EFFECT));

function costOf(lane: Lane): number {
  const instrument = INSTRUMENTS[lane.instrument];
  const rings = instrument.patch ? 1.3 * lane.patch.release : instrument.drums ? 0.3 : 0.8;
  let [voiced, heard, reached] = [0, 0, 0];
  for (let index = 0; index < noteCount(lane); index++) {
    const { time, held } = noteAt(lane, index);
    const end = time + held + rings;
    voiced += end - time;
    heard += Math.max(0, end - Math.max(time, reached));
    reached = Math.max(reached, end);
  }
  return costOfVoice(instrument) * voiced + (STRIP + costOfEffects(lane.effects)) * heard;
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
