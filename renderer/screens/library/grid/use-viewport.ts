import { useLayoutEffect, useMemo, useRef, useState, type RefObject } from 'react';
import { flushSync } from 'react-dom';
import type { Point } from '../../../ui/follow-pointer.ts';
import { HEADING_HEIGHT, type Layout } from './layout.ts';
import { LongScroll } from './long-scroll.ts';

/** The grid's geometry, for gestures and keys. */
export interface Viewport {
  layout: Layout;
  /** The scroll position, in the layout's pixels. */
  top: () => number;
  bounds: () => DOMRect;
  toLayout: (point: Point) => { x: number; y: number };
  goTo: (top: number) => void;
  reveal: (index: number) => void;
  /** Keeps the photo under a point where it is, through the next change of layout. */
  holdAt: (point: Point) => void;
}

const GRID_MARGIN = 16;
/** The component draws again only when the view has moved this far. */
const STRIDE = 40;

/** Where each view was left, so that coming back finds the same photos. */
const leftAt = new Map<string, Anchor>();

interface Anchor {
  id: number;
  index: number;
  /** From the top of the viewport to the top of its tile. */
  offset: number;
  /** How many photos there were. */
  among: number;
}

/** Scrolls a layout, and keeps the same photo in view when the layout or the photos change. */
export function useViewport(
  scroller: RefObject<HTMLElement | null>,
  layout: Layout,
  ids: Uint32Array,
  name: string,
): { viewport: Viewport; top: number; shift: number } {
  const [scroll] = useState(() => new LongScroll());
  const [place, setPlace] = useState({ top: 0, shift: 0 });
  const held = useRef<Anchor>(undefined);

  const viewport = useMemo((): Viewport & { publish: () => void } => {
    const bounds = (): DOMRect => scroller.current!.getBoundingClientRect();
    const anchorAt = (index: number): Anchor => ({
      id: ids[index],
      index,
      offset: layout.box(index).top - scroll.top,
      among: ids.length,
    });
    const toLayout: Viewport['toLayout'] = ({ clientX, clientY }) => ({
      x: clientX - bounds().left - GRID_MARGIN,
      y: clientY - bounds().top + scroll.top,
    });
    const publish = (): void => {
      const top = Math.round(scroll.top / STRIDE) * STRIDE;
      setPlace((before) =>
        before.top === top && before.shift === scroll.shift ? before : { top, shift: scroll.shift },
      );
    };
    const note = (): void => {
      if (scroll.top === 0) leftAt.delete(name);
      else leftAt.set(name, anchorAt(layout.nearest(0, scroll.top + 2 * HEADING_HEIGHT)));
    };
    const goTo = (top: number): void => {
      // Before the first layout there is nowhere to go, and the place that was left must not be forgotten.
      if (layout.count === 0) return;
      scroll.goTo(top);
      note();
      publish();
    };
    return {
      layout,
      bounds,
      toLayout,
      goTo,
      publish: () => {
        note();
        publish();
      },
      top: () => scroll.top,
      reveal(index) {
        if (index >= layout.count) return;
        const { top, height } = layout.box(index);
        goTo(Math.min(top - HEADING_HEIGHT, Math.max(scroll.top, top + height + 8 - bounds().height)));
      },
      holdAt(point) {
        const { x, y } = toLayout(point);
        held.current = anchorAt(layout.nearest(x, y));
      },
    };
  }, [scroller, scroll, layout, ids, name]);

  useLayoutEffect(() => {
    const element = scroller.current!;
    scroll.attach(element, layout.height);
    if (layout.count === 0) return undefined;
    const anchor = held.current ?? leftAt.get(name);
    held.current = undefined;
    if (anchor) {
      // Among the same number of photos the order may have changed, and then the place counts and not the photo.
      const found = ids.length === anchor.among ? -1 : ids.indexOf(anchor.id);
      const index = found < 0 ? Math.min(anchor.index, layout.count - 1) : found;
      viewport.goTo(layout.box(index).top - anchor.offset);
      // Going by one photo through many small changes keeps the view from drifting.
      if (scroll.top > 0) leftAt.set(name, { ...anchor, id: ids[index], index, among: ids.length });
    } else viewport.goTo(0);

    const listening = new AbortController();
    element.addEventListener('scroll', () => scroll.onScroll() && flushSync(viewport.publish), listening);
    element.addEventListener(
      'scrollend',
      () => scroll.onScrollEnd() && flushSync(viewport.publish),
      listening,
    );
    return () => listening.abort();
  }, [scroller, scroll, viewport, layout, ids, name]);

  return { viewport, ...place };
}
