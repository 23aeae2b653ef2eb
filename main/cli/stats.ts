import { UserError } from '../../shared/errors.ts';
import { refuseBundle } from '../bundles.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import { writeCsvFolder } from '../insights/write-csv.ts';
import { makeFolderSync } from '../system/disk.ts';
import { EXIT, interruption } from './exit.ts';
import { print } from './print.ts';
import { readLibrary } from './read-library.ts';
import { showProgress, showStatus } from './status-line.ts';

export async function main(
  _: string[],
  { library, out }: { library?: string; out: string },
): Promise<number> {
  const signal = interruption();
  try {
    const paths = await readLibrary(library, (db) => {
      refuseBundle(out);
      makeFolderSync(out);
      return writeCsvFolder(db, { kind: 'all' }, out, {
        signal,
        onProgress: (progress) => showProgress('Writing', progress),
      });
    }).finally(showStatus);
    for (const path of paths) print(path);
    return EXIT.ok;
  } catch (error) {
    if (!codeOf(error).startsWith('E')) throw error;
    throw new UserError(`${out} cannot be written to, because ${causeOf(error)}.`);
  }
}
