import type { JSX } from 'react';
import { sum } from '../shared/arithmetic.ts';
import { DropTarget } from './adding/DropTarget.tsx';
import { FolderChooser } from './host/FolderChooser.tsx';
import { InsightsScreen } from './insights/InsightsScreen.tsx';
import { AlbumsScreen } from './library/AlbumsScreen.tsx';
import { stepHistory } from './library/changes.ts';
import { LibraryScreen } from './library/LibraryScreen.tsx';
import { useNavigation } from './library/navigation.ts';
import { usePlayer } from './player/player.ts';
import { PlayerBar } from './player/PlayerBar.tsx';
import { Slideshow } from './player/Slideshow.tsx';
import { useMediaSession } from './player/use-media-session.ts';
import { useAccent, useMusicFollowingEdits, useSpaceBar } from './player/use-player-effects.ts';
import { useAnswer } from './service/queries.ts';
import { Sidebar } from './sidebar/Sidebar.tsx';
import { openStudio } from './studio/studio-state.ts';
import { Studio } from './studio/Studio.tsx';
import { TracksScreen } from './tracks/TracksScreen.tsx';
import { OpenDialog } from './ui/dialogs.tsx';
import { useShortcuts } from './ui/keys.ts';
import { ContextMenu } from './ui/menus.tsx';
import { Notices } from './ui/Notices.tsx';
import { useAppShortcuts } from './use-app-shortcuts.tsx';
import { Welcome } from './welcome/Welcome.tsx';

import './App.css';

const SCREENS = {
  photos: LibraryScreen,
  albums: AlbumsScreen,
  tracks: TracksScreen,
  insights: InsightsScreen,
};

export function App(): JSX.Element {
  const { isInStudio, isInSlideshow } = useNavigation();
  const loaded = usePlayer((state) => state.loaded);
  useAccent();
  useSpaceBar();
  useMusicFollowingEdits();
  useMediaSession();
  useAppShortcuts();
  return (
    <>
      {loaded && isInStudio ? (
        <Studio loaded={loaded} />
      ) : loaded && isInSlideshow ? (
        <Slideshow loaded={loaded} />
      ) : (
        <Library />
      )}
      <DropTarget />
      <OpenDialog />
      <FolderChooser />
      <ContextMenu />
      <Notices />
    </>
  );
}

function Library(): JSX.Element {
  const { data: overview } = useAnswer('overview', {});
  const Screen = SCREENS[useNavigation((state) => state.screen)];
  const isNew =
    overview &&
    sum([
      ...Object.values(overview.counts),
      overview.folders.length,
      overview.albums.length,
      overview.problems.failed,
    ]) === 0 &&
    !overview.history.undo;
  useShortcuts({
    'Mod+z': () => stepHistory('undo'),
    'Mod+Shift+z': () => stepHistory('redo'),
    'Mod+y': () => stepHistory('redo'),
    e: () => openStudio(),
  });

  return (
    <div className="app">
      {isNew && <Welcome />}
      {overview && !isNew && (
        <>
          <Sidebar overview={overview} />
          <Screen overview={overview} />
        </>
      )}
      <PlayerBar />
    </div>
  );
}
