import { defaultRangeExtractor, useVirtualizer } from '@tanstack/react-virtual';
import {
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
  type JSX,
  type KeyboardEvent,
  type ReactNode,
} from 'react';
import { clamp, times } from '../../shared/arithmetic.ts';
import { runShortcut } from './keys.ts';
import { useSize } from './use-size.ts';

interface Props {
  label: string;
  count: number;
  /** Cells are at least so wide, and share what is left over. */
  narrowest: number;
  heightOf: (width: number) => number;
  gap: number;
  /** Where it is scrolled to at first. */
  start?: number;
  onScroll?: (top: number) => void;
  /** A cell's buttons take the `tabIndex`, so that Tab goes through one cell and arrows go to the others. */
  children: (index: number, tabIndex: 0 | -1) => ReactNode;
}

/** Equal cells, of which only those in sight are drawn. */
export function VirtualGrid({
  label,
  count,
  narrowest,
  heightOf,
  gap,
  start = 0,
  onScroll,
  children,
}: Props): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const [reached, setReached] = useState({ index: 0, isByKey: false });
  const { width: room } = useSize(scroller);
  const columns = Math.max(1, Math.floor((room + gap) / (narrowest + gap)));
  const width = (room + gap) / columns - gap;
  const [height, current] = [Math.round(heightOf(width)), Math.min(reached.index, count - 1)];
  // oxlint-disable-next-line react/incompatible-library -- only under React Compiler, which is not used
  const rows = useVirtualizer({
    count: room > 0 ? Math.ceil(count / columns) : 0,
    getScrollElement: () => scroller.current,
    estimateSize: () => height,
    gap,
    rangeExtractor: (range) =>
      [...new Set([...defaultRangeExtractor(range), Math.floor(current / columns)])].sort((a, b) => a - b),
  });
  useLayoutEffect(() => rows.measure(), [rows, height]);
  const [first] = useState(start);
  const isLaidOut = room > 0 && count > 0;
  useEffect(() => void (isLaidOut && scroller.current!.scrollTo(0, first)), [isLaidOut, first]);
  useEffect(() => {
    if (reached.isByKey) scroller.current!.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  }, [reached]);

  const go = (index: number) => (): void => setReached({ index: clamp(index, 0, count - 1), isByKey: true });
  const onKeyDown = (event: KeyboardEvent): void => {
    // A menu's keys come here too, though it is drawn elsewhere.
    if (!event.currentTarget.contains(event.target as Node)) return;
    runShortcut(
      {
        ArrowLeft: go(current - 1),
        ArrowRight: go(current + 1),
        ArrowUp: go(current - columns),
        ArrowDown: go(current + columns),
        Home: go(0),
        End: go(count - 1),
      },
      event,
    );
  };
  return (
    <div
      ref={scroller}
      className="virtual-grid"
      onScroll={({ currentTarget }) => onScroll?.(currentTarget.scrollTop)}
    >
      {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- the keys are those of its buttons */}
      <ul aria-label={label} style={{ height: rows.getTotalSize() }} onKeyDown={onKeyDown}>
        {rows.getVirtualItems().flatMap(({ index: row, start: top }) =>
          times(Math.min(columns, count - row * columns), (column) => {
            const index = row * columns + column;
            return (
              // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- its buttons take the focus
              <li
                key={index}
                aria-posinset={index + 1}
                aria-setsize={count}
                style={{ top, left: column * (width + gap), width, height }}
                onFocus={() => index !== current && setReached({ index, isByKey: false })}
              >
                {children(index, index === current ? 0 : -1)}
              </li>
            );
          }),
        )}
      </ul>
    </div>
  );
}
