import { rendered } from '../../main/export/render-sequence.ts';
import { engineFor } from '../../main/export/thread-engine.ts';
import { BLOCK } from '../../shared/engine/core/dsp.ts';
import { Player } from '../../shared/engine/player.ts';
import { sequenceOf } from '../../shared/engine/sequence.ts';
import type { Note, NotePart, Production, Score } from '../../shared/music/score.ts';
import { partOf, scoreOf } from './scores.ts';

export const RATE = 44_100;
/** Ticks in a second of `scoreOf`. */
export const SECOND = 960;

export const DRY = { volume: 0.7, pan: 0, reverb: 0, mute: false, solo: false };
export const PLAIN: Production = { reverb: { kind: 'room' }, delay: { time: 240 }, master: [], ceiling: 0 };

/** One part, with nothing sent to the reverb. */
export function solo(
  notes: Partial<Note>[],
  changes: Partial<NotePart>,
  production: Partial<Production> = {},
) {
  return scoreOf([partOf(notes, { mix: DRY, ...changes })], { production: { ...PLAIN, ...production } });
}

export async function joined(
  chunks: AsyncIterable<{ left: Float32Array; right: Float32Array }>,
  frames = Infinity,
) {
  const sides = [[], []] as Float32Array[][];
  let length = 0;
  for await (const { left, right } of chunks) {
    sides[0].push(left);
    sides[1].push(right);
    if ((length += left.length) >= frames) break;
  }
  const [left, right] = sides.map((pieces) => {
    const whole = new Float32Array(length);
    pieces.reduce((at, piece) => (whole.set(piece, at), at + piece.length), 0);
    return whole;
  });
  return { left, right };
}

/** As an export has it before it is levelled, or at least its first so many seconds. */
export function render(score: Score, { seconds = Infinity, threads = 1, isStem = false } = {}) {
  return joined(rendered(sequenceOf(score), { sampleRate: RATE, threads, isStem }), seconds * RATE);
}

export function between(samples: Float32Array, from: number, to = Infinity) {
  return samples.subarray(Math.round(from * RATE), Math.min(samples.length, Math.round(to * RATE)));
}

/** The live engine as the worklet runs it, with the samples of some scores loaded. */
export async function live(...scores: Score[]) {
  const player = new Player(
    await engineFor(
      scores.flatMap((score) => sequenceOf(score).lanes),
      RATE,
    ),
  );
  const heard: number[] = [];
  return {
    player,
    now: () => heard.length,
    start: (score: Score, from = 0, loop?: { from: number; to: number }) =>
      player.start(sequenceOf(score), { frame: heard.length, position: Math.round(from * RATE), loop }),
    /** The piece must have started from 0, at frame 0. */
    edit: (score: Score) => player.change(sequenceOf(score), { frame: 0, position: 0 }, heard.length),
    /** Runs on, and returns all of the left side so far, without the block by which it is late. */
    run(seconds: number) {
      const [left, right] = [new Float32Array(BLOCK), new Float32Array(BLOCK)];
      for (let block = 0; block < (seconds * RATE) / BLOCK; block++) {
        player.render(heard.length, left, right);
        heard.push(...left);
      }
      return Float32Array.from(heard).subarray(BLOCK);
    },
  };
}
