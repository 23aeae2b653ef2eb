import { CalendarClock, Download, Heart, Play, X } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import { counted, grouped } from '../../../shared/words.ts';
import { changeDates } from '../../components/DateDialog.tsx';
import { exportPhotos } from '../../components/export/ExportDialog.tsx';
import { makeFilm } from '../../state/film/make-film.ts';
import { footageOf } from '../../state/library/footage.ts';
import { pick, targets, useGrid } from '../../state/library/grid-state.ts';
import {
  addToAlbum,
  albumChoices,
  removalLabel,
  remove,
  toggleFavourite,
  type Gallery,
} from '../../state/library/photo-actions.ts';
import { withAdded } from '../../state/library/selection.ts';
import { endPicking } from '../../state/navigation.ts';
import type { Photos } from '../../state/place.ts';
import { playPhoto } from '../../state/player/queue.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { ActionMenu } from '../../ui/menus.tsx';

/** What can be done with the picked photos. */
export function SelectionBar({
  gallery,
  place,
}: {
  gallery: Gallery;
  place: Photos;
}): JSX.Element | undefined {
  const count = useGrid(({ picked }) => picked.size);
  const album = gallery.overview.albums.find(({ id }) => place.mode === 'picking' && id === place.album);
  const selectAll = (
    <Button
      className="button quiet"
      onPress={() => pick(withAdded(useGrid.getState().picked, gallery.listing.ids))}
    >
      Select all
    </Button>
  );

  if (album) {
    const finish = (ids: number[]): void => {
      if (ids.length > 0) addToAlbum(album, ids);
      endPicking(album.id);
    };
    return (
      <section className="selection-bar popover" aria-label="Selection">
        <p className="clipped">Pick photos for “{album.name}”</p>
        {selectAll}
        <Button className="button" onPress={() => finish([])}>
          Cancel
        </Button>
        <Button className="button primary" isDisabled={count === 0} onPress={() => finish(targets())}>
          Add {counted(count, 'photo')}
        </Button>
      </section>
    );
  }
  if (count === 0) {
    return place.mode === 'editing' ? (
      <section className="selection-bar popover" aria-label="Selection">
        <p>Drag to reorder. Removing a photo never touches its file.</p>
        {selectAll}
      </section>
    ) : undefined;
  }
  return (
    <section className="selection-bar popover" aria-label="Selection">
      <p aria-live="polite">{grouped(count)} selected</p>
      {selectAll}
      <IconButton
        label="Play these"
        icon={Play}
        onPress={() => void playPhoto(targets()[0], Uint32Array.from(targets()))}
      />
      <Button
        className="button"
        aria-label="Make a film of these"
        onPress={() => void makeFilm(footageOf(gallery, targets()))}
      >
        Make a film
      </Button>
      <IconButton label="Export these" icon={Download} onPress={() => exportPhotos('Selection', targets())} />
      <IconButton label="Favourite" icon={Heart} onPress={() => toggleFavourite(gallery, targets())} />
      <IconButton label="Change date" icon={CalendarClock} onPress={() => changeDates(targets())} />
      <ActionMenu label="Albums" actions={albumChoices(gallery.overview, targets)}>
        <Button className="button">Add to album</Button>
      </ActionMenu>
      <Button className="button" onPress={() => remove(gallery, targets())}>
        {removalLabel(gallery)}
      </Button>
      <IconButton label="Clear the selection" icon={X} onPress={() => pick(new Map())} />
    </section>
  );
}
