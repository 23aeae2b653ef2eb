/** A value with its past and, after an undo, its future. */
export interface Undoable<Value> {
  past: readonly Value[];
  present: Value;
  future: readonly Value[];
  /** The gesture that made the present, if it is still going on. */
  gesture?: string;
}

const MOST_STEPS = 1000;

export function startingAt<Value>(present: Value): Undoable<Value> {
  return { past: [], present, future: [] };
}

/** Changes that name one gesture, one after another, make one step. */
export function stepped<Value>(before: Undoable<Value>, present: Value, gesture?: string): Undoable<Value> {
  const goesOn = gesture !== undefined && gesture === before.gesture;
  return {
    past: goesOn ? before.past : [...before.past.slice(1 - MOST_STEPS), before.present],
    present,
    future: [],
    gesture,
  };
}

export function undone<Value>({ past, present, future }: Undoable<Value>): Undoable<Value> {
  return past.length === 0
    ? { past, present, future }
    : { past: past.slice(0, -1), present: past[past.length - 1], future: [present, ...future] };
}

export function redone<Value>({ past, present, future }: Undoable<Value>): Undoable<Value> {
  return future.length === 0
    ? { past, present, future }
    : { past: [...past, present], present: future[0], future: future.slice(1) };
}
