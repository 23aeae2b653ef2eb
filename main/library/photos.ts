import { basename, dirname } from 'node:path';
import type { Details, PhotoStatus } from '../../shared/api/library.ts';
import { UserError } from '../../shared/errors.ts';
import type { IndexEntry } from '../../shared/insights/index-entry.ts';
import type { PhotoEdits } from '../../shared/photo/edits.ts';
import type { VideoFacts } from '../../shared/video/video.ts';
import type { Appearance, Examined } from '../decoding/examine.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import { inside } from '../paths.ts';
import type { Connection } from './connection.ts';
import { dateColumns, datesOf, detailsOf, storeDetails } from './descriptions.ts';
import { folderIdWithin } from './folders.ts';
import { setFormerName, storeLikeness } from './likenesses.ts';
import type { Root } from './roots.ts';
import { sortNameOf, wordsOf } from './words.ts';

/** A file as the walk found it. Its size and time tell whether it has changed, and its inode where it came from. */
export interface FileState {
  path: string;
  size: number;
  modifiedMs: number;
  inode: number;
  /** When anything about it last changed. Unlike the other time, no copy or editor keeps it. */
  changedMs?: number;
  /** Changes with its sidecars, and is 0 with none. */
  sidecarStamp?: number;
}

export interface KnownPhoto extends Omit<FileState, 'path' | 'sidecarStamp'> {
  /** Null for a photo of an older library that has not been read again. */
  sidecarStamp: number | null;
  id: number;
  name: string;
  missing: 0 | 1;
  isAway: boolean;
}

/** Where a photo's file is, and what must be done to show it. */
export interface Original {
  id: number;
  path: string;
  fingerprint: Fingerprint;
  edits: PhotoEdits | undefined;
  status: PhotoStatus;
  /** Only for a clip. */
  video?: VideoFacts;
}

export const WITH_PLACE =
  'photos CROSS JOIN roots ON roots.id = root_id CROSS JOIN folders ON folders.id = folder_id';
export const STATUS =
  "CASE WHEN NOT online THEN 'offline' WHEN missing THEN 'missing' WHEN away NOTNULL THEN 'offline' WHEN damaged THEN 'damaged' ELSE 'ok' END AS status";

export function originalOf(db: Connection, id: number): Original {
  const original = findOriginal(db, id);
  if (!original) throw new UserError('That photo is no longer in the library.');
  return original;
}

/** Refuses one whose file is known to be out of reach. */
export function readable(original: Original): Original {
  if (original.status === 'offline') throw new UserError('Its folder is offline.');
  if (original.status === 'missing') throw new UserError('Its file is missing.');
  return original;
}

export function findOriginal(db: Connection, id: number): Original | undefined {
  const row = db.one<
    Omit<Original, 'edits' | 'video'> & { name: string } & Record<'edits' | 'video', string | null>
  >(
    `SELECT photos.id, folders.path, name, fingerprint, edits, video, ${STATUS} FROM ${WITH_PLACE} WHERE photos.id = ?`,
    id,
  );
  if (!row) return undefined;
  const { name, path, edits, video, ...rest } = row;
  return {
    ...rest,
    path: inside(path, name),
    edits: edits === null ? undefined : (JSON.parse(edits) as PhotoEdits),
    ...(video !== null && { video: JSON.parse(video) as VideoFacts }),
  };
}

/** Missing photos come first, so that in a map by name a present one takes their place. */
export function photosOfFolder(db: Connection, path: string, rootId: number): KnownPhoto[] {
  const json = db.value<string>(
    `SELECT json_group_array(json_array(id, name, size, modified_ms, inode, changed_ms, missing, away NOTNULL, sidecar_stamp)) FROM photos
     WHERE folder_id = (SELECT id FROM folders WHERE path = ?) AND +root_id = ?`,
    path,
    rootId,
  );
  // One string crosses from SQLite far quicker than many rows do.
  return (JSON.parse(json) as [number, string, number, number, number, number, 0 | 1, 0 | 1, number | null][])
    .map(([id, name, size, modifiedMs, inode, changedMs, missing, away, sidecarStamp]) => ({
      id,
      name,
      size,
      modifiedMs,
      inode,
      changedMs,
      missing,
      isAway: away === 1,
      sidecarStamp,
    }))
    .sort((a, b) => b.missing - a.missing);
}

function namesOf(
  path: string,
  takenAt: string,
  details: Details,
): Record<'name' | 'sortName' | 'words', string> {
  const name = basename(path);
  return { name, sortName: sortNameOf(name), words: wordsOf(name, takenAt, details) };
}

const SHOWN = 'fingerprint, width, height, colour, hue, lightness, people';
const SHOWN_VALUES =
  ':fingerprint, :width, :height, :colour, :hue, :lightness, EXISTS (SELECT 1 FROM cache.faces WHERE fingerprint = :fingerprint AND count > 0)';
const PLACE =
  'root_id, folder_id, name, sort_name, words, size, modified_ms, inode, changed_ms, missing, away';
const PLACE_VALUES =
  ':rootId, :folderId, :name, :sortName, :words, :size, :modifiedMs, :inode, :changedMs, 0, NULL';
/** Every column that comes from the photo's file. */
export const FILE_COLUMNS: string = `${SHOWN}, ${PLACE}, content, taken_at, uncorrected_at, sidecar_stamp, damaged, screenshot, panorama, video, pair_key`;
const FILE_VALUES = `${SHOWN_VALUES}, ${PLACE_VALUES}, :content, :takenAt, :uncorrectedAt, :sidecarStamp, :damaged, :screenshot, :panorama, :video, :pairKey`;

/** What is stored of a file, beside where it is. */
export type Reckoning = Omit<
  Examined,
  keyof IndexEntry | 'thumbnail' | 'packedFeatures' | 'takenAt' | 'facts'
> & {
  takenAt: string;
  isStarred?: boolean;
  video?: VideoFacts;
};

/** Adds a photo, or with an id brings one up to date. Returns its id, unless another process got there first. */
export function savePhoto(
  db: Connection,
  root: Root,
  file: FileState,
  examined: Reckoning,
  id?: number,
): number | undefined {
  const corrected = id === undefined ? null : (datesOf(db, id)?.corrected ?? null);
  const dates = dateColumns({ found: examined.takenAt, corrected });
  const values = {
    changedMs: 0,
    sidecarStamp: 0,
    ...file,
    ...examined,
    ...dates,
    ...namesOf(file.path, dates.takenAt, examined.details),
    id,
    rootId: root.id,
    folderId: folderIdWithin(db, dirname(file.path), root),
    damaged: Number(examined.damaged),
    screenshot: Number(examined.screenshot),
    panorama: Number(examined.panorama),
    video: examined.video && JSON.stringify(examined.video),
    pairKey: examined.pairKey,
    now: Date.now(),
  };
  // Another process may have added the same file meanwhile, or removed the photo.
  const saved = db.value<number | undefined>(
    id === undefined
      ? `INSERT INTO photos (${FILE_COLUMNS}, added_ms) VALUES (${FILE_VALUES}, :now) ON CONFLICT DO NOTHING RETURNING id`
      : `UPDATE OR IGNORE photos SET (${FILE_COLUMNS}) = (${FILE_VALUES}) WHERE id = :id RETURNING id`,
    values,
  );
  if (saved === undefined) return undefined;
  storeDetails(db, saved, examined);
  if (examined.likeness) storeLikeness(db, saved, examined.likeness);
  return saved;
}

export type Shown = Pick<Appearance, 'fingerprint' | 'width' | 'height' | 'colour' | 'hue' | 'lightness'> & {
  edits: string | null;
};

/** Returns what it replaced. */
export function showAs(db: Connection, id: number, shown: Shown): Shown | undefined {
  const before = db.one<Shown>(`SELECT ${SHOWN}, edits FROM photos WHERE id = ?`, id);
  db.run(`UPDATE photos SET (${SHOWN}, edits) = (${SHOWN_VALUES}, :edits) WHERE id = :id`, { ...shown, id });
  return before;
}

/** For a photo that has just been saved as it looks with these edits. */
export function setEdits(db: Connection, id: number, edits: PhotoEdits | undefined): void {
  db.run('UPDATE photos SET edits = ? WHERE id = ?', edits ? JSON.stringify(edits) : null, id);
}

export function newestPhotoId(db: Connection): number {
  return db.value('SELECT coalesce(max(id), 0) FROM photos');
}

/** A photo whose drive was swapped stays so when it goes missing. */
export function setMissing(db: Connection, id: number, missing: boolean): void {
  db.run(
    "UPDATE OR IGNORE photos SET missing = :missing, away = iif(:missing, nullif(away, 'unplugged'), NULL) WHERE id = :id AND (missing != :missing OR NOT :missing)",
    { missing: Number(missing), id },
  );
}

/** Notes that a photo's file is there and is unchanged, though the disk now knows it by other numbers. */
export function restamp(db: Connection, { id, missing, isAway }: KnownPhoto, file: FileState): void {
  if (missing || isAway) setMissing(db, id, false);
  db.run('UPDATE photos SET inode = ?, changed_ms = ? WHERE id = ?', file.inode, file.changedMs ?? 0, id);
}

export function movePhoto(db: Connection, id: number, root: Root, file: FileState): void {
  const { name, takenAt } = db.one<Record<'name' | 'takenAt', string>>(
    'SELECT name, taken_at AS takenAt FROM photos WHERE id = ?',
    id,
  )!;
  if (name !== basename(file.path)) setFormerName(db, id, name);
  db.run(`UPDATE OR IGNORE photos SET (${PLACE}) = (${PLACE_VALUES}) WHERE id = :id`, {
    changedMs: 0,
    ...file,
    ...namesOf(file.path, takenAt, detailsOf(db, id)),
    id,
    rootId: root.id,
    folderId: folderIdWithin(db, dirname(file.path), root),
  });
}

/** For SQL: whether a photo has something of the user's on it. */
export const HOLDS_WORK = `(favourite != starred OR hidden OR edits NOTNULL OR take > 1 OR length NOTNULL OR mood NOTNULL OR uncorrected_at NOTNULL OR treatment NOTNULL
  OR EXISTS (SELECT 1 FROM members WHERE photo_id = photos.id) OR EXISTS (SELECT 1 FROM tracks WHERE photo_id = photos.id AND deleted_ms ISNULL)
  OR photos.id IN (SELECT coalesce((SELECT into_id FROM merges WHERE merges.id = value), value)
    FROM tracks, json_each(film_photos) WHERE film_photos NOTNULL AND deleted_ms ISNULL))`;

/** Also a favourite by its stars, an album's cover, and a track that may yet be brought back. */
export function holdsWork(db: Connection, id: number): boolean {
  return (
    db.value(
      `SELECT ${HOLDS_WORK} OR favourite OR id IN (SELECT cover_id FROM albums) OR EXISTS (SELECT 1 FROM tracks WHERE photo_id = photos.id) FROM photos WHERE id = ?`,
      id,
    ) === 1
  );
}

export function isHidden(db: Connection, id: number): boolean {
  return db.value('SELECT hidden FROM photos WHERE id = ?', id) === 1;
}

export function unhide(db: Connection, id: number): void {
  db.run('UPDATE photos SET hidden = 0 WHERE id = ?', id);
}

export function dropPhoto(db: Connection, id: number): void {
  db.run('DELETE FROM photos WHERE id = ?', id);
}

export function isOutdated(db: Connection, id: number): boolean {
  return db.value('SELECT sidecar_stamp ISNULL FROM photos WHERE id = ?', id) === 1;
}

export function isOriginal(db: Connection, path: string): boolean {
  return (
    db.value(
      'SELECT 1 FROM photos WHERE folder_id = (SELECT id FROM folders WHERE path = ?) AND name = ? COLLATE NOCASE',
      dirname(path),
      basename(path),
    ) === 1
  );
}
