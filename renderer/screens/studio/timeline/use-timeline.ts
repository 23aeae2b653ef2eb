import { useEffect, useLayoutEffect, useMemo, useRef, useState, type RefObject } from 'react';
import { clamp } from '../../../../shared/arithmetic.ts';
import type { Span } from '../../../../shared/music/score.ts';
import type { Size } from '../../../../shared/photo/edits.ts';
import type { Ticks } from '../../../../shared/units.ts';
import type { ScrollPlace } from '../../../state/studio/studio-state.ts';
import { edgePull, type Point } from '../../../ui/follow-pointer.ts';
import { useSize } from '../../../ui/use-size.ts';
import { Scale } from './scale.ts';

const ZOOMS = [0.0004, 1.2] as const;

/** A view along the track, for gestures. It may scroll during one, so its scale is asked for each time. */
export interface Timeline<Place extends ScrollPlace = ScrollPlace> {
  scale: () => Scale<Place & Size>;
  change: (changes: Partial<Place> | Partial<ScrollPlace>) => void;
  toCanvas: (point: Point) => { x: number; y: number };
  /** With `rows`, the top and bottom of what scrolls up and down, it does that too. */
  scrollAtEdges: (point: Point, rows?: [top: number, bottom: number]) => void;
  widen: (factor: number, at?: Point) => void;
  show: (span: Span) => void;
  reveal: (tick: Ticks) => void;
}

/** A wheel's turn as a factor of zoom. */
export function zoomOf({ deltaY }: WheelEvent): number {
  return Math.exp(-clamp(deltaY, -60, 60) / 250);
}

/** The scroll position and zoom of a view. Its scroller holds them, so the wheel and the scroll bars work as usual. */
export function useTimeline<Place extends ScrollPlace>(
  scroller: RefObject<HTMLElement | null>,
  gutter: number,
  initial: Place,
  remember: (place: Place) => void,
): { scale: Scale<Place & Size>; timeline: Timeline<Place>; onScroll: () => void } {
  const size = useSize(scroller);
  const [place, setPlace] = useState(initial);
  const scale = useMemo(() => new Scale({ ...place, ...size }, gutter), [place, size, gutter]);
  const latest = useRef(scale);

  const { timeline, onScroll } = useMemo(() => {
    const toCanvas: Timeline['toCanvas'] = ({ clientX, clientY }) => {
      const { left, top } = scroller.current!.getBoundingClientRect();
      return { x: clientX - left, y: clientY - top };
    };
    const change: Timeline<Place>['change'] = (changes) => setPlace((before) => ({ ...before, ...changes }));
    const controls: Timeline<Place> = {
      scale: () => latest.current,
      change,
      toCanvas,
      scrollAtEdges(point, rows) {
        const { x, y } = toCanvas(point);
        const across = edgePull(x, gutter - 56, latest.current.view.width + 40);
        const down = rows ? edgePull(y, rows[0] - 56, rows[1] + 56) : 0;
        if (across || down) scroller.current!.scrollBy(across, down);
      },
      widen(factor, at) {
        const { view } = latest.current;
        const x = at ? toCanvas(at).x : view.width / 2;
        const pixelsPerTick = clamp(view.pixelsPerTick * factor, ...ZOOMS);
        change({ pixelsPerTick, left: latest.current.tickAt(x) * pixelsPerTick - x + gutter });
      },
      show({ tick, length }) {
        const pixelsPerTick = clamp((latest.current.view.width - gutter) / length, ...ZOOMS);
        change({ pixelsPerTick, left: tick * pixelsPerTick });
      },
      reveal(tick) {
        const [{ view }, x] = [latest.current, latest.current.x(tick)];
        if (x < gutter - 1 || x > view.width - 8) change({ left: view.left + x - gutter - 8 });
      },
    };
    const follow = (): void => {
      const { scrollLeft: left, scrollTop: top } = scroller.current!;
      setPlace((before) =>
        Math.abs(left - before.left) < 1 && Math.abs(top - before.top) < 1
          ? before
          : { ...before, left, top },
      );
    };
    return { timeline: controls, onScroll: follow };
  }, [scroller, gutter]);

  useLayoutEffect(() => {
    latest.current = scale;
    const [element, { left, top, width }] = [scroller.current!, scale.view];
    const isElsewhere = (): boolean =>
      Math.abs(element.scrollLeft - left) >= 1 || Math.abs(element.scrollTop - top) >= 1;
    if (width === 0 || !isElsewhere()) return;
    element.scrollTo(left, top);
    // The scroller goes no further than its content, and says nothing if it did not move.
    if (isElsewhere()) onScroll();
  }, [scroller, scale, onScroll]);

  useEffect(() => {
    const listening = new AbortController();
    const onWheel = (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      timeline.widen(zoomOf(event), event);
    };
    scroller.current!.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [scroller, timeline]);

  const isLaidOut = size.width > 0;
  useEffect(() => void (isLaidOut && remember(place)), [isLaidOut, place, remember]);
  return { scale, timeline, onScroll };
}
