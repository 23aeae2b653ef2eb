// What the library's views give a film.
import type { Album } from '../../../shared/api/library.ts';
import { scopeOfMoment, type Moment } from '../../../shared/api/moments.ts';
import type { MomentScope } from '../../../shared/api/view.ts';
import { call } from '../../service/call.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { filmSource, filmSourceId, whileChoosing, type Footage } from '../film/make-film.ts';
import { isSearching, scopeOf } from '../navigation.ts';
import { currentPiece } from '../piece/piece.ts';
import { play, togglePlaying } from '../player/player.ts';
import type { Gallery } from './photo-actions.ts';
import { nameOf } from './scopes.ts';
import { suiteOf } from './suite-order.ts';
import { fetchListing } from './use-listing.ts';

/** From the oldest. */
export async function photosOfMoment(view: MomentScope): Promise<number[]> {
  return Array.from((await call('listing', { view, sort: 'taken', reversed: true })).ids);
}

export function footageOfMoment(moment: Moment): Footage {
  const scope = scopeOfMoment(moment);
  return {
    name: moment.title,
    opening: moment.place,
    isPicked: false,
    scope,
    ids: () => photosOfMoment(scope),
  };
}

export function footageOfAlbum({ id, name }: Album): Footage {
  const scope = { kind: 'album', id } as const;
  return {
    name,
    opening: name,
    isPicked: true,
    scope,
    ids: async () => suiteOf(name, await fetchListing(scope)).ids,
  };
}

/** Folders that a camera or a computer has named, which would make a poor title. */
const UNNAMED =
  /^([\d\W_]+|\d{3}[a-z_\d]{5}|dcim|camera( roll| uploads)?|(my )?(pictures|photos|images)|desktop|downloads|added pictures)$/i;

/** The whole of a view, or some of its photos. */
export function footageOf({ view, listing, overview }: Gallery, some?: readonly number[]): Footage {
  const isWhole = !some && !view.band && !isSearching(view.search);
  const own = isWhole && (view.kind === 'moment' || 'id' in view) ? nameOf(view, overview) : undefined;
  const name = view.kind === 'folder' && UNNAMED.test(own ?? '') ? undefined : own;
  const { ids } = suiteOf('', listing, some);
  return {
    name,
    // A moment's dates have a line of their own.
    opening: view.kind === 'moment' ? /^(.*), /.exec(name ?? '')?.[1] : name,
    isPicked: Boolean(some) || view.kind === 'album' || view.kind === 'favourites',
    scope: isWhole ? scopeOf(view) : undefined,
    ids: () => ids,
  };
}

/** Its film's music, in the player bar. A second click pauses it. */
export function playOrToggleMoment(footage: Footage): void {
  if (footage.scope && currentPiece()?.source.id === filmSourceId(footage.scope)) togglePlaying();
  else whileChoosing(filmSource(footage)).then(play, showFailure);
}
