import type { RequestBody } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';
import { shortened } from '../../shared/file-names.ts';
import type { Score } from '../../shared/music/score.ts';
import { readTrack } from '../../shared/music/track-file.ts';
import { chooseTrack, copyTrack, deleteTrack, recoverTrack, renameTrack } from '../curation/tracks.ts';
import { textOf } from '../export/read-piece.ts';
import { currentId } from '../library/merge.ts';
import { findOriginal } from '../library/photos.ts';
import { recordingsFolder } from '../library/places.ts';
import { unpackRecordings } from '../library/recordings.ts';
import {
  addEditedTrack,
  addTrack,
  coverOf,
  freeTitle,
  listDeletedTracks,
  listTracks,
  readSavedTrack,
  replaceCover,
  replaceScore,
  updateTrack,
} from '../library/tracks.ts';
import { clearRecordings, unusedRecordings } from '../library/unused-recordings.ts';
import { keepVersion, listVersions, nameVersion, readVersion } from '../library/versions.ts';
import type { Handlers, ServiceContext } from './context.ts';

type Names =
  | 'chooseTake'
  | 'direct'
  | 'tracks'
  | 'track'
  | 'saveTrack'
  | 'renameTrack'
  | 'duplicateTrack'
  | 'deleteTrack'
  | 'chooseTrack'
  | 'deletedTracks'
  | 'recoverTrack'
  | 'versions'
  | 'keepVersion'
  | 'version'
  | 'nameVersion'
  | 'restoreVersion'
  | 'copyVersion'
  | 'unusedRecordings'
  | 'clearRecordings';

export function trackHandlers({ db, library, history, previews, events }: ServiceContext): Handlers<Names> {
  const [openedMs, recordings] = [Date.now(), recordingsFolder(library)];
  const named = (id: number): string => `“${readSavedTrack(db, id).score.title}”`;
  const announced = <Answer>(answer: Answer): Answer => {
    events.emit({ type: 'library' });
    return answer;
  };
  const copy = (label: string, id: number, score: Score, ending?: string): string => {
    const title = freeTitle(
      db,
      ending ? `${shortened(score.title, 499 - ending.length)} ${ending}` : score.title,
    );
    return history.do(
      label,
      copyTrack(
        { ...readSavedTrack(db, id), score: { ...score, title }, cover: coverOf(db, id) },
        recordings,
      ),
    );
  };
  return {
    chooseTake: ({ id, take }) =>
      void announced(db.run('UPDATE photos SET take = ? WHERE id = ?', take, currentId(db, id))),
    direct: ({ id, length = null, mood = null }) =>
      void announced(
        db.run('UPDATE photos SET (length, mood) = (?, ?) WHERE id = ?', length, mood, currentId(db, id)),
      ),
    tracks: () => listTracks(db),
    track: ({ id }) => readSavedTrack(db, id),
    saveTrack: async ({ from, score, original, photoId, cover: drawn, namesCopy, isUndo }) => {
      const updated = from && updateTrack(db, from, score, openedMs, isUndo);
      // A film's cover is its first shot, so a photo that was taken out of it does not stay there.
      const first = score.film && findOriginal(db, score.film.photos[0].id);
      const opening = first && previews.get(first, 'tile');
      if (updated && opening) replaceCover(db, updated.id, opening);
      if (updated) return announced({ ...updated, isCopy: false });
      const { era } = db;
      // After a restore, the ids that the edit names may be those of another track and another photo.
      const isStale = from !== undefined && from.revision < era;
      const cover = isStale
        ? undefined
        : (opening ??
          (from && coverOf(db, from.id)) ??
          (drawn
            ? Buffer.from(drawn, 'base64')
            : photoId
              ? await previews.fetch(photoId, 'tile').catch(() => undefined)
              : undefined));
      const title = from && namesCopy ? freeTitle(db, score.title) : undefined;
      const track = {
        score: title ? { ...score, title } : score,
        original: original ?? score,
        photoId: isStale || db.era !== era ? null : photoId,
        cover,
      };
      return announced({ ...addEditedTrack(db, track), isCopy: from !== undefined, title });
    },
    renameTrack: ({ id, name }) => history.do(`Rename ${named(id)}`, renameTrack(id, name)),
    duplicateTrack: ({ id }) => copy(`Duplicate ${named(id)}`, id, readSavedTrack(db, id).score),
    deleteTrack: ({ id }) => history.do(`Delete ${named(id)}`, deleteTrack(id)),
    chooseTrack: ({ id }) => history.do(`Choose ${named(id)}`, chooseTrack(id)),
    deletedTracks: () => listDeletedTracks(db),
    recoverTrack: ({ id }) => {
      const track = listDeletedTracks(db).find((each) => each.id === id);
      if (!track) throw new UserError('That track is not in Recently deleted.');
      return history.do(`Recover “${track.title}”`, recoverTrack(id));
    },

    versions: ({ id }) => listVersions(db, id),
    keepVersion: ({ id, name, revision }) => {
      const stored = readSavedTrack(db, id).revision;
      if (revision !== undefined && revision !== stored)
        throw new UserError(
          'No version was kept, because another window has changed this track. Make an edit here first, and what you have becomes a track of its own.',
        );
      return announced(keepVersion(db, id, 'named', name));
    },
    version: ({ id }) => readVersion(db, id).score,
    nameVersion: ({ id, name }) => announced(nameVersion(db, id, name)),
    restoreVersion: ({ id }) => {
      const { trackId, score } = readVersion(db, id);
      db.transaction(() => {
        keepVersion(db, readSavedTrack(db, trackId).id, 'restore');
        replaceScore(db, trackId, score);
      });
      return announced(readSavedTrack(db, trackId));
    },
    copyVersion: ({ id }) => {
      const { trackId, name, score } = readVersion(db, id);
      return copy(`Make a track of a version of ${named(trackId)}`, trackId, score, `(${name ?? 'earlier'})`);
    },
    unusedRecordings: ({ keep }) => unusedRecordings(db, recordings, keep),
    clearRecordings: ({ keep }) => announced(clearRecordings(db, recordings, keep)),
  };
}

/** For an edit from before a restore. A film's photos are then found by their content. */
export function withoutPhotoIds(save: RequestBody<'saveTrack'>): RequestBody<'saveTrack'> {
  const { film, video } = save.score;
  if (video)
    return {
      ...save,
      photoId: null,
      original: undefined,
      score: { ...save.score, video: { ...video, id: 0 } },
    };
  if (!film) return { ...save, photoId: null };
  const photos = film.photos.map((photo) => ({ ...photo, id: 0 }));
  return {
    ...save,
    photoId: null,
    original: undefined,
    score: { ...save.score, film: { ...film, photos, pool: [] } },
  };
}

/** Adds a track file to the library, and returns the track's id. */
export async function openTrackFile(
  { db, library, events }: ServiceContext,
  bytes: Uint8Array,
): Promise<number> {
  const file = readTrack(textOf(bytes));
  await unpackRecordings(file, recordingsFolder(library));
  const { id } = addTrack(db, { score: file.score, original: file.score, photoId: null, cover: undefined });
  events.emit({ type: 'library' });
  return id;
}
