// An iPhone's maker note, which names the clip that goes with a Live Photo.
import { textOf, type Tags } from './tags.ts';

const START = 'Apple iOS\0';
const CONTENT_IDENTIFIER = 0x11;
/** Only Apple's own files are searched to their end. */
const HEAD_BYTES = 2 ** 16;

/** Empty if it has none. The note is a big-endian TIFF directory, whose offsets count from its own start. */
export function pairKeyIn(bytes: Buffer, { Make }: Tags = { Make: 'Apple' }): string {
  const start = (textOf(Make) === 'Apple' ? bytes : bytes.subarray(0, HEAD_BYTES)).indexOf(START);
  if (start < 0 || start + 16 > bytes.length) return '';
  const note = bytes.subarray(start);
  const end = Math.min(note.length, 16 + 12 * note.readUInt16BE(14));
  for (let at = 16; at + 12 <= end; at += 12) {
    if (note.readUInt16BE(at) !== CONTENT_IDENTIFIER) continue;
    const [length, place] = [note.readUInt32BE(at + 4), note.readUInt32BE(at + 8)];
    return /^[\w-]*/.exec(note.toString('latin1', place, place + Math.min(length, 100)))![0].toUpperCase();
  }
  return '';
}
