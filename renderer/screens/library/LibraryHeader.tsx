import { ArrowLeft, Ellipsis, LayoutDashboard, LayoutGrid, LayoutPanelTop, Unplug } from 'lucide-react';
import type { JSX } from 'react';
import { Button, DialogTrigger, Popover } from 'react-aria-components';
import type { Overview } from '../../../shared/api/library.ts';
import { ROW_HEIGHTS } from '../../../shared/api/settings.ts';
import { PASSAGE_LENGTHS, type PassageLength } from '../../../shared/composers/suite.ts';
import { capitalised } from '../../../shared/words.ts';
import { exportPhotos } from '../../components/export/ExportDialog.tsx';
import { changeSettings, useSettings } from '../../service/settings.ts';
import { albumActions } from '../../state/library/album-actions.ts';
import { folderActions, locateFolder } from '../../state/library/folder-actions.ts';
import { pick } from '../../state/library/grid-state.ts';
import type { Gallery } from '../../state/library/photo-actions.ts';
import { flattened } from '../../state/library/scopes.ts';
import { suiteOf } from '../../state/library/suite-order.ts';
import { changeSearch, setGridMode, showInsights } from '../../state/navigation.ts';
import { directionOfSuite, directSuite } from '../../state/piece/suite-source.ts';
import type { Photos } from '../../state/place.ts';
import { playPhoto, playSuite } from '../../state/player/queue.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { ActionMenu, type Actions } from '../../ui/menus.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { RangeSlider } from '../../ui/RangeSlider.tsx';
import { SearchBox } from '../../ui/SearchBox.tsx';
import { Segments } from '../../ui/Segments.tsx';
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
  const actions: Actions = [
    { label: 'Play', isDisabled, run: () => playPhoto(gallery!.listing.ids[0], gallery!.listing.ids) },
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
    { label: 'Export…', isDisabled, run: () => exportPhotos(name) },
    ...(own ? ['-' as const, ...own] : []),
  ];

  return (
    <header className="screen-header">
      {view.band && <IconButton label="Back to Insights" icon={ArrowLeft} onPress={() => showInsights()} />}
      <h1 className="clipped" title={name}>
        {name}
      </h1>
      {
        <ActionMenu label={name} actions={actions}>
          <IconButton label="More" icon={Ellipsis} />
        </ActionMenu>
      }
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
      <SortControls view={view} listing={gallery?.listing} />
      <div className="when-roomy">
        <LayoutControls />
      </div>
      <span className="when-cramped">
        <DialogTrigger>
          <IconButton label="Layout and size" icon={LayoutPanelTop} />
          <Popover className="popover">
            <LayoutControls />
          </Popover>
        </DialogTrigger>
      </span>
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
