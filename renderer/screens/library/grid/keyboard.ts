import { useSettings } from '../../../service/settings.ts';
import { extendTo, isSelecting, targets, togglePicked, useGrid } from '../../../state/library/grid-state.ts';
import { moveTo, remove, toggleFavourite, type Gallery } from '../../../state/library/photo-actions.ts';
import { showPhoto } from '../../../state/navigation.ts';
import { photoSource } from '../../../state/piece/source.ts';
import { playPhoto } from '../../../state/player/queue.ts';
import { openStudio } from '../../../state/studio/studio-state.ts';
import type { Shortcuts } from '../../../ui/keys.ts';
import { showFailure } from '../../../ui/notice-store.ts';
import { HEADING_HEIGHT } from './layout.ts';
import type { Viewport } from './use-viewport.ts';

export function gridShortcuts(gallery: Gallery, { layout, reveal, top }: Viewport): Shortcuts {
  const { ids } = gallery.listing;
  const cursor = (): number => ids.indexOf(useGrid.getState().cursor ?? -1);
  const goTo = (index: number, how: 'play' | 'extend' | 'quiet'): void => {
    const id = ids[Math.min(index, ids.length - 1)];
    const isNew = id !== useGrid.getState().cursor;
    if (how === 'extend') extendTo(ids, id);
    else useGrid.setState({ cursor: id, anchor: undefined });
    reveal(index);
    if (how === 'play' && isNew && useSettings.getState().playOnClick && !isSelecting())
      void playPhoto(id, ids);
  };

  const shortcuts: Shortcuts = {
    Home: () => goTo(0, 'quiet'),
    End: () => goTo(ids.length - 1, 'quiet'),
    Enter: () => cursor() >= 0 && showPhoto(ids[cursor()]),
    x: () => cursor() >= 0 && togglePicked(ids[cursor()]),
    e: () => cursor() >= 0 && photoSource(ids[cursor()]).then(openStudio, showFailure),
    f: () => toggleFavourite(gallery, targets()),
    Delete: () => remove(gallery, targets()),
    Backspace: () => remove(gallery, targets()),
  };
  for (const way of ['Left', 'Right', 'Up', 'Down'] as const) {
    const next = (): number =>
      cursor() < 0 ? layout.nearest(0, top() + HEADING_HEIGHT) : layout.towards(cursor(), way);
    shortcuts[`Arrow${way}`] = () => goTo(next(), 'play');
    shortcuts[`Shift+Arrow${way}`] = () => goTo(next(), 'extend');
    shortcuts[`Mod+Arrow${way}`] = () => goTo(next(), 'quiet');
    shortcuts[`Alt+Arrow${way}`] = () => {
      const moving = new Set(targets());
      const isOn = way === 'Right' || way === 'Down';
      const edge = isOn ? ids.findLastIndex((id) => moving.has(id)) : ids.findIndex((id) => moving.has(id));
      if (edge < 0) return;
      const to = layout.towards(edge, way);
      reveal(to);
      void moveTo(gallery, moving, to + Number(isOn));
    };
  }
  return shortcuts;
}
