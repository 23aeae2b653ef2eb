import { readdir } from 'node:fs/promises';
import { codeOf } from '../file-errors.ts';
import { temporaryFolder } from '../files/leftovers.ts';
import type { Connection } from '../library/connection.ts';
import { connect } from '../library/database.ts';
import { holdsLibrary } from '../library/open-database.ts';
import { libraryFolder } from '../locations.ts';
import { isUnderFile, removeSync } from '../system/disk.ts';
import { printError } from './print.ts';

/** A place that could not hold a library is refused as by any other command. */
function isBarred(folder: string): Promise<boolean> {
  return readdir(folder).then(
    () => false,
    (error: unknown) => codeOf(error) !== 'ENOENT' || isUnderFile(folder),
  );
}

/** For a command that only reads. Where there is no library it says so, and reads an empty one without leaving one there. */
export async function readLibrary<Result>(
  chosen: string | undefined,
  read: (db: Connection) => Promise<Result>,
): Promise<Result> {
  const library = libraryFolder(chosen);
  const standIn = holdsLibrary(library) || (await isBarred(library)) ? undefined : temporaryFolder();
  if (standIn) printError(`There is no library in ${library} yet.`);
  const db = connect(standIn ?? library);
  try {
    return await read(db);
  } finally {
    db.close();
    if (standIn) removeSync(standIn);
  }
}
