import { useState, type CSSProperties, type JSX, type KeyboardEvent, type PointerEvent } from 'react';
import { clamp } from '../../../shared/arithmetic.ts';

export type Run = readonly [from: number, to: number];

interface Props {
  label: string;
  bars: number;
  /** Where the keyboard starts. */
  home: number;
  describe: (run: Run) => string;
  onPick: (run: Run) => void;
  style: CSSProperties;
}

/** Lies over a histogram's bars. A click or a drag picks some; so do the arrows, Shift and Enter. */
export function BarPicker({ label, bars, home, describe, onPick, style }: Props): JSX.Element {
  const [ends, setEnds] = useState<[anchor: number, moving: number]>();
  const [anchor, moving] = ends ?? [home, home];
  const run: Run = [Math.min(anchor, moving), Math.max(anchor, moving)];

  const barUnder = ({ clientX, currentTarget }: PointerEvent): number => {
    const { left, width } = currentTarget.getBoundingClientRect();
    return clamp(Math.floor(((clientX - left) / width) * bars), 0, bars - 1);
  };
  const isDragging = ({ currentTarget, pointerId }: PointerEvent): boolean =>
    currentTarget.hasPointerCapture(pointerId);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Enter') return onPick(run);
    const to = { ArrowLeft: moving - 1, ArrowRight: moving + 1, Home: 0, End: bars - 1 }[event.key];
    if (to === undefined) return;
    event.preventDefault();
    const bar = clamp(to, 0, bars - 1);
    setEnds([event.shiftKey ? anchor : bar, bar]);
  };

  return (
    <div
      className="bar-picker"
      style={style}
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an <input> cannot hold a run of values
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuemin={0}
      aria-valuemax={bars - 1}
      aria-valuenow={moving}
      aria-valuetext={describe(run)}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        setEnds([barUnder(event), barUnder(event)]);
      }}
      onPointerMove={(event) => setEnds([isDragging(event) ? anchor : barUnder(event), barUnder(event)])}
      onPointerUp={(event) => isDragging(event) && onPick(run)}
      onPointerLeave={() => setEnds(undefined)}
      onFocus={() => setEnds((before) => before ?? [home, home])}
      onBlur={() => setEnds(undefined)}
      onKeyDown={onKeyDown}
    >
      {ends && (
        <>
          <span
            className="picked"
            style={{ left: `${(100 * run[0]) / bars}%`, width: `${(100 * (run[1] - run[0] + 1)) / bars}%` }}
          />
          <span className="readout popover">{describe(run)}</span>
        </>
      )}
    </div>
  );
}
