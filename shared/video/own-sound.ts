// A clip's own sound beside the music: how loud it is played, and how far the music makes way for it.
import { amplitude, clamp } from '../arithmetic.ts';
import type { Decibels, Frames, Normalized, Seconds } from '../units.ts';
import type { OwnSound } from './video.ts';

/** A stretch of a clip's sound, at its time in a piece. */
export interface PlacedSound {
  id: number;
  content: string;
  time: Seconds;
  /** The clip's own time there. */
  from: Seconds;
  duration: Seconds;
  sound: Exclude<OwnSound, 'mute'>;
}

/** Its gain, and the share of its level that the music gives up where it is loud. */
export const BALANCES: Record<PlacedSound['sound'], { gain: number; depth: Normalized }> = {
  keep: { gain: 1, depth: 1 - amplitude(-12) },
  lower: { gain: amplitude(-10), depth: 1 - amplitude(-5) },
};

/** It comes in and goes out over this long, and the music's dip over the second. */
export const [EDGE, DIP_EDGE]: Seconds[] = [0.01, 0.12];

/** The music stays as it is under the hum of a room, and is right down under speech. */
const [QUIET, LOUD]: Decibels[] = [-42, -28];
const WINDOW: Seconds = 0.02;
/** The music is down before a word, stays down between words, and comes back slowly. */
const [ATTACK, HOLD, RELEASE]: Seconds[] = [0.12, 0.3, 0.7];
/** How much sound before a place, and after it, decides the dip there. */
export const DIP_CONTEXT: Record<'before' | 'after', Seconds> = { before: 1.2, after: 0.2 };
/** The rumble of wind lies under this, and is no reason to make way. */
const LOW_CUT = 150;

function levelsOf(left: Float32Array, right: Float32Array, window: Frames, sampleRate: number): Normalized[] {
  const [levels, follow] = [[] as Normalized[], 1 - Math.exp((-2 * Math.PI * LOW_CUT) / sampleRate)];
  for (let [start, low] = [0, 0]; start < left.length; start += window) {
    let power = 0;
    for (let at = start; at < Math.min(left.length, start + window); at++) {
      const sample = (left[at] + right[at]) / 2;
      low += follow * (sample - low);
      power += (sample - low) ** 2;
    }
    levels.push(clamp((10 * Math.log10(power / window + 1e-12) - QUIET) / (LOUD - QUIET)));
  }
  return levels;
}

/** For each sample, how far the music is on its way down. */
export function dipUnder(
  left: Float32Array,
  right: Float32Array,
  sampleRate: number,
): Float32Array<ArrayBuffer> {
  const window = Math.round(WINDOW * sampleRate);
  const levels = levelsOf(left, right, window, sampleRate);
  const dips = levels.map((_, at) =>
    Math.max(...levels.slice(Math.max(0, at - Math.round(HOLD / WINDOW)), at + 1)),
  );
  for (let at = 1; at < dips.length; at++) dips[at] = Math.max(dips[at], dips[at - 1] - WINDOW / RELEASE);
  for (let at = dips.length - 2; at >= 0; at--) dips[at] = Math.max(dips[at], dips[at + 1] - WINDOW / ATTACK);
  const dip = new Float32Array(left.length);
  for (let [step, at] = [0, 0]; step < dips.length; step++) {
    const slope = ((dips[step + 1] ?? dips[step]) - dips[step]) / window;
    for (let within = 0; within < window && at < dip.length; within++)
      dip[at++] = dips[step] + slope * within;
  }
  return dip;
}

/** Turns down some music that starts at `time`, and adds to it the clip's left and right for the same frames. */
export function addOwnSound(
  music: Record<'left' | 'right', Float32Array>,
  [left, right, dip]: Float32Array[],
  placed: PlacedSound,
  time: Seconds,
  sampleRate: number,
): void {
  const { gain, depth } = BALANCES[placed.sound];
  const [first, length] = [(placed.time - time) * sampleRate, placed.duration * sampleRate];
  const [edge, dipEdge] = [EDGE * sampleRate, DIP_EDGE * sampleRate];
  const end = Math.min(left.length, first + length);
  for (let at = Math.max(0, Math.ceil(first)); at < end; at++) {
    const inside = Math.min(at - first, first + length - at);
    const level = gain * Math.min(1, inside / edge);
    const room = 1 - depth * dip[at] * Math.min(1, inside / dipEdge);
    music.left[at] = music.left[at] * room + left[at] * level;
    music.right[at] = music.right[at] * room + right[at] * level;
  }
}
