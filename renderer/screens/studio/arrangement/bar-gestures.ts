import type { PointerEvent } from 'react';
import { clamp } from '../../../../shared/arithmetic.ts';
import { cuttingOf, misfitOf, type Block } from '../../../../shared/edits/bars.ts';
import type { Bar } from '../../../../shared/music/bars.ts';
import { overlap } from '../../../../shared/music/score.ts';
import { firstAfter } from '../../../../shared/music/spans.ts';
import { selectBars, useArrangement, type Cell } from '../../../state/studio/arrangement-state.ts';
import { currentScore, showPart } from '../../../state/studio/studio-state.ts';
import { followPointer, isCopying, type Point } from '../../../ui/follow-pointer.ts';
import { showNotice } from '../../../ui/notice-store.ts';
import { RULER } from '../timeline/scale.ts';
import type { Timeline } from '../timeline/use-timeline.ts';
import { dropBars, selectedBlock } from './bar-commands.ts';
import { partAt, type Rows } from './rows.ts';

export interface Grid {
  timeline: Timeline;
  rows: Rows;
  bars: readonly Bar[];
}

export function cellAt(point: Point, { timeline, rows, bars }: Grid): Cell {
  const [scale, { x, y }] = [timeline.scale(), timeline.toCanvas(point)];
  return {
    part: partAt(rows, y - RULER + scale.view.top),
    bar: Math.max(0, firstAfter(bars, scale.tickAt(x)) - 1),
  };
}

/** The selection, if a cell is in it. */
export function selectionOver({ part, bar }: Cell, { bars }: Grid): Block | undefined {
  const block = selectedBlock();
  const isIn =
    block &&
    overlap(block, bars[bar]) > 0 &&
    part >= block.firstPart &&
    part < block.firstPart + block.partCount;
  return isIn ? block : undefined;
}

export function selectCell(cell: Cell): void {
  selectBars([cell, cell]);
  showPart(currentScore().parts[cell.part].id);
}

function followCells(
  start: Point,
  grid: Grid,
  onCell: (cell: Cell, isCopy: boolean) => void,
  onEnd: (how: 'click' | 'drop' | 'cancel') => void,
): void {
  let last = '';
  followPointer(start, {
    onDrag(at) {
      grid.timeline.scrollAtEdges(at, [RULER, grid.timeline.scale().view.height]);
      const cell = cellAt(at, grid);
      if (last !== (last = [cell.part, cell.bar, isCopying(at)].join())) onCell(cell, isCopying(at));
    },
    onEnd,
  });
}

/** It lands on a bar line, and in other parts only if they can take it. */
function dragBlock(start: Point, grid: Grid, block: Block, held: Cell): void {
  const [score, { bars }] = [currentScore(), grid];
  const [cutting, firstBar] = [cuttingOf(score, block), firstAfter(bars, block.tick) - 1];
  let misfit: string | undefined;
  followCells(
    start,
    grid,
    ({ part, bar }, isCopy) => {
      const { tick } = bars[clamp(firstBar + bar - held.bar, 0, bars.length - 1)];
      const wanted = clamp(block.firstPart + part - held.part, 0, score.parts.length - block.partCount);
      misfit = misfitOf(score, cutting, wanted);
      const firstPart = misfit ? block.firstPart : wanted;
      useArrangement.setState({ landing: { ...block, tick, firstPart, isCopy } });
    },
    (how) => {
      const { landing } = useArrangement.getState();
      useArrangement.setState({ landing: undefined });
      if (how === 'click') selectCell(held);
      if (how !== 'drop' || !landing) return;
      dropBars(block, landing, landing.isCopy);
      if (misfit) showNotice({ id: 'misfit', kind: 'done', text: misfit });
    },
  );
}

/** A drag selects bars, or moves those that are selected. */
export function onBarsPress(event: PointerEvent, grid: Grid): void {
  const { timeline, rows } = grid;
  if (event.button !== 0) return;
  if (
    timeline.toCanvas(event).y - RULER + timeline.scale().view.top >= rows.height ||
    rows.parts.length === 0
  )
    return selectBars();
  const [cell, { corners }] = [cellAt(event, grid), useArrangement.getState()];
  const block = selectionOver(cell, grid);
  if (block && !event.shiftKey) return dragBlock(event, grid, block, cell);
  const anchor = event.shiftKey && corners ? corners[0] : cell;
  if (anchor === cell) selectCell(cell);
  else selectBars([anchor, cell]);
  followCells(
    event,
    grid,
    (to) => selectBars([anchor, to]),
    (how) => how === 'cancel' && selectBars(corners),
  );
}
