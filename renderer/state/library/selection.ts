/** Photos in the order in which they were picked, each with its number from 1. */
export type Picked = ReadonlyMap<number, number>;

export function numbered(ids: Iterable<number>): Picked {
  const picked = new Map<number, number>();
  for (const id of ids) if (!picked.has(id)) picked.set(id, picked.size + 1);
  return picked;
}

export function withAdded(picked: Picked, ids: Iterable<number>): Picked {
  return numbered([...picked.keys(), ...ids]);
}

/** Adds them all, unless they all are picked already: then it takes them out. */
export function withToggled(picked: Picked, ids: readonly number[]): Picked {
  if (!ids.every((id) => picked.has(id))) return withAdded(picked, ids);
  const leaving = new Set(ids);
  return numbered([...picked.keys()].filter((id) => !leaving.has(id)));
}

/** From one photo to another, both included, in that direction. */
export function runBetween(order: Uint32Array, from: number | undefined, to: number): number[] {
  const end = order.indexOf(to);
  const start = from === undefined || !order.includes(from) ? end : order.indexOf(from);
  const run = [...order.subarray(Math.min(start, end), Math.max(start, end) + 1)];
  return start > end ? run.reverse() : run;
}

/** The photo before which some others land when they are dropped at a place in the order. Null is the end. */
export function landingBefore(order: Uint32Array, moving: ReadonlySet<number>, place: number): number | null {
  for (let index = Math.max(0, place); index < order.length; index++)
    if (!moving.has(order[index])) return order[index];
  return null;
}
