// The changes to tracks that the library's Undo covers. Edits are saved outside it, so each step looks for those first.
import { existsSync } from 'node:fs';
import { isSameMusic } from '../../shared/edits/upheaval.ts';
import { recordingsOf } from '../../shared/music/track-file.ts';
import type { Connection } from '../library/connection.ts';
import { recordingPath } from '../library/places.ts';
import { addTrack, readSavedTrack, type NewTrack } from '../library/tracks.ts';
import { FITS_TRIM } from '../library/videos.ts';
import { together, unless, type Change } from './history.ts';
import { deleteRows, setColumn } from './rows.ts';
import { trimVideo } from './trim.ts';

function stateOf(
  db: Connection,
  id: number,
): { isDeleted: 0 | 1; chosen: 0 | 1; photoId: number | null } | undefined {
  return db.one(
    'SELECT deleted_ms NOTNULL AS isDeleted, chosen, photo_id AS photoId FROM tracks WHERE id = ?',
    id,
  );
}

function chosenFor(db: Connection, photoId: number | null): number | undefined {
  return db.value('SELECT id FROM tracks WHERE photo_id = ? AND chosen', photoId);
}

function fitsTrim(db: Connection, id: number): boolean {
  return db.value(`SELECT ${FITS_TRIM} FROM tracks WHERE id = ?`, id) === 1;
}

/** Makes a track the one that its photo plays, and no other, unless it is for another trim of a clip. */
function makeChosen(db: Connection, id: number): void {
  if (!fitsTrim(db, id)) return;
  db.run(
    'UPDATE tracks SET chosen = (id = :id) WHERE photo_id = (SELECT photo_id FROM tracks WHERE id = :id)',
    { id },
  );
}

/** Passes a track's place as its photo's chosen one to the newest of the others, and returns that. */
function stepDown(db: Connection, id: number): number | undefined {
  const { chosen, photoId } = stateOf(db, id)!;
  db.run('UPDATE tracks SET chosen = 0 WHERE id = ?', id);
  const heir = db.value<number | undefined>(
    `SELECT id FROM tracks WHERE ? AND photo_id = ? AND id != ? AND deleted_ms ISNULL AND ${FITS_TRIM} ORDER BY modified_ms DESC`,
    chosen,
    photoId,
    id,
  );
  if (heir) makeChosen(db, heir);
  return heir;
}

/** Gives a test for whether a track has been worked on from now. */
function watchForWork(db: Connection, id: number): (later: Connection) => string | false {
  const versions = (now: Connection): number =>
    now.value('SELECT count(*) FROM versions WHERE track_id = ?', id);
  const [{ score }, kept] = [readSavedTrack(db, id), versions(db)];
  return (later) => {
    if (stateOf(later, id)?.isDeleted !== 0) return 'the track has since been deleted';
    const now = readSavedTrack(later, id).score;
    const isUntouched = isSameMusic(score, now) && score.title === now.title && versions(later) === kept;
    return !isUntouched && 'the track has been edited since, so it is kept';
  };
}

/** A clip takes the trim that the track is for. */
export function chooseTrack(id: number): Change {
  return unless(
    (db) => stateOf(db, id)?.isDeleted !== 0 && 'the track has since been deleted',
    (db) => {
      const { photoId } = stateOf(db, id)!;
      const before = chosenFor(db, photoId);
      const trimBack = fitsTrim(db, id) ? [] : [trimVideo(photoId!, readSavedTrack(db, id).score.video)(db)];
      makeChosen(db, id);
      return together(...trimBack, before ? chooseTrack(before) : setColumn('tracks', 'chosen', [id], 0));
    },
  );
}

/** Its revision rises too, so that a window which has the track open does not save over the change. */
export function renameTrack(id: number, title: string): Change {
  const revise: Change = (db) => {
    db.run('UPDATE tracks SET revision = revision + 1 WHERE id = ?', id);
    return revise;
  };
  return together(setColumn('tracks', 'title', [id], title), revise);
}

/** Into Recently deleted. */
export function deleteTrack(id: number): Change {
  return (db) => {
    const heir = stepDown(db, id);
    db.run('UPDATE tracks SET deleted_ms = ? WHERE id = ?', Date.now(), id);
    return recoverTrack(id, heir);
  };
}

/** It plays for its photo again, unless another than `heir` has taken that place. */
export function recoverTrack(id: number, heir?: number): Change {
  return unless(
    (db) => !stateOf(db, id) && 'the track has had its time in Recently deleted',
    (db) => {
      db.run('UPDATE tracks SET deleted_ms = NULL WHERE id = ?', id);
      if ([undefined, heir].includes(chosenFor(db, stateOf(db, id)!.photoId))) makeChosen(db, id);
      return unless(watchForWork(db, id), deleteTrack(id));
    },
  );
}

/** `recordings` is the folder that holds them. */
export function copyTrack(track: NewTrack, recordings: string): Change {
  const heard = recordingsOf(track.score).filter((id) => existsSync(recordingPath(recordings, id)));
  const takeBack = (db: Connection, id: number): Change =>
    unless(watchForWork(db, id), (later) => {
      stepDown(later, id);
      const back = deleteRows('tracks', 'id = ?', id)(later);
      return unless(
        () =>
          heard.some((each) => !existsSync(recordingPath(recordings, each))) &&
          'its recordings have since been cleared',
        (last) => {
          back(last);
          if (!chosenFor(last, stateOf(last, id)!.photoId)) makeChosen(last, id);
          return takeBack(last, id);
        },
      );
    });
  return (db) => takeBack(db, addTrack(db, track).id);
}
