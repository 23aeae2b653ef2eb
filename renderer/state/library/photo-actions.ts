import type { Album, Overview } from '../../../shared/api/library.ts';
import type { Listing } from '../../../shared/api/listing.ts';
import { keyOf, type Scope, type Sort, type View } from '../../../shared/api/view.ts';
import { counted } from '../../../shared/words.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import type { Actions } from '../../ui/menus.tsx';
import { dismissNotice, showNotice } from '../../ui/notice-store.ts';
import { scopeOf } from '../navigation.ts';
import { newAlbum } from './album-actions.ts';
import { change } from './changes.ts';
import { useGrid } from './grid-state.ts';
import { ownAlbumOf } from './scopes.ts';
import { landingBefore, numbered } from './selection.ts';

/** What the grid is showing. */
export interface Gallery {
  view: View;
  listing: Listing;
  overview: Overview;
}

export function areFavourites({ listing }: Gallery, ids: number[]): boolean {
  const asked = new Set(ids);
  return listing.ids.every((id, index) => !asked.has(id) || listing.isFavourite(index));
}

export function toggleFavourite(gallery: Gallery, ids: number[]): void {
  if (ids.length > 0) void change('setFlag', { ids, flag: 'favourite', on: !areFavourites(gallery, ids) });
}

export function removalLabel({ view, overview }: Gallery): string {
  return ownAlbumOf(view, overview) ? 'Remove from album' : view.kind === 'hidden' ? 'Unhide' : 'Hide';
}

/** Out of the album being viewed, back from Hidden, or else into it. */
export function remove({ view, overview, listing }: Gallery, ids: number[]): void {
  if (ids.length === 0) return;
  const album = ownAlbumOf(view, overview);
  const some = counted(ids.length, 'photo');
  if (album)
    void change(
      'removeFromAlbum',
      { id: album.id, ids },
      `Removed ${some} from “${album.name}”. No file was touched.`,
    );
  else if (view.kind === 'hidden')
    void change('setFlag', { ids, flag: 'hidden', on: false }, `Brought ${some} back`);
  else
    void change(
      'setFlag',
      { ids, flag: 'hidden', on: true },
      `Moved ${some} to Hidden. No file was touched.`,
    );

  const leaving = new Set(ids);
  const cursor =
    landingBefore(listing.ids, leaving, listing.ids.indexOf(ids[0])) ??
    listing.ids.findLast((id) => !leaving.has(id));
  useGrid.setState(({ picked }) => ({
    cursor,
    anchor: undefined,
    picked: numbered([...picked.keys()].filter((id) => !leaving.has(id))),
  }));
}

export function addToAlbum({ id, name }: Album, ids: number[]): void {
  void change('addToAlbum', { id, ids }, `Added ${counted(ids.length, 'photo')} to “${name}”`);
}

export function chooseSort(scope: Scope, sort: Sort, isReversed = false): void {
  const { sorts, reversed } = useSettings.getState();
  changeSettings({
    sorts: { ...sorts, [keyOf(scope)]: sort },
    reversed: { ...reversed, [keyOf(scope)]: isReversed },
  });
}

/** Moves photos to a place in the order, keeping their order among themselves. */
export async function moveTo(
  { view, listing }: Gallery,
  moving: ReadonlySet<number>,
  place: number,
): Promise<void> {
  if (listing.hasCustomOrder && listing.sort !== 'custom') {
    const run = (): void => {
      chooseSort(view, 'custom');
      dismissNotice('sort');
    };
    return showNotice({
      id: 'sort',
      kind: 'done',
      text: 'These photos already have an order of your own. Switch to it to move them.',
      action: { label: 'Switch', run },
    });
  }
  const ids = Array.from(listing.ids.filter((id) => moving.has(id)));
  const before = landingBefore(listing.ids, moving, place);
  const first = listing.ids.indexOf(ids[0]);
  const isThereAlready =
    ids.every((id, index) => listing.ids[first + index] === id) &&
    (listing.ids[first + ids.length] ?? null) === before;
  if (isThereAlready) return;
  const { sort, isReversed } = listing;
  // An order of the user's that is shown backwards stays so, and the move is made in it as it is stored.
  const staysReversed = isReversed && listing.hasCustomOrder;
  const move = staysReversed
    ? { ids: ids.reverse(), before: landingBefore(listing.ids.toReversed(), moving, listing.size - place) }
    : { ids, before, reversed: isReversed };
  if (await change('reorder', { scope: scopeOf(view), sort, ...move }))
    chooseSort(view, 'custom', staysReversed);
}

export function albumChoices({ albums }: Overview, ids: () => number[]): Actions {
  const own = albums.filter(({ search }) => !search);
  return [
    { label: 'New album…', run: () => newAlbum({ ids: ids() }) },
    own.length > 0 && '-',
    ...own.map((album) => ({ label: album.name, run: () => addToAlbum(album, ids()) })),
  ];
}
