import type { HTMLAttributes } from 'react';
import type { Album } from '../../../shared/api/library.ts';
import type { Search } from '../../../shared/api/view.ts';
import { call } from '../../service/call.ts';
import { askForText } from '../../ui/dialogs.tsx';
import type { Actions } from '../../ui/menus.tsx';
import { dismissNotice, showFailure } from '../../ui/notice-store.ts';
import { makeFilm } from '../film/make-film.ts';
import { showInsights, showView, startPicking } from '../navigation.ts';
import { playPhoto } from '../player/queue.ts';
import { change } from './changes.ts';
import { footageOfAlbum } from './footage.ts';
import { fetchListing } from './use-listing.ts';

export function newAlbum(
  content: { ids?: number[]; search?: Search } = {},
  initial: string | undefined = content.search?.text,
): void {
  const create = async (name: string): Promise<void> => {
    const id = await call('createAlbum', { name, ...content });
    dismissNotice('history');
    showView({ kind: 'album', id });
  };
  askForText({
    title: content.search ? 'Save this search' : 'New album',
    label: 'Name',
    verb: 'Create',
    initial,
    onAnswer: (name) => create(name).catch(showFailure),
  });
}

export function albumActions({ id, name, search }: Album, albums: Album[]): Actions {
  const at = albums.findIndex((album) => album.id === id);
  return [
    !search && { label: 'Add photos', run: () => startPicking(id) },
    {
      label: 'Rename…',
      run: () =>
        askForText({
          title: 'Rename album',
          label: 'Name',
          verb: 'Rename',
          initial: name,
          onAnswer: (to) => change('renameAlbum', { id, name: to }),
        }),
    },
    {
      label: 'Move up',
      isDisabled: at === 0,
      run: () => change('moveAlbum', { id, before: albums[at - 1].id }),
    },
    {
      label: 'Move down',
      isDisabled: at === albums.length - 1,
      run: () => change('moveAlbum', { id, before: albums[at + 2]?.id ?? null }),
    },
    { label: 'Insights', run: () => showInsights({ kind: 'album', id }) },
    '-',
    {
      label: 'Delete album',
      run: () => change('deleteAlbum', { id }, `Deleted “${name}”. Its photos are still in the library.`),
    },
  ];
}

export function playAlbum({ id }: Album): void {
  fetchListing({ kind: 'album', id })
    .then(({ ids }) => playPhoto(ids[0], ids))
    .catch(showFailure);
}

/** For an album that is not on show. */
export function albumMenu(album: Album, albums: Album[]): Actions {
  const isDisabled = album.photos === 0;
  return [
    { label: 'Play', isDisabled, run: () => playAlbum(album) },
    { label: 'Make a film', isDisabled, run: () => makeFilm(footageOfAlbum(album)) },
    '-',
    ...albumActions(album, albums),
  ];
}

const ALBUM_TYPE = 'application/x-halftone-album';

/** Lets an element that stands for an album be dragged onto another's, and take dropped photos. */
export function albumDragging(
  { id, search }: Album,
  albums: Album[],
): HTMLAttributes<HTMLElement> & { 'data-album'?: number } {
  return {
    'data-album': search ? undefined : id,
    draggable: true,
    onDragStart: ({ dataTransfer }) => dataTransfer.setData(ALBUM_TYPE, String(id)),
    onDragOver: (event) => event.dataTransfer.types.includes(ALBUM_TYPE) && event.preventDefault(),
    onDrop: ({ dataTransfer }) => {
      const [from, to] = [Number(dataTransfer.getData(ALBUM_TYPE)), id].map((each) =>
        albums.findIndex((album) => album.id === each),
      );
      if (from >= 0 && from !== to)
        void change('moveAlbum', {
          id: albums[from].id,
          before: albums[from < to ? to + 1 : to]?.id ?? null,
        });
    },
  };
}
