import './LibraryScreen.css';
import { ImageOff } from 'lucide-react';
import { useEffect, useMemo, useRef, type JSX, type ReactNode } from 'react';
import { Button } from 'react-aria-components';
import type { Overview } from '../../../shared/api/library.ts';
import { keyOf } from '../../../shared/api/view.ts';
import { useImport } from '../../service/events.ts';
import { dropVanished, pick, useGrid } from '../../state/library/grid-state.ts';
import type { Gallery } from '../../state/library/photo-actions.ts';
import { BUILT_IN_LOOKS, nameOf, ownAlbumOf } from '../../state/library/scopes.ts';
import { withAdded } from '../../state/library/selection.ts';
import { useListing } from '../../state/library/use-listing.ts';
import {
  endPicking,
  isSearching,
  scopeOf,
  setGridMode,
  showView,
  startPicking,
} from '../../state/navigation.ts';
import type { Photos } from '../../state/place.ts';
import { useShortcuts } from '../../ui/keys.ts';
import type { Action } from '../../ui/menus.tsx';
import { FilterChips } from './Filters.tsx';
import { PhotoGrid, type GridHandle } from './grid/PhotoGrid.tsx';
import { LibraryHeader } from './LibraryHeader.tsx';
import { SelectionBar } from './SelectionBar.tsx';

interface Props {
  place: Photos;
  overview: Overview;
  /** What lies over the grid, if anything does. */
  cover?: (gallery: Gallery) => ReactNode;
}

export function LibraryScreen({ place, overview, cover }: Props): JSX.Element {
  const { view } = place;
  const { data, error } = useListing(view);
  const grid = useRef<GridHandle>(null);
  // Until another scope's photos come there is nothing to show, but within one the last search stays.
  const gallery = useMemo(
    () => (data && keyOf(data.view) === keyOf(view) ? { ...data, overview } : undefined),
    [data, view, overview],
  );
  const name = nameOf(view, overview);
  useEffect(() => (data ? dropVanished(data) : undefined), [data]);
  useShortcuts(
    cover
      ? {}
      : {
          'Mod+a': () => gallery && pick(withAdded(useGrid.getState().picked, gallery.listing.ids)),
          'Mod+f': () => document.querySelector<HTMLElement>('[type=search]')?.focus(),
          Escape: () => backOut(place),
        },
  );

  return (
    <main className="screen">
      <div className="browsing" inert={cover !== undefined}>
        <LibraryHeader
          place={place}
          name={name ?? ''}
          overview={overview}
          gallery={gallery}
          onDay={(day) => grid.current?.showDay(day)}
        />
        <FilterChips view={view} />
        {error && (
          <p className="empty" role="alert">
            {error.message}
          </p>
        )}
        {gallery &&
          (gallery.listing.size > 0 ? (
            <PhotoGrid key={JSON.stringify(gallery.view)} gallery={gallery} handle={grid} />
          ) : (
            <NoPhotos gallery={gallery} />
          ))}
        {gallery && <SelectionBar gallery={gallery} place={place} />}
      </div>
      {gallery && cover?.(gallery)}
    </main>
  );
}

/** Esc ends one thing at a time: picking, or else the selection, or else editing. */
function backOut(place: Photos): void {
  if (place.mode === 'picking') endPicking(place.album);
  else if (useGrid.getState().picked.size > 0) pick(new Map());
  else setGridMode(place, 'browsing');
}

function NoPhotos({ gallery: { view, overview } }: { gallery: Gallery }): JSX.Element {
  const isImporting = useImport(({ progress }) => progress !== undefined);
  const album = ownAlbumOf(view, overview);
  const [text, action]: [string, Action?] =
    isSearching(view.search) || view.band
      ? ['No photos match.', { label: 'Clear the search', run: () => showView(scopeOf(view)) }]
      : album
        ? [
            'This album is empty. Drag photos onto its name, or pick some.',
            { label: 'Add photos', run: () => startPicking(album.id) },
          ]
        : [
            isImporting
              ? 'Reading your photos…'
              : view.kind === 'moment'
                ? 'No photos have these dates now. Moments shows where they are.'
                : BUILT_IN_LOOKS['id' in view ? 'all' : view.kind][2],
          ];
  return (
    <div className="empty">
      <ImageOff aria-hidden />
      <p>{text}</p>
      {action && (
        <Button className="button" onPress={action.run}>
          {action.label}
        </Button>
      )}
    </div>
  );
}
