import { useEffect, useEffectEvent, useMemo, type RefObject } from 'react';
import type { Listing } from '../../../../shared/api/listing.ts';
import { ROW_HEIGHTS } from '../../../../shared/api/settings.ts';
import { clamp } from '../../../../shared/arithmetic.ts';
import { changeSettings, useSettings } from '../../../service/settings.ts';
import { Layout } from './layout.ts';
import type { Month } from './months.ts';
import { ROW_MAKERS, type Shapes } from './rows.ts';
import type { Viewport } from './use-viewport.ts';

const GAP = 3;
/** In a mosaic, one photo in this many is large even if it is no favourite. */
const LARGE_EVERY = 7;

/** `hasPlus` adds a square tile after the last photo. */
export function useLayout(listing: Listing, months: Month[], width: number, hasPlus: boolean): Layout {
  const kind = useSettings((settings) => settings.layout);
  const size = useSettings((settings) => settings.rowHeight);
  const columns = useSettings((settings) => settings.columns);
  return useMemo(() => {
    const shapes: Shapes = {
      aspect: (index) => (index < listing.size ? listing.aspect(index) : 1),
      isFavourite: (index) => listing.isFavourite(index),
      isLarge: (index) => listing.ids[index] % LARGE_EVERY === 0,
    };
    const count = width > 0 ? listing.size + Number(hasPlus) : 0;
    return new Layout(
      count,
      shapes,
      months.map(({ start }) => start),
      ROW_MAKERS[kind],
      { width, size, gap: GAP, columns },
    );
  }, [listing, months, width, hasPlus, kind, size, columns]);
}

export function useZoomByWheel(scroller: RefObject<HTMLElement | null>, viewport: Viewport): void {
  const onWheel = useEffectEvent((event: WheelEvent) => {
    if (!event.ctrlKey && !event.metaKey) return;
    event.preventDefault();
    const { rowHeight: before } = useSettings.getState();
    const rowHeight = clamp(
      before * Math.exp(-clamp(event.deltaY, -40, 40) / 250),
      ROW_HEIGHTS.least,
      ROW_HEIGHTS.most,
    );
    if (rowHeight === before) return;
    viewport.holdAt(event);
    changeSettings({ rowHeight, columns: 0 });
  });
  useEffect(() => {
    const listening = new AbortController();
    scroller.current!.addEventListener('wheel', (event) => onWheel(event), {
      passive: false,
      signal: listening.signal,
    });
    return () => listening.abort();
  }, [scroller]);
}
