import { registerAacEncoder } from '@mediabunny/aac-encoder';
import {
  AudioSample,
  AudioSampleSource,
  canEncodeVideo,
  Mp4OutputFormat,
  Output,
  Quality,
  StreamTarget,
  VideoSample,
  VideoSampleSource,
} from 'mediabunny';
import { FILM_SOUND_RATE, videoBitRate } from '../../shared/api/exports.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { FRAME_RATE } from '../../shared/film/shot-list.ts';
import { WAV_HEADER_BYTES } from '../../shared/sound/wav.ts';
import { post } from '../service/post.ts';
import type { FilmNews, FilmTask } from './film-task.ts';
import { Painter } from './painter.ts';
import { videoSurface } from './video-surface.ts';

const SAMPLE_RATE = 48_000;
/** Of one frame's sound. */
const FRAME_BYTES = (4 * SAMPLE_RATE) / FRAME_RATE;
const AAC_PACKET = 1024;
const { fonts } = self as unknown as { fonts: FontFaceSet };

/** Gives a function that takes the next bytes of a WAV as it comes in, and silence after its end. */
function soundReader({ body }: Response): (length: number) => Promise<Uint8Array> {
  const reader = body!.getReader();
  let held: Uint8Array | undefined = new Uint8Array();
  const take = async (length: number): Promise<Uint8Array> => {
    const bytes = new Uint8Array(length);
    for (let at = 0; at < length && held;) {
      const some = held.subarray(0, length - at);
      bytes.set(some, at);
      at += some.length;
      held = some.length < held.length ? held.subarray(some.length) : (await reader.read()).value;
    }
    return bytes;
  };
  const header = take(WAV_HEADER_BYTES);
  return (length) => header.then(() => take(length));
}

async function makeFilm({ job, reel, size, title, sound, fonts: faces }: FilmTask): Promise<void> {
  const response = await fetch(sound);
  if (!response.ok) throw new UserError('The music for the film could not be fetched.');
  const nextSound = soundReader(response);
  if (!(await canEncodeVideo('avc', size)))
    throw new UserError('This browser cannot encode H.264, so it cannot make a film.');
  // Chromium on Linux has no AAC encoder of its own.
  registerAacEncoder();
  for (const { family, source, ...descriptors } of faces)
    fonts.add(new FontFace(family, source, descriptors));
  const surface = await videoSurface(size);
  const painter = new Painter(surface, fonts);
  painter.load(reel);

  const sending = new WritableStream({
    write: async ({ data, position }) => void (await post(`/films/${job}?at=${position}`, data)),
  });
  const output = new Output({
    format: new Mp4OutputFormat({ fastStart: 'reserve' }),
    target: new StreamTarget(sending, { chunked: true, chunkSize: 2 ** 22 }),
  });
  const video = new VideoSampleSource({
    codec: 'avc',
    quality: new Quality({ bitrate: videoBitRate(size) }),
    keyFrameInterval: 5,
  });
  const audio = new AudioSampleSource({ codec: 'aac', quality: new Quality({ bitrate: FILM_SOUND_RATE }) });
  const frames = Math.round(reel.list.seconds * FRAME_RATE);
  output.addVideoTrack(video, { frameRate: FRAME_RATE, maximumPacketCount: frames });
  output.addAudioTrack(audio, { maximumPacketCount: Math.ceil((frames * FRAME_BYTES) / 4 / AAC_PACKET) + 8 });
  if (title) output.setMetadataTags({ title });
  await output.start();

  const cuts = new Set(reel.list.shots.map(({ start }) => Math.round(start * FRAME_RATE)));
  let adding: Promise<void> | undefined;
  for (let frame = 0; frame < frames; frame++) {
    const timestamp = frame / FRAME_RATE;
    if (frame % FRAME_RATE === 0) {
      const data = await nextSound(FRAME_BYTES * Math.min(FRAME_RATE, frames - frame));
      const sample = new AudioSample({
        data,
        format: 's16',
        numberOfChannels: 2,
        sampleRate: SAMPLE_RATE,
        timestamp,
      });
      await adding;
      adding = audio.add(sample).finally(() => sample.close());
      tellPage({ progress: frame / frames });
    }
    // The middle of the frame's time, so that a cut falls on the frame that starts nearest to its beat.
    const time = (frame + 0.5) / FRAME_RATE;
    await painter.ready(time);
    painter.paint(time);
    const sample = new VideoSample(
      surface.takeFrame(Math.round(1e6 * timestamp), Math.round(1e6 / FRAME_RATE)),
    );
    await video.add(sample, cuts.has(frame) ? { keyFrame: true } : undefined);
    sample.close();
  }
  await adding;
  await output.finalize();
}

function tellPage(news: FilmNews): void {
  postMessage(news);
}

addEventListener('unhandledrejection', ({ reason }) => tellPage({ failure: messageOf(reason) }));
addEventListener('message', ({ data }: MessageEvent<FilmTask>) => {
  makeFilm(data).then(
    () => tellPage({ isDone: true }),
    (error: unknown) => tellPage({ failure: messageOf(error) }),
  );
});
