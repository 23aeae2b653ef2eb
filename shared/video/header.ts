// What the service and the page both read from an open clip.
import type { EncodedPacket, EncodedPacketSink, InputVideoTrack } from 'mediabunny';
import { PRIMARIES, TRANSFERS, type ColourNumbers } from '../photo/colour-numbers.ts';
import type { Size } from '../photo/edits.ts';
import type { Seconds } from '../units.ts';

/** As WebCodecs names them. */
export interface ColourNames {
  primaries?: string | null;
  transfer?: string | null;
  matrix?: string | null;
  fullRange?: boolean | null;
}

/** How a frame's numbers become colours. */
export interface Colours extends ColourNumbers {
  /** The shares of red and of blue in its luma. */
  luma: readonly [red: number, blue: number];
  isFullRange: boolean;
}

const LUMAS: Record<string, Colours['luma'] | undefined> = {
  bt709: [0.2126, 0.0722],
  bt470bg: [0.299, 0.114],
  smpte170m: [0.299, 0.114],
  'bt2020-ncl': [0.2627, 0.0593],
};

/** A clip that names no matrix has the one that goes with its size. */
export function coloursOf({ primaries, transfer, matrix, fullRange }: ColourNames, height: number): Colours {
  return {
    primaries:
      primaries === 'bt2020'
        ? PRIMARIES.bt2020
        : primaries === 'smpte432'
          ? PRIMARIES.displayP3
          : PRIMARIES.srgb,
    transfer: transfer === 'pq' ? TRANSFERS.pq : transfer === 'hlg' ? TRANSFERS.hlg : TRANSFERS.srgb,
    luma: LUMAS[matrix ?? ''] ?? LUMAS[height >= 720 ? 'bt709' : 'smpte170m']!,
    isFullRange: fullRange ?? false,
  };
}

/** An edit list may hide the first frames, or put a wait before them. */
export async function startOf(track: InputVideoTrack): Promise<Seconds> {
  return Math.max(0, await track.getFirstTimestamp());
}

/** The frame that stands for a clip is the last key frame by this time. */
export function posterTime(duration: Seconds): Seconds {
  return duration / 3;
}

/** The last by a time of the file's own, or else the first. */
export async function keyPacketAt(sink: EncodedPacketSink, time: Seconds): Promise<EncodedPacket> {
  const options = { verifyKeyPackets: true };
  const packet = (await sink.getKeyPacket(time + 1e-4, options)) ?? (await sink.getFirstKeyPacket(options));
  if (!packet) throw new Error('it has no key frame');
  return packet;
}

/** The size that an upright frame has before it is turned. */
export function storedSize({ width, height }: Size, rotation: number): Size {
  return rotation % 180 ? { width: height, height: width } : { width, height };
}
