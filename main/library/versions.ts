import { deflateSync, inflateSync } from 'node:zlib';
import type { PastVersion, VersionReason } from '../../shared/api/tracks.ts';
import { COMPOSERS } from '../../shared/composers/compose.ts';
import { UserError } from '../../shared/errors.ts';
import { scoreSchema } from '../../shared/music/score-schema.ts';
import type { Score } from '../../shared/music/score.ts';
import { recordingsOf } from '../../shared/music/track-file.ts';
import { counted } from '../../shared/words.ts';
import type { Connection } from './connection.ts';
import { thinnedOut } from './thinning.ts';

const GONE = 'That version is no longer in the library.';

export function listVersions(db: Connection, trackId: number): PastVersion[] {
  return db.all(
    'SELECT id, made_ms AS madeMs, reason, name, summary FROM versions WHERE track_id = ? ORDER BY made_ms DESC, id DESC',
    trackId,
  );
}

/** It bears its track's present title. */
export function readVersion(
  db: Connection,
  id: number,
): { trackId: number; name: string | null; score: Score } {
  const row = db.one<{ trackId: number; name: string | null; title: string; score: Buffer }>(
    'SELECT track_id AS trackId, name, title, versions.score FROM versions JOIN tracks ON tracks.id = track_id WHERE versions.id = ?',
    id,
  );
  if (!row) throw new UserError(GONE);
  const { title, score, ...rest } = row;
  return { ...rest, score: { ...scoreSchema.parse(JSON.parse(inflateSync(score).toString())), title } };
}

/** Keeps a track as it is stored now, and returns the version's id. Where the newest version is just that, it serves. */
export function keepVersion(
  db: Connection,
  trackId: number,
  reason: VersionReason,
  name: string | null = null,
): number {
  return db.transaction(() => {
    const track = db.one<{ score: string; summary: string; madeMs: number }>(
      'SELECT score, summary, modified_ms AS madeMs FROM tracks WHERE id = ?',
      trackId,
    )!;
    const score = deflateSync(track.score);
    const newest = db.one<{ id: number; name: string | null; isSame: 0 | 1 }>(
      'SELECT id, name, score = ? AS isSame FROM versions WHERE track_id = ? ORDER BY made_ms DESC, id DESC',
      score,
      trackId,
    );
    if (newest?.isSame && (name === null || newest.name === null)) {
      if (name !== null) nameVersion(db, newest.id, name);
      return newest.id;
    }
    thinVersions(db, trackId);
    const kept = JSON.parse(track.score) as Score;
    const recordings = recordingsOf(kept);
    const composer = COMPOSERS.find(({ id }) => id === kept.origin.composer);
    return db.value<number>(
      `INSERT INTO versions (track_id, made_ms, reason, name, summary, recordings, score)
       VALUES (:trackId, :madeMs, :reason, :name, :summary, :recordings, :score) RETURNING id`,
      {
        ...track,
        trackId,
        reason,
        name,
        score,
        recordings: JSON.stringify(recordings),
        summary: [
          composer?.name,
          track.summary,
          recordings.length > 0 && counted(recordings.length, 'recording'),
        ]
          .filter(Boolean)
          .join(' · '),
      },
    );
  });
}

export function nameVersion(db: Connection, id: number, name: string | null): void {
  if (db.run('UPDATE versions SET name = ? WHERE id = ?', name, id) === 0) throw new UserError(GONE);
}

export function thinVersions(db: Connection, trackId: number): void {
  const unnamed = listVersions(db, trackId).filter(({ name }) => name === null);
  for (const { id } of thinnedOut(unnamed, Date.now())) db.run('DELETE FROM versions WHERE id = ?', id);
}
