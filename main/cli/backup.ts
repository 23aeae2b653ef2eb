import { mkdir } from 'node:fs/promises';
import { UserError } from '../../shared/errors.ts';
import { namerFor } from '../files/namer.ts';
import { writeWhole } from '../files/write-whole.ts';
import { backUp, backupTitle } from '../library/backup.ts';
import { connect } from '../library/database.ts';
import { holdsLibrary } from '../library/open-database.ts';
import { libraryFolder } from '../locations.ts';
import { EXIT, interruption } from './exit.ts';
import { print } from './print.ts';

export async function main(_: string[], options: { library?: string; out: string }): Promise<number> {
  const library = libraryFolder(options.library);
  if (!holdsLibrary(library))
    throw new UserError(`There is no library in ${library}, so nothing was backed up.`);
  const db = connect(library);
  const signal = interruption();
  try {
    const place = (await namerFor(options.out))(backupTitle(), '');
    await writeWhole(place, async (folder) => {
      await mkdir(folder);
      await backUp(db, library, folder);
      signal.throwIfAborted();
    });
    print(place);
    return EXIT.ok;
  } finally {
    db.close();
  }
}
