// Runs in the page: the least that can be done to decode a clip, and to make AAC of its music.
import { registerAacEncoder } from '@mediabunny/aac-encoder';
import {
  AudioSample,
  AudioSampleSource,
  BufferSource,
  BufferTarget,
  EncodedPacketSink,
  Input,
  MP4,
  Mp4OutputFormat,
  Output,
  Quality,
} from 'mediabunny';
import { composeVideo } from '../../shared/composers/video-piece.ts';
import { WAV_HEADER_BYTES } from '../../shared/sound/wav.ts';

const ask = async (name: string, body: object) =>
  (await fetch(`/api/${name}`, { method: 'POST', body: JSON.stringify(body) })).json();

/** Every frame, since a study looks at each. The packets are in memory before the clock starts. */
export async function decodeAll(address: string) {
  const source = new BufferSource(await (await fetch(address)).arrayBuffer());
  const track = (await new Input({ formats: [MP4], source }).getPrimaryVideoTrack())!;
  const chunks = await Array.fromAsync(new EncodedPacketSink(track).packets(), (packet) =>
    packet.toEncodedVideoChunk(),
  );
  const decoder = new VideoDecoder({ output: (frame) => frame.close(), error: reportError });
  const [config, start] = [await track.getDecoderConfig(), performance.now()];
  decoder.configure(config!);
  for (const chunk of chunks) decoder.decode(chunk);
  await decoder.flush();
  decoder.close();
  return performance.now() - start;
}

/** The service's WAV of the first clip's piece, put through the app's encoder into memory. */
export async function musicAsAac({ options, bitrate }) {
  registerAacEncoder();
  const [{ fingerprint: content, video }] = await ask('photos', { ids: [1], withVideos: true });
  const scored = { id: 1, content, from: 0, to: video.duration, sound: 'mute' as const };
  const score = composeVideo('clip', scored, await ask('study', { content }), {});
  const start = performance.now();
  const { download } = await ask('export', { job: crypto.randomUUID(), score, options });
  const data = (await (await fetch(download)).arrayBuffer()).slice(WAV_HEADER_BYTES);
  const output = new Output({ format: new Mp4OutputFormat(), target: new BufferTarget() });
  const audio = new AudioSampleSource({ codec: 'aac', quality: new Quality({ bitrate }) });
  output.addAudioTrack(audio);
  await output.start();
  const sample = new AudioSample({
    data,
    format: 's16',
    numberOfChannels: 2,
    sampleRate: 48_000,
    timestamp: 0,
  });
  await audio.add(sample);
  sample.close();
  await output.finalize();
  return performance.now() - start;
}
