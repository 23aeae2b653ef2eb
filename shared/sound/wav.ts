import { clamp } from '../arithmetic.ts';
import type { Pcm } from './synthesize.ts';

const FRAME_BYTES = 4;

/** The header of a 16-bit stereo WAV. The length is known beforehand, so the samples can be streamed after it. */
export function wavHeader(frames: number, sampleRate: number): Uint8Array {
  const text = (letters: string): number[] => letters.split('').map((letter) => letter.charCodeAt(0));
  const int = (value: number, bytes: number): number[] =>
    Array.from({ length: bytes }, (_, i) => (value >>> (8 * i)) & 0xff);
  const dataBytes = frames * FRAME_BYTES;
  // prettier-ignore
  return Uint8Array.from([
    text('RIFF'), int(36 + dataBytes, 4), text('WAVE'),
    text('fmt '), int(16, 4), int(1, 2), int(2, 2), int(sampleRate, 4), int(sampleRate * FRAME_BYTES, 4), int(FRAME_BYTES, 2), int(16, 2),
    text('data'), int(dataBytes, 4),
  ].flat());
}

export function wavSamples({ left, right }: Pcm): Uint8Array {
  const view = new DataView(new ArrayBuffer(left.length * FRAME_BYTES));
  for (let i = 0; i < left.length; i++) {
    view.setInt16(i * FRAME_BYTES, Math.round(clamp(left[i], -1, 1) * 32767), true);
    view.setInt16(i * FRAME_BYTES + 2, Math.round(clamp(right[i], -1, 1) * 32767), true);
  }
  return new Uint8Array(view.buffer);
}
