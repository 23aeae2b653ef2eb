import { clamp, times } from '../../../shared/arithmetic.ts';
import { WAV_HEADER_BYTES, wavHeader } from '../../../shared/sound/wav.ts';
import type { Frames } from '../../../shared/units.ts';
import { post } from '../../service/post.ts';
import type { Job } from '../../service/run-job.ts';

const PIECE: Frames = 2 ** 20;

function peakOf(samples: Float32Array): number {
  let peak = 0;
  for (let at = 0; at < samples.length; at++) if (Math.abs(samples[at]) > peak) peak = Math.abs(samples[at]);
  return peak;
}

/** Sends mono or stereo sound to the library, as a recording of 16 bits. What would clip in those is turned down as a whole. */
export async function storeSound(id: string, buffer: AudioBuffer, { signal, report }: Job): Promise<void> {
  const { length, sampleRate } = buffer;
  const channels = buffer.numberOfChannels === 1 ? 1 : 2;
  const sides = times(channels, (side) => buffer.getChannelData(side));
  const scale = 32_768 / Math.max(1, ...sides.map(peakOf));
  const send = (at: number, body: BodyInit): Promise<Response> =>
    post(`/recordings/${id}?at=${at}`, body, signal);
  await send(0, wavHeader(length, { sampleRate, channels, bits: 16 }));
  for (let first = 0; first < length; first += PIECE) {
    const frames = Math.min(PIECE, length - first);
    const woven = new Int16Array(channels * frames);
    for (const [side, samples] of sides.entries())
      for (let at = 0; at < frames; at++)
        woven[channels * at + side] = clamp(Math.round(scale * samples[first + at]), -32_768, 32_767);
    await send(WAV_HEADER_BYTES + 2 * channels * first, woven);
    report((first + frames) / length);
  }
}
