// All that the library keeps of a clip, from its header and its first frames. Nothing is decoded.
import {
  EncodedPacketSink,
  FilePathSource,
  Input,
  MATROSKA,
  MP4,
  QTFF,
  WEBM,
  type InputVideoTrack,
} from 'mediabunny';
import { messageOf, UserError } from '../../shared/errors.ts';
import type { Size } from '../../shared/photo/edits.ts';
import type { Seconds } from '../../shared/units.ts';
import { startOf } from '../../shared/video/header.ts';
import { CODEC_NAMES, type Codec, type VideoFacts } from '../../shared/video/video.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import { statedInVideo, type StatedInVideo } from '../metadata/video-tags.ts';
import { fingerprintOf, fingerprintOfFile, type Fingerprint } from './fingerprint.ts';
import { checkContainer, UnreadVideo } from './video-container.ts';

/** Its size is the upright one. */
export interface VideoHeader extends Size, StatedInVideo {
  video: VideoFacts;
  content: Fingerprint;
  /** Equal for files with the same picture in them, whatever their tags and their container. */
  pixels: Fingerprint;
}

const OTHER_CODECS: Record<string, string | undefined> = {
  prores: 'ProRes',
  vp8: 'VP8',
  mp4v: 'MPEG-4 Part 2',
  jpeg: 'Motion JPEG',
  mjpa: 'Motion JPEG',
  s263: 'H.263',
  h263: 'H.263',
};

/** Enough to tell apart two clips that start in black. */
const PACKETS_HASHED = 8;

async function codecOf(track: InputVideoTrack): Promise<Codec> {
  const codec = (await track.getCodec()) ?? String(await track.getInternalCodecId());
  if (codec in CODEC_NAMES) return codec as Codec;
  throw new UnreadVideo(
    `Halftone does not read this codec: ${OTHER_CODECS[codec] ?? codec}. It reads H.264, HEVC, VP9 and AV1.`,
  );
}

async function pixelsOf(track: InputVideoTrack, duration: Seconds): Promise<Fingerprint> {
  const sink = new EncodedPacketSink(track);
  const hashes = [String(Math.round(10 * duration))];
  for (let packet = await sink.getFirstPacket(); packet; packet = await sink.getNextPacket(packet))
    if (hashes.push(fingerprintOf(packet.data)) > PACKETS_HASHED) break;
  return fingerprintOf(Buffer.from(hashes.join()));
}

/** Runs `work` on a clip's picture, and turns every failure into a sentence. */
export async function withVideo<Result>(
  path: string,
  work: (track: InputVideoTrack, statedEnd?: Seconds) => Promise<Result>,
): Promise<Result> {
  const input = new Input({ formats: [MP4, QTFF, WEBM, MATROSKA], source: new FilePathSource(path) });
  try {
    const statedEnd = await checkContainer(path);
    const track = await input.getPrimaryVideoTrack();
    if (!track) throw new UnreadVideo('The clip has no picture.');
    return await work(track, statedEnd);
  } catch (error) {
    if (error instanceof UserError) throw error;
    if (codeOf(error).startsWith('E'))
      throw new UserError(`The file cannot be read, because ${causeOf(error)}.`);
    throw new UnreadVideo(`The clip is damaged (${messageOf(error).split('\n')[0].replace(/\.$/, '')}).`);
  } finally {
    input.dispose();
  }
}

export function readVideoHeader(path: string): Promise<VideoHeader> {
  return withVideo(path, async (track, statedEnd) => {
    const [codec, start] = [await codecOf(track), await startOf(track)];
    const own = (await track.getDurationFromMetadata()) ?? statedEnd ?? (await track.computeDuration());
    const duration = Math.round(1e4 * (Math.min(own, statedEnd ?? own) - start)) / 1e4;
    const [width, height] = [await track.getDisplayWidth(), await track.getDisplayHeight()];
    if (!(duration > 0 && width > 0 && height > 0)) throw new UnreadVideo('The clip has no picture.');
    const [hasSound, { transfer }] = [
      (await track.input.getAudioTracks()).length > 0,
      await track.getColorSpace(),
    ];
    return {
      ...statedInVideo(await track.input.getMetadataTags().catch(() => ({}))),
      width,
      height,
      video: { duration, start, codec, hasSound, isHdr: transfer === 'pq' || transfer === 'hlg' },
      content: await fingerprintOfFile(path),
      pixels: await pixelsOf(track, duration),
    };
  });
}
