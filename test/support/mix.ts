import { soundBank } from '../../main/export/sound-bank.ts';
import type { Score } from '../../shared/music/score.ts';
import { LoudnessMeter } from '../../shared/sound/loudness.ts';
import { synthesize } from '../../shared/sound/synthesize.ts';
import { timelineOf } from '../../shared/sound/timeline.ts';
import { peakOf } from './sound-files.ts';

const SAMPLE_RATE = 22_050;

/** Renders a Score with the real synthesizer, and measures what comes out. */
export async function heard(score: Score) {
  const meter = new LoudnessMeter(SAMPLE_RATE);
  let peak = 0;
  for await (const chunk of synthesize(timelineOf(score), soundBank(), SAMPLE_RATE)) {
    meter.add(chunk);
    peak = Math.max(peak, peakOf(chunk.left), peakOf(chunk.right));
  }
  return { loudness: meter.loudness, peak };
}

/** The loudness of each part alone, the melody first. */
export async function partsHeard(score: Score) {
  const levels: [name: string, loudness: number][] = [];
  for (const part of score.parts)
    levels.push([part.name, (await heard({ ...score, parts: [part] })).loudness]);
  return levels;
}
