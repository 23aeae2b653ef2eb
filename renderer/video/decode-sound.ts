import { AudioSample, AudioSampleSink, EncodedPacketSink, type InputAudioTrack } from 'mediabunny';
import type { Frames, Seconds } from '../../shared/units.ts';

/** Times are rounded, or jitter, which must not leave gaps. Sound that is further from its time is put back on it. */
const MOST_DRIFT: Seconds = 0.012;

/** Each at its packet's time. A decoder's own times run straight on through a gap, which puts all that follows early. */
async function aacIn(track: InputAudioTrack, from: Seconds, to: Seconds): Promise<AudioSample[]> {
  const [sink, times, samples] = [new EncodedPacketSink(track), [] as Seconds[], [] as AudioSample[]];
  // A failure comes from `flush` too.
  const decoder = new AudioDecoder({
    output: (data) => samples.push(new AudioSample(data)),
    error: () => {},
  });
  try {
    decoder.configure((await track.getDecoderConfig())!);
    for await (const packet of sink.packets((await sink.getPacket(from)) ?? undefined)) {
      if (packet.timestamp >= to) break;
      times.push(packet.timestamp);
      decoder.decode(packet.clone({ timestamp: packet.timestamp - times[0] }).toEncodedAudioChunk());
    }
    await decoder.flush();
  } catch (error) {
    for (const sample of samples) sample.close();
    throw error;
  } finally {
    if (decoder.state !== 'closed') decoder.close();
  }
  // Some decoders give nothing for their first packet.
  for (const [at, sample] of samples.entries()) sample.setTimestamp(times.at(at - samples.length) ?? from);
  return samples;
}

/** Both sides of a sample. In surround sound the middle has the speech. */
function sidesOf(sample: AudioSample): Float32Array[] {
  const channel = (planeIndex: number): Float32Array => {
    const samples = new Float32Array(sample.numberOfFrames);
    sample.copyTo(samples, { planeIndex, format: 'f32-planar' });
    return samples;
  };
  const sides = [channel(0), channel(Math.min(1, sample.numberOfChannels - 1))];
  const middle = sample.numberOfChannels >= 5 && channel(2);
  return middle ? sides.map((side) => side.map((level, at) => 0.7 * level + 0.5 * middle[at])) : sides;
}

/** From a time of the file's own, at its own rate, with silence where it has no sound. */
export async function decoded(
  track: InputAudioTrack,
  from: Seconds,
  seconds: Seconds,
): Promise<{ sides: Float32Array[]; rate: number }> {
  let found: { sides: Float32Array[]; rate: number } | undefined;
  let next: Frames = NaN;
  const samples =
    (await track.getCodec()) === 'aac'
      ? await aacIn(track, from, from + seconds)
      : new AudioSampleSink(track).samples(from, from + seconds);
  for await (const sample of samples) {
    const rate = sample.sampleRate;
    found ??= { rate, sides: [0, 1].map(() => new Float32Array(Math.ceil(seconds * rate) + 4)) };
    const stated = Math.round((sample.timestamp - from) * rate);
    const at = Math.abs(stated - next) < MOST_DRIFT * rate ? next : stated;
    for (const [side, levels] of sidesOf(sample).entries()) {
      const room = found.sides[side].subarray(Math.max(0, at));
      room.set(levels.subarray(Math.max(0, -at)).subarray(0, room.length));
    }
    next = at + sample.numberOfFrames;
    sample.close();
  }
  return found ?? { rate: 1, sides: [new Float32Array(), new Float32Array()] };
}
