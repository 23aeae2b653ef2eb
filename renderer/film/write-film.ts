import { canEncodeVideo, Quality, VideoSample, VideoSampleSource } from 'mediabunny';
import { videoBitRate } from '../../shared/api/exports.ts';
import { UserError } from '../../shared/errors.ts';
import { FRAME_RATE } from '../../shared/film/shot-list.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { FilmPictures } from './film-task.ts';
import type { Mp4Writer } from './mp4-writer.ts';
import { Painter } from './painter.ts';
import { videoSurface } from './video-surface.ts';

const { fonts } = self as unknown as { fonts: FontFaceSet };

export async function encoderFor(
  size: Size,
  bitrate: number,
  keyFrameInterval: number,
): Promise<VideoSampleSource> {
  if (!(await canEncodeVideo('avc', size)))
    throw new UserError('This browser cannot encode H.264, so it cannot make a film.');
  return new VideoSampleSource({ codec: 'avc', quality: new Quality({ bitrate }), keyFrameInterval });
}

/** Paints and encodes every frame. */
export async function writeFilm(
  writer: Mp4Writer,
  { reel, size, title, fonts: faces }: FilmPictures,
): Promise<void> {
  const video = await encoderFor(size, videoBitRate(size), 5);
  for (const { family, source, ...descriptors } of faces)
    fonts.add(new FontFace(family, source, descriptors));
  const surface = await videoSurface(size);
  const painter = new Painter(surface, fonts);
  painter.load(reel);

  const frames = Math.round(reel.list.seconds * FRAME_RATE);
  writer.output.addVideoTrack(video, { frameRate: FRAME_RATE, maximumPacketCount: frames });
  if (title) writer.output.setMetadataTags({ title });
  await writer.start();

  const cuts = new Set(reel.list.shots.map(({ start }) => Math.round(start * FRAME_RATE)));
  for (let frame = 0; frame < frames; frame++) {
    const timestamp = frame / FRAME_RATE;
    await writer.reach(timestamp);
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
}
