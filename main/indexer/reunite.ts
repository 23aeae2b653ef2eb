// Makes one photo of each lost photo and the one that now has its picture.
import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { isSamePhoto } from '../../shared/identity/same-photo.ts';
import type { Connection } from '../library/connection.ts';
import { moveFolderOrder } from '../library/folders.ts';
import { evidenceOfPhoto } from '../library/likenesses.ts';
import { mergePhotos } from '../library/merge.ts';
import { allRoots, dropEmptiedRoots, type Root } from '../library/roots.ts';
import { Drives } from './drives.ts';
import { Relatives } from './relatives.ts';
import { isBeside, isThere, standingOf, type Standing } from './standing.ts';

export interface Reunion {
  lost: Standing;
  found: Standing;
  /** The id that they now share. */
  id: number;
}

export interface Search {
  /** Whether one photo may stand for the other. */
  allows: (lost: Standing, found: Standing) => boolean;
  /** Where the lost photo's file would be. */
  placeOf: (lost: Standing) => string;
}

/** So long at a time is spent between the service's answers. */
const SLICE_MS = 25;

function findMatch(
  db: Connection,
  relatives: Relatives,
  lost: Standing,
  search: Search,
): Standing | undefined {
  const known = evidenceOfPhoto(db, lost.id)!;
  const tried = new Set([lost.id]);
  for (const id of relatives.of(known, search.placeOf(lost))) {
    const found = !tried.has(id) && standingOf(db, id);
    tried.add(id);
    if (!found || !search.allows(lost, found)) continue;
    const isInPlace = isBeside(search.placeOf(lost), found.path);
    if (isSamePhoto(known, evidenceOfPhoto(db, id)!, { isInPlace }) && isThere(found)) return found;
  }
  return undefined;
}

/** Looks for the pictures of some photos among those that are present, and merges each with its match. */
export async function mergeMatches(
  db: Connection,
  ids: Iterable<number>,
  search: Search,
  signal?: AbortSignal,
): Promise<Reunion[]> {
  const reunions: Reunion[] = [];
  const turns = [...ids];
  const relatives = new Relatives(db, [...missingPhotos(db), ...turns], 'present');
  for (let next = 0; next < turns.length && !signal?.aborted; await setImmediate()) {
    const end = performance.now() + SLICE_MS;
    db.transaction(() => {
      while (next < turns.length && performance.now() < end) {
        const lost = standingOf(db, turns[next++]);
        const found = lost && !isThere(lost) && findMatch(db, relatives, lost, search);
        if (!found) continue;
        const id = mergePhotos(db, lost.id, found.id);
        relatives.rename(found.id, id);
        if (!existsSync(dirname(lost.path))) moveFolderOrder(db, lost.folderId, found.folderId);
        reunions.push({ lost, found, id });
      }
    });
  }
  return reunions;
}

function idsOf(db: Connection, sql: string, ...values: unknown[]): number[] {
  return JSON.parse(db.value(`SELECT json_group_array(id) FROM (${sql})`, ...values)) as number[];
}

function missingPhotos(db: Connection): number[] {
  return idsOf(db, 'SELECT id FROM photos INDEXED BY photos_missing WHERE missing');
}

/** The missing photos whose search may end otherwise than it did the last time. */
async function worthSeeking(db: Connection, upTo: number): Promise<Set<number>> {
  const lost = new Set(missingPhotos(db));
  if (lost.size === 0) return lost;
  const news = idsOf(db, 'SELECT DISTINCT photo_id AS id FROM unsettled WHERE serial <= ?', upTo);
  if (news.length >= lost.size) return lost;
  const [seekers, relatives] = [new Set<number>(), new Relatives(db, lost, 'missing')];
  for (const [index, id] of news.entries()) {
    if (index % 50 === 49) await setImmediate();
    const photo = standingOf(db, id);
    if (photo?.missing) seekers.add(id);
    else if (photo)
      for (const other of relatives.of(evidenceOfPhoto(db, id)!, photo.path)) seekers.add(other);
  }
  return seekers;
}

export function lastUnsettled(db: Connection): number | null {
  return db.value('SELECT max(serial) FROM unsettled');
}

/** Merges each photo whose file is gone with any that has its picture. Those on a drive that is away are left alone. */
export async function reunite(db: Connection, signal?: AbortSignal): Promise<Reunion[]> {
  const upTo = lastUnsettled(db);
  if (upTo === null) return [];
  const seekers = await worthSeeking(db, upTo);
  const [drives, roots] = [new Drives(db), allRoots(db)];
  const online = new Map<number, Root>();
  for (const root of seekers.size > 0 ? roots : [])
    if (await drives.isOnline(root)) online.set(root.id, root);

  const search: Search = {
    placeOf: ({ path }) => path,
    allows: (lost, found) =>
      lost.missing === 1 &&
      online.has(lost.rootId) &&
      (!lost.away || drives.isOnSameDrive(online.get(lost.rootId)!, lost.path, found.path)),
  };
  const reunions = await mergeMatches(db, seekers, search, signal);
  const left = new Set(reunions.map(({ lost }) => lost.rootId));
  db.transaction(() => {
    dropEmptiedRoots(
      db,
      roots.filter(({ id, kind }) => kind === 'file' && left.has(id)).map(({ id }) => id),
    );
    if (!signal?.aborted) db.run('DELETE FROM unsettled WHERE serial <= ?', upTo);
  });
  return reunions;
}
