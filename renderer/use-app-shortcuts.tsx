import { APP_SHORTCUTS } from '../shared/api/shortcuts.ts';
import { chooseAndAdd } from './adding/add-photos.ts';
import { exportPicked, exportPlaying } from './export/ExportDialog.tsx';
import { showInsights, showScreen, showView } from './library/navigation.ts';
import { togglePlaying, usePlayer } from './player/player.ts';
import { skip } from './player/queue.ts';
import { SettingsDialog } from './settings/SettingsDialog.tsx';
import { ShortcutList } from './settings/ShortcutList.tsx';
import { openStudio } from './studio/studio-state.ts';
import { openDialog } from './ui/dialogs.tsx';
import { useShortcuts } from './ui/keys.ts';
import { showNotice } from './ui/notice-store.ts';

/** With nothing in the player, it says so. */
function withPiece(command: () => unknown): () => unknown {
  return () =>
    usePlayer.getState().loaded
      ? command()
      : showNotice({ id: 'no piece', kind: 'done', text: 'Play a picture first' });
}

const COMMANDS: Record<keyof typeof APP_SHORTCUTS, () => unknown> = {
  addFolder: () => chooseAndAdd('folder'),
  addPictures: () => chooseAndAdd('file'),
  export: () => exportPicked() || withPiece(exportPlaying)(),
  settings: () => openDialog(<SettingsDialog />),
  photos: () => showView({ kind: 'all' }),
  albums: () => showScreen('albums'),
  tracks: () => showScreen('tracks'),
  insights: () => showInsights(),
  play: withPiece(togglePlaying),
  previous: withPiece(() => skip(-1)),
  next: withPiece(() => skip(1)),
  editTrack: withPiece(() => openStudio()),
  help: () => openDialog(<ShortcutList />),
};

export function useAppShortcuts(): void {
  useShortcuts({
    ...Object.fromEntries(
      Object.entries(APP_SHORTCUTS).map(([name, combo]) => [combo, COMMANDS[name as keyof typeof COMMANDS]]),
    ),
    '?': COMMANDS.help,
  });
}
