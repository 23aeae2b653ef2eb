import { constants } from 'node:fs';
import { access, realpath, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { causeOf } from '../file-errors.ts';
import type { Connection } from '../library/connection.ts';
import { addRoot, allRoots, type Root } from '../library/roots.ts';
import { holdsFile } from './walk.ts';

/** Makes roots of the paths that the user gave. If one of them will not do, none is added. */
export async function addRoots(db: Connection, paths: readonly string[]): Promise<Root[]> {
  const known = allRoots(db);
  const checked: Pick<Root, 'path' | 'kind'>[] = [];
  for (const given of paths) {
    const path = await realpath(given).catch(() => resolve(given));
    // A known folder may be on a drive that is away. The scan will say so.
    checked.push(known.find((root) => root.path === path) ?? { path, kind: await checkForPictures(path) });
  }
  const ids = new Set(checked.map(({ path, kind }) => addRoot(db, path, kind).id));
  return allRoots(db).filter(({ id }) => ids.has(id));
}

/** Refuses, in one sentence, a path that is missing, closed to us or has no pictures under it. */
export async function checkForPictures(path: string): Promise<Root['kind']> {
  try {
    if ((await stat(path)).isFile()) return 'file';
    await access(path, constants.R_OK);
  } catch (error) {
    throw new UserError(`${path} cannot be read, because ${causeOf(error)}.`);
  }
  if (await holdsFile(path, ({ kind }) => kind === 'picture')) return 'folder';
  throw new UserError(`There are no pictures in ${path} or the folders inside it.`);
}
