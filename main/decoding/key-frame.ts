import { EncodedPacketSink } from 'mediabunny';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Seconds } from '../../shared/units.ts';
import { coloursOf, keyPacketAt, startOf, storedSize } from '../../shared/video/header.ts';
import { pixelsOf, within } from '../../shared/video/planes.ts';
import { toSharp } from './decode.ts';
import { decodeKeyFrame } from './hevc.ts';
import { withVideo } from './video-header.ts';

/** Of an HEVC clip, the last key frame by a time, as an upright JPEG in sRGB. */
export function keyFrameOf(
  path: string,
  { time, side }: { time: Seconds; side: number },
): Promise<Uint8Array> {
  return withVideo(path, async (track) => {
    const record = (await track.getCodec()) === 'hevc' && (await track.getDecoderConfig())?.description;
    const [width, height] = [await track.getDisplayWidth(), await track.getDisplayHeight()];
    if (!record || width * height > LIMITS.sharedPixels)
      throw new UserError('This computer has no decoder for the clip’s picture.');
    const packet = await keyPacketAt(new EncodedPacketSink(track), (await startOf(track)) + time);
    const planes = decodeKeyFrame(Buffer.from(record as Uint8Array), Buffer.from(packet.data));
    const rotation = await track.getRotation();
    const colours = coloursOf(await track.getColorSpace(), Math.min(width, height));
    const pixels = pixelsOf(planes, colours, storedSize(within({ width, height }, side), rotation));
    // sharp mirrors first and then turns, and a clip the other way round.
    const isFlipped = await track.getFlip();
    return toSharp(pixels)
      .flop(isFlipped)
      .rotate(isFlipped ? -rotation : rotation)
      .jpeg({ quality: 88, optimiseCoding: false })
      .toBuffer();
  });
}
