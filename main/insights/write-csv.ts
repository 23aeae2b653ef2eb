import { closeSync, mkdirSync, openSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import type { View } from '../../shared/api/view.ts';
import type { Faces } from '../../shared/deconstruct/faces.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { csvFiles, type MeasuredPhoto } from '../../shared/insights/csv.ts';
import { flush, flushAll } from '../files/flush.ts';
import { clearLeftovers, partPathIn } from '../files/leftovers.ts';
import { zipFolder } from '../files/zip-folder.ts';
import type { Connection } from '../library/connection.ts';
import { FACE_COLUMNS } from '../library/faces.ts';
import { filterOf } from '../library/filters.ts';
import { countPhotos } from '../library/views.ts';
import type { RunOptions } from '../processes/process-pool.ts';
import { move, remove } from '../system/disk.ts';

/** Photos held in memory between two writes. */
const BATCH = 200;

function* measuredPhotos(db: Connection, view: View): Generator<MeasuredPhoto[]> {
  const { where, values } = filterOf(db, view);
  const rows = db.each<{ id: number; name: string; features: Buffer } & (Faces | { faceCount: null })>(
    `SELECT id, name, features, ${FACE_COLUMNS} FROM photos
     CROSS JOIN cache.results USING (fingerprint) LEFT JOIN cache.faces USING (fingerprint)
     WHERE ${where} ORDER BY id`,
    values,
  );
  const batch: MeasuredPhoto[] = [];
  for (const { id, name, features, ...found } of rows) {
    const faces = found.faceCount === null ? undefined : found;
    if (batch.push({ id, name, features: unpackFeatures(features), faces }) === BATCH) yield batch.splice(0);
  }
  yield batch;
}

/** Streams the files into an empty folder, in one pass over the photos, and returns their paths. */
async function fill(
  folder: string,
  db: Connection,
  view: View,
  { signal, onProgress }: RunOptions,
): Promise<string[]> {
  const files = csvFiles().map((file) => ({ ...file, handle: openSync(join(folder, file.name), 'w') }));
  const total = countPhotos(db, view);
  let done = 0;
  try {
    for (const { handle, header } of files) writeFileSync(handle, header);
    for (const batch of measuredPhotos(db, view)) {
      for (const { handle, lineFor } of files) writeFileSync(handle, batch.map(lineFor).join(''));
      onProgress?.((done += batch.length) / (total || 1));
      await setImmediate(undefined, { signal });
    }
  } finally {
    for (const { handle } of files) closeSync(handle);
  }
  return files.map(({ name }) => join(folder, name));
}

/** The files appear in the folder once all of them are whole. */
export async function writeCsvFolder(
  db: Connection,
  view: View,
  folder: string,
  options: RunOptions,
): Promise<string[]> {
  await clearLeftovers(folder);
  const draft = partPathIn(folder);
  mkdirSync(draft);
  try {
    const paths = await fill(draft, db, view, options);
    await flushAll(draft);
    const places = paths.map((path) => join(folder, basename(path)));
    for (const [at, path] of paths.entries()) await move(path, places[at]);
    await flush(folder);
    return places;
  } finally {
    await remove(draft);
  }
}

/** `draft` is an empty folder that the caller clears up, since this process may be ended at any time. */
export async function writeCsvArchive(
  db: Connection,
  view: View,
  path: string,
  draft: string,
  options: RunOptions,
): Promise<void> {
  await fill(draft, db, view, options);
  await zipFolder(draft, path, 1);
}
