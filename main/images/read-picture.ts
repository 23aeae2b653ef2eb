import { open } from 'node:fs/promises';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { causeOf } from '../file-errors.ts';

/** The only place where an original is opened, and it is opened for reading. */
export async function readPicture(path: string): Promise<Buffer> {
  try {
    const file = await open(path, 'r');
    try {
      const { size } = await file.stat();
      if (size === 0) throw new UserError('The file is empty.');
      if (size > LIMITS.pictureBytes) throw new UserError('The file is too large: the limit is 1 GB.');
      const { buffer, bytesRead } = await file.read(Buffer.allocUnsafe(size), 0, size, 0);
      // A network drive may hand over less than was asked for.
      return bytesRead === size ? buffer : await file.readFile();
    } finally {
      await file.close();
    }
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`The file cannot be read, because ${causeOf(error)}.`);
  }
}
