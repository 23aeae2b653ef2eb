import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { grouped } from '../words.ts';

/** A stretch of the file's bytes. */
export interface Extent {
  start: number;
  end: number;
}

const CUT_SHORT = 'The MIDI file is cut short.';

export function pastLimit(things: string, limit: number): UserError {
  return new UserError(`The MIDI file has too many ${things}: the limit is ${grouped(limit)}.`);
}

function tagAt(bytes: Uint8Array, at: number): string {
  return String.fromCharCode(...bytes.subarray(at, at + 4));
}

function isWrapped(bytes: Uint8Array): boolean {
  return tagAt(bytes, 0) === 'RIFF' && tagAt(bytes, 8) === 'RMID';
}

export function isMidi(bytes: Uint8Array): boolean {
  return tagAt(bytes, 0) === 'MThd' || isWrapped(bytes);
}

/** RIFF's lengths are little-endian, and its chunks are padded to an even length. */
function* chunksOf(bytes: Uint8Array, from: number, isRiff: boolean): Generator<Extent & { tag: string }> {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  for (let at = from, count = 0; at + 8 <= bytes.length; count++) {
    if (count > LIMITS.midiChunks) throw pastLimit('tracks and other chunks', LIMITS.midiChunks);
    const length = view.getUint32(at + 4, isRiff);
    yield { tag: tagAt(bytes, at), start: at + 8, end: at + 8 + length };
    at += 8 + length + (isRiff ? length % 2 : 0);
  }
}

/** Where the Standard MIDI File begins. A wrapper's own lengths are often wrong, so its end is not asked for. */
function headerIn(bytes: Uint8Array): number {
  if (!isWrapped(bytes)) return 0;
  for (const { tag, start } of chunksOf(bytes, 12, true)) if (tag === 'data') return start;
  throw new UserError(CUT_SHORT);
}

/** Finds the tracks that the header announces. Other chunks, and all that follows the last track, are passed over. */
export function layoutOf(bytes: Uint8Array): { ticksPerQuarter: number; tracks: Extent[] } {
  const header = headerIn(bytes);
  if (header + 14 > bytes.length) throw new UserError(CUT_SHORT);
  const view = new DataView(bytes.buffer, bytes.byteOffset + header);
  if (tagAt(bytes, header) !== 'MThd' || view.getUint32(4) < 6)
    throw new UserError('The MIDI file is damaged.');
  if (view.getUint16(8) > 1) throw new UserError('Only MIDI files of type 0 and 1 can be read.');
  const [announced, ticksPerQuarter] = [view.getUint16(10), view.getInt16(12)];
  if (ticksPerQuarter <= 0) throw new UserError('The MIDI file is not timed in beats, and cannot be read.');

  const tracks: Extent[] = [];
  let others = -1;
  for (const chunk of chunksOf(bytes, header, false)) {
    if (chunk.end > bytes.length) {
      if (chunk.tag === 'MTrk') throw new UserError(CUT_SHORT);
      break;
    }
    if (chunk.tag === 'MTrk') tracks.push(chunk);
    else others++;
    if (tracks.length === announced) break;
  }
  // Some programs count their own chunks as tracks.
  if (tracks.length + others < announced) throw new UserError(CUT_SHORT);
  return { ticksPerQuarter, tracks };
}
