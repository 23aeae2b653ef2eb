import { existsSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { fingerprintOfFile, type Fingerprint } from '../decoding/fingerprint.ts';
import type { Connection } from '../library/connection.ts';
import { folderId, moveFolderOrder } from '../library/folders.ts';
import { movePhoto, setMissing, type FileState } from '../library/photos.ts';
import { allRoots, dropEmptiedRoots, type Root } from '../library/roots.ts';
import { nameDate } from '../metadata/name-time.ts';
import { inside } from '../paths.ts';
import { confirmed } from './confirm.ts';
import { Drives } from './drives.ts';
import type { Findings } from './find-changes.ts';
import type { Reading, ScanContext } from './reading-queue.ts';
import { tally } from './report.ts';
import { isAsSeen, isBeside, standingOf } from './standing.ts';

/** A known photo that a file may turn out to be. */
interface Candidate extends Omit<FileState, 'sidecarStamp'> {
  sidecarStamp: number | null;
  id: number;
  root: Root;
  folderId: number;
  content: Fingerprint;
  /** Its file may still be on a drive that is not there. */
  away: 'unplugged' | 'swapped' | null;
}

export function hasPhotoOfSize(db: Connection, size: number, upToId: number): boolean {
  return db.value('SELECT 1 FROM photos WHERE size = ? AND id <= ?', size, upToId) === 1;
}

/**
 * Finds which of the new and changed files have the very bytes of known photos, and moves those photos there.
 * That is the first clause of `isSamePhoto`, and needs no decoding. Returns the files that still need reading.
 */
export async function settleMoves(
  context: ScanContext,
  newFiles: Reading[],
  { gone, isStale, lastKnownId }: Findings,
): Promise<Reading[]> {
  const { db, report, signal } = context;
  if (newFiles.length === 0) return [];
  const changed = new Set(newFiles.map(({ id }) => id));
  const [drives, roots] = [new Drives(db), new Map(allRoots(db).map((root) => [root.id, root]))];
  const offline = new Set<Root>();
  for (const root of roots.values()) if (!(await drives.isOnline(root))) offline.add(root);
  // The photo's own root may not have been scanned yet.
  const awayOf = (root: Root, path: string): Candidate['away'] => {
    if (offline.has(root) || (!existsSync(path) && drives.isUnplugged(root, path))) return 'unplugged';
    return drives.isReplaced(root) ? 'swapped' : null;
  };

  const bySize = new Map<number, Set<Candidate>>();
  const candidatesOf = (size: number): Set<Candidate> => {
    const rows = bySize.has(size)
      ? []
      : db.all<Omit<Candidate, 'root'> & { rootId: number; name: string; missing: 0 | 1 }>(
          `SELECT photos.id, root_id AS rootId, folder_id AS folderId, folders.path, name, size, modified_ms AS modifiedMs, inode, content, missing, away,
         sidecar_stamp AS sidecarStamp
       FROM photos CROSS JOIN folders ON folders.id = folder_id WHERE size = ? AND photos.id <= ?`,
          size,
          lastKnownId,
        );
    const left = rows
      .map((row) => ({ ...row, path: inside(row.path, row.name), root: roots.get(row.rootId)! }))
      .filter(
        ({ id, missing, path, root }) =>
          root && (missing || gone.has(id) || changed.has(id) || !existsSync(path)),
      )
      .map((row) => ({
        ...row,
        away: awayOf(row.root, row.path) ?? (row.away === 'swapped' ? row.away : null),
      }));
    return bySize.get(size) ?? bySize.set(size, new Set(left)).get(size)!;
  };

  const moves = new Map<Reading, Candidate>();
  const claim = (newFile: Reading, photo: Candidate | undefined): void => {
    if (!photo) return;
    candidatesOf(photo.size).delete(photo);
    moves.set(newFile, photo);
  };
  // The very same file under another name has not left with any drive.
  const renames = newFiles.flatMap((newFile) => {
    const { path, inode, modifiedMs, size } = newFile.file;
    const photo = [...candidatesOf(size)].find(
      (each) =>
        inode !== 0 &&
        each.inode === inode &&
        each.modifiedMs === modifiedMs &&
        each.id !== newFile.id &&
        (!each.away || drives.wasOn(each.root, drives.deviceAt(dirname(path)))),
    );
    return photo ? [{ path, id: photo.id, newFile, photo }] : [];
  });
  for (const { newFile, photo } of await confirmed(context, renames))
    if (candidatesOf(photo.size).has(photo)) claim(newFile, photo);
  const renamed = new Set(moves.keys());
  for (const newFile of newFiles) {
    if (signal.aborted) return [];
    // A copy of a photo on a drive that is away is a photo of its own.
    const sameSize = moves.has(newFile)
      ? []
      : [...candidatesOf(newFile.file.size)].filter(
          ({ away, root, path }) =>
            !away || (away === 'swapped' && drives.isOnSameDrive(root, path, newFile.file.path)),
        );
    const content =
      sameSize.length > 0 && (await fingerprintOfFile(newFile.file.path).catch(() => undefined));
    const twins = sameSize.filter((photo) => photo.content === content);
    // Among copies of one file, the one that kept its place or its name is the one meant.
    claim(
      newFile,
      twins.find(({ id }) => id === newFile.id) ??
        twins.find(({ path }) => basename(path) === basename(newFile.file.path)) ??
        twins[0],
    );
  }

  // A copy that was made before a retouch takes nothing from the file at the photo's own path, so that is read first.
  const replaced = new Set([...moves.keys()].map(({ id }) => id));
  for (const [newFile, photo] of moves)
    if (newFile.id === undefined && !renamed.has(newFile) && changed.has(photo.id) && !replaced.has(photo.id))
      moves.delete(newFile);

  const moved = new Set<number>();
  db.transaction(() => {
    for (const [newFile, photo] of moves) {
      const { id, file } = newFile;
      const isHolderAsSeen = id === undefined || isBeside(standingOf(db, id)?.path ?? '', file.path);
      if (!isHolderAsSeen || standingOf(db, photo.id)?.path !== photo.path || !isAsSeen(file))
        moves.delete(newFile);
    }
    for (const { id } of moves.values()) moved.add(id);
    // All let go of their names first, since two may have swapped, or one replaced another.
    for (const [newFile, { id }] of moves) {
      for (const each of [id, newFile.id ?? id]) setMissing(db, each, true);
      if (newFile.id !== undefined && !moved.has(newFile.id)) gone.add(newFile.id);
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
      new Set(
        [...moves.values()]
          .filter(({ root }) => offline.has(root) || root.kind === 'file')
          .map(({ root }) => root.id),
      ),
    );
  });

  return newFiles.flatMap((newFile): Reading[] => {
    const photo = moves.get(newFile);
    if (!photo)
      return [
        newFile.id !== undefined && moved.has(newFile.id)
          ? { ...newFile, id: undefined, outcome: 'added' }
          : newFile,
      ];
    const outcome = photo.path === newFile.file.path ? 'unchanged' : 'moved';
    if (isStale(photo.id)) return [{ ...newFile, id: photo.id, outcome }];
    const [was, is] = [basename(photo.path), newFile.file.name];
    const isRedated = was !== is && nameDate(was)?.clock !== nameDate(is)?.clock;
    if (isRedated || photo.sidecarStamp !== newFile.file.sidecarStamp)
      return [{ ...newFile, id: photo.id, outcome, isRefresh: true }];
    tally(report, newFile.file, outcome);
    return [];
  });
}
