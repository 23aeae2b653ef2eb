import {
  CustomSource,
  Input,
  Logging,
  LogLevel,
  MATROSKA,
  MP4,
  QTFF,
  WEBM,
  type InputVideoTrack,
} from 'mediabunny';
import { videoUrl, type VideoReference } from '../../shared/api/videos.ts';
import { UserError } from '../../shared/errors.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { Seconds } from '../../shared/units.ts';
import { startOf } from '../../shared/video/header.ts';
import { get } from '../service/post.ts';

// It warns of every track that it does not know, and a phone's clip has several.
Logging.level = LogLevel.Errors;

/** Its size is the upright one. */
export interface OpenVideo extends VideoReference, Size {
  input: Input;
  track: InputVideoTrack;
  /** The file's own time at its first frame. */
  start: Seconds;
  /** This page has a decoder for it. */
  canDecode: boolean;
}

/** Reads a clip from the service, in ranges. Whoever opens one disposes of its `input`. */
export async function openVideo({ id, content }: VideoReference, maxCacheSize?: number): Promise<OpenVideo> {
  const fetchRange = (start: number, end: number): Promise<Response> =>
    get(videoUrl({ id, content }), { Range: `bytes=${start}-${end - 1}` });
  const source = new CustomSource({
    getSize: async () => Number(/\d+$/.exec((await fetchRange(0, 1)).headers.get('Content-Range')!)![0]),
    read: async (start, end) => new Uint8Array(await (await fetchRange(start, end)).arrayBuffer()),
    maxCacheSize,
    prefetchProfile: 'network',
    // What was only read ahead is read again, and fails then, if it is needed.
    handleUnhandledError: () => {},
  });
  const input = new Input({ formats: [MP4, QTFF, WEBM, MATROSKA], source });
  try {
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw new UserError('The clip has no picture.');
    const [width, height] = [await track.getDisplayWidth(), await track.getDisplayHeight()];
    return {
      id,
      content,
      input,
      track,
      width,
      height,
      start: await startOf(track),
      canDecode: await track.canDecode(),
    };
  } catch (error) {
    input.dispose();
    throw error;
  }
}

export async function withVideo<Result>(
  reference: VideoReference,
  work: (video: OpenVideo) => Promise<Result>,
  maxCacheSize?: number,
): Promise<Result> {
  const video = await openVideo(reference, maxCacheSize);
  return work(video).finally(() => video.input.dispose());
}
