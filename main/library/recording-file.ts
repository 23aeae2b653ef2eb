import { closeSync, existsSync, fstatSync, openSync, readSync } from 'node:fs';
import { UserError } from '../../shared/errors.ts';
import { WAV_HEADER_BYTES } from '../../shared/sound/wav.ts';

/** Whether it is a WAV file with all the sound that its header promises. */
export function isWholeRecording(path: string): boolean {
  if (!existsSync(path)) return false;
  const [file, header] = [openSync(path, 'r'), Buffer.alloc(WAV_HEADER_BYTES)];
  try {
    return (
      readSync(file, header) === WAV_HEADER_BYTES &&
      /^RIFF.{4}WAVE/s.test(header.toString('latin1')) &&
      fstatSync(file).size >= 8 + header.readUInt32LE(4)
    );
  } finally {
    closeSync(file);
  }
}

/** Refuses a recording that would be heard as silence. */
export function checkRecording(path: string): void {
  if (!existsSync(path))
    throw new UserError("A recording of this track is missing from the library's folder.");
  if (!isWholeRecording(path))
    throw new UserError('A recording of this track is damaged. Restoring a backup will bring it back.');
}
