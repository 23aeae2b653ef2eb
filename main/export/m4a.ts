// What an M4A needs beyond the MP4 that mediabunny writes.
import type { FileHandle } from 'node:fs/promises';
import type { Frames } from '../../shared/units.ts';
import { writeAt } from '../files/write-at.ts';

/** The encoder's first packet is a run-up of this length, which players must skip. */
export const AAC_PACKET: Frames = 1024;
/** The type of a tag that has no code of its own, and goes by a name. */
export const NAMED_TAG = '----';
/** mediabunny puts the headers of a tag and of its data before the bytes that it is given. */
const HEADERS = 24;

function box(type: string, ...pieces: (Uint8Array | string)[]): Buffer {
  const whole = Buffer.concat([`....${type}`, ...pieces].map((piece) => Buffer.from(piece)));
  whole.writeUInt32BE(whole.length);
  return whole;
}

function namedTag(name: string, text: string): Buffer {
  const [none, isText] = [new Uint8Array(4), Uint8Array.of(0, 0, 0, 1)];
  return box(
    NAMED_TAG,
    box('mean', none, 'com.apple.iTunes'),
    box('name', none, name),
    box('data', isText, none, text),
  );
}

/** The key, and Apple's own statement of the frames to skip at each end. */
export function namedTagsOf(frames: Frames, key: string | undefined): Buffer {
  const hex = (count: number, digits = 8): string => count.toString(16).toUpperCase().padStart(digits, '0');
  const padding = Math.ceil(frames / AAC_PACKET) * AAC_PACKET - frames;
  const gapless = ` ${hex(0)} ${hex(AAC_PACKET)} ${hex(padding)} ${hex(frames, 16)}${` ${hex(0)}`.repeat(8)}`;
  return Buffer.concat([...(key ? [namedTag('initialkey', key)] : []), namedTag('iTunSMPB', gapless)]);
}

/** mediabunny cannot write named tags. As the value of `NAMED_TAG`, this keeps their place, after all the others. */
export function roomFor(tags: Buffer): Uint8Array {
  return new Uint8Array(tags.length - HEADERS);
}

/** Puts the tags in their place in the movie box, and brands the file as music. */
export async function finishM4a(
  file: FileHandle,
  movie: { bytes: Uint8Array; at: number },
  tags: Buffer,
): Promise<void> {
  await writeAt(file, tags, movie.at + Buffer.from(movie.bytes).lastIndexOf(NAMED_TAG) - 4);
  await writeAt(file, Buffer.from('M4A '), 8);
}
