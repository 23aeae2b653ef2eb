import type { PointerEvent } from 'react';
import { holdLive } from '../../../components/video/LiveMotion.tsx';
import { useSettings } from '../../../service/settings.ts';
import { extendTo, isSelecting, pick, togglePicked, useGrid } from '../../../state/library/grid-state.ts';
import { addToAlbum, moveTo, type Gallery } from '../../../state/library/photo-actions.ts';
import { withAdded } from '../../../state/library/selection.ts';
import { playOrTogglePhoto } from '../../../state/player/queue.ts';
import { edgePull, followPointer, type Gesture, type Point } from '../../../ui/follow-pointer.ts';
import type { Viewport } from './use-viewport.ts';

const DOUBLE_CLICK_MS = 400;
let lastClick = { id: 0, ms: 0 };

/** The index of the tile that an event is on. */
export function tileUnder({ target }: { target: EventTarget }): number | undefined {
  const index = (target as Element).closest<HTMLElement>('[data-index]')?.dataset.index;
  return index === undefined ? undefined : Number(index);
}

function scrollAtEdges(viewport: Viewport, { clientY }: Point): void {
  const { top, bottom } = viewport.bounds();
  const pull = edgePull(clientY, top, bottom);
  if (pull) viewport.goTo(viewport.top() + pull);
}

/** A press on a tile is a click or the start of a move. Between tiles, or with a modifier, it drags a box. */
export function onGridPress(event: PointerEvent, gallery: Gallery, viewport: () => Viewport): void {
  const target = event.target as Element;
  const isOnScrollBar = target === event.currentTarget && event.nativeEvent.offsetX >= target.clientWidth;
  if (event.button !== 0 || isOnScrollBar || target.closest('[data-control]')) return;
  const index = tileUnder(event);
  const id = index === undefined ? undefined : gallery.listing.ids[index];
  const { shiftKey } = event;
  const adds = event.ctrlKey || event.metaKey;
  const picks = adds || isSelecting() || target.closest('.tile-pick') !== null;

  const onClick = (): void => {
    if (id === undefined) return picks || shiftKey ? undefined : pick(new Map());
    if (shiftKey) return extendTo(gallery.listing.ids, id);
    if (picks) return togglePicked(id);
    useGrid.setState({ cursor: id, picked: new Map(), anchor: undefined });
    // The second click of a double click must not pause what the first began.
    const isSecond = lastClick.id === id && event.timeStamp - lastClick.ms < DOUBLE_CLICK_MS;
    lastClick = { id, ms: event.timeStamp };
    if (useSettings.getState().playOnClick && !isSecond) void playOrTogglePhoto(id, gallery.listing.ids);
  };
  const gesture =
    id === undefined || adds || shiftKey
      ? boxGesture(event, gallery, viewport, picks || shiftKey)
      : moveGesture(id, gallery, viewport);
  const letGo =
    id !== undefined && !picks && target.closest('[data-live]') ? holdLive(id, 'tile') : () => false;
  followPointer(event, {
    slack: 6,
    onDrag(at) {
      letGo();
      gesture.onDrag(at);
    },
    onEnd(how) {
      const wasHeld = letGo();
      if (how !== 'click') gesture.onEnd?.(how);
      else if (!wasHeld) onClick();
    },
  });
}

function boxGesture(start: Point, { listing }: Gallery, viewport: () => Viewport, adds: boolean): Gesture {
  const from = viewport().toLayout(start);
  const before = useGrid.getState().picked;
  let covered = '';
  return {
    onDrag(at) {
      scrollAtEdges(viewport(), at);
      const { x, y } = viewport().toLayout(at);
      const marquee = {
        left: Math.min(x, from.x),
        top: Math.min(y, from.y),
        width: Math.abs(x - from.x),
        height: Math.abs(y - from.y),
      };
      const ids = viewport()
        .layout.touching(marquee)
        .filter((index) => index < listing.size)
        .map((index) => listing.ids[index]);
      useGrid.setState({ marquee });
      if (covered !== (covered = ids.join())) pick(withAdded(adds ? before : new Map(), ids));
    },
    onEnd: (how) => useGrid.setState({ marquee: undefined, ...(how === 'cancel' && { picked: before }) }),
  };
}

function moveGesture(id: number, gallery: Gallery, viewport: () => Viewport): Gesture {
  const { picked } = useGrid.getState();
  const ids = new Set(picked.has(id) ? picked.keys() : [id]);
  return {
    onDrag(at) {
      const { layout, bounds, toLayout } = viewport();
      const album = document.elementFromPoint(at.clientX, at.clientY)?.closest<HTMLElement>('[data-album]')
        ?.dataset.album;
      if (at.clientX < bounds().left)
        return useGrid.setState({
          drag: { ids, at, album: album === undefined ? undefined : Number(album) },
        });
      scrollAtEdges(viewport(), at);
      const { x, y } = toLayout(at);
      const index = Math.min(gallery.listing.size - 1, layout.nearest(x, y));
      const { left, width } = layout.box(index);
      const place = { index, isAfter: x > left + width / 2 };
      const before = useGrid.getState().drag?.place;
      useGrid.setState({
        drag: {
          ids,
          at,
          place: before?.index === index && before.isAfter === place.isAfter ? before : place,
        },
      });
    },
    onEnd(how) {
      const { place, album: albumId } = useGrid.getState().drag ?? {};
      useGrid.setState({ drag: undefined });
      const album = gallery.overview.albums.find((each) => each.id === albumId);
      if (how === 'drop' && album) addToAlbum(album, [...ids]);
      else if (how === 'drop' && place) void moveTo(gallery, ids, place.index + Number(place.isAfter));
    },
  };
}
