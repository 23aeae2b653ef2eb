import { changeDates } from '../../../components/DateDialog.tsx';
import { exportPhotos } from '../../../components/export/ExportDialog.tsx';
import { tell } from '../../../service/call.ts';
import { knownPhoto } from '../../../service/photos.ts';
import { makeFilm } from '../../../state/film/make-film.ts';
import { change } from '../../../state/library/changes.ts';
import { footageOf } from '../../../state/library/footage.ts';
import {
  albumChoices,
  areFavourites,
  moveTo,
  removalLabel,
  remove,
  toggleFavourite,
  type Gallery,
} from '../../../state/library/photo-actions.ts';
import { suiteOf } from '../../../state/library/suite-order.ts';
import { showPhoto } from '../../../state/navigation.ts';
import { photoSource } from '../../../state/piece/source.ts';
import { askToTrim, canTrim } from '../../../state/piece/video-recipe.ts';
import { playPhoto, playSuite } from '../../../state/player/queue.ts';
import { openStudio } from '../../../state/studio/studio-state.ts';
import { MOD } from '../../../ui/keys.ts';
import type { Actions } from '../../../ui/menus.tsx';
import { showFailure } from '../../../ui/notice-store.ts';

export function photoActions(gallery: Gallery, ids: number[]): Actions {
  const { view, listing, overview } = gallery;
  const [id] = ids;
  const isOne = ids.length === 1;
  return [
    isOne && { label: 'Open', keys: 'Enter', run: () => showPhoto(id) },
    { label: 'Play', run: () => playPhoto(id, isOne ? listing.ids : Uint32Array.from(ids)) },
    isOne && { label: 'Edit track', keys: 'E', run: () => photoSource(id).then(openStudio, showFailure) },
    isOne && canTrim(knownPhoto(id)) && { label: 'Trim…', run: () => askToTrim(id) },
    ids.length > 1 && { label: 'Play as a suite', run: () => playSuite(suiteOf('Suite', listing, ids)) },
    { label: 'Make a film', run: () => makeFilm(footageOf(gallery, ids)) },
    { label: 'Export…', keys: `${MOD}E`, run: () => exportPhotos('Selection', ids) },
    '-',
    {
      label: areFavourites(gallery, ids) ? 'Unfavourite' : 'Favourite',
      keys: 'F',
      run: () => toggleFavourite(gallery, ids),
    },
    { label: 'Add to album', actions: albumChoices(overview, () => ids) },
    isOne &&
      view.kind === 'album' && {
        label: 'Use as cover',
        run: () => change('setCover', { id: view.id, photo: id }),
      },
    { label: 'Change date…', run: () => changeDates(ids) },
    { label: 'Move to start', run: () => moveTo(gallery, new Set(ids), 0) },
    { label: 'Move to end', run: () => moveTo(gallery, new Set(ids), listing.size) },
    '-',
    isOne && { label: 'Show in folder', run: () => tell('showInFolder', { id }) },
    { label: removalLabel(gallery), keys: 'Delete', run: () => remove(gallery, ids) },
  ];
}
