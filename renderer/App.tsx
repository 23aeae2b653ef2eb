import type { JSX } from 'react';
import type { Overview } from '../shared/api/library.ts';
import { sum } from '../shared/arithmetic.ts';
import { isFilm } from '../shared/composers/film-suite.ts';
import { DropTarget } from './components/adding/DropTarget.tsx';
import { FolderChooser } from './components/adding/FolderChooser.tsx';
import { PlayerBar } from './components/player/PlayerBar.tsx';
import { Sidebar } from './components/sidebar/Sidebar.tsx';
import { AskedTrim } from './components/trimming/TrimDialog.tsx';
import { AlbumsScreen } from './screens/albums/AlbumsScreen.tsx';
import { FilmScreen } from './screens/film/FilmScreen.tsx';
import { InsightsScreen } from './screens/insights/InsightsScreen.tsx';
import { LibraryScreen } from './screens/library/LibraryScreen.tsx';
import { MomentsScreen } from './screens/moments/MomentsScreen.tsx';
import { SettingsDialog } from './screens/settings/SettingsDialog.tsx';
import { Slideshow } from './screens/slideshow/Slideshow.tsx';
import { Studio } from './screens/studio/Studio.tsx';
import { TracksScreen } from './screens/tracks/TracksScreen.tsx';
import { Viewer } from './screens/viewer/Viewer.tsx';
import { Welcome } from './screens/welcome/Welcome.tsx';
import { useAnswer } from './service/queries.ts';
import { stepHistory } from './state/library/changes.ts';
import { useLeavingGone } from './state/library/scopes.ts';
import { usePlace } from './state/navigation.ts';
import { usePiece } from './state/piece/piece.ts';
import { rootOf } from './state/place.ts';
import { useMediaSession } from './state/player/use-media-session.ts';
import {
  useAccent,
  useMusicFollowingEdits,
  useMusicFollowingTrims,
  useSpaceBar,
} from './state/player/use-player-effects.ts';
import { openStudio } from './state/studio/studio-state.ts';
import { OpenDialog, openDialog } from './ui/dialogs.tsx';
import { useShortcuts } from './ui/keys.ts';
import { ContextMenu } from './ui/menus.tsx';
import { Notices } from './ui/Notices.tsx';
import { useAppShortcuts } from './use-app-shortcuts.tsx';

import './App.css';

export function App(): JSX.Element {
  const screen = usePlace((place) => place.screen);
  const piece = usePiece((open) => (['studio', 'slideshow', 'film'].includes(screen) ? open : undefined));
  useSpaceBar();
  useAppShortcuts();
  return (
    <>
      {piece && screen === 'studio' ? (
        <Studio key={piece.key} piece={piece} />
      ) : piece && screen === 'slideshow' ? (
        <Slideshow piece={piece} />
      ) : piece && isFilm(piece.score) ? (
        <FilmScreen key={piece.key} piece={piece} score={piece.score} />
      ) : (
        <Library />
      )}
      <FollowPiece />
      <DropTarget />
      <OpenDialog />
      <AskedTrim />
      <FolderChooser />
      <ContextMenu />
      <Notices />
    </>
  );
}

/** Apart from `App`, so that a new piece or a pause does not draw the whole library again. */
function FollowPiece(): null {
  useAccent();
  useMusicFollowingEdits();
  useMusicFollowingTrims();
  useMediaSession();
  return null;
}

function Library(): JSX.Element {
  const { data: overview } = useAnswer('overview', {});
  useLeavingGone(overview);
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
          <Screen overview={overview} />
        </>
      )}
      <PlayerBar />
    </div>
  );
}

function Screen({ overview }: { overview: Overview }): JSX.Element {
  const root = usePlace(rootOf);
  const viewing = usePlace((place) => (place.screen === 'viewer' ? place.photo : undefined));
  switch (root.screen) {
    case 'photos':
      return (
        <LibraryScreen
          place={root}
          overview={overview}
          cover={viewing === undefined ? undefined : (gallery) => <Viewer id={viewing} gallery={gallery} />}
        />
      );
    case 'albums':
      return <AlbumsScreen overview={overview} />;
    case 'moments':
      return <MomentsScreen />;
    case 'tracks':
    case 'films':
      return <TracksScreen key={root.screen} kind={root.screen} />;
    case 'insights':
      return <InsightsScreen scope={root.scope} overview={overview} />;
  }
}
