import { useEffect, useLayoutEffect, useMemo, useRef, useState, type RefObject } from 'react';
import { clamp } from '../../../../shared/arithmetic.ts';
import { isPitched } from '../../../../shared/edits/parts.ts';
import type { Part, Span } from '../../../../shared/music/score.ts';
import type { Pitch, Ticks } from '../../../../shared/units.ts';
import { currentPart, useStudio } from '../../../state/studio/studio-state.ts';
import { edgePull, type Point } from '../../../ui/follow-pointer.ts';
import { useSize } from '../../../ui/use-size.ts';
import { Geometry, GUTTER, rowsOf, RULER } from './geometry.ts';
import type { Roll } from './gestures.ts';

const [ZOOMS, ROW_HEIGHTS] = [
  [0.0004, 1.2],
  [6, 36],
] as const;

export interface RollControls extends Roll {
  zoom: (across: number, down: number, at?: Point) => void;
  /** Shows a stretch, and all of the part's pitches. */
  fit: (span: Span) => void;
  reveal: (tick: Ticks, pitch?: Pitch) => void;
}

/** The scroll position and zoom of the roll. Its scroller holds them, so the wheel and the scroll bars work as usual. */
export function useRollView(
  scroller: RefObject<HTMLElement | null>,
  part: Part | undefined,
): { geometry: Geometry; roll: RollControls; onScroll: () => void } {
  const size = useSize(scroller);
  const [place, setPlace] = useState(
    () => useStudio.getState().rollView ?? { left: 0, top: 0, pixelsPerTick: 0.07, rowHeight: 16 },
  );
  const rowsKey = rowsOf(part).join();
  const geometry = useMemo(
    () => new Geometry({ ...place, ...size }, rowsKey.split(',').map(Number)),
    [place, size, rowsKey],
  );
  const latest = useRef(geometry);
  useLayoutEffect(() => {
    latest.current = geometry;
    const element = scroller.current!;
    if (
      Math.abs(element.scrollLeft - geometry.view.left) + Math.abs(element.scrollTop - geometry.view.top) >=
      1
    )
      element.scrollTo(geometry.view.left, geometry.view.top);
  }, [scroller, geometry]);

  const roll = useMemo((): RollControls => {
    const bounds = (): DOMRect => scroller.current!.getBoundingClientRect();
    const toCanvas: Roll['toCanvas'] = ({ clientX, clientY }) => ({
      x: clientX - bounds().left,
      y: clientY - bounds().top,
    });
    const change = (changes: Partial<typeof place>): void => {
      const { view, rows, floor } = latest.current;
      const { left, top, pixelsPerTick, rowHeight } = { ...view, ...changes };
      setPlace({
        pixelsPerTick,
        rowHeight,
        left: Math.max(0, left),
        top: clamp(top, 0, Math.max(0, rows.length * rowHeight - floor + RULER)),
      });
    };
    return {
      geometry: () => latest.current,
      toCanvas,
      scrollAtEdges(point) {
        const [{ x, y }, { view, floor }] = [toCanvas(point), latest.current];
        const [across, down] = [
          edgePull(x, GUTTER - 56, view.width + 40),
          edgePull(y, RULER - 56, floor + 56),
        ];
        if (across || down) scroller.current!.scrollBy(across, down);
      },
      zoom(across, down, at) {
        const { view, floor } = latest.current;
        const { x, y } = at ? toCanvas(at) : { x: view.width / 2, y: floor / 2 };
        const [pixelsPerTick, rowHeight] = [
          clamp(view.pixelsPerTick * across, ...ZOOMS),
          clamp(Math[down > 1 ? 'ceil' : 'floor'](view.rowHeight * down), ...ROW_HEIGHTS),
        ];
        change({
          pixelsPerTick,
          rowHeight,
          left: latest.current.tickAt(x) * pixelsPerTick - x + GUTTER,
          top: ((y - RULER + view.top) * rowHeight) / view.rowHeight - y + RULER,
        });
      },
      fit({ tick, length }) {
        const { view, rows, floor } = latest.current;
        const own = currentPart();
        const used =
          own?.kind === 'notes' && isPitched(own)
            ? [...new Set(own.notes.map(({ pitch }) => rows.indexOf(pitch)))]
            : [0, rows.length - 1];
        const [first, last] = used.length
          ? [Math.min(...used), Math.max(...used)]
          : [rows.indexOf(79), rows.indexOf(55)];
        const rowHeight = clamp(
          Math.floor((floor - RULER) / (last - first + 1)),
          ROW_HEIGHTS[0],
          rows.length < 40 ? 34 : 16,
        );
        const pixelsPerTick = clamp((view.width - GUTTER) / length, ...ZOOMS);
        change({
          pixelsPerTick,
          rowHeight,
          left: tick * pixelsPerTick,
          top: Math.round(((first + last + 1) * rowHeight - floor + RULER) / 2),
        });
      },
      reveal(tick, pitch) {
        const now = latest.current;
        const [x, y] = [now.x(tick), pitch === undefined ? RULER : now.y(pitch)];
        const [isAside, isAway] = [
          x < GUTTER - 1 || x > now.view.width - 8,
          y < RULER || y > now.floor - now.view.rowHeight,
        ];
        if (isAside || isAway)
          change({
            left: now.view.left + (isAside ? x - GUTTER - 8 : 0),
            top: now.view.top + (isAway ? y - now.floor / 2 : 0),
          });
      },
    };
  }, [scroller]);

  useEffect(() => {
    const listening = new AbortController();
    const onWheel = (event: WheelEvent): void => {
      const factor = Math.exp(-clamp(event.deltaY, -60, 60) / 250);
      if (!event.ctrlKey && !event.metaKey && !event.altKey) return;
      event.preventDefault();
      roll.zoom(event.altKey ? 1 : factor, event.altKey ? factor : 1, event);
    };
    scroller.current!.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [scroller, roll]);

  const isLaidOut = size.width > 0;
  useEffect(() => void (isLaidOut && useStudio.setState({ rollView: place })), [isLaidOut, place]);

  const onScroll = (): void => {
    const { scrollLeft: left, scrollTop: top } = scroller.current!;
    setPlace((before) =>
      Math.abs(left - before.left) + Math.abs(top - before.top) < 1 ? before : { ...before, left, top },
    );
  };
  return { geometry, roll, onScroll };
}
