import type { JSX } from 'react';
import { sum } from '../shared/arithmetic.ts';
import { DropTarget } from './components/adding/DropTarget.tsx';
import { FolderChooser } from './components/adding/FolderChooser.tsx';
import { PlayerBar } from './components/player/PlayerBar.tsx';
import { Sidebar } from './components/sidebar/Sidebar.tsx';
import { AlbumsScreen } from './screens/albums/AlbumsScreen.tsx';
import { InsightsScreen } from './screens/insights/InsightsScreen.tsx';
import { LibraryScreen } from './screens/library/LibraryScreen.tsx';
import { SettingsDialog } from './screens/settings/SettingsDialog.tsx';
import { Slideshow } from './screens/slideshow/Slideshow.tsx';
import { Studio } from './screens/studio/Studio.tsx';
import { TracksScreen } from './screens/tracks/TracksScreen.tsx';
import { Viewer } from './screens/viewer/Viewer.tsx';
import { Welcome } from './screens/welcome/Welcome.tsx';
import { useAnswer } from './service/queries.ts';
import { stepHistory } from './state/library/changes.ts';
import { useNavigation } from './state/navigation.ts';
import { usePlayer } from './state/player/player.ts';
import { useMediaSession } from './state/player/use-media-session.ts';
import { useAccent, useMusicFollowingEdits, useSpaceBar } from './state/player/use-player-effects.ts';
import { openStudio } from './state/studio/studio-state.ts';
import { OpenDialog, openDialog } from './ui/dialogs.tsx';
import { useShortcuts } from './ui/keys.ts';
import { ContextMenu } from './ui/menus.tsx';
import { Notices } from './ui/Notices.tsx';
import { useAppShortcuts } from './use-app-shortcuts.tsx';

import './App.css';

const SCREENS = {
  photos: LibraryScreen,
  albums: AlbumsScreen,
  tracks: TracksScreen,
  insights: InsightsScreen,
};

export function App(): JSX.Element {
  const { isInStudio, isInSlideshow } = useNavigation();
  const piece = usePlayer((state) => state.piece);
  useAccent();
  useSpaceBar();
  useMusicFollowingEdits();
  useMediaSession();
  useAppShortcuts();
  return (
    <>
      {piece && isInStudio ? (
        <Studio piece={piece} />
      ) : piece && isInSlideshow ? (
        <Slideshow piece={piece} />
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
          <Sidebar overview={overview} onSettings={() => openDialog(<SettingsDialog />)} />
          <Screen overview={overview} viewer={(id, gallery) => <Viewer id={id} gallery={gallery} />} />
        </>
      )}
      <PlayerBar />
    </div>
  );
}
