import { basename } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { isUnedited } from '../../shared/photo/edits.ts';
import { counted } from '../../shared/words.ts';
import { albumName, createAlbum, deleteAlbum, moveAlbum, nextId } from '../curation/albums.ts';
import { correctDates, shiftDates } from '../curation/dates.ts';
import { editPhoto } from '../curation/edits.ts';
import { together } from '../curation/history.ts';
import { addMembers, removeMembers, reorder } from '../curation/members.ts';
import { setColumn } from '../curation/rows.ts';
import { lastUnsettled } from '../indexer/reunite.ts';
import { storeInCache } from '../library/cache.ts';
import { currentId } from '../library/merge.ts';
import { findOriginal, originalOf } from '../library/photos.ts';
import { isVideo } from '../library/videos.ts';
import { orderAlbumOf } from '../library/views.ts';
import type { Handlers, ServiceContext } from './context.ts';

type Names =
  | 'setFlag'
  | 'correctDate'
  | 'shiftDates'
  | 'createAlbum'
  | 'renameAlbum'
  | 'deleteAlbum'
  | 'moveAlbum'
  | 'setCover'
  | 'addToAlbum'
  | 'removeFromAlbum'
  | 'reorder'
  | 'editPhoto'
  | 'history';

const VERBS = { favourite: ['Unfavourite', 'Favourite'], hidden: ['Unhide', 'Hide'] };

export function curationHandlers({
  db,
  history,
  lister,
  decoders,
  indexer,
}: ServiceContext): Handlers<Names> {
  const named = (id: number): string => `“${albumName(db, id)}”`;
  const some = (ids: number[]): string => {
    if (ids.length > 0 && !ids.some((id) => findOriginal(db, currentId(db, id))))
      throw new UserError(
        `${ids.length > 1 ? 'Those photos are' : 'That photo is'} no longer in the library.`,
      );
    return counted(ids.length, ids.length > 0 && ids.every((id) => isVideo(db, id)) ? 'clip' : 'photo');
  };
  return {
    setFlag: ({ ids, flag, on }) =>
      history.do(`${VERBS[flag][Number(on)]} ${some(ids)}`, setColumn('photos', flag, ids, Number(on))),
    correctDate: ({ ids, to }) =>
      history.do(`${to === null ? 'Restore' : 'Change'} the date of ${some(ids)}`, correctDates(db, ids, to)),
    shiftDates: ({ ids, seconds }) =>
      history.do(`Shift the date of ${some(ids)}`, shiftDates(db, ids, seconds)),
    createAlbum: ({ name, ids = [], search }) => {
      const id = nextId(db, 'albums');
      history.do(
        `Create “${name}”`,
        together(createAlbum(id, { name, search }), addMembers(id, search ? [] : ids)),
      );
      return id;
    },
    renameAlbum: ({ id, name }) => history.do(`Rename ${named(id)}`, setColumn('albums', 'name', [id], name)),
    deleteAlbum: ({ id }) => history.do(`Delete the album ${named(id)}`, deleteAlbum(id)),
    moveAlbum: ({ id, before }) => history.do(`Move ${named(id)}`, moveAlbum(id, before)),
    setCover: ({ id, photo }) =>
      history.do(`Change the cover of ${named(id)}`, setColumn('albums', 'cover_id', [id], photo)),
    addToAlbum: ({ id, ids }) => {
      if (orderAlbumOf(db, { kind: 'album', id }) !== id)
        throw new UserError(`${named(id)} is a saved search, and chooses its own photos.`);
      return history.do(`Add ${some(ids)} to ${named(id)}`, addMembers(id, ids));
    },
    removeFromAlbum: ({ id, ids }) =>
      history.do(`Remove ${some(ids)} from ${named(id)}`, removeMembers(id, ids)),
    reorder: (move) => history.do(`Move ${some(move.ids)}`, reorder(db, lister, move)),
    editPhoto: async ({ id: asked, edits: given }) => {
      const id = currentId(db, asked);
      const { path, status, video } = originalOf(db, id);
      if (video) throw new UserError('A clip can be trimmed, but not adjusted as a photo can.');
      if (status === 'offline' || status === 'missing')
        throw new UserError('A photo can be edited only while its file can be read.');
      const edits = isUnedited(given) ? undefined : given;
      const examined = await decoders.run('examine', path, { edits }, { isUrgent: true });
      if (examined.content !== db.value('SELECT content FROM photos WHERE id = ?', id)) {
        void indexer.takeIn(path);
        throw new UserError(
          "The photo's file has just changed, so the edit was not made. Look at it, and try again.",
        );
      }
      db.transaction(() => storeInCache(db, examined));
      const { fingerprint, width, height, colour, hue, lightness } = examined;
      const label = history.do(
        `${edits ? 'Edit' : 'Revert'} ${basename(path)}`,
        editPhoto(id, {
          fingerprint,
          width,
          height,
          colour,
          hue,
          lightness,
          edits: edits ? JSON.stringify(edits) : null,
        }),
      );
      indexer.lookForFaces();
      return label;
    },
    history: async ({ way, label: meant }) => {
      const before = lastUnsettled(db);
      const label = history.go(way, meant);
      // Photos that came back may already be here again under new ids. If this fails, the next scan does it.
      if (lastUnsettled(db) !== before) await indexer.reunite();
      return label;
    },
  };
}
