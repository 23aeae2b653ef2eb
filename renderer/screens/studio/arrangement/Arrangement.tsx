import './Arrangement.css';
import { useCallback, useEffect, useEffectEvent, useLayoutEffect, useMemo, useRef, type JSX } from 'react';
import { clamp } from '../../../../shared/arithmetic.ts';
import { endOf } from '../../../../shared/music/score.ts';
import { QUARTER } from '../../../../shared/units.ts';
import type { OpenPiece } from '../../../state/piece/piece.ts';
import { useArrangement } from '../../../state/studio/arrangement-state.ts';
import {
  currentScore,
  playheadTick,
  useStudio,
  type ScrollPlace,
} from '../../../state/studio/studio-state.ts';
import { useColourScheme } from '../../../state/use-colour-scheme.ts';
import { runShortcut } from '../../../ui/keys.ts';
import { openMenu } from '../../../ui/menus.tsx';
import { inksOf, penOf } from '../timeline/canvas.ts';
import { actionsOf } from '../timeline/commands.ts';
import { Playhead } from '../timeline/Playhead.tsx';
import { Ruler } from '../timeline/Ruler.tsx';
import { barsToShow, RULER } from '../timeline/scale.ts';
import { useTimeline, type Timeline } from '../timeline/use-timeline.ts';
import { ArrangementTools } from './ArrangementTools.tsx';
import { AutomationLane } from './AutomationLane.tsx';
import { barCommands, openInRoll, selectedBlock, selectSpan } from './bar-commands.ts';
import { cellAt, onBarsPress, selectCell, selectionOver } from './bar-gestures.ts';
import { BarMarks } from './BarMarks.tsx';
import { paintParts } from './paint-parts.ts';
import { PartHead } from './PartHead.tsx';
import { HEADS, rowsOf, type Row } from './rows.ts';

/** It opens on the whole piece, unless a bar would then be too small to take hold of. */
const LEAST_ZOOM = 14 / (4 * QUARTER);

function remember(place: ScrollPlace): void {
  useArrangement.setState({ place });
}

function revealRow(timeline: Timeline, { top, height }: Row): void {
  const { view } = timeline.scale();
  timeline.change({ top: clamp(view.top, top + height + RULER - view.height, top) });
}

/** A row for each part, under the ruler, with its lanes of automation. */
export function Arrangement({ piece: { score, tempoMap } }: { piece: OpenPiece }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const lanes = useArrangement((state) => state.lanes);
  const tool = useStudio((state) => state.tool);
  const initial = useArrangement.getState().place ?? { left: 0, top: 0, pixelsPerTick: LEAST_ZOOM };
  const { scale, timeline, onScroll } = useTimeline(scroller, HEADS, initial, remember);
  const { view } = scale;
  const bars = barsToShow(score);
  const length = endOf(bars[bars.length - 1]);
  const rows = useMemo(() => rowsOf(score.parts, lanes, view.height - RULER), [score, lanes, view.height]);
  const grid = { timeline, rows, bars };
  const scheme = useColourScheme();
  const isLaidOut = view.width > 0;

  useLayoutEffect(() => {
    if (!isLaidOut) return;
    const scene = { parts: score.parts, bars, rows, tempoMap };
    paintParts(penOf(canvas.current!, scale.view), scale, inksOf(canvas.current!, scheme), scene);
  }, [isLaidOut, score, bars, rows, tempoMap, scale, scheme]);

  const open = useEffectEvent(() => {
    // After that, only a window that has grown past the piece's end changes the zoom.
    if (useArrangement.getState().place && scale.x(length) >= view.width) return;
    const pixelsPerTick = Math.max(LEAST_ZOOM, (view.width - HEADS) / length);
    timeline.change({ pixelsPerTick, left: playheadTick() * pixelsPerTick - (view.width - HEADS) / 2 });
  });
  useLayoutEffect(() => void (view.width > 0 && open()), [view.width]);

  const revealLane = useEffectEvent(() => {
    const row = rows.lanes.find(({ lane }) => lane === lanes.at(-1));
    if (row && isLaidOut) revealRow(timeline, row);
  });
  const laneCount = useRef(lanes.length);
  useEffect(() => {
    if (lanes.length > laneCount.current) revealLane();
    laneCount.current = lanes.length;
  }, [lanes.length]);

  const revealCursor = useCallback(() => {
    const cell = useArrangement.getState().corners?.[1];
    const [bar, row] = cell ? [barsToShow(currentScore()).at(cell.bar), rows.parts.at(cell.part)] : [];
    if (bar) timeline.reveal(bar.tick);
    if (row) revealRow(timeline, row);
  }, [timeline, rows]);
  const openSelected = (): void => void (selectedBlock() && openInRoll(selectedBlock()!));

  return (
    <>
      <ArrangementTools timeline={timeline} length={length} afterKey={revealCursor} />
      <div ref={scroller} className={`arrangement timeline ${tool}`} onScroll={onScroll}>
        <div style={{ width: HEADS + length * view.pixelsPerTick, height: RULER + rows.height }}>
          <div className="roll-window" style={{ width: view.width, height: view.height }}>
            <canvas
              ref={canvas}
              // oxlint-disable-next-line jsx-a11y/no-interactive-element-to-noninteractive-role -- it takes its own keys
              role="application"
              aria-label="Arrangement. The arrows choose a bar, with Shift more bars, and with Alt they move them."
              tabIndex={0}
              onPointerDown={(event) => onBarsPress(event, grid)}
              onPointerMove={(event) =>
                (event.currentTarget.dataset.grip = selectionOver(cellAt(event, grid), grid) ? 'body' : '')
              }
              onDoubleClick={openSelected}
              onKeyDown={(event) => runShortcut({ Enter: openSelected }, event)}
              onContextMenu={(event) => {
                event.preventDefault();
                const cell = cellAt(event, grid);
                if (event.button === 2 && score.parts.length > 0 && !selectionOver(cell, grid))
                  selectCell(cell);
                openMenu(event, actionsOf(barCommands()));
              }}
            />
            {isLaidOut && (
              <Ruler
                score={score}
                bars={bars}
                scale={scale}
                timeline={timeline}
                onSection={(section) => {
                  selectSpan(section);
                  timeline.reveal(section.tick);
                }}
              />
            )}
            <div className="rows" style={{ top: RULER }}>
              <div
                style={{ height: rows.height, translate: `0 ${-view.top}px` }}
                onFocus={({ target }) => {
                  const row = target.closest<HTMLElement>('.lane, .part-head')!;
                  if (target.matches(':focus-visible'))
                    revealRow(timeline, { top: row.offsetTop, height: row.offsetHeight });
                }}
              >
                <BarMarks score={score} bars={bars} rows={rows} scale={scale} />
                {isLaidOut &&
                  [undefined, ...score.parts].map((part, at) => [
                    part && <PartHead key={part.id} part={part} index={at - 1} {...rows.parts[at - 1]} />,
                    ...rows.lanes
                      .filter(({ lane }) => lane.part === part?.id)
                      .map((row) => (
                        <AutomationLane
                          key={`${row.lane.part} ${row.lane.name}`}
                          row={row}
                          score={score}
                          bars={bars}
                          scale={scale}
                          timeline={timeline}
                        />
                      )),
                  ])}
              </div>
            </div>
            <Playhead scale={scale} timeline={timeline} tempoMap={tempoMap} />
          </div>
        </div>
      </div>
    </>
  );
}
