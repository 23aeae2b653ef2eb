import type { Track, TrackEntry, TrackVersion } from '../../shared/api/tracks.ts';
import { UserError } from '../../shared/errors.ts';
import { keyName } from '../../shared/music/keys.ts';
import { scoreSchema } from '../../shared/music/score-schema.ts';
import type { Score } from '../../shared/music/score.ts';
import { durationOf } from '../../shared/music/tempo-map.ts';
import { clock } from '../../shared/words.ts';
import type { Connection } from './connection.ts';

export function listTracks(db: Connection): TrackEntry[] {
  return db
    .all<TrackEntry>(
      'SELECT id, title, summary, photo_id AS photoId, chosen FROM tracks ORDER BY modified_ms DESC, id DESC',
    )
    .map((entry) => ({ ...entry, chosen: Boolean(entry.chosen) }));
}

/** The title is kept apart from the notes, so that renaming does not touch them. */
export function readSavedTrack(db: Connection, id: number): Track {
  const row = db.one<{
    revision: number;
    photoId: number | null;
    title: string;
    score: string;
    original: string;
  }>('SELECT revision, photo_id AS photoId, title, score, original FROM tracks WHERE id = ?', id);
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
  const summary = `${keyName(score.sections[0].key)} · ${Math.round(score.tempos[0].bpm)} bpm · ${clock(durationOf(score))}`;
  return { title: score.title, summary, score: JSON.stringify(score), now: Date.now() };
}

export interface NewTrack {
  score: Score;
  original: Score;
  photoId: number | null;
  cover: Uint8Array | undefined;
}

/** A photo's first track becomes its chosen one. A suite belongs to no photo. */
export function addTrack(db: Connection, { score, original, photoId, cover }: NewTrack): TrackVersion {
  return db.one(
    `INSERT INTO tracks (photo_id, chosen, revision, modified_ms, title, summary, cover, score, original)
     SELECT own, own NOTNULL AND NOT EXISTS (SELECT 1 FROM tracks WHERE photo_id = own AND chosen), 1, :now, :title, :summary, :cover, :score, :original
     FROM (SELECT (SELECT id FROM photos WHERE id = :photoId) AS own) RETURNING id, revision`,
    {
      ...columnsOf(score),
      original: JSON.stringify(original),
      photoId: score.photos.length === 1 ? photoId : null,
      cover: cover ?? null,
    },
  )!;
}

/** Undefined if the track is no longer in the state from which the edit was made. */
export function updateTrack(db: Connection, from: TrackVersion, score: Score): TrackVersion | undefined {
  const values = { ...columnsOf(score), ...from };
  // A save whose answer was lost comes again, and finds itself done.
  return (
    db.one(
      'UPDATE tracks SET (revision, modified_ms, title, summary, score) = (revision + 1, :now, :title, :summary, :score) WHERE id = :id AND revision = :revision RETURNING id, revision',
      values,
    ) ?? db.one('SELECT id, revision FROM tracks WHERE id = :id AND score = :score', values)
  );
}
