import { messageOf } from '../shared/errors.ts';
import { thisSystem } from './system/system.ts';

const CAUSES: Record<string, string> = {
  ENOENT: 'it does not exist',
  ENOTDIR: 'part of its path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'a file of that name is in the way',
  EACCES: 'permission was refused',
  EBUSY: 'another program is using it',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EFBIG: 'the file is too large for this disk',
  ELOOP: 'it is a link that leads back to itself',
  ENAMETOOLONG: 'its name is too long',
  EIO: 'the disk reported an error',
  SQLITE_FULL: 'the disk is full',
  // SQLite gives these, without the system's reason, when its log or its shared memory cannot grow.
  SQLITE_IOERR_SHMSIZE: 'the disk is full',
  SQLITE_IOERR_SHMOPEN: 'the disk is full, or cannot be written to',
  SQLITE_IOERR_WRITE: 'the disk is full, or cannot be written to',
  SQLITE_IOERR_FSYNC: 'the disk is full, or cannot be written to',
  SQLITE_IOERR: 'the disk reported an error',
  SQLITE_BUSY: 'another program is holding the library',
  SQLITE_READONLY: 'it is read-only',
  SQLITE_CANTOPEN: 'its database cannot be opened for writing',
  SQLITE_NOTADB: 'its database is damaged',
  SQLITE_CORRUPT: 'its database is damaged',
};

export function codeOf(error: unknown): string {
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Why a file or database operation failed, as a clause that can follow "…, because". */
export function causeOf(error: unknown): string {
  const code = codeOf(error);
  if (code === 'EPERM') return thisSystem().refusal;
  return (
    CAUSES[code] ??
    CAUSES[code.split('_').slice(0, 2).join('_')] ??
    messageOf(error).split('\n')[0].replace(/\.$/, '')
  );
}
