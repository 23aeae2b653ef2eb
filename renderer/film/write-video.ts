// The picture of a clip, for a file with new sound. Nothing else of the clip is taken, so its location is not.
import { EncodedPacketSink, EncodedVideoPacketSource, VideoSample, VideoSampleSink } from 'mediabunny';
import { clipBitRate } from '../../shared/api/exports.ts';
import { UserError } from '../../shared/errors.ts';
import { keyPacketAt } from '../../shared/video/header.ts';
import { within } from '../../shared/video/planes.ts';
import type { Range } from '../../shared/video/video.ts';
import { drawFrame, penFor } from '../video/frame-pixels.ts';
import { withVideo, type OpenVideo } from '../video/open-video.ts';
import type { VideoPictures } from './film-task.ts';
import type { Mp4Writer } from './mp4-writer.ts';
import { paddedSize } from './planar-surface.ts';
import { videoSurface } from './video-surface.ts';
import { encoderFor } from './write-film.ts';

/** The most that H.264's encoders take. */
const LONGEST_SIDE = 3840;
/** The sound is read some seconds ahead of the picture, which lies among it. */
const HELD_BYTES = 2 ** 26;
/** Of a rounded time. */
const HAIR = 1e-4;

/** The packets that a stretch needs, from a key frame, in the order of decoding. Times are the file's own. */
async function countPackets(sink: EncodedPacketSink, { from, to }: Range): Promise<number> {
  let [seen, needed] = [0, 0];
  for await (const { timestamp } of sink.packets(await keyPacketAt(sink, from), undefined, {
    metadataOnly: true,
  })) {
    seen++;
    if (timestamp < to - HAIR) needed = seen;
    // No frame is stored so far ahead of those that are shown before it.
    else if (seen > needed + 64) break;
  }
  return needed;
}

/** What lies between the key frame and the start gets a time below 0, and the file's edit list hides it. */
async function copy(writer: Mp4Writer, { track }: OpenVideo, range: Range): Promise<void> {
  const [sink, source] = [
    new EncodedPacketSink(track),
    new EncodedVideoPacketSource((await track.getCodec())!),
  ];
  const [count, decoderConfig] = [await countPackets(sink, range), (await track.getDecoderConfig())!];
  const [rotation, flip] = [await track.getRotation(), await track.getFlip()];
  writer.output.addVideoTrack(source, { rotation, flip, maximumPacketCount: count });
  await writer.start();
  let done = 0;
  for await (const packet of sink.packets(await keyPacketAt(sink, range.from), undefined, {
    verifyKeyPackets: true,
  })) {
    const timestamp = packet.timestamp - range.from;
    await writer.reach(timestamp);
    await source.add(packet.clone({ timestamp }), done === 0 ? { decoderConfig } : undefined);
    if (++done === count) return;
  }
  throw new UserError('The clip’s file ends too soon. It may be half-copied.');
}

/** Upright, in BT.709, and with each frame at its own time. */
async function encode(writer: Mp4Writer, video: OpenVideo, { from, to }: Range): Promise<void> {
  const size = paddedSize(within(video, LONGEST_SIDE));
  const [source, surface, pen] = [
    await encoderFor(size, clipBitRate(size), 2),
    await videoSurface(size),
    penFor(size, true),
  ];
  const whole = { left: 0, top: 0, ...size };
  const maximumPacketCount = await countPackets(new EncodedPacketSink(video.track), { from, to });
  writer.output.addVideoTrack(source, { maximumPacketCount });
  await writer.start();
  for await (const sample of new VideoSampleSink(video.track).samples(from + HAIR, to - HAIR)) {
    const [start, end] = [
      Math.max(from, sample.timestamp) - from,
      Math.min(to, sample.timestamp + sample.duration) - from,
    ];
    await drawFrame(pen, sample).finally(() => sample.close());
    const image = pen.canvas.transferToImageBitmap();
    surface.stretch(image, whole, whole, 1);
    image.close();
    await writer.reach(start);
    const frame = new VideoSample(
      surface.takeFrame(Math.round(1e6 * start), Math.max(0, Math.round(1e6 * (end - start)))),
    );
    await source.add(frame).finally(() => frame.close());
  }
}

/** A trimmed clip is encoded again, if it can be decoded. Any other is copied. */
export function writeVideo(writer: Mp4Writer, { video: scored, isTrimmed }: VideoPictures): Promise<void> {
  const write = async (video: OpenVideo): Promise<void> => {
    const range = { from: video.start + scored.from, to: video.start + scored.to };
    writer.ownSounds.share(video);
    await (isTrimmed && video.canDecode ? encode : copy)(writer, video, range);
    await writer.reach(Infinity);
  };
  return withVideo(scored, write, HELD_BYTES);
}
