import { create } from 'zustand';
import { Listing } from '../../../shared/api/listing.ts';
import { keyOf, type View } from '../../../shared/api/view.ts';
import type { Point } from '../../ui/follow-pointer.ts';
import type { Box } from '../../ui/geometry.ts';
import { currentPlace, isSearching, onPlaceChange } from '../navigation.ts';
import { photosOf } from '../place.ts';
import { numbered, runBetween, withAdded, withToggled, type Picked } from './selection.ts';

interface GridState {
  picked: Picked;
  /** Each photo was picked by a click or a key of its own, so their order is meant. */
  isPickedSingly?: boolean;
  /** Where a Shift selection starts, and what was picked before it did. */
  anchor?: { id: number; picked: Picked };
  /** The photo that the keyboard is on. */
  cursor?: number;
  /** While photos are dragged: which, where the pointer is, and where they would land. */
  drag?: { ids: ReadonlySet<number>; at: Point; place?: DropPlace; album?: number };
  /** The box that is being dragged, in the grid's own pixels. */
  marquee?: Box;
}

/** Beside the tile at an index, on its left or its right. */
export interface DropPlace {
  index: number;
  isAfter: boolean;
}

export const useGrid = create<GridState>(() => ({ picked: new Map() }));

export function pick(picked: Picked): void {
  useGrid.setState({ picked, anchor: undefined, isPickedSingly: false });
}

export function togglePicked(id: number): void {
  const { picked: before, isPickedSingly } = useGrid.getState();
  const picked = withToggled(before, [id]);
  useGrid.setState({
    picked,
    anchor: { id, picked },
    cursor: id,
    isPickedSingly: isPickedSingly || before.size === 0,
  });
}

export function extendTo(order: Uint32Array, id: number): void {
  const { picked, cursor, anchor = { id: cursor ?? id, picked } } = useGrid.getState();
  useGrid.setState({
    picked: withAdded(anchor.picked, runBetween(order, anchor.id, id)),
    anchor,
    cursor: id,
    isPickedSingly: false,
  });
}

/** What an action is meant for: the picked photos, or else the one that the keyboard is on. */
export function targets(): number[] {
  const { picked, cursor } = useGrid.getState();
  return picked.size > 0 ? [...picked.keys()] : cursor === undefined ? [] : [cursor];
}

/** Whether a click selects, where it would otherwise play. */
export function isSelecting(): boolean {
  return photosOf(currentPlace())?.mode !== 'browsing';
}

/** The view whose photos were listed last, with them. */
let listed: { view: View; listing: Listing } | undefined;

export function shownListing(): Listing | undefined {
  return listed?.listing;
}

/** Photos that have left the view leave the selection too. Those that a search only hides stay. */
export function dropVanished({ view, listing }: { view: View; listing: Listing }): void {
  const before = listed;
  listed = { view, listing };
  const { picked } = useGrid.getState();
  const photos = photosOf(currentPlace());
  if (picked.size === 0 || !photos || keyOf(photos.view) !== keyOf(view)) return;
  const isWhole = !view.band && !isSearching(view.search) && photos.mode !== 'picking';
  const isSameView = JSON.stringify(before?.view) === JSON.stringify(view);
  const vanished = new Set(isWhole ? picked.keys() : isSameView ? before?.listing.ids : []);
  for (const id of listing.ids) vanished.delete(id);
  const left = [...picked.keys()].filter((id) => !vanished.has(id));
  if (left.length < picked.size) useGrid.setState({ picked: numbered(left), anchor: undefined });
}

/** What the selection belongs to: a scope, or the picking for an album, which goes on from one view to the next. */
let owner = keyOf({ kind: 'all' });

onPlaceChange((place) => {
  const photos = photosOf(place);
  if (!photos) return;
  const next = photos.mode === 'picking' ? `picking ${photos.album}` : keyOf(photos.view);
  if (next !== owner) useGrid.setState({ picked: new Map(), anchor: undefined, cursor: undefined });
  owner = next;
});
