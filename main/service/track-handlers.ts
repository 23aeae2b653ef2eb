import { readTrack } from '../../shared/music/track-file.ts';
import { together, type Change } from '../curation/history.ts';
import { deleteRows, setColumn } from '../curation/rows.ts';
import { textOf } from '../export/read-piece.ts';
import { recordingsFolder } from '../library/places.ts';
import { unpackRecordings } from '../library/recordings.ts';
import { addTrack, coverOf, listTracks, readSavedTrack, updateTrack } from '../library/tracks.ts';
import type { Handlers, Parts } from './parts.ts';

type Names =
  'tracks' | 'track' | 'saveTrack' | 'renameTrack' | 'duplicateTrack' | 'deleteTrack' | 'chooseTrack';

export function trackHandlers({ db, history, pictures, events }: Parts): Handlers<Names> {
  const named = (id: number): string => `“${readSavedTrack(db, id).score.title}”`;
  /** So that a window which has the track open does not save over the change. */
  const revise =
    (id: number): Change =>
    () => {
      db.run('UPDATE tracks SET revision = revision + 1 WHERE id = ?', id);
      return revise(id);
    };
  return {
    tracks: () => listTracks(db),
    track: ({ id }) => readSavedTrack(db, id),
    saveTrack: async ({ from, score, original, photoId, cover: drawn }) => {
      let saved = from && updateTrack(db, from, score);
      const isCopy = Boolean(from && !saved);
      if (!saved) {
        const cover =
          (from && coverOf(db, from.id)) ??
          (drawn
            ? Buffer.from(drawn, 'base64')
            : photoId
              ? await pictures.fetch(photoId, 'tile').catch(() => undefined)
              : undefined);
        saved = addTrack(db, { score, original: original ?? score, photoId, cover });
      }
      events.emit({ type: 'library' });
      return { ...saved, isCopy };
    },
    renameTrack: ({ id, name }) =>
      history.do(`Rename ${named(id)}`, together(setColumn('tracks', 'title', [id], name), revise(id))),
    duplicateTrack: ({ id }) => {
      const { score, ...rest } = readSavedTrack(db, id);
      return history.do(`Duplicate ${named(id)}`, () =>
        deleteRows(
          'tracks',
          'id = ?',
          addTrack(db, {
            ...rest,
            score: { ...score, title: `${score.title.slice(0, 490)} copy` },
            cover: coverOf(db, id),
          }).id,
        ),
      );
    },
    deleteTrack: ({ id }) => {
      const heir = db.value<number | undefined>(
        'SELECT other.id FROM tracks AS own JOIN tracks AS other USING (photo_id) WHERE own.id = :id AND own.chosen AND other.id != :id ORDER BY other.modified_ms DESC',
        { id },
      );
      return history.do(
        `Delete ${named(id)}`,
        together(deleteRows('tracks', 'id = ?', id), setColumn('tracks', 'chosen', heir ? [heir] : [], 1)),
      );
    },
    chooseTrack: ({ id }) => {
      const { photoId } = readSavedTrack(db, id);
      const siblings = listTracks(db)
        .filter((track) => track.photoId === photoId)
        .map((track) => track.id);
      return history.do(
        `Choose ${named(id)}`,
        together(setColumn('tracks', 'chosen', siblings, 0), setColumn('tracks', 'chosen', [id], 1)),
      );
    },
  };
}

/** Adds a track file to the library, and returns the track's id. */
export async function openTrackFile({ db, library, events }: Parts, bytes: Uint8Array): Promise<number> {
  const file = readTrack(textOf(bytes));
  await unpackRecordings(file, recordingsFolder(library));
  const { id } = addTrack(db, { score: file.score, original: file.score, photoId: null, cover: undefined });
  events.emit({ type: 'library' });
  return id;
}
