import { rendered } from '../../main/export/render-sequence.ts';
import { sequenceOf } from '../../shared/engine/sequence.ts';
import { withMix } from '../../shared/edits/parts.ts';
import { resequenced } from '../../shared/edits/sections.ts';
import type { Score } from '../../shared/music/score.ts';
import { TempoMap } from '../../shared/music/tempo-map.ts';
import { LoudnessMeter, lufsOf } from '../../shared/sound/loudness.ts';
import { barLength } from '../../shared/theory/metre.ts';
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

/** The loudness of the section before a build, and of the build's last bar. */
export async function buildHeard(score: Score, build: number) {
  const both = resequenced(score, [build - 1, build]);
  const [tempoMap, { tick, length, metre }] = [new TempoMap(both.tempos), both.sections[1]];
  const [start, lastBar, end] = [tick, tick + length - barLength(metre), tick + length].map((at) =>
    Math.round(tempoMap.secondsAt(at) * SAMPLE_RATE),
  );
  const stretches = [
    [0, start],
    [lastBar, end],
  ].map(([from, to]) => ({ from, to, meter: new LoudnessMeter(SAMPLE_RATE) }));
  let done = 0;
  for await (const { left, right } of rendered(sequenceOf(both), { sampleRate: SAMPLE_RATE, threads: 1 })) {
    for (const { from, to, meter } of stretches) {
      const [first, last] = [from, to].map((frame) => Math.max(0, frame - done));
      if (first < Math.min(last, left.length))
        meter.add({ left: left.slice(first, last), right: right.slice(first, last) });
    }
    done += left.length;
  }
  const levels = stretches.map(({ from, to, meter }) => lufsOf((meter.energy * SAMPLE_RATE) / (to - from)));
  return { before: levels[0], end: levels[1] };
}
