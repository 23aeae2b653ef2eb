import './App.css';
import type { JSX } from 'react';
import { FolderChooser } from './host/FolderChooser.tsx';
import { DropTarget } from './library/DropTarget.tsx';
import { LibraryScreen } from './library/LibraryScreen.tsx';
import { Sidebar } from './library/Sidebar.tsx';
import { PlayerBar } from './player/PlayerBar.tsx';
import { useAnswer } from './service/queries.ts';
import { Notices } from './ui/Notices.tsx';
import { Welcome } from './welcome/Welcome.tsx';

export function App(): JSX.Element {
  const { data: overview } = useAnswer('overview', {});
  const isNew = overview && overview.photos + overview.folders.length + overview.failed === 0;
  return (
    <div className="app">
      {isNew && <Welcome />}
      {overview && !isNew && (
        <>
          <Sidebar overview={overview} />
          <LibraryScreen overview={overview} />
        </>
      )}
      <PlayerBar />
      <DropTarget />
      <FolderChooser />
      <Notices />
    </div>
  );
}
