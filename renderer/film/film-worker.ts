import { registerAacEncoder } from '@mediabunny/aac-encoder';
import {
  AudioSample,
  AudioSampleSource,
  canEncodeVideo,
  CanvasSource,
  Mp4OutputFormat,
  Output,
  Quality,
  StreamTarget,
} from 'mediabunny';
import { messageOf, UserError } from '../../shared/errors.ts';
import { WAV_HEADER_BYTES } from '../../shared/sound/wav.ts';
import { post } from '../service/post.ts';
import { framePainter } from './film-frames.ts';
import type { FilmNews, FilmTask } from './film-task.ts';

const [FRAME_RATE, SAMPLE_RATE] = [24, 48_000];
const FRAME_BYTES = (4 * SAMPLE_RATE) / FRAME_RATE;

/** The sound that goes with each frame of the picture, as it comes in. */
async function* soundFrames({ body }: Response): AsyncGenerator<Uint8Array> {
  let held = new Uint8Array();
  let at = WAV_HEADER_BYTES;
  for await (const chunk of body!) {
    const rest = held;
    held = new Uint8Array(rest.length + chunk.length);
    held.set(rest);
    held.set(chunk, rest.length);
    for (; at + FRAME_BYTES <= held.length; at += FRAME_BYTES) yield held.slice(at, at + FRAME_BYTES);
    [held, at] = [held.subarray(at), Math.max(0, at - held.length)];
  }
}

async function makeFilm(task: FilmTask): Promise<void> {
  const [width, height] = task.size;
  if (!(await canEncodeVideo('avc', { width, height })))
    throw new UserError('This browser cannot encode H.264, so it cannot make a film.');
  // Chromium on Linux has no AAC encoder of its own.
  registerAacEncoder();
  const canvas = new OffscreenCanvas(width, height);
  const paint = framePainter(canvas, task);
  const sending = new WritableStream({
    write: async ({ data, position }) => void (await post(`/films/${task.job}?at=${position}`, data)),
  });
  const output = new Output({
    format: new Mp4OutputFormat({ fastStart: false }),
    target: new StreamTarget(sending, { chunked: true, chunkSize: 2 ** 22 }),
  });
  const video = new CanvasSource(canvas, {
    codec: 'avc',
    quality: new Quality({ bitrate: 3e6 }),
    keyFrameInterval: 4,
  });
  const audio = new AudioSampleSource({ codec: 'aac', quality: new Quality({ bitrate: 256_000 }) });
  output.addVideoTrack(video, { frameRate: FRAME_RATE });
  output.addAudioTrack(audio);
  output.setMetadataTags({ title: task.score.title });
  await output.start();

  const response = await fetch(task.sound);
  const frames = Number(response.headers.get('Content-Length')) / FRAME_BYTES;
  let frame = 0;
  for await (const data of soundFrames(response)) {
    const timestamp = frame++ / FRAME_RATE;
    await paint(timestamp);
    const sample = new AudioSample({
      data,
      format: 's16',
      numberOfChannels: 2,
      sampleRate: SAMPLE_RATE,
      timestamp,
    });
    await Promise.all([video.add(timestamp, 1 / FRAME_RATE), audio.add(sample)]);
    sample.close();
    if (frame % FRAME_RATE === 0) tellPage({ progress: frame / frames });
  }
  await output.finalize();
}

function tellPage(news: FilmNews): void {
  postMessage(news);
}

addEventListener('message', ({ data }: MessageEvent<FilmTask>) => {
  makeFilm(data).then(
    () => tellPage({ isDone: true }),
    (error: unknown) => tellPage({ failure: messageOf(error) }),
  );
});
