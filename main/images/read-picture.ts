import { readFileSync, statSync } from 'node:fs';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { causeOf } from '../file-errors.ts';

export const TOO_LARGE = 'The file is too large: the limit is 1 GB.';

/** The only place where an original is opened for decoding, and it is opened for reading. It blocks, so it is for decoders. */
export function readPicture(path: string): Buffer {
  try {
    const { size } = statSync(path);
    if (size === 0) throw new UserError('The file is empty.');
    if (size > LIMITS.pictureBytes) throw new UserError(TOO_LARGE);
    return readFileSync(path);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`The file cannot be read, because ${causeOf(error)}.`);
  }
}
