import { closeSync, openSync, readFileSync, readSync, statSync } from 'node:fs';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { causeOf } from '../file-errors.ts';

/** Fresh memory for every photo costs more than reading it does. */
const kept = Buffer.allocUnsafeSlow(24 * 2 ** 20);

/** Opens an original, for reading only. It blocks, and the bytes last until the next call, so it is for decoders. */
export function readPicture(path: string, most = Infinity): Buffer {
  try {
    const size = Math.min(most, statSync(path).size);
    if (size === 0) throw new UserError('The file is empty.');
    if (size > LIMITS.pictureBytes) throw new UserError('The file is too large: the limit is 1 GB.');
    if (size > kept.length) return readFileSync(path);
    const file = openSync(path, 'r');
    try {
      let length = 0;
      for (let read = 1; read > 0 && length < size; length += read)
        read = readSync(file, kept, length, size - length, length);
      return kept.subarray(0, length);
    } finally {
      closeSync(file);
    }
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`The file cannot be read, because ${causeOf(error)}.`);
  }
}
