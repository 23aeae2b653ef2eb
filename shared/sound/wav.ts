export const WAV_HEADER_BYTES = 44;

export interface WavShape {
  sampleRate: number;
  channels: 1 | 2;
  bits: 16 | 24;
}

/** The length is stated beforehand, so the samples can be streamed after it. */
export function wavHeader(frames: number, { sampleRate, channels, bits }: WavShape): Uint8Array<ArrayBuffer> {
  const frameBytes = (channels * bits) / 8;
  const text = (letters: string): number[] => letters.split('').map((letter) => letter.charCodeAt(0));
  const int = (value: number, bytes: number): number[] =>
    Array.from({ length: bytes }, (_, i) => (value >>> (8 * i)) & 0xff);
  const dataBytes = frames * frameBytes;
  // prettier-ignore
  return Uint8Array.from([
    text('RIFF'), int(36 + dataBytes, 4), text('WAVE'),
    text('fmt '), int(16, 4), int(1, 2), int(channels, 2), int(sampleRate, 4), int(sampleRate * frameBytes, 4), int(frameBytes, 2), int(bits, 2),
    text('data'), int(dataBytes, 4),
  ].flat());
}

/** Whole numbers of `bits` bits, as little-endian bytes. */
export function wavSamples(samples: Int32Array, bits: WavShape['bits']): Uint8Array<ArrayBuffer> {
  if (bits === 16) return new Uint8Array(new Int16Array(samples).buffer);
  const bytes = new Uint8Array(3 * samples.length);
  for (let i = 0; i < samples.length; i++) {
    bytes[3 * i] = samples[i];
    bytes[3 * i + 1] = samples[i] >> 8;
    bytes[3 * i + 2] = samples[i] >> 16;
  }
  return bytes;
}
