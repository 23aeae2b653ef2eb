import { lstat, open, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { codeOf } from '../file-errors.ts';

/** What is said by a system or a disk that cannot flush such a thing. Any other error means that data may be lost. */
const CANNOT_FLUSH = ['EINVAL', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EPERM', 'EACCES', 'EBADF'];
/** Node's threads for files. A journal commits flushes that wait together as one. */
const AT_ONCE = 4;

/** Puts a file's bytes, or a folder's list of names, on the disk. */
export async function flush(path: string): Promise<void> {
  try {
    // Windows flushes only what is open for writing.
    const file = await open(path, process.platform === 'win32' ? 'r+' : 'r');
    await file.sync().finally(() => file.close());
  } catch (error) {
    if (!CANNOT_FLUSH.includes(codeOf(error))) throw error;
  }
}

/** Flushes a file, or a folder and all that is under it. */
export async function flushAll(path: string): Promise<void> {
  if ((await lstat(path)).isDirectory()) {
    const paths = (await readdir(path, { recursive: true, withFileTypes: true }))
      .filter((entry) => entry.isFile() || entry.isDirectory())
      .map((entry) => join(entry.parentPath, entry.name));
    while (paths.length > 0) await Promise.all(paths.splice(-AT_ONCE).map(flush));
  }
  await flush(path);
}
