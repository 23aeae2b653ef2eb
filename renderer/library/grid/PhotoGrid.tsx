import './PhotoGrid.css';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useLayoutEffect, useMemo, useRef, type JSX, type KeyboardEvent } from 'react';
import type { Answers } from '../../../shared/api/requests.ts';
import type { View } from '../../../shared/api/view.ts';
import { useWidth } from '../../ui/use-width.ts';
import { tileTowards } from './arrows.ts';
import { blocksOf, estimatedHeight, HEADING_HEIGHT } from './blocks.ts';
import { PhotoBlock } from './PhotoBlock.tsx';

const GAP = 3;

/** Only the blocks near the viewport are fetched and mounted. The rest are heights, estimated from their counts. */
export function PhotoGrid({
  view,
  months,
  rowHeight,
}: {
  view: View;
  months: Answers['months'];
  rowHeight: number;
}): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const width = useWidth(scroller);
  const blocks = useMemo(() => blocksOf(months), [months]);
  const space = useMemo(() => ({ width, rowHeight, gap: GAP }), [width, rowHeight]);

  // oxlint-disable-next-line react/incompatible-library -- only under React Compiler, which is not used
  const virtualizer = useVirtualizer({
    count: width > 0 ? blocks.length : 0,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => `${blocks[index].month} ${blocks[index].offset}`, [blocks]),
    estimateSize: (index) =>
      estimatedHeight(blocks[index], space) + (blocks[index].offset === 0 ? HEADING_HEIGHT : 0),
    overscan: 1,
    paddingEnd: 16,
  });
  // Heights that were measured at another size no longer hold.
  useLayoutEffect(() => {
    virtualizer.measure();
    for (const element of virtualizer.elementsCache.values()) {
      virtualizer.resizeItem(virtualizer.indexFromElement(element), (element as HTMLElement).offsetHeight);
    }
  }, [virtualizer, space]);

  const onKeyDown = (event: KeyboardEvent): void => {
    if (!event.key.startsWith('Arrow')) return;
    event.preventDefault();
    const tiles = [...scroller.current!.querySelectorAll<HTMLElement>('.tile')];
    const from = tiles.indexOf(event.target as HTMLElement);
    const boxes = tiles.map((tile) => tile.getBoundingClientRect());
    const to =
      from < 0
        ? boxes.findIndex(({ top }) => top >= scroller.current!.offsetTop)
        : tileTowards(event.key, boxes, from);
    const tile = to === undefined ? undefined : tiles[to];
    tile?.focus({ preventScroll: true });
    tile?.scrollIntoView({ block: 'nearest' });
    tile?.click();
  };

  return (
    <div
      ref={scroller}
      className="grid"
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a <select> cannot show pictures
      role="listbox"
      aria-label="Photos"
      tabIndex={0}
      onKeyDown={onKeyDown}
    >
      <div style={{ height: virtualizer.getTotalSize() }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <div
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            className="block"
            style={{ top: start }}
          >
            <PhotoBlock view={view} block={blocks[index]} space={space} />
          </div>
        ))}
      </div>
    </div>
  );
}
