import { APP_SHORTCUTS } from '../shared/api/shortcuts.ts';
import { exportPicked, exportPlaying } from './components/export/ExportDialog.tsx';
import { SettingsDialog } from './screens/settings/SettingsDialog.tsx';
import { ShortcutList } from './screens/settings/ShortcutList.tsx';
import { chooseAndAdd } from './state/library/add-photos.ts';
import { showInsights, showScope, showScreen } from './state/navigation.ts';
import { currentPiece } from './state/piece/piece.ts';
import { togglePlaying } from './state/player/player.ts';
import { skip } from './state/player/queue.ts';
import { openStudio } from './state/studio/studio-state.ts';
import { openDialog } from './ui/dialogs.tsx';
import { useShortcuts } from './ui/keys.ts';
import { showNotice } from './ui/notice-store.ts';

/** With nothing in the player, it says so. */
function withPiece(command: () => unknown): () => unknown {
  return () =>
    currentPiece() ? command() : showNotice({ id: 'no piece', kind: 'done', text: 'Play a picture first' });
}

const COMMANDS: Record<keyof typeof APP_SHORTCUTS, () => unknown> = {
  addFolder: () => chooseAndAdd('folder'),
  addPictures: () => chooseAndAdd('file'),
  export: () => exportPicked() || withPiece(exportPlaying)(),
  settings: () => openDialog(<SettingsDialog />),
  photos: () => showScope({ kind: 'all' }),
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
