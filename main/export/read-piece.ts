import { readFile, stat } from 'node:fs/promises';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { readTrack, type TrackFile } from '../../shared/music/track-file.ts';
import { isMidi, readMidi } from '../../shared/sound/read-midi.ts';
import { timelineOf, type Timeline } from '../../shared/sound/timeline.ts';
import { causeOf } from '../file-errors.ts';

/** Reads a track or a MIDI file, told apart by their first bytes. */
export async function readPiece(
  path: string,
): Promise<{ timeline: Timeline; track?: TrackFile; midi?: Uint8Array }> {
  const refuse = (error: unknown): never => {
    throw new UserError(`The file cannot be read, because ${causeOf(error)}.`);
  };
  const { size } = await stat(path).catch(refuse);
  if (size > LIMITS.documentBytes)
    throw new UserError(`The file is too large: the limit is ${LIMITS.documentBytes / 1024 ** 2} MB.`);
  const bytes = await readFile(path).catch(refuse);
  if (bytes.length === 0) throw new UserError('The file is empty.');
  if (isMidi(bytes)) return { timeline: readMidi(bytes), midi: bytes };
  const track = readTrack(textOf(bytes));
  return {
    track,
    // The engine does without it, so it is made only if it is asked for.
    get timeline() {
      return timelineOf(track.score);
    },
  };
}

export function textOf(bytes: Uint8Array): string {
  return new TextDecoder(encodingOf(bytes)).decode(bytes);
}

/** Windows editors save UTF-16. A track starts with ASCII, so a zero byte gives it away where there is no mark. */
function encodingOf([first, second]: Uint8Array): string {
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  return second === 0 || (first === 0xff && second === 0xfe) ? 'utf-16le' : 'utf-8';
}
