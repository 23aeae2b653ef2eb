import { carriedEdits } from '../../shared/identity/carry-edits.ts';
import { editedSize, type PhotoEdits } from '../../shared/photo/edits.ts';
import { editedFingerprint } from '../decoding/fingerprint.ts';
import { tintOf } from '../decoding/tint.ts';
import { featuresOfContent } from './cache.ts';
import type { Connection } from './connection.ts';
import { datesOf, setDates } from './descriptions.ts';
import { evidenceOfPhoto } from './likenesses.ts';
import { FILE_COLUMNS, holdsWork, isHidden, showAs, unhide, type Shown } from './photos.ts';

/** For SQL: the id that a photo has now, given one that it has had. */
export function currentIdSql(id: string): string {
  return `coalesce((SELECT into_id FROM merges WHERE merges.id = ${id}), ${id})`;
}

export function currentId(db: Connection, id: number): number {
  return db.value(`SELECT ${currentIdSql(':id')}`, { id });
}

export function currentIds(db: Connection, ids: readonly number[]): number[] {
  const json = db.value<string>(
    `SELECT json_group_array(${currentIdSql('value')}) FROM json_each(?)`,
    JSON.stringify(ids),
  );
  return [...new Set(JSON.parse(json) as number[])];
}

/** The id that a photo has now. One that has left the library is sought by its content. */
export function findPhoto(
  db: Connection,
  { id, content = '' }: { id: number; content?: string },
): number | undefined {
  return db.value(
    `SELECT id FROM photos WHERE id = ${currentIdSql(':id')}
     UNION ALL SELECT id FROM photos WHERE fingerprint = :content AND NOT missing
     UNION ALL SELECT id FROM photos WHERE edits NOTNULL AND content = :content LIMIT 1`,
    { id, content },
  );
}

/** Edits that were made on one file, as they show on the file that the photo has now. Without results, a scan reads it again. */
export function refitted(db: Connection, id: number, shown: Shown): Shown {
  const file = evidenceOfPhoto(db, id)!;
  const edits = shown.edits === null ? undefined : (JSON.parse(shown.edits) as PhotoEdits);
  const fingerprint = editedFingerprint(file.content, edits);
  if (fingerprint === shown.fingerprint) return shown;
  const features = featuresOfContent(db, fingerprint);
  const { width, height } = edits ? editedSize(file, edits) : file;
  return { ...shown, ...(features && tintOf(features)), fingerprint, width, height };
}

type Row = Shown & {
  favourite: number;
  starred: number;
  hidden: number;
  take: number;
  length: number | null;
  mood: string | null;
  treatment: string | null;
};

/**
 * Makes one photo of a lost one and the one that has its picture, with the work of both, and returns its id: the older.
 * A photo has one set of edits, so where both have some, those on the file that is there stay.
 */
export function mergePhotos(db: Connection, lost: number, found: number): number {
  const ids = { kept: Math.min(lost, found), spare: Math.max(lost, found) };
  const [was, is] = [lost, found].map((id) =>
    db.one<Row>(
      `SELECT ${FILE_COLUMNS}, edits, favourite, starred, hidden, take, length, mood, treatment FROM photos WHERE id = ?`,
      id,
    )!,
  );
  const [datesWere, dates] = [lost, found].map((id) => datesOf(db, id)!);
  const older = lost < found ? was : is;
  const carried =
    was.edits !== null &&
    is.edits === null &&
    carriedEdits(
      JSON.parse(was.edits) as PhotoEdits,
      evidenceOfPhoto(db, lost)!,
      evidenceOfPhoto(db, found)!,
    );
  db.run('UPDATE OR IGNORE members SET photo_id = :kept WHERE photo_id = :spare', ids);
  db.run('UPDATE albums SET cover_id = :kept WHERE cover_id = :spare', ids);
  db.run('UPDATE tracks SET photo_id = :kept WHERE photo_id = :spare', ids);
  db.run(
    `UPDATE tracks SET chosen = 0 WHERE photo_id = :kept AND chosen
     AND id != (SELECT id FROM tracks WHERE photo_id = :kept AND chosen ORDER BY modified_ms DESC, id DESC)`,
    ids,
  );
  db.run('UPDATE photos SET still = :kept WHERE video NOTNULL AND still = :spare', ids);
  db.run('UPDATE merges SET into_id = :kept WHERE into_id = :spare', ids);
  db.run('REPLACE INTO merges VALUES (:spare, :kept)', ids);
  for (const table of ['details', 'positions', 'likenesses']) {
    db.run(`DELETE FROM ${table} WHERE photo_id = ?`, lost);
    db.run(`UPDATE ${table} SET photo_id = ? WHERE photo_id = ?`, ids.kept, found);
  }
  db.run('DELETE FROM photos WHERE id = ?', ids.spare);

  const row = {
    ...is,
    // Stars that the user has overruled do not come back with a copy.
    favourite: was.starred && is.starred ? older.favourite : was.favourite | is.favourite,
    starred: was.starred | is.starred,
    hidden: was.hidden | is.hidden,
    take: is.take > 1 ? is.take : was.take,
    length: is.length ?? was.length,
    mood: is.mood ?? was.mood,
    treatment: is.treatment ?? was.treatment,
  };
  const settings = Object.keys(row).map((column) => `${column} = :${column}`);
  db.run(`UPDATE photos SET ${settings.join()} WHERE id = :kept`, { ...row, ...ids });
  setDates(db, ids.kept, { ...dates, corrected: dates.corrected ?? datesWere.corrected });
  if (carried) showAs(db, ids.kept, refitted(db, ids.kept, { ...was, edits: JSON.stringify(carried) }));
  return ids.kept;
}

/**
 * Merges a preview or a twin with its original. Where both have been on show, hiding one was a way to be rid of a double. So a hidden
 * copy hides nothing, and one that the user works with brings its original back. An original that `isNew` takes the copy's place, hidden or not.
 */
export function foldInto(db: Connection, copy: number, original: number, isNew: boolean): number {
  if (!isNew && holdsWork(db, copy)) unhide(db, isHidden(db, copy) ? copy : original);
  return mergePhotos(db, copy, original);
}
