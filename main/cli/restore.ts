import { existsSync } from 'node:fs';
import { mkdir, rename } from 'node:fs/promises';
import { join } from 'node:path';
import { namerFor } from '../export/namer.ts';
import { restore, withBackup } from '../library/backup.ts';
import type { Connection } from '../library/connection.ts';
import { connect, isDamage } from '../library/database.ts';
import { libraryFolder } from '../locations.ts';
import { EXIT } from './exit.ts';

/** A damaged library is moved aside, and an empty one takes its place. */
async function connectAnyway(library: string): Promise<Connection> {
  try {
    return connect(library);
  } catch (error) {
    if (!isDamage((error as Error).cause)) throw error;
    const aside = (await namerFor(library))('Damaged', '');
    await mkdir(aside);
    for (const name of ['library.db', 'library.db-wal', 'library.db-shm'])
      if (existsSync(join(library, name))) await rename(join(library, name), join(aside, name));
    console.error(`The library was damaged. It is now in ${aside}.`);
    return connect(library);
  }
}

export function main([backup]: string[], options: { library?: string }): Promise<number> {
  const library = libraryFolder(options.library);
  return withBackup(backup, async (database) => {
    const db = await connectAnyway(library);
    try {
      console.log(`Restored. The library as it was is in ${await restore(db, library, backup, database)}.`);
      return EXIT.ok;
    } finally {
      db.close();
    }
  });
}
