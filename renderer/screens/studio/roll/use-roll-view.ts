import { useEffect, useMemo, type RefObject } from 'react';
import { clamp } from '../../../../shared/arithmetic.ts';
import { isPitched } from '../../../../shared/edits/parts.ts';
import type { Part, Span } from '../../../../shared/music/score.ts';
import type { Pitch, Ticks } from '../../../../shared/units.ts';
import { currentPart, useStudio, type RollView } from '../../../state/studio/studio-state.ts';
import type { Point } from '../../../ui/follow-pointer.ts';
import { RULER } from '../timeline/scale.ts';
import { useTimeline, zoomOf, type Timeline } from '../timeline/use-timeline.ts';
import { Geometry, GUTTER, rowsOf } from './geometry.ts';
import type { Roll } from './gestures.ts';

const ROW_HEIGHTS = [6, 36] as const;

export interface RollControls extends Roll {
  timeline: Timeline;
  heighten: (factor: number, at?: Point) => void;
  /** Shows all of the part's pitches. */
  fitPitches: () => void;
  /** And a stretch with them. */
  fit: (span: Span) => void;
  reveal: (tick: Ticks, pitch: Pitch) => void;
}

function remember(rollView: RollView): void {
  useStudio.setState({ rollView: { ...rollView, partId: currentPart()?.id } });
}

function controlsOf(timeline: Timeline<RollView>, rows: readonly Pitch[]): RollControls {
  const geometry = (): Geometry => new Geometry(timeline.scale().view, rows);
  const fitPitches = (): void => {
    const [own, room] = [currentPart(), geometry().floor - RULER];
    const used =
      own?.kind === 'notes' && isPitched(own)
        ? [...new Set(own.notes.map(({ pitch }) => pitch))]
            .map((pitch) => rows.indexOf(pitch))
            .filter((row) => row >= 0)
        : [0, rows.length - 1];
    const [first, last] = used.length
      ? [Math.min(...used), Math.max(...used)]
      : [rows.indexOf(79), rows.indexOf(55)];
    const rowHeight = clamp(
      Math.floor(room / (last - first + 1)),
      ROW_HEIGHTS[0],
      rows.length < 40 ? 34 : 16,
    );
    timeline.change({ rowHeight, top: Math.round(((first + last + 1) * rowHeight - room) / 2) });
  };
  return {
    timeline,
    geometry,
    fitPitches,
    toCanvas: timeline.toCanvas,
    scrollAtEdges: (point) => timeline.scrollAtEdges(point, [RULER, geometry().floor]),
    heighten(factor, at) {
      const { view, floor } = geometry();
      const y = (at ? timeline.toCanvas(at).y : floor / 2) - RULER;
      const rowHeight = clamp(Math[factor > 1 ? 'ceil' : 'floor'](view.rowHeight * factor), ...ROW_HEIGHTS);
      timeline.change({ rowHeight, top: ((y + view.top) * rowHeight) / view.rowHeight - y });
    },
    fit(span) {
      timeline.show(span);
      fitPitches();
    },
    reveal(tick, pitch) {
      const now = geometry();
      const y = now.y(pitch);
      timeline.reveal(tick);
      if (y < RULER || y > now.floor - now.view.rowHeight)
        timeline.change({ top: now.view.top + y - now.floor / 2 });
    },
  };
}

/** A timeline whose rows are pitches. */
export function useRollView(
  scroller: RefObject<HTMLElement | null>,
  part: Part | undefined,
): { geometry: Geometry; roll: RollControls; onScroll: () => void } {
  const initial = useStudio.getState().rollView ?? { left: 0, top: 0, pixelsPerTick: 0.07, rowHeight: 16 };
  const { scale, timeline, onScroll } = useTimeline(scroller, GUTTER, initial, remember);
  const rowsKey = useMemo(() => rowsOf(part).join(), [part]);
  const rows = useMemo(() => rowsKey.split(',').map(Number), [rowsKey]);
  const geometry = useMemo(() => new Geometry(scale.view, rows), [scale, rows]);
  const roll = useMemo(() => controlsOf(timeline, rows), [timeline, rows]);

  useEffect(() => {
    const listening = new AbortController();
    const onWheel = (event: WheelEvent): void => {
      if (!event.altKey) return;
      event.preventDefault();
      roll.heighten(zoomOf(event), event);
    };
    scroller.current!.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, [scroller, roll]);
  return { geometry, roll, onScroll };
}
