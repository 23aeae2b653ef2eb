import type { FileSource } from '../../instruments/zone.ts';
import { WAV_HEADER_BYTES } from '../../sound/wav.ts';
import type { Frames, Hertz, Seconds } from '../../units.ts';
import type { Sample } from './sample-store.ts';
import { decodeVorbis } from './vorbis.ts';

/** A little under the most that 16 bits hold, since a decoder overshoots. */
export const FULL_SCALE = 30_000;
/** The start of a sample, from which its level is judged. It is always decoded. */
const BODY: Seconds = 0.3;
const BODY_LEVEL = 0.1;
const FADE_IN: Seconds = 0.0007;
const FADE_OUT: Seconds = 0.02;

/** The name of a source's file in the build. FLAC is turned into WAV there, so that the app needs no decoder for it. */
export function builtName({ file }: Pick<FileSource, 'file'>): string {
  return file
    .slice(file.lastIndexOf('/') + 1)
    .replace('#', 's')
    .replace('.flac', '.wav');
}

export function toWholeNumbers(samples: Float32Array, scale: number = FULL_SCALE): Int16Array<ArrayBuffer> {
  const whole = new Int16Array(samples.length);
  for (let at = 0; at < samples.length; at++)
    whole[at] = Math.max(-32_768, Math.min(32_767, Math.floor(samples[at] * scale + 0.5)));
  return whole;
}

function readWav(file: Uint8Array): { channels: Float32Array[]; sampleRate: Hertz; isWhole: true } {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const count = view.getUint16(22, true);
  const channels = Array.from(
    { length: count },
    () => new Float32Array((file.length - WAV_HEADER_BYTES) / 2 / count),
  );
  for (const [side, samples] of channels.entries())
    for (let at = 0; at < samples.length; at++)
      samples[at] = view.getInt16(WAV_HEADER_BYTES + 2 * (at * count + side), true) / 32_768;
  return { channels, sampleRate: view.getUint32(24, true), isWhole: true };
}

function peakOf(channels: Float32Array[], frames: Frames): number {
  let peak = 0;
  for (const samples of channels)
    for (let at = Math.min(frames, samples.length) - 1; at >= 0; at--)
      peak = Math.max(peak, Math.abs(samples[at]));
  return peak;
}

/** By two poles, in place. */
function cutLows(samples: Float32Array, turnsEachFrame: number): void {
  const pull = 1 - Math.exp(-2 * Math.PI * turnsEachFrame);
  for (let at = 0, first = 0, second = 0; at < samples.length; at++) {
    first += pull * (samples[at] - first);
    second += pull * (samples[at] - first - second);
    samples[at] -= first + second;
  }
}

function meanProduct(a: Float32Array, b: Float32Array, frames: Frames): number {
  let sum = 0;
  for (let at = Math.min(frames, a.length) - 1; at >= 0; at--) sum += a[at] * b[at];
  return sum / frames;
}

/** At least its first so many seconds. However many are asked for, the same samples come first. */
export async function recordedSample(
  source: FileSource,
  file: Uint8Array,
  seconds: Seconds,
): Promise<Sample> {
  const decoded = source.file.endsWith('.ogg')
    ? await decodeVorbis(file, Math.max(2 * BODY, seconds + 0.1))
    : readWav(file);
  const { sampleRate: rate, isWhole } = decoded;
  const [body, fadeIn, fadeOut] = [BODY, FADE_IN, FADE_OUT].map((time) => Math.round(time * rate));
  if (source.lowCut) for (const samples of decoded.channels) cutLows(samples, source.lowCut / rate);
  const peak = peakOf(decoded.channels, source.level === 'peak' ? Infinity : body);
  const onset = decoded.channels[0].findIndex((_, at) =>
    decoded.channels.some((each) => Math.abs(each[at]) > peak / 50),
  );
  const channels = decoded.channels.map((samples) => samples.subarray(Math.max(0, onset - fadeIn)));
  for (const samples of channels) {
    // A drum that starts at once keeps its first edge.
    if (onset >= fadeIn) for (let at = 0; at < fadeIn; at++) samples[at] *= at / fadeIn;
    if (source.isReversed) samples.reverse();
    if (isWhole) for (let at = 0; at < fadeOut; at++) samples[samples.length - 1 - at] *= at / fadeOut;
  }
  // Two microphones over a piano hear some notes far apart in level, or opposed, and a mono speaker would lose those.
  const gains = channels.map((samples) =>
    source.level === 'peak'
      ? 1
      : (Math.sign(meanProduct(channels[0], samples, body)) * BODY_LEVEL * peak) /
        Math.sqrt(meanProduct(samples, samples, body)),
  );
  return {
    channels: channels.map((samples) => toWholeNumbers(samples, FULL_SCALE / peak)),
    gains: gains.map((gain) => gain / FULL_SCALE),
    rate,
  };
}
