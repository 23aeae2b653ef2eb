import { EncodedPacketSink, VideoSampleSink } from 'mediabunny';
import type { Seconds } from '../../shared/units.ts';
import { keyPacketAt } from '../../shared/video/header.ts';
import { within } from '../../shared/video/planes.ts';
import { drawFrame, penFor, PlaneReader, rgbIn } from './frame-pixels.ts';
import type { OpenVideo } from './open-video.ts';

/** A key frame may be blank, from a fade or a flash. Then frames so far after it are worth the decoding. */
const LATER: Seconds[] = [0.7, 2.3];

function isBlank(canvas: OffscreenCanvas): boolean {
  const pen = penFor({ width: 8, height: 8 }, true);
  pen.drawImage(canvas, 0, 0, 8, 8);
  const levels = rgbIn(pen);
  return Math.max(...levels) - Math.min(...levels) < 24;
}

/** The last key frame by a time, as a JPEG. Undefined if this page has no decoder for it. */
export async function posterOf(video: OpenVideo, time: Seconds, side: number): Promise<Blob | undefined> {
  const { track, start, canDecode } = video;
  if (!canDecode) return undefined;
  const key = Math.max(start, (await keyPacketAt(new EncodedPacketSink(track), start + time)).timestamp);
  const [pen, sink] = [penFor(within(video, side)), new VideoSampleSink(track)];
  for (const at of [key, ...LATER.map((seconds) => key + seconds)]) {
    const sample = await sink.getSample(at);
    if (!sample) throw new Error('it has no frame to show');
    await drawFrame(pen, sample, new PlaneReader()).finally(() => sample.close());
    if (!isBlank(pen.canvas)) break;
  }
  return pen.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.88 });
}
