import { StbVorbis, type DecodedAudio } from 'stb-vorbis';
import type { Seconds } from '../../units.ts';

const PAGE_HEADER = 27;
/** In the first page, which holds only the stream's description. */
const RATE_AT = 40;

/** The pages of an Ogg file that hold its first so many seconds. */
function opening(file: Uint8Array, seconds: Seconds): Uint8Array {
  const view = new DataView(file.buffer, file.byteOffset, file.byteLength);
  const frames = seconds * view.getUint32(RATE_AT, true);
  let at = 0;
  for (let reached = 0; reached < frames && at + PAGE_HEADER < file.length;) {
    const sizes = file.subarray(at + PAGE_HEADER, at + PAGE_HEADER + file[at + PAGE_HEADER - 1]);
    reached = view.getInt32(at + 6, true);
    at += PAGE_HEADER + sizes.length + sizes.reduce((total, size) => total + size, 0);
  }
  return file.subarray(0, at);
}

/** A piano's note lasts for twenty seconds, and few are held for three, so only as much is decoded as is asked for. */
export async function decodeVorbis(
  file: Uint8Array,
  seconds: Seconds,
): Promise<DecodedAudio & { isWhole: boolean }> {
  await StbVorbis.ready;
  const pages = opening(file, seconds);
  return { ...StbVorbis.decode(pages), isWhole: pages.length === file.length };
}
