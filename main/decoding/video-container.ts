// What kind of file a clip is and whether all of it is there, from a few bytes. A demuxer tells neither.
import { open, type FileHandle } from 'node:fs/promises';
import { UserError } from '../../shared/errors.ts';
import type { Seconds } from '../../shared/units.ts';
import { bodyOf, boxesIn } from './boxes.ts';

/** A clip that cannot be read until its file changes. */
export class UnreadVideo extends UserError {
  readonly code = 'UNSUPPORTED';
}

export const HALF_COPIED = 'The clip stops early, as one does that is half-copied.';

/* oxlint-disable no-control-regex -- Signatures are bytes. */
const OTHERS: [name: string, start: RegExp][] = [
  ['AVI', /^RIFF....AVI/s],
  ['Windows Media', /^\x30\x26\xb2\x75/],
  ['MPEG', /^\0\0\x01[\xba\xb3]/],
  ['MPEG-TS (AVCHD)', /^(.{4})?G(.{187}|.{191})G/s],
  ['Flash Video', /^FLV/],
  ['Ogg', /^OggS/],
  ['3GP', /^....ftyp3g/s],
];

/** A fragmented file has thousands, and its first are enough. */
const MOST_BOXES = 64;
const TAIL = 2 ** 22;

type Read = (at: number, length: number) => Promise<Buffer>;

function readerOf(file: FileHandle): Read {
  return async (at, length) => {
    const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(length), 0, length, Math.max(0, at));
    return buffer.subarray(0, bytesRead);
  };
}

function otherContainer(name: string): UnreadVideo {
  return new UnreadVideo(`Halftone does not read this container: ${name}. It reads MP4, MOV, M4V and WebM.`);
}

/** The end of an MP4 or a MOV by its movie header, which counts edit lists. */
async function endOfMovie(read: Read, size: number): Promise<Seconds | undefined> {
  const found = new Map<string, number>();
  let [at, last] = [0, ''];
  for (let count = 0; at + 8 <= size && count < MOST_BOXES; count++) {
    const head = await read(at, 16);
    const stated = head.readUInt32BE(0);
    const length = stated === 1 && head.length === 16 ? Number(head.readBigUInt64BE(8)) : stated || size - at;
    const type = head.toString('latin1', 4, 8);
    // Some cameras put data of their own after the last box.
    if (length < 8 || !/^[\w ©]{4}$/.test(type)) break;
    if (at + length > size && ['mdat', 'moov', 'moof'].includes(type)) throw new UnreadVideo(HALF_COPIED);
    found.set((last = type), at);
    at += length;
  }
  // A copy may take all its room first, and fill it later.
  const isUnfilled =
    last === 'mdat' && size > 2 ** 16 && (await read(size - 2 ** 16, 2 ** 16)).every((byte) => !byte);
  if (!found.has('moov') || isUnfilled) throw new UnreadVideo(HALF_COPIED);
  const header = bodyOf(boxesIn(await read(found.get('moov')! + 8, 512)), 'mvhd');
  if (!header || header.length < 32 || found.has('moof')) return undefined;
  const [scale, units] = header[0]
    ? [header.readUInt32BE(20), Number(header.readBigUInt64BE(24))]
    : [header.readUInt32BE(12), header.readUInt32BE(16)];
  return scale > 0 && units > 0 ? units / scale : undefined;
}

/** A Matroska number, which starts with its own length. One with all bits set is an unknown size. */
function numberAt(bytes: Buffer, at: number): { value: number; next: number } {
  const length = Math.clz32(bytes[at]) - 23;
  const digits = [bytes[at] & (0xff >> length), ...bytes.subarray(at + 1, at + length)];
  const isUnknown = digits.every((digit, place) => digit === (place ? 0xff : 0xff >> length));
  return { value: isUnknown ? NaN : digits.reduce((total, digit) => 256 * total + digit), next: at + length };
}

/** In milliseconds, the time of the last block of the last cluster in some bytes. */
function lastBlockTime(bytes: Buffer): number | undefined {
  const cluster = bytes.lastIndexOf('\x1f\x43\xb6\x75', undefined, 'latin1');
  if (cluster < 0) return undefined;
  let [start, latest] = [NaN, 0];
  for (let at = numberAt(bytes, cluster + 4).next; at + 12 < bytes.length && bytes[at] >= 0x80;) {
    const [id, { value: length, next }] = [bytes[at], numberAt(bytes, at + 1)];
    if (id === 0xe7 && length >= 1 && length <= 6) start = bytes.readUIntBE(next, length);
    if (id === 0xa1 || id === 0xa3) latest = Math.max(latest, bytes.readInt16BE(next + 1));
    // A group is entered, for its block.
    at = id === 0xa0 ? next : next + length;
  }
  return Number.isNaN(start) ? undefined : start + latest;
}

/** A WebM that was written as a stream states no length, so that is read from its last bytes. */
async function endOfStream(read: Read, size: number, head: Buffer): Promise<Seconds | undefined> {
  const segment = head.indexOf('\x18\x53\x80\x67', 0, 'latin1');
  const { value: length, next } = numberAt(head, segment + 4);
  if (segment < 0 || next + length > size) throw new UnreadVideo(HALF_COPIED);
  const last = Number.isNaN(length) ? lastBlockTime(await read(size - TAIL, TAIL)) : undefined;
  return last && (last + 1) / 1000;
}

/** Refuses a file that is no whole MP4, MOV or WebM. Gives the time at which it ends, where a demuxer would be wrong or slow. */
export async function checkContainer(path: string): Promise<Seconds | undefined> {
  const file = await open(path);
  try {
    const [read, { size }] = [readerOf(file), await file.stat()];
    const head = await read(0, 512);
    const text = head.toString('latin1');
    if (size === 0) throw new UnreadVideo('The file is empty.');
    const other = OTHERS.find(([, start]) => start.test(text));
    if (other) throw otherContainer(other[0]);
    if (/^....(ftyp|moov|mdat|wide|free|skip)/s.test(text)) return await endOfMovie(read, size);
    if (!text.startsWith('\x1a\x45\xdf\xa3'))
      throw new UnreadVideo(head.some(Boolean) ? 'The file is not a clip.' : HALF_COPIED);
    // A browser that records H.264 calls its WebM Matroska inside.
    if (!text.includes('webm') && !/\.webm$/i.test(path)) throw otherContainer('Matroska (MKV)');
    return await endOfStream(read, size, head);
  } finally {
    await file.close();
  }
}
