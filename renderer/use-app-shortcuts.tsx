import { APP_SHORTCUTS } from '../shared/api/shortcuts.ts';
import { chooseAndAdd } from './adding/add-photos.ts';
import { exportWhatIsMeant } from './export/ExportDialog.tsx';
import { showInsights, showScreen, showView } from './library/navigation.ts';
import { togglePlaying } from './player/player.ts';
import { skip } from './player/queue.ts';
import { SettingsDialog } from './settings/SettingsDialog.tsx';
import { ShortcutList } from './settings/ShortcutList.tsx';
import { openStudio } from './studio/studio-state.ts';
import { openDialog } from './ui/dialogs.tsx';
import { useShortcuts } from './ui/keys.ts';

const COMMANDS: Record<keyof typeof APP_SHORTCUTS, () => unknown> = {
  addFolder: () => chooseAndAdd('folder'),
  addPictures: () => chooseAndAdd('file'),
  export: exportWhatIsMeant,
  settings: () => openDialog(<SettingsDialog />),
  photos: () => showView({ kind: 'all' }),
  albums: () => showScreen('albums'),
  tracks: () => showScreen('tracks'),
  insights: () => showInsights(),
  play: togglePlaying,
  previous: () => skip(-1),
  next: () => skip(1),
  editTrack: () => openStudio(),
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
