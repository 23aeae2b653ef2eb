import { Plus } from 'lucide-react';
import {
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useLayoutEffect,
  useMemo,
  useRef,
  type JSX,
  type MouseEvent,
  type RefObject,
} from 'react';
import { times } from '../../../../shared/arithmetic.ts';
import { WAYS_IN } from '../../../components/adding/ways-in.tsx';
import { isSelecting, targets, useGrid } from '../../../state/library/grid-state.ts';
import { remove, type Gallery } from '../../../state/library/photo-actions.ts';
import { ownAlbumOf } from '../../../state/library/scopes.ts';
import { showPhoto, startPicking, usePlace } from '../../../state/navigation.ts';
import { photosOf } from '../../../state/place.ts';
import { runShortcut } from '../../../ui/keys.ts';
import { openMenu } from '../../../ui/menus.tsx';
import { useSize } from '../../../ui/use-size.ts';
import { DragGhost, Marquee } from './DragMarks.tsx';
import { gridShortcuts } from './keyboard.ts';
import { HEADING_HEIGHT } from './layout.ts';
import { LONGEST } from './long-scroll.ts';
import { MonthHeading } from './MonthHeading.tsx';
import { monthsOf } from './months.ts';
import { photoActions } from './photo-menu.ts';
import { onGridPress, tileUnder } from './pointer.ts';
import { Scrubber } from './Scrubber.tsx';
import { Tile } from './Tile.tsx';
import { useLayout, useZoomByWheel } from './use-layout.ts';
import { useViewport } from './use-viewport.ts';

import './PhotoGrid.css';

/** How far the tiles of a row stand aside for photos that are dragged over it. */
const OPENING = 22;

export interface GridHandle {
  showDay: (day: number) => void;
}

/** Only the tiles near the viewport are mounted. The rest are numbers in a `Layout`. */
export function PhotoGrid({
  gallery,
  handle,
}: {
  gallery: Gallery;
  handle: RefObject<GridHandle | null>;
}): JSX.Element {
  const { view, listing, overview } = gallery;
  const scroller = useRef<HTMLDivElement>(null);
  const list = useRef<HTMLDivElement>(null);
  const { width, height } = useSize(scroller);
  const isEditing = usePlace((place) => photosOf(place)?.mode === 'editing');
  const viewing = usePlace((place) => (place.screen === 'viewer' ? place.photo : undefined));
  const months = useMemo(() => monthsOf(listing), [listing]);
  const layout = useLayout(listing, months, width, isEditing);
  const { viewport, top, shift } = useViewport(scroller, layout, listing.ids, JSON.stringify(view));
  const latest = useRef(viewport);
  useLayoutEffect(() => void (latest.current = viewport), [viewport]);
  useZoomByWheel(scroller, viewport);
  useImperativeHandle(handle, () => ({
    showDay: (day) =>
      viewport.goTo(
        layout.rowTop(listing.ids.findIndex((_, index) => listing.day(index) === day)) - HEADING_HEIGHT,
      ),
  }));

  // The grid follows the viewer, and takes the keyboard back from it.
  const isLaidOut = layout.count > 0;
  const followed = useRef(viewing);
  const follow = useEffectEvent((id: number) => {
    // A grid that comes back under an open viewer stays as it was left.
    if (id === followed.current) return;
    followed.current = undefined;
    useGrid.setState({ cursor: id });
    if (listing.ids.includes(id)) viewport.reveal(listing.ids.indexOf(id));
  });
  useEffect(() => {
    if (viewing === undefined || !isLaidOut) return undefined;
    follow(viewing);
    const element = list.current;
    return () => void requestAnimationFrame(() => element?.focus({ preventScroll: true }));
  }, [viewing, isLaidOut]);

  const cursor = useGrid((state) => state.cursor);
  const place = useGrid((state) => state.drag?.place);
  const isPicking = useGrid((state) => state.picked.size > 0);
  const [from, to] = layout.range(top - height / 2, top + 2 * height);
  const shown = times(Math.min(to, listing.size) - from, (offset) => from + offset);
  const month =
    layout.count > 0
      ? (months.findLast(({ start }) => layout.rowTop(start) - HEADING_HEIGHT <= top + 10) ?? months[0])
      : undefined;
  const asideOf = (index: number): number => {
    if (!place || layout.rowTop(index) !== layout.rowTop(place.index)) return 0;
    return layout.box(index).left < layout.box(place.index).left + Number(place.isAfter) ? -OPENING : OPENING;
  };

  const onContextMenu = (event: MouseEvent): void => {
    event.preventDefault();
    const index = tileUnder(event);
    const id = index === undefined ? cursor : listing.ids[index];
    // The keyboard's menu key has no place of its own.
    const isByKey = event.button !== 2 && !event.ctrlKey;
    if (id === undefined || (index === undefined && !isByKey)) return;
    if (!useGrid.getState().picked.has(id)) useGrid.setState({ cursor: id, picked: new Map() });
    const tile = document.getElementById(`tile-${id}`)?.getBoundingClientRect();
    openMenu(
      isByKey && tile ? { clientX: tile.left + 24, clientY: tile.top + 24 } : event,
      photoActions(gallery, targets()),
    );
  };
  const album = ownAlbumOf(view, overview);

  return (
    <div className={`grid-frame${isEditing ? ' editing' : ''}${isPicking ? ' picking' : ''}`}>
      <div
        ref={scroller}
        className="grid"
        onPointerDown={(event) => onGridPress(event, gallery, () => latest.current)}
      >
        <div style={{ height: Math.min(layout.height, LONGEST) }}>
          <div
            ref={list}
            className="tiles"
            // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- a <select> cannot show pictures
            role="listbox"
            aria-label="Photos"
            aria-multiselectable
            aria-activedescendant={
              shown.some((index) => listing.ids[index] === cursor) ? `tile-${cursor}` : undefined
            }
            tabIndex={0}
            onKeyDown={(event) => runShortcut(gridShortcuts(gallery, viewport), event)}
            onContextMenu={onContextMenu}
            onClick={(event) =>
              (event.target as Element).closest('[data-control=remove]') &&
              remove(gallery, [listing.ids[tileUnder(event)!]])
            }
            onDoubleClick={(event) => {
              const index = tileUnder(event);
              if (index !== undefined && !isSelecting() && !isPicking) showPhoto(listing.ids[index]);
            }}
          >
            {shown.map((index) => {
              const box = layout.box(index);
              const id = listing.ids[index];
              return (
                <Tile
                  key={id}
                  {...box}
                  top={box.top - shift}
                  id={id}
                  index={index}
                  total={listing.size}
                  aside={asideOf(index)}
                  isOnScreen={box.top + box.height > top - 100 && box.top < top + height + 100}
                />
              );
            })}
          </div>
          {months
            .filter(({ start }) => start >= from && start < to)
            .map((each) => (
              <MonthHeading
                key={each.start}
                view={view}
                month={each}
                ids={listing.ids}
                top={layout.rowTop(each.start) - HEADING_HEIGHT - shift}
              />
            ))}
          {to > listing.size && (
            <button
              type="button"
              className="tile-add"
              data-control="add"
              aria-label="Add photos"
              style={{ ...layout.box(listing.size), top: layout.box(listing.size).top - shift }}
              onClick={(event) => (album ? startPicking(album.id) : openMenu(event, WAYS_IN))}
            >
              <Plus aria-hidden />
            </button>
          )}
          <Marquee shift={shift} />
        </div>
      </div>
      {month && top > 0 && <MonthHeading view={view} month={month} ids={listing.ids} />}
      {month && layout.height > 3 * height && months.length > 1 && (
        <Scrubber months={months} current={month} viewport={viewport} height={height} />
      )}
      <DragGhost />
    </div>
  );
}
