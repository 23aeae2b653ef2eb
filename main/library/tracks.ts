import type { DeletedTrack, Track, TrackEntry, TrackVersion } from '../../shared/api/tracks.ts';
import { isSameMusic, upheavalOf } from '../../shared/edits/upheaval.ts';
import { UserError } from '../../shared/errors.ts';
import { shortened } from '../../shared/file-names.ts';
import { isSoundAlone } from '../../shared/music/imported.ts';
import type { Score } from '../../shared/music/score.ts';
import { scoreSchema } from '../../shared/music/score-schema.ts';
import { statedLengthOf } from '../../shared/music/tempo-map.ts';
import { keyName } from '../../shared/theory/keys.ts';
import { clock, counted } from '../../shared/words.ts';
import type { Connection } from './connection.ts';
import { currentIdSql } from './merge.ts';
import { keepVersion } from './versions.ts';
import { FITS_TRIM } from './videos.ts';

export function listTracks(db: Connection): TrackEntry[] {
  return db
    .all<TrackEntry>(
      'SELECT id, title, summary, photo_id AS photoId, chosen AND photo_id NOTNULL AS chosen, modified_ms AS modifiedMs, film_photos NOTNULL AS isFilm FROM tracks WHERE deleted_ms ISNULL ORDER BY modified_ms DESC, id DESC',
    )
    .map(({ isFilm, ...entry }) => ({
      ...entry,
      chosen: Boolean(entry.chosen),
      ...(isFilm ? { isFilm: true } : {}),
    }));
}

export function listDeletedTracks(db: Connection): DeletedTrack[] {
  return db.all(
    'SELECT id, title, summary, deleted_ms AS deletedMs FROM tracks WHERE deleted_ms NOTNULL ORDER BY deleted_ms DESC, id DESC',
  );
}

/** The title is kept apart from the notes, so that renaming does not touch them. */
export function readSavedTrack(db: Connection, id: number): Track {
  const row = db.one<{
    revision: number;
    photoId: number | null;
    title: string;
    score: string;
    original: string;
  }>(
    'SELECT revision, photo_id AS photoId, title, score, original FROM tracks WHERE id = ? AND deleted_ms ISNULL',
    id,
  );
  if (!row) throw new UserError('That track is no longer in the library.');
  const [score, original] = [row.score, row.original].map((json) => ({
    ...scoreSchema.parse(JSON.parse(json)),
    title: row.title,
  }));
  return { id, revision: row.revision, photoId: row.photoId, score, original };
}

export function coverOf(db: Connection, id: number): Buffer | undefined {
  return db.value<Buffer | null>('SELECT cover FROM tracks WHERE id = ?', id) ?? undefined;
}

function columnsOf(score: Score): object {
  const { title, film, video, sections, tempos } = score;
  const kind = film
    ? `${counted(film.photos.length, film.photos.some((each) => each.video) ? 'picture' : 'photo')} · ${film.shape}`
    : isSoundAlone(score)
      ? 'Audio'
      : `${video ? `Clip from ${clock(video.from)} · ` : ''}${keyName(sections[0].key)} · ${Math.round(tempos[0].bpm)} bpm`;
  return {
    title,
    summary: `${kind} · ${clock(statedLengthOf(score))}`,
    score: JSON.stringify(score),
    filmPhotos: film ? JSON.stringify(film.photos.map(({ id }) => id)) : null,
    now: Date.now(),
  };
}

export interface NewTrack {
  score: Score;
  original: Score;
  photoId: number | null;
  cover: Uint8Array | undefined;
}

/** A photo's first track becomes its chosen one. A suite or a film belongs to no photo. */
export function addTrack(db: Connection, { score, original, photoId, cover }: NewTrack): TrackVersion {
  const version = db.one<TrackVersion>(
    `INSERT INTO tracks (photo_id, chosen, revision, modified_ms, title, summary, cover, score, original, film_photos)
     SELECT own, own NOTNULL AND NOT EXISTS (SELECT 1 FROM tracks WHERE photo_id = own AND chosen), :revision, :now, :title, :summary, :cover, :score, :original, :filmPhotos
     FROM (SELECT (SELECT id FROM photos WHERE id = ${currentIdSql(':photoId')}) AS own) RETURNING id, revision`,
    {
      ...columnsOf(score),
      original: JSON.stringify(original),
      photoId: score.photos.length === 1 && !score.film ? photoId : null,
      cover: cover ?? null,
      // So that a revision below the era is always from before a restore.
      revision: Math.max(1, db.era),
    },
  )!;
  if (score.video) db.run(`UPDATE tracks SET chosen = 0 WHERE id = ? AND NOT ${FITS_TRIM}`, version.id);
  return version;
}

/** An edit that comes this long after the last one begins a new sitting. */
const SITTING_MS = 30 * 60_000;

/**
 * Undefined if the track is no longer in the state from which the edit was made. That state is kept as a version
 * if the edit replaces much of it, or if it is from an earlier sitting or from before `openedMs`.
 */
export function updateTrack(
  db: Connection,
  from: TrackVersion,
  score: Score,
  openedMs = 0,
  isUndo = false,
): TrackVersion | undefined {
  return db.transaction(() => {
    const row = db.one<{
      revision: number;
      modifiedMs: number;
      title: string;
      score: string;
      original: string;
    }>(
      'SELECT revision, modified_ms AS modifiedMs, title, score, original FROM tracks WHERE id = ? AND deleted_ms ISNULL',
      from.id,
    );
    if (!row) return undefined;
    const [before, original] = [row.score, row.original].map((json) => JSON.parse(json) as Score);
    const isSame = isSameMusic(before, score);
    // A save whose answer was lost comes again, and finds itself done.
    if (row.revision !== from.revision)
      return isSame && from.revision >= db.era && before.title === score.title
        ? { id: from.id, revision: row.revision }
        : undefined;
    const isNewSitting = row.modifiedMs < Math.max(openedMs, Date.now() - SITTING_MS);
    const upheaval = upheavalOf(before, score, original);
    const reason = (upheaval && isUndo ? 'undo' : upheaval) ?? (isNewSitting && 'sitting');
    if (reason) keepVersion(db, from.id, reason);
    return replaceScore(db, from.id, score);
  });
}

export function replaceCover(db: Connection, id: number, cover: Uint8Array): void {
  db.run('UPDATE tracks SET cover = :cover WHERE id = :id AND cover IS NOT :cover', { id, cover });
}

export function replaceScore(db: Connection, id: number, score: Score): TrackVersion {
  return db.one(
    'UPDATE tracks SET (revision, modified_ms, title, summary, score, film_photos) = (revision + 1, :now, :title, :summary, :score, :filmPhotos) WHERE id = :id RETURNING id, revision',
    { ...columnsOf(score), id },
  )!;
}

/** A new track whose first edit replaced much of the piece has that piece as its first version. */
export function addEditedTrack(db: Connection, track: NewTrack): TrackVersion {
  const reason = upheavalOf(track.original, track.score, track.original);
  return db.transaction(() => {
    const added = addTrack(db, reason ? { ...track, score: track.original } : track);
    if (!reason) return added;
    keepVersion(db, added.id, reason);
    db.run(
      'UPDATE tracks SET (title, summary, score, film_photos) = (:title, :summary, :score, :filmPhotos) WHERE id = :id',
      {
        ...columnsOf(track.score),
        id: added.id,
      },
    );
    return added;
  });
}

/** The title itself if no track has it, and else "Title copy", "Title copy 2" and so on. */
export function freeTitle(db: Connection, title: string): string {
  for (let count = 0; ; count++) {
    const ending = count === 0 ? '' : count === 1 ? ' copy' : ` copy ${count}`;
    const tried = count === 0 ? title : shortened(title, 500 - ending.length) + ending;
    if (!db.value('SELECT 1 FROM tracks WHERE title = ? AND deleted_ms ISNULL', tried)) return tried;
  }
}
