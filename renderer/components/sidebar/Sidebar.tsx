import './Sidebar.css';
import {
  ChartColumn,
  Clapperboard,
  LayoutGrid,
  MapPin,
  Music,
  Plus,
  Redo2,
  SettingsIcon,
  Undo2,
} from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import type { Overview } from '../../../shared/api/library.ts';
import { BUILT_INS, keyOf } from '../../../shared/api/view.ts';
import { grouped } from '../../../shared/words.ts';
import { albumDragging, albumMenu, newAlbum } from '../../state/library/album-actions.ts';
import { stepHistory } from '../../state/library/changes.ts';
import { useGrid } from '../../state/library/grid-state.ts';
import { BUILT_IN_LOOKS } from '../../state/library/scopes.ts';
import { showInsights, showScope, showScreen, usePlace } from '../../state/navigation.ts';
import { useRememberedScroll } from '../../state/screen-memory.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { ActionMenu } from '../../ui/menus.tsx';
import { WAYS_IN } from '../adding/ways-in.tsx';
import { AlbumCover } from '../picture/AlbumCover.tsx';
import { Entry } from './Entry.tsx';
import { FolderBranch } from './FolderBranch.tsx';
import { ImportStatus } from './ImportStatus.tsx';

export function Sidebar({
  overview,
  onSettings,
}: {
  overview: Overview;
  onSettings: () => void;
}): JSX.Element {
  const { counts, films, albums, folders, history } = overview;
  const isCovered = usePlace(({ screen }) => screen === 'viewer');
  const scroller = useRememberedScroll('sidebar');
  const dropOn = useGrid(({ drag }) => drag?.album);
  return (
    <aside className="sidebar" inert={isCovered}>
      <div className="brand">
        <p>Halftone</p>
        <IconButton
          label={`Undo ${history.undo ?? ''}`.trim()}
          icon={Undo2}
          isDisabled={!history.undo}
          onPress={() => void stepHistory('undo')}
        />
        <IconButton
          label={`Redo ${history.redo ?? ''}`.trim()}
          icon={Redo2}
          isDisabled={!history.redo}
          onPress={() => void stepHistory('redo')}
        />
        <IconButton label="Settings" icon={SettingsIcon} onPress={onSettings} />
      </div>
      <nav ref={scroller} aria-label="Library">
        {BUILT_INS.map((kind) => {
          const [label, Icon] = BUILT_IN_LOOKS[kind];
          return (
            <Entry
              key={kind}
              icon={<Icon aria-hidden />}
              label={label}
              note={grouped(counts[kind] ?? 0)}
              stands={kind}
              onPress={() => showScope({ kind })}
            />
          );
        })}
        <Entry
          icon={<MapPin aria-hidden />}
          label="Moments"
          stands="moments"
          onPress={() => showScreen('moments')}
        />
        <Entry
          icon={<Clapperboard aria-hidden />}
          label="Films"
          note={grouped(films)}
          stands="films"
          onPress={() => showScreen('films')}
        />
        <Entry
          icon={<Music aria-hidden />}
          label="Tracks"
          note={grouped(counts.tracks - films)}
          stands="tracks"
          onPress={() => showScreen('tracks')}
        />
        <Entry
          icon={<ChartColumn aria-hidden />}
          label="Insights"
          stands="insights"
          onPress={() => showInsights()}
        />

        <h2>Albums</h2>
        {albums.length > 0 && (
          <Entry
            icon={<LayoutGrid aria-hidden />}
            label="All albums"
            stands="albums"
            onPress={() => showScreen('albums')}
          />
        )}
        <ul>
          {albums.map((album) => {
            const scope = { kind: 'album', id: album.id } as const;
            return (
              <li
                key={album.id}
                className={album.id === dropOn ? 'drop-on' : undefined}
                {...albumDragging(album, albums)}
              >
                <Entry
                  icon={<AlbumCover album={album} />}
                  label={album.name}
                  note={grouped(album.photos)}
                  stands={keyOf(scope)}
                  actions={() => albumMenu(album, albums)}
                  onPress={() => showScope(scope)}
                />
              </li>
            );
          })}
        </ul>
        <Entry
          icon={<Plus aria-hidden />}
          label="New album"
          isSoft
          onPress={() => newAlbum({ ids: [...useGrid.getState().picked.keys()] })}
        />

        <h2>Folders</h2>
        <ul>
          {folders.map((folder) => (
            <FolderBranch key={folder.id} folder={folder} depth={0} />
          ))}
        </ul>
        <ActionMenu label="Add photos" actions={WAYS_IN}>
          <Button className="row soft">
            <Plus aria-hidden />
            Add photos
          </Button>
        </ActionMenu>
      </nav>
      <ImportStatus overview={overview} />
    </aside>
  );
}
