import {
  ArrowLeft,
  Ellipsis,
  LayoutDashboard,
  LayoutGrid,
  LayoutPanelTop,
  SearchIcon,
  Unplug,
} from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import type { Overview } from '../../shared/api/library.ts';
import { ROW_HEIGHTS } from '../../shared/api/settings.ts';
import { SORTS, type Sort } from '../../shared/api/view.ts';
import { changeSettings, useSettings } from '../service/settings.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { ActionMenu } from '../ui/menus.tsx';
import { Picker } from '../ui/Picker.tsx';
import { RangeSlider } from '../ui/RangeSlider.tsx';
import { Segments } from '../ui/Segments.tsx';
import { albumActions } from './album-actions.ts';
import { DayPicker } from './DayPicker.tsx';
import { FilterButton } from './Filters.tsx';
import { folderActions, locateFolder } from './folder-actions.ts';
import { pick } from './grid-state.ts';
import { changeSearch, showInsights, useNavigation } from './navigation.ts';
import { chooseSort, type Shelf } from './photo-actions.ts';
import { flattened } from './scopes.ts';

const SORT_NAMES: Record<Sort, string> = {
  custom: 'Custom',
  taken: 'Date taken',
  added: 'Date added',
  name: 'Name',
  hue: 'Hue',
  lightness: 'Lightness',
};

interface Props {
  name: string;
  overview: Overview;
  shelf: Shelf | undefined;
  onDay: (day: number) => void;
}

export function LibraryHeader({ name, overview, shelf, onDay }: Props): JSX.Element {
  const { view, isEditing } = useNavigation();
  const album = overview.albums.find(({ id }) => view.kind === 'album' && id === view.id);
  const folder =
    view.kind === 'folder' ? flattened(overview.folders).find(({ id }) => id === view.id) : undefined;
  const root = folder && overview.folders.find((each) => flattened([each]).includes(folder));
  const actions = album
    ? albumActions(album, overview.albums)
    : folder && folderActions(folder, folder === root);

  return (
    <header className="screen-header">
      {view.band && <IconButton label="Back to Insights" icon={ArrowLeft} onPress={() => showInsights()} />}
      <h1 className="clipped">{name}</h1>
      {actions && (
        <ActionMenu label={name} actions={actions}>
          <IconButton label="More" icon={Ellipsis} />
        </ActionMenu>
      )}
      {root?.online === false && (
        <Button className="button" onPress={() => void locateFolder(root.id)}>
          <Unplug aria-hidden />
          Locate folder
        </Button>
      )}
      <span className="spacer" />
      <label className="search field">
        <SearchIcon aria-hidden />
        <input
          type="search"
          aria-label="Search"
          placeholder="Search"
          maxLength={500}
          value={view.search?.text ?? ''}
          onChange={({ target }) => changeSearch({ text: target.value })}
        />
      </label>
      <FilterButton />
      {shelf && shelf.listing.sort === 'taken' && shelf.listing.size > 0 && (
        <DayPicker listing={shelf.listing} onDay={onDay} />
      )}
      <Picker
        label="Sort by"
        options={SORTS.filter((sort) => sort !== 'custom' || shelf?.listing.hasCustomOrder).map((sort) => [
          sort,
          SORT_NAMES[sort],
        ])}
        value={shelf?.listing.sort ?? 'taken'}
        onChange={(sort) => chooseSort(view, sort)}
      />
      <LayoutControls />
      <Button
        className={isEditing ? 'button primary' : 'button'}
        onPress={() => {
          useNavigation.setState({ isEditing: !isEditing });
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
    <>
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
    </>
  );
}
