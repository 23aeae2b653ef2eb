// What the library's views give a film.
import type { Album } from '../../../shared/api/library.ts';
import { scopeOfMoment, type Moment } from '../../../shared/api/moments.ts';
import type { MomentScope } from '../../../shared/api/view.ts';
import { call } from '../../service/call.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { filmSource, filmSourceId, whileChoosing, type Footage } from '../film/make-film.ts';
import { currentPlace, isSearching, scopeOf, showView } from '../navigation.ts';
import { currentPiece } from '../piece/piece.ts';
import { pause, play, togglePlaying, usePlayer } from '../player/player.ts';
import type { Gallery } from './photo-actions.ts';
import { nameOf } from './scopes.ts';
import { filmOrder } from './suite-order.ts';
import { fetchListing } from './use-listing.ts';

/** From the oldest. */
export async function photosOfMoment(view: MomentScope): Promise<number[]> {
  return filmOrder(await call('listing', { view, sort: 'taken', reversed: true }))();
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
    ids: async () => filmOrder(await fetchListing(scope))(),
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
  return {
    name,
    // A moment's dates have a line of their own.
    opening: view.kind === 'moment' ? /^(.*), /.exec(name ?? '')?.[1] : name,
    isPicked: Boolean(some) || view.kind === 'album' || view.kind === 'favourites',
    scope: isWhole ? scopeOf(view) : undefined,
    ids: filmOrder(listing, some),
  };
}

/** Its film's music, in the player bar. A second click pauses it, and a third goes on, unless a photo has left it meanwhile. */
export async function playOrToggleMoment(footage: Footage): Promise<void> {
  const piece = currentPiece();
  try {
    if (footage.scope && piece?.source.id === filmSourceId(footage.scope)) {
      if (usePlayer.getState().status !== 'paused') return pause();
      const present = new Set(await footage.ids());
      if (piece.score.film!.pool.every((id) => present.has(id))) return togglePlaying();
    }
    await play(await whileChoosing(filmSource(footage)));
  } catch (error) {
    showFailure(error);
  }
}

/** A moment's page shows a stretch of time. After a change of dates it goes to what has become of that, or else to where a photo is now. */
export async function followMoment(id: number): Promise<void> {
  const place = currentPlace();
  if (place.screen !== 'photos' || place.view.kind !== 'moment') return;
  const { from, to, search } = place.view;
  const [moments, [{ takenAt }]] = await Promise.all([call('moments', {}), call('photos', { ids: [id] })]);
  const meeting = (first: string, last: string): Moment | undefined =>
    moments.find((moment) => moment.from <= last && moment.to >= first);
  const moment = meeting(from, to) ?? meeting(takenAt, takenAt);
  if (moment && currentPlace() === place) showView({ ...scopeOfMoment(moment), search });
}
