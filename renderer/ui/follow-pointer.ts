export interface Point {
  clientX: number;
  clientY: number;
}

export type HeldKeys = Pick<MouseEvent, 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey'>;

/** Systems differ in the key that makes a drag copy, so each of them does. */
export function isCopying({ altKey, ctrlKey, metaKey }: HeldKeys): boolean {
  return altKey || ctrlKey || metaKey;
}

export interface Gesture {
  /** Called on each frame once the pointer has left its place, moving or not, so that it can scroll at an edge. */
  onDrag: (at: Point & HeldKeys) => void;
  onEnd?: (how: 'click' | 'drop' | 'cancel') => void;
  /** How far the pointer must move, in pixels, for a click to become a drag. */
  slack?: number;
}

let gestures = 0;

export function isFollowingPointer(): boolean {
  return gestures > 0;
}

/** Follows a pressed pointer anywhere in the window until it is let go, or Esc is pressed. */
export function followPointer(start: Point, { onDrag, onEnd, slack = 4 }: Gesture): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let latest: PointerEvent | undefined;
  let frame = 0;
  gestures++;
  const step = (): void => {
    frame = requestAnimationFrame(step);
    if (latest) onDrag(latest);
  };
  const end = (isCancelled: boolean): void => {
    listening.abort();
    gestures--;
    cancelAnimationFrame(frame);
    if (latest && !isCancelled) onDrag(latest);
    onEnd?.(isCancelled ? 'cancel' : latest ? 'drop' : 'click');
  };
  window.addEventListener(
    'pointermove',
    (event) => {
      if (latest || Math.hypot(event.clientX - start.clientX, event.clientY - start.clientY) >= slack)
        latest = event;
    },
    options,
  );
  window.addEventListener('pointerup', () => end(false), options);
  window.addEventListener('pointercancel', () => end(true), options);
  window.addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape') return;
      event.stopPropagation();
      end(true);
    },
    options,
  );
  step();
}

/** How far to scroll in one frame for a pointer near, or past, either end of a stretch. */
export function edgePull(at: number, from: number, to: number): number {
  const EDGE = 56;
  const depth = at < from + EDGE ? at - from - EDGE : at > to - EDGE ? at - to + EDGE : 0;
  return Math.sign(depth) * Math.min(120, depth ** 2 / 110);
}
