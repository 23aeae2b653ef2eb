import type { JSX } from 'react';
import { clamp } from '../../../shared/arithmetic.ts';
import type { Crop, Size } from '../../../shared/photo/edits.ts';
import { followPointer } from '../../ui/follow-pointer.ts';
import { runShortcut } from '../../ui/keys.ts';

const LEAST = 0.05;
/** Which of the left, top, right and bottom edges each handle moves. */
const HANDLES = {
  'Whole frame': [1, 1, 1, 1],
  'Top left': [1, 1, 0, 0],
  'Top right': [0, 1, 1, 0],
  'Bottom left': [1, 0, 0, 1],
  'Bottom right': [0, 0, 1, 1],
};

function moved(
  { left, top, width, height }: Crop,
  [west, north, east, south]: number[],
  x: number,
  y: number,
): Crop {
  const along = (
    start: number,
    length: number,
    first: number,
    second: number,
    by: number,
  ): [number, number] => {
    if (first && second) return [clamp(start + by, 0, 1 - length), length];
    const from = first ? clamp(start + by, 0, start + length - LEAST) : start;
    return [from, (second ? clamp(start + length + by, start + LEAST, 1) : start + length) - from];
  };
  const [across, down] = [along(left, width, west, east, x), along(top, height, north, south, y)].map(
    (pair) => pair.map((share) => clamp(Math.round(share * 1e4) / 1e4)),
  );
  return { left: across[0], width: across[1], top: down[0], height: down[1] };
}

interface Props {
  crop: Crop;
  /** Of the whole picture on screen. */
  size: Size;
  onChange: (crop: Crop, isFinal: boolean) => void;
}

export function CropFrame({ crop, size, onChange }: Props): JSX.Element {
  const style = Object.fromEntries(Object.entries(crop).map(([side, share]) => [side, `${share * 100}%`]));
  return (
    <div className="crop" style={style}>
      {Object.entries(HANDLES).map(([label, edges]) => {
        const nudge = (x: number, y: number) => (): void =>
          onChange(moved(crop, edges, x / 50, y / 50), true);
        return (
          <button
            key={label}
            type="button"
            className={label.toLowerCase()}
            aria-label={label}
            data-in-mode
            onKeyDown={(event) =>
              runShortcut(
                {
                  ArrowLeft: nudge(-1, 0),
                  ArrowRight: nudge(1, 0),
                  ArrowUp: nudge(0, -1),
                  ArrowDown: nudge(0, 1),
                },
                event,
              )
            }
            onPointerDown={(start) => {
              let latest = crop;
              followPointer(start, {
                onDrag: (at) =>
                  onChange(
                    (latest = moved(
                      crop,
                      edges,
                      (at.clientX - start.clientX) / size.width,
                      (at.clientY - start.clientY) / size.height,
                    )),
                    false,
                  ),
                onEnd: (how) => onChange(how === 'drop' ? latest : crop, true),
              });
            }}
          />
        );
      })}
    </div>
  );
}
