import { opendir, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { bundleHolding } from '../bundles.ts';
import { isReadVideo } from '../decoding/formats.ts';
import { causeOf } from '../file-errors.ts';
import type { Connection } from '../library/connection.ts';
import { addRoot, allRoots, type Root } from '../library/roots.ts';
import { realPath } from '../system/disk.ts';
import { walk } from './walk.ts';

/** Makes roots of the paths that the user gave. If one of them will not do, none is added. */
export async function addRoots(db: Connection, paths: readonly string[]): Promise<Root[]> {
  const known = allRoots(db);
  const checked: Pick<Root, 'path' | 'kind'>[] = [];
  for (const given of paths) {
    const path = await realPath(given).catch(() => resolve(given));
    // A known folder may be on a drive that is away. The scan will say so.
    checked.push(
      known.find((root) => root.path === path) ?? { path, kind: await checkForPictures(path, true) },
    );
  }
  const ids = new Set(checked.map(({ path, kind }) => addRoot(db, path, kind).id));
  return allRoots(db).filter(({ id }) => ids.has(id));
}

/** Refuses, in one sentence, a path that is missing, closed to us or has no pictures under it that we may see. */
export async function checkForPictures(path: string, orVideos = false): Promise<Root['kind']> {
  try {
    if ((await stat(path)).isFile()) return 'file';
    // `access` knows neither Windows' ACLs nor macOS's privacy rules.
    await (await opendir(path)).close();
  } catch (error) {
    throw new UserError(`${path} cannot be read, because ${causeOf(error)}.`);
  }
  let closed: string | undefined;
  for await (const { files, unreadable, remark } of walk(path)) {
    if (files.some(({ kind, name }) => kind === 'picture' || (orVideos && isReadVideo(name))))
      return 'folder';
    const problem = unreadable.at(0) ?? remark;
    if (problem) closed ??= `${problem.path}: ${problem.reason}`;
  }
  const owner = bundleHolding(resolve(path))?.owner;
  const lack = owner
    ? `${path}, which belongs to ${owner}, apart from any previews and icons`
    : `${path} or the folders inside it`;
  throw new UserError(closed ?? `There are no pictures in ${lack}.`);
}
