import { rendered } from '../../main/export/render-sequence.ts';
import { sequenceOf } from '../../shared/engine/sequence.ts';
import { withMix } from '../../shared/edits/parts.ts';
import type { Score } from '../../shared/music/score.ts';
import { LoudnessMeter } from '../../shared/sound/loudness.ts';
import { peakOf } from './sound-files.ts';

const SAMPLE_RATE = 22_050;

/** Renders a Score with the real engine, and measures what comes out. */
export async function heard(score: Score, isStem = false) {
  const meter = new LoudnessMeter(SAMPLE_RATE);
  let peak = 0;
  for await (const chunk of rendered(sequenceOf(score), { sampleRate: SAMPLE_RATE, threads: 1, isStem })) {
    meter.add(chunk);
    peak = Math.max(peak, peakOf(chunk.left), peakOf(chunk.right));
  }
  return { loudness: meter.loudness, peak };
}

/** The loudness of each part alone, the melody first. */
export async function partsHeard(score: Score) {
  const levels: [name: string, loudness: number][] = [];
  for (const part of score.parts)
    levels.push([part.name, (await heard(withMix(score, part.id, { solo: true }), true)).loudness]);
  return levels;
}
