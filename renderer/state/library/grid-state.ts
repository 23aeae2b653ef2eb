import { create } from 'zustand';
import { keyOf } from '../../../shared/api/view.ts';
import type { Point } from '../../ui/follow-pointer.ts';
import type { Box } from '../../ui/geometry.ts';
import { useNavigation } from '../navigation.ts';
import { runBetween, withAdded, withToggled, type Picked } from './selection.ts';

interface GridState {
  picked: Picked;
  /** Where a Shift selection starts, and what was picked before it did. */
  anchor?: { id: number; picked: Picked };
  /** The photo that the keyboard is on. */
  cursor?: number;
  /** While photos are dragged: which, where the pointer is, and where they would land. */
  drag?: { ids: ReadonlySet<number>; at: Point; place?: Place; album?: number };
  /** The box that is being dragged, in the grid's own pixels. */
  marquee?: Box;
}

/** Beside the tile at an index, on its left or its right. */
export interface Place {
  index: number;
  isAfter: boolean;
}

export const useGrid = create<GridState>(() => ({ picked: new Map() }));

export function pick(picked: Picked): void {
  useGrid.setState({ picked, anchor: undefined });
}

export function togglePicked(id: number): void {
  const picked = withToggled(useGrid.getState().picked, [id]);
  useGrid.setState({ picked, anchor: { id, picked }, cursor: id });
}

export function extendTo(order: Uint32Array, id: number): void {
  const { picked, cursor, anchor = { id: cursor ?? id, picked } } = useGrid.getState();
  useGrid.setState({
    picked: withAdded(anchor.picked, runBetween(order, anchor.id, id)),
    anchor,
    cursor: id,
  });
}

/** What an action is meant for: the picked photos, or else the one that the keyboard is on. */
export function targets(): number[] {
  const { picked, cursor } = useGrid.getState();
  return picked.size > 0 ? [...picked.keys()] : cursor === undefined ? [] : [cursor];
}

// Picking for an album goes on from one view to the next.
useNavigation.subscribe(({ view, pickingFor }, before) => {
  if (keyOf(view) !== keyOf(before.view) && !pickingFor)
    useGrid.setState({ picked: new Map(), anchor: undefined, cursor: undefined });
});
