import { closeSync, openSync, readSync } from 'node:fs';
import { clamp } from '../../shared/arithmetic.ts';
import type { Pcm } from '../../shared/sound/synthesize.ts';
import type { PlacedClip } from '../../shared/sound/timeline.ts';
import { WAV_HEADER_BYTES } from '../../shared/sound/wav.ts';
import type { Seconds } from '../../shared/units.ts';
import { recordingPath } from '../library/places.ts';
import { checkRecording } from '../library/recording-file.ts';

/** A clip fades in and out over this. */
export const EDGE: Seconds = 0.004;

/** The level at `t` of the way from one sample to the next of its channel, on a cubic through the four nearest. */
function between(samples: Int16Array, at: number, step: number, t: number): number {
  const a = samples[at - step] ?? 0;
  const b = samples[at] ?? 0;
  const c = samples[at + step];
  const d = samples[at + 2 * step];
  return (b + 0.5 * t * (c - a + t * (2 * a - 5 * b + 4 * c - d + t * (3 * (b - c) + d - a)))) / 32_768;
}

/** Mixes into a chunk, which begins at frame `start`, the part of a clip that falls in it. Only that part is read. */
export function addClip(
  { left, right }: Pcm,
  start: number,
  sampleRate: number,
  clip: PlacedClip,
  folder: string,
): void {
  const first = Math.max(0, Math.ceil(clip.time * sampleRate) - start);
  const last = Math.min(left.length, Math.floor((clip.time + clip.duration) * sampleRate) - start);
  if (first >= last) return;
  const path = recordingPath(folder, clip.recording);
  checkRecording(path);

  const file = openSync(path, 'r');
  try {
    const header = Buffer.alloc(WAV_HEADER_BYTES);
    readSync(file, header);
    const ownRate = clamp(header.readUInt32LE(24), 8000, 384_000);
    const channels = header.readUInt16LE(22) === 2 ? 2 : 1;
    const within = (frame: number): Seconds => (start + frame) / sampleRate - clip.time;
    const placeOf = (frame: number): number => (clip.offset + within(frame)) * ownRate;
    const from = Math.max(0, Math.floor(placeOf(first)) - 1);
    const samples = new Int16Array(channels * (Math.ceil(placeOf(last)) + 3 - from));
    readSync(file, samples, 0, samples.byteLength, WAV_HEADER_BYTES + 2 * channels * from);
    for (let frame = first; frame < last; frame++) {
      const at = Math.floor(placeOf(frame)) - from;
      const t = placeOf(frame) - from - at;
      const onLeft = between(samples, channels * at, channels, t);
      const onRight = channels === 1 ? onLeft : between(samples, 2 * at + 1, 2, t);
      const fade = Math.min(1, within(frame) / EDGE, (clip.duration - within(frame)) / EDGE);
      left[frame] += onLeft * fade * clip.gains[0];
      right[frame] += onRight * fade * clip.gains[1];
    }
  } finally {
    closeSync(file);
  }
}
