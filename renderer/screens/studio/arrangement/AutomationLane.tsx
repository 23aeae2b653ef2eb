import { X } from 'lucide-react';
import { useLayoutEffect, useMemo, useRef, useState, type JSX, type MouseEvent } from 'react';
import { pointsOf, withPoints } from '../../../../shared/edits/lanes.ts';
import type { Point } from '../../../../shared/music/automation.ts';
import type { Bar } from '../../../../shared/music/bars.ts';
import { spanAt, type Score } from '../../../../shared/music/score.ts';
import { selectBars, toggleLane } from '../../../state/studio/arrangement-state.ts';
import { edit, useStudio } from '../../../state/studio/studio-state.ts';
import { useColourScheme } from '../../../state/use-colour-scheme.ts';
import { IconButton } from '../../../ui/IconButton.tsx';
import { runShortcut } from '../../../ui/keys.ts';
import { openMenu } from '../../../ui/menus.tsx';
import { inksOf, partInk, penOf } from '../timeline/canvas.ts';
import { actionsOf, shortcutsOf } from '../timeline/commands.ts';
import type { Scale } from '../timeline/scale.ts';
import type { Timeline } from '../timeline/use-timeline.ts';
import { LaneGeometry } from './lane-geometry.ts';
import { LANE_LOOKS } from './lane-looks.ts';
import { paintPoints } from './paint-points.ts';
import { onLanePress, pointCommands, type Drawing, type LaneEditor } from './point-edits.ts';
import type { Rows } from './rows.ts';

interface Props {
  row: Rows['lanes'][number];
  score: Score;
  bars: readonly Bar[];
  scale: Scale;
  timeline: Timeline;
}

/** Storing a tempo may add points and move one by a tick, so the chosen one is found again by its place. */
function indexOf(points: readonly Point[], point: Point | undefined): number | undefined {
  const index = point
    ? points.findIndex(
        ({ tick, value }) => Math.abs(tick - point.tick) <= 1 && Math.abs(value - point.value) < 0.006,
      )
    : -1;
  return index < 0 ? undefined : index;
}

/** One setting against time, as points and lines. */
export function AutomationLane({
  row: { lane, part, top, height },
  score,
  bars,
  scale,
  timeline,
}: Props): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const stored = useMemo(() => pointsOf(score, lane), [score, lane]);
  const geometry = useMemo(() => new LaneGeometry(lane.name, stored, height), [lane, stored, height]);
  const [draft, setDraft] = useState<Drawing>();
  const [held, setHeld] = useState<Point>();
  const { points, chosen } = draft ?? { points: stored, chosen: indexOf(stored, held) };
  const point = points.at(chosen ?? Infinity);
  const scheme = useColourScheme();
  useLayoutEffect(() => {
    const inks = inksOf(canvas.current!, scheme);
    const ink = part === undefined ? inks['text-soft'] : partInk(inks, part);
    paintPoints(
      penOf(canvas.current!, { width: scale.view.width, height }),
      scale,
      geometry,
      { ...inks, lane: ink },
      points,
      point,
    );
  }, [scale, geometry, points, point, part, height, scheme]);

  const commit = (drawing: Drawing): void => {
    if (JSON.stringify(drawing.points) !== JSON.stringify(stored))
      edit((now) => withPoints(now, lane, drawing.points));
    const next = drawing.points.at(drawing.chosen ?? Infinity);
    setHeld(next);
    if (next) timeline.reveal(next.tick);
  };
  const editor: LaneEditor = { points, chosen, geometry, timeline, draft: setDraft, commit };
  const hitAt = (event: MouseEvent): number | undefined =>
    geometry.hit(
      points,
      scale,
      timeline.toCanvas(event).x,
      event.clientY - event.currentTarget.getBoundingClientRect().top,
    );
  /** Whether each of the last two presses was on a point. The first click of a double one may have made it. */
  const presses = useRef([false, false]);

  const { label, say } = LANE_LOOKS[lane.name];
  const name = part === undefined ? label : `${label} of ${score.parts[part].name}`;
  return (
    <div className="lane" style={{ top, height }}>
      <canvas
        ref={canvas}
        // oxlint-disable-next-line jsx-a11y/no-interactive-element-to-noninteractive-role -- it takes its own keys
        role="application"
        aria-label={`${name}. N adds a point, Alt with Left or Right chooses one, and the arrows move it.`}
        tabIndex={0}
        // The same keys move bars, so only one of the two is ever chosen.
        onFocus={() => selectBars()}
        onPointerDown={(event) => {
          presses.current = [presses.current[1], hitAt(event) !== undefined];
          if (event.button === 0) onLanePress(event, editor);
        }}
        onPointerMove={(event) =>
          (event.currentTarget.dataset.grip = hitAt(event) === undefined ? '' : 'body')
        }
        onDoubleClick={() =>
          presses.current[0] &&
          point &&
          useStudio.getState().tool === 'select' &&
          commit({ points: points.toSpliced(chosen!, 1) })
        }
        onContextMenu={(event) => {
          event.preventDefault();
          const index = hitAt(event) ?? chosen;
          setHeld(points.at(index ?? Infinity));
          openMenu(event, actionsOf(pointCommands({ ...editor, chosen: index })));
        }}
        onKeyDown={(event) =>
          runShortcut(
            shortcutsOf(() => pointCommands(editor)),
            event,
          )
        }
      />
      <div className="lane-head" style={{ width: scale.gutter }}>
        <span className="clipped">{label}</span>
        <IconButton label={`Hide ${name}`} icon={X} onPress={() => toggleLane(lane)} />
        <span className="figure clipped" aria-live="polite">
          {point ? say(point.value) : points.length === 0 && 'Click to add a point'}
          {point && <span className="for-readers">, bar {spanAt(bars, point.tick).number}</span>}
        </span>
      </div>
    </div>
  );
}
