import { basename } from 'node:path';
import { codeOf } from '../file-errors.ts';
import { restore, restoreOverDamage, withBackup } from '../library/backup.ts';
import type { Connection } from '../library/connection.ts';
import { connect, isDamage } from '../library/database.ts';
import { libraryFolder } from '../locations.ts';
import { EXIT } from './exit.ts';
import { print, printError } from './print.ts';

/** Undefined if the library is too damaged to open. */
function connectIfWhole(library: string): Connection | undefined {
  try {
    return connect(library);
  } catch (error) {
    const { cause } = error as Error;
    if (isDamage(cause) || /^SQLITE_(ERROR|IOERR_(SHORT_)?READ)/.test(codeOf(cause))) return undefined;
    throw error;
  }
}

export function main([backup]: string[], options: { library?: string }): Promise<number> {
  const library = libraryFolder(options.library);
  return withBackup(backup, async (database) => {
    const db = connectIfWhole(library);
    try {
      const kept = await (db
        ? restore(db, library, backup, database)
        : restoreOverDamage(library, backup, database));
      if (basename(kept).startsWith('Damaged')) printError('The library was damaged.');
      print(`Restored. The library as it was is in ${kept}.`);
      return EXIT.ok;
    } finally {
      db?.close();
    }
  });
}
