import {
  ArrowLeft,
  Clapperboard,
  Ellipsis,
  LayoutDashboard,
  LayoutGrid,
  LayoutPanelTop,
  Play,
  Unplug,
} from 'lucide-react';
import { useRef, useState, type JSX, type ReactNode } from 'react';
import { Button, DialogTrigger, Popover } from 'react-aria-components';
import type { Overview } from '../../../shared/api/library.ts';
import { ROW_HEIGHTS } from '../../../shared/api/settings.ts';
import { PASSAGE_LENGTHS, type PassageLength } from '../../../shared/composers/suite.ts';
import { capitalised } from '../../../shared/words.ts';
import { exportPhotos } from '../../components/export/ExportDialog.tsx';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { makeFilm } from '../../state/film/make-film.ts';
import { albumActions, newAlbum } from '../../state/library/album-actions.ts';
import { folderActions, locateFolder } from '../../state/library/folder-actions.ts';
import { footageOf } from '../../state/library/footage.ts';
import { pick } from '../../state/library/grid-state.ts';
import type { Gallery } from '../../state/library/photo-actions.ts';
import { flattened } from '../../state/library/scopes.ts';
import { suiteOf } from '../../state/library/suite-order.ts';
import { changeSearch, setGridMode, showInsights, showScreen } from '../../state/navigation.ts';
import { directionOfSuite, directSuite } from '../../state/piece/suite-source.ts';
import type { Photos } from '../../state/place.ts';
import { playPhoto, playSuite } from '../../state/player/queue.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { ActionMenu, type Actions } from '../../ui/menus.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { RangeSlider } from '../../ui/RangeSlider.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { useSize } from '../../ui/use-size.ts';
import { showBestOf } from './BestOfDialog.tsx';
import { DayPicker } from './DayPicker.tsx';
import { FilterButton } from './Filters.tsx';
import { SortControls } from './SortControls.tsx';

interface Props {
  place: Photos;
  name: string;
  overview: Overview;
  gallery: Gallery | undefined;
  onDay: (day: number) => void;
}

export function LibraryHeader({ place, name, overview, gallery, onDay }: Props): JSX.Element {
  const { view } = place;
  const isEditing = place.mode === 'editing';
  const album = overview.albums.find(({ id }) => view.kind === 'album' && id === view.id);
  const folder =
    view.kind === 'folder' ? flattened(overview.folders).find(({ id }) => id === view.id) : undefined;
  const root = folder && overview.folders.find((each) => flattened([each]).includes(folder));
  const isDisabled = !gallery?.listing.size;
  const own = album ? albumActions(album, overview.albums) : folder && folderActions(folder, folder === root);

  const playAs = (passage: PassageLength | undefined): Promise<void> => {
    const suite = suiteOf(name, gallery!.listing);
    directSuite(suite, { ...directionOfSuite(suite), passage });
    return playSuite(suite);
  };
  const playAll = (): Promise<unknown> => playPhoto(gallery!.listing.ids[0], gallery!.listing.ids);
  const actions: Actions = [
    { label: 'Play', isDisabled, run: playAll },
    {
      label: 'Play as a suite',
      isDisabled,
      actions: [
        { label: 'One piece', run: () => playAs(undefined) },
        '-',
        ...PASSAGE_LENGTHS.map((passage) => ({
          label: `${capitalised(passage)} passages`,
          run: () => playAs(passage),
        })),
      ],
    },
    { label: 'Best of…', isDisabled, run: () => showBestOf(gallery!, name) },
    view.kind === 'moment' && {
      label: 'Make an album…',
      isDisabled,
      run: () => newAlbum({ ids: [...suiteOf(name, gallery!.listing).ids] }, name),
    },
    { label: 'Export…', isDisabled, run: () => exportPhotos(name, undefined, footageOf(gallery!)) },
    ...(own ? ['-' as const, ...own] : []),
  ];
  const sorting = <SortControls view={view} listing={gallery?.listing} />;

  return (
    <header className="screen-header">
      {view.band && <IconButton label="Back to Insights" icon={ArrowLeft} onPress={() => showInsights()} />}
      {view.kind === 'moment' && (
        <IconButton label="Back to Moments" icon={ArrowLeft} onPress={() => showScreen('moments')} />
      )}
      <h1 className="clipped" title={name}>
        {name}
      </h1>
      <IconButton label="Play all" icon={Play} isDisabled={isDisabled} onPress={() => void playAll()} />
      <Button className="button" isDisabled={isDisabled} onPress={() => void makeFilm(footageOf(gallery!))}>
        <Clapperboard aria-hidden />
        Make a film
      </Button>
      <ActionMenu label={name} actions={actions}>
        <IconButton label="More" icon={Ellipsis} />
      </ActionMenu>
      {root?.online === false && (
        <Button className="button" onPress={() => void locateFolder(root.id)}>
          <Unplug aria-hidden />
          Locate folder
        </Button>
      )}
      <span className="spacer" />
      <SearchBox value={view.search?.text ?? ''} onChange={(text) => changeSearch({ text })} />
      <FilterButton search={view.search} />
      {gallery && gallery.listing.sort === 'taken' && gallery.listing.size > 0 && (
        <DayPicker listing={gallery.listing} onDay={onDay} />
      )}
      <div className="when-roomy">
        <div className="layout-controls">{sorting}</div>
      </div>
      <div className="when-layout-fits">
        <LayoutControls />
      </div>
      <LayoutButton>
        <div className="when-cramped">
          <div className="layout-controls">{sorting}</div>
        </div>
        <LayoutControls />
      </LayoutButton>
      <Button
        className={isEditing ? 'button primary' : 'button'}
        isDisabled={place.mode === 'picking'}
        onPress={() => {
          setGridMode(place, isEditing ? 'browsing' : 'editing');
          if (isEditing) pick(new Map());
        }}
      >
        {isEditing ? 'Done' : 'Edit'}
      </Button>
    </header>
  );
}

/** Shown where the controls do not fit in the header. If the window grows until they do, its panel closes. */
function LayoutButton({ children }: { children: ReactNode }): JSX.Element {
  const [isOpen, setOpen] = useState(false);
  const holder = useRef<HTMLDivElement>(null);
  const { width } = useSize(holder);
  if (isOpen && width === 0) setOpen(false);
  return (
    <div ref={holder} className="unless-layout-fits">
      <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
        <IconButton label="Layout and size" icon={LayoutPanelTop} />
        <Popover className="popover">{children}</Popover>
      </DialogTrigger>
    </div>
  );
}

function LayoutControls(): JSX.Element {
  const { layout, rowHeight, columns } = useSettings();
  return (
    <div className="layout-controls">
      <Segments
        label="Layout"
        options={[
          ['rows', 'Rows', LayoutPanelTop],
          ['squares', 'Squares', LayoutGrid],
          ['mosaic', 'Mosaic', LayoutDashboard],
        ]}
        value={layout}
        onChange={(to) => changeSettings({ layout: to })}
      />
      {layout === 'squares' && (
        <Picker
          label="Columns"
          options={[0, 2, 3, 4, 5, 6, 8, 10, 12].map((count) => [count, count ? `${count} across` : 'Fit'])}
          value={columns}
          onChange={(to) => changeSettings({ columns: to })}
        />
      )}
      {(layout !== 'squares' || columns === 0) && (
        <RangeSlider
          label="Size of photos"
          range={[ROW_HEIGHTS.least, ROW_HEIGHTS.most]}
          step={10}
          value={rowHeight}
          onChange={(to) => changeSettings({ rowHeight: to })}
        />
      )}
    </div>
  );
}
