import { lstat, open } from 'node:fs/promises';
import { codeOf } from '../file-errors.ts';
import { contentsOf, patiently } from '../system/disk.ts';
import { thisSystem } from '../system/system.ts';

/** What is said by a system or a disk that cannot flush such a thing. Any other error means that data may be lost. */
const CANNOT_FLUSH = ['EINVAL', 'ENOTSUP', 'ENOSYS', 'EISDIR', 'EPERM', 'EACCES', 'EBADF'];
/** Node's threads for files. A journal commits flushes that wait together as one. */
const AT_ONCE = 4;

function cannotFlush(error: unknown): boolean {
  return CANNOT_FLUSH.includes(codeOf(error));
}

/** Puts a file's bytes, or a folder's list of names, on the disk. */
export async function flush(path: string): Promise<void> {
  try {
    const file = await patiently(() => open(path, thisSystem().flushMode), cannotFlush);
    await file.sync().finally(() => file.close());
  } catch (error) {
    if (!cannotFlush(error)) throw error;
  }
}

/** Flushes a file, or a folder and all that is under it. */
export async function flushAll(path: string): Promise<void> {
  if ((await lstat(path)).isDirectory()) {
    const paths: string[] = [];
    for await (const each of contentsOf(path)) paths.push(each.path);
    while (paths.length > 0) await Promise.all(paths.splice(-AT_ONCE).map(flush));
  }
  await flush(path);
}
