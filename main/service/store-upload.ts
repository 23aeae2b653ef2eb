import { writeFile } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { portableName, withoutSuffix } from '../../shared/file-names.ts';
import { kindOfName, refusalOf, sniffFormat } from '../decoding/formats.ts';
import { namerFor } from '../files/namer.ts';
import { writeWhole } from '../files/write-whole.ts';
import { folderId } from '../library/folders.ts';
import { addedPicturesFolder } from '../library/places.ts';
import { problemsWithin } from '../library/problems.ts';
import { addRoot } from '../library/roots.ts';
import { makeFolder, realPath, remove } from '../system/disk.ts';
import type { ServiceContext } from './context.ts';

/** Saves a picture or a clip that has no file yet as an ordinary file in the library's own folder, and returns its photo's id. */
export async function storeUpload(
  { library, db, indexer }: ServiceContext,
  name: string,
  bytes: Buffer,
): Promise<number> {
  const format = sniffFormat(bytes);
  if (!format && kindOfName(name) !== 'video') throw refusalOf(bytes, name, name);
  await makeFolder(addedPicturesFolder(library));
  const folder = await realPath(addedPicturesFolder(library));
  const suffix =
    !format || kindOfName(name) === 'raw'
      ? extname(name).slice(1)
      : format.replace('jpeg', 'jpg').replace('raw', 'dng');
  const path = (await namerFor(folder))(portableName(withoutSuffix(name)), suffix);
  await writeWhole(path, (partPath) => writeFile(partPath, bytes));

  addRoot(db, folder, 'folder');
  const failure = await indexer.takeIn(path);
  const id = db.value<number | undefined>(
    'SELECT coalesce(still, id) FROM photos WHERE folder_id = ? AND name = ? AND NOT missing',
    folderId(db, folder),
    basename(path),
  );
  if (id !== undefined) return id;
  const [problem] = problemsWithin(db, path);
  if (problem) await remove(path);
  throw new UserError(
    problem?.reason ?? (failure || 'The picture is saved, and will appear when the import goes on.'),
  );
}
