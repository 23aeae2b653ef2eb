import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fingerprintOfFile, type Fingerprint } from '../images/fingerprint.ts';
import type { Connection } from '../library/connection.ts';
import { folderId, moveFolderOrder } from '../library/folders.ts';
import { movePhoto, setMissing, type FileState } from '../library/photos.ts';
import { allRoots, dropEmptiedRoots } from '../library/roots.ts';
import { inside } from '../paths.ts';
import type { Reading, ScanContext } from './reading-queue.ts';
import type { Findings } from './survey.ts';
import { holdsFile } from './walk.ts';

/** A known photo that a file may turn out to be. */
interface Candidate extends FileState {
  id: number;
  rootId: number;
  folderId: number;
  content: Fingerprint;
  /** Its root has no files at all, so it may be on a drive that is away. */
  isAway: boolean;
}

export function hasPhotoOfSize(db: Connection, size: number, upToId: number): boolean {
  return db.value('SELECT 1 FROM photos WHERE size = ? AND id <= ?', size, upToId) === 1;
}

/**
 * Finds which of the new and changed files are known photos in another place, and moves those photos there.
 * A file is read only if its inode does not settle it, and is never decoded. Returns the files that still need reading.
 */
export async function settleMoves(
  { db, report, signal }: ScanContext,
  arrivals: Reading[],
  { gone, isStale, lastKnownId }: Findings,
): Promise<Reading[]> {
  const changed = new Set(arrivals.map(({ id }) => id));
  const away = new Set<number>();
  for (const root of arrivals.length ? allRoots(db) : [])
    if (!(await holdsFile(root.path))) away.add(root.id);

  const bySize = new Map<number, Set<Candidate>>();
  const candidatesOf = (size: number): Set<Candidate> => {
    const rows = bySize.has(size)
      ? []
      : db.all<Candidate & { name: string; missing: 0 | 1 }>(
          `SELECT photos.id, root_id AS rootId, folder_id AS folderId, folders.path, name, size, modified_ms AS modifiedMs, inode, content, missing
       FROM photos CROSS JOIN folders ON folders.id = folder_id WHERE size = ? AND photos.id <= ?`,
          size,
          lastKnownId,
        );
    const left = rows
      .map((row) => ({ ...row, path: inside(row.path, row.name), isAway: away.has(row.rootId) }))
      .filter(({ id, missing, path }) => missing || gone.has(id) || changed.has(id) || !existsSync(path));
    return bySize.get(size) ?? bySize.set(size, new Set(left)).get(size)!;
  };

  const moves = new Map<Reading, Candidate>();
  const claim = (arrival: Reading, photo: Candidate | undefined): void => {
    if (!photo) return;
    candidatesOf(photo.size).delete(photo);
    moves.set(arrival, photo);
  };
  for (const arrival of arrivals) {
    const { inode, modifiedMs, size } = arrival.file;
    claim(
      arrival,
      [...candidatesOf(size)].find(
        (photo) => inode !== 0 && photo.inode === inode && photo.modifiedMs === modifiedMs,
      ),
    );
  }
  for (const arrival of arrivals) {
    if (signal.aborted) return [];
    // A copy of a photo on a drive that is away is a photo of its own.
    const sameSize = moves.has(arrival)
      ? []
      : [...candidatesOf(arrival.file.size)].filter(({ isAway }) => !isAway);
    const content =
      sameSize.length > 0 && (await fingerprintOfFile(arrival.file.path).catch(() => undefined));
    const twins = sameSize.filter((photo) => photo.content === content);
    // Among copies of one file, the one that kept its place or its name is the one meant.
    claim(
      arrival,
      twins.find(({ id }) => id === arrival.id) ??
        twins.find(({ path }) => basename(path) === basename(arrival.file.path)) ??
        twins[0],
    );
  }

  const moved = new Set([...moves.values()].map(({ id }) => id));
  db.transaction(() => {
    // All let go of their names first, since two may have swapped, or one replaced another.
    for (const [arrival, { id }] of moves) {
      for (const each of [id, arrival.id ?? id]) setMissing(db, each, true);
      if (arrival.id !== undefined && !moved.has(arrival.id)) gone.add(arrival.id);
    }
    for (const [{ root, file }, photo] of moves) {
      movePhoto(db, photo.id, root, file);
      gone.delete(photo.id);
    }
    const folders = new Map(
      [...moves].map(([{ file }, photo]) => [
        photo.folderId,
        { from: dirname(photo.path), to: dirname(file.path) },
      ]),
    );
    for (const [id, { from, to }] of folders)
      if (!existsSync(from)) moveFolderOrder(db, id, folderId(db, to));
    dropEmptiedRoots(
      db,
      new Set([...moves.values()].filter(({ isAway }) => isAway).map(({ rootId }) => rootId)),
    );
  });

  return arrivals.flatMap((arrival): Reading[] => {
    const photo = moves.get(arrival);
    if (!photo)
      return [
        arrival.id !== undefined && moved.has(arrival.id)
          ? { ...arrival, id: undefined, outcome: 'added' }
          : arrival,
      ];
    const outcome = photo.path === arrival.file.path ? 'unchanged' : 'moved';
    if (isStale(photo.id)) return [{ ...arrival, id: photo.id, outcome }];
    report[outcome]++;
    return [];
  });
}
