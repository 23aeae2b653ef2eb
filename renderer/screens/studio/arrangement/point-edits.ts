// What the pointer and the keys do to a lane's points.
import type { PointerEvent } from 'react';
import { clamp } from '../../../../shared/arithmetic.ts';
import {
  allowed,
  drawnOver,
  isStepped,
  pointsAlong,
  withPointMoved,
  withStroke,
} from '../../../../shared/edits/lanes.ts';
import { UserError } from '../../../../shared/errors.ts';
import type { Point } from '../../../../shared/music/automation.ts';
import { firstAfter } from '../../../../shared/music/spans.ts';
import { QUARTER, SIXTEENTH, type Ticks } from '../../../../shared/units.ts';
import { gridStep, playheadTick, useStudio } from '../../../state/studio/studio-state.ts';
import { askForText } from '../../../ui/dialogs.tsx';
import { followPointer, type Point as Pointer } from '../../../ui/follow-pointer.ts';
import type { Command } from '../timeline/commands.ts';
import type { Timeline } from '../timeline/use-timeline.ts';
import type { LaneGeometry } from './lane-geometry.ts';
import { LANE_LOOKS } from './lane-looks.ts';

/** A lane's points, with the index of the one in hand. */
export interface Drawing {
  points: readonly Point[];
  chosen?: number;
}

export interface LaneEditor extends Drawing {
  geometry: LaneGeometry;
  timeline: Timeline;
  /** Shows a drawing while a drag lasts. */
  draft: (drawing?: Drawing) => void;
  commit: (drawing: Drawing) => void;
}

/** The snap, doubled until its steps are far enough apart to aim at. */
function stepOf({ timeline }: LaneEditor, least: Ticks, pixels: number): Ticks {
  const { snap } = useStudio.getState();
  if (snap === 1 && least === 1) return 1;
  const step = Math.max(snap, least);
  return step * 2 ** Math.max(0, Math.ceil(Math.log2(pixels / (step * timeline.scale().view.pixelsPerTick))));
}

/** The first point of a lane would set the whole of it, so the start is pinned where it was. */
function pinned({ points, geometry }: LaneEditor, tick: Ticks): readonly Point[] {
  return points.length > 0 || tick === 0 || isStepped(geometry.name)
    ? points
    : [{ tick: 0, value: geometry.usual }];
}

function withPoint(editor: LaneEditor, point: Point): Required<Drawing> {
  const points = pinned(editor, point.tick);
  const chosen = firstAfter(points, point.tick);
  // Two at one tick make a step, and a third would do nothing.
  const isTaken = points[chosen - (isStepped(editor.geometry.name) ? 1 : 2)]?.tick === point.tick;
  return isTaken
    ? { points: points.with(chosen - 1, point), chosen: chosen - 1 }
    : { points: points.toSpliced(chosen, 0, point), chosen };
}

/** The pointer adds a point or takes hold of one, and the pencil draws. Shift leaves the grid. */
export function onLanePress(event: PointerEvent, editor: LaneEditor): void {
  const { geometry, timeline } = editor;
  const { top } = event.currentTarget.getBoundingClientRect();
  const isPencil = useStudio.getState().tool === 'pencil';
  const step = isPencil ? stepOf(editor, SIXTEENTH / 2, 8) : stepOf(editor, 1, 4);
  const pointAt = (at: Pointer & { shiftKey: boolean }): Point => {
    const by = at.shiftKey && !isPencil ? 1 : step;
    const tick = Math.max(0, Math.round(timeline.scale().tickAt(timeline.toCanvas(at).x) / by) * by);
    return { tick, value: geometry.valueAt(at.clientY - top) };
  };
  const hit = isPencil
    ? undefined
    : geometry.hit(editor.points, timeline.scale(), timeline.toCanvas(event).x, event.clientY - top);
  let last = pointAt(event);
  let stroke = [last];
  const pencilled = ({ tick }: Point): Drawing => {
    const end = stroke[stroke.length - 1].tick + step;
    const points = drawnOver(geometry.name, editor.points, stroke, end, (at) =>
      geometry.levelAt(editor.points, at),
    );
    return { points, chosen: firstAfter(points, tick) - 1 };
  };
  const start = hit === undefined ? withPoint(editor, last) : { points: editor.points, chosen: hit };
  let drawing = isPencil ? pencilled(last) : start;
  const shape = (to: Point, at: Pointer): Drawing => {
    if (isPencil) {
      stroke = withStroke(
        stroke,
        pointsAlong(last, to, step).sort((a, b) => a.tick - b.tick),
      );
      return pencilled(to);
    }
    // A drag straight up or down leaves a point that is off the grid in its place.
    const tick = Math.abs(at.clientX - event.clientX) < 4 ? start.points[start.chosen].tick : to.tick;
    return { ...start, points: withPointMoved(start.points, start.chosen, { ...to, tick }) };
  };
  editor.draft(drawing);
  followPointer(event, {
    slack: 3,
    onDrag(at) {
      timeline.scrollAtEdges(at);
      const to = pointAt(at);
      if (to.tick === last.tick && to.value === last.value) return;
      editor.draft((drawing = shape(to, at)));
      last = to;
    },
    onEnd(how) {
      if (how !== 'cancel') editor.commit(drawing);
      editor.draft(undefined);
    },
  });
}

function typeValue({ points, chosen, geometry: { name }, commit }: LaneEditor): void {
  const [{ label, hint, say, read }, point] = [LANE_LOOKS[name], points[chosen!]];
  const valueOf = (text: string): number => {
    const value = read(text);
    if (value === undefined || allowed(name, value) !== value)
      throw new UserError(`“${text}” is not in its range. ${hint}`);
    return value;
  };
  askForText({
    title: `${label} at this point`,
    label,
    hint,
    verb: 'Set',
    initial: say(point.value),
    check: valueOf,
    onAnswer: (text) => commit({ points: points.with(chosen!, { ...point, value: valueOf(text) }), chosen }),
  });
}

/** For keys and the menu alike. */
export function pointCommands(editor: LaneEditor): Command[] {
  const { points, chosen, geometry, commit } = editor;
  const point = points.at(chosen ?? Infinity);
  const on = (run: () => void): Pick<Command, 'run' | 'isDisabled'> => ({
    isDisabled: !point,
    run: () => point && run(),
  });
  const reach = (by: number): void => {
    const index = chosen === undefined ? firstAfter(points, playheadTick() - 1) : chosen + by;
    if (points.length > 0) commit({ points, chosen: clamp(index, 0, points.length - 1) });
  };
  const move = (ticks: Ticks, steps: number) => (): void => {
    if (!point) return reach(0);
    const value = steps
      ? geometry.rounded(point.value + steps * LANE_LOOKS[geometry.name].step)
      : point.value;
    commit({ points: withPointMoved(points, chosen!, { tick: point.tick + ticks, value }), chosen });
  };
  const add = (): void => {
    const tick = point ? point.tick + 4 * QUARTER : Math.round(playheadTick() / gridStep()) * gridStep();
    commit(withPoint(editor, { tick, value: geometry.rounded(geometry.levelAt(points, tick)) }));
  };
  const erase = on(() => commit({ points: points.toSpliced(chosen!, 1) }));
  return [
    { label: 'Type its value…', combo: 'Enter', ...on(() => typeValue(editor)) },
    { label: 'Add a point', combo: 'n', run: add },
    { label: 'Delete the point', combo: 'Delete', ...erase },
    { label: 'Clear the lane', isDisabled: points.length === 0, run: () => commit({ points: [] }) },
    { combo: 'Backspace', ...erase },
    { combo: 'Escape', run: () => commit({ points }) },
    ...([-1, 1] as const).flatMap((sign): Command[] => {
      const [across, down] = sign < 0 ? ['ArrowLeft', 'ArrowDown'] : ['ArrowRight', 'ArrowUp'];
      return [
        { combo: `Alt+${across}`, run: () => reach(sign) },
        { combo: across, run: move(sign * gridStep(), 0) },
        { combo: `Shift+${across}`, run: move(sign * 4 * QUARTER, 0) },
        { combo: down, run: move(0, sign) },
        { combo: `Shift+${down}`, run: move(0, 10 * sign) },
      ];
    }),
  ];
}
