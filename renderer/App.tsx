import './App.css';
import type { JSX } from 'react';
import { FolderChooser } from './host/FolderChooser.tsx';
import { InsightsScreen } from './insights/InsightsScreen.tsx';
import { DropTarget } from './library/DropTarget.tsx';
import { LibraryScreen } from './library/LibraryScreen.tsx';
import { useNavigation } from './library/navigation.ts';
import { Sidebar } from './library/Sidebar.tsx';
import { PlayerBar } from './player/PlayerBar.tsx';
import { useAnswer } from './service/queries.ts';
import { Notices } from './ui/Notices.tsx';
import { Welcome } from './welcome/Welcome.tsx';

export function App(): JSX.Element {
  const { data: overview } = useAnswer('overview', {});
  const screen = useNavigation((state) => state.screen);
  const isNew = overview && overview.photos + overview.folders.length + overview.failed === 0;
  return (
    <div className="app">
      {isNew && <Welcome />}
      {overview && !isNew && (
        <>
          <Sidebar overview={overview} />
          {screen === 'insights' ? (
            <InsightsScreen overview={overview} />
          ) : (
            <LibraryScreen overview={overview} />
          )}
        </>
      )}
      <PlayerBar />
      <DropTarget />
      <FolderChooser />
      <Notices />
    </div>
  );
}
