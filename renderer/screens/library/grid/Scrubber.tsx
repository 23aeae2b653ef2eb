import { useCallback, useMemo, useState, type JSX } from 'react';
import { clamp } from '../../../../shared/arithmetic.ts';
import { followPointer, type Point } from '../../../ui/follow-pointer.ts';
import { runShortcut } from '../../../ui/keys.ts';
import { HEADING_HEIGHT } from './layout.ts';
import { monthName, type Month } from './months.ts';
import type { Viewport } from './use-viewport.ts';

/** Labels nearer than this, in pixels, would overlap. */
const LABEL_ROOM = 18;

/** The years down the side of the grid. Dragging along them scrolls it. */
export function Scrubber({
  months,
  current,
  viewport,
  height,
}: {
  months: Month[];
  current: Month;
  viewport: Viewport;
  height: number;
}): JSX.Element {
  const { layout, goTo } = viewport;
  const [hovered, setHovered] = useState<Month>();
  const topOf = useCallback((month: Month): number => layout.rowTop(month.start) - HEADING_HEIGHT, [layout]);
  const length = height - 2 * LABEL_ROOM;
  const years = useMemo(() => {
    const shown: { year: number; y: number }[] = [];
    for (const month of months) {
      const [year, y] = [month.date.getUTCFullYear(), (length * topOf(month)) / layout.height];
      const last = shown.at(-1);
      if (!last || (year !== last.year && y - last.y >= LABEL_ROOM)) shown.push({ year, y });
    }
    return shown;
  }, [months, layout, length, topOf]);

  const placeOf = ({ clientY }: Point): number =>
    clamp((clientY - viewport.bounds().top - LABEL_ROOM) / length) * layout.height;
  const monthAt = (point: Point): Month =>
    months.findLast((month) => topOf(month) <= placeOf(point)) ?? months[0];
  const follow = (point: Point): void => {
    goTo(placeOf(point));
    setHovered(monthAt(point));
  };
  const at = months.indexOf(current);
  const step = (by: number) => (): void => goTo(topOf(months[clamp(at + by, 0, months.length - 1)]));

  return (
    <div
      className="scrubber"
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an <input> cannot carry the years
      role="slider"
      tabIndex={0}
      aria-label="Jump to a month"
      aria-orientation="vertical"
      aria-valuemin={0}
      aria-valuemax={months.length - 1}
      aria-valuenow={at}
      aria-valuetext={monthName(current)}
      onKeyDown={(event) =>
        runShortcut({ ArrowDown: step(1), ArrowUp: step(-1), PageDown: step(12), PageUp: step(-12) }, event)
      }
      onPointerMove={(event) => setHovered(monthAt(event))}
      onPointerLeave={() => setHovered(undefined)}
      onPointerDown={(event) => {
        follow(event);
        followPointer(event, { onDrag: follow, onEnd: () => setHovered(undefined) });
      }}
    >
      {years.map(({ year, y }) => (
        <span
          key={year}
          className={year === current.date.getUTCFullYear() ? 'current' : undefined}
          style={{ top: y + LABEL_ROOM }}
        >
          {year}
        </span>
      ))}
      {hovered && (
        <strong className="popover" style={{ top: (length * topOf(hovered)) / layout.height + LABEL_ROOM }}>
          {monthName(hovered)}
        </strong>
      )}
    </div>
  );
}
