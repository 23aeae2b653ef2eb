import { Button } from 'react-aria-components';
import { host } from '../../host/host.ts';
import { call } from '../../service/call.ts';
import { runExport } from '../../state/export/run-export.ts';
import { allSaved } from '../../state/piece/saving.ts';
import { pause } from '../../state/player/player.ts';
import { closeDialog, openDialog } from '../../ui/dialogs.tsx';
import { ModalDialog } from '../../ui/ModalDialog.tsx';
import { showFailure } from '../../ui/notice-store.ts';

export function backUpLibrary(): Promise<void> {
  closeDialog();
  return runExport('a backup of the library', 'folder', (to, signal) => call('backUp', to, signal));
}

async function restoreFrom(path: string): Promise<void> {
  closeDialog();
  pause();
  await allSaved();
  await call('restore', { path }).catch(showFailure);
}

export async function askToRestore(): Promise<void> {
  closeDialog();
  const [path] = (await host.choosePaths('backup').catch(showFailure)) ?? [];
  if (!path) return;
  openDialog(
    <ModalDialog title="Restore this backup?" size="small" onClose={closeDialog}>
      <p>
        Albums, tracks, edits and settings go back to what they were in “{path.split(/[\\/]/).at(-1)}”. The
        library as it is now is kept in its own folder, as “Before restore”.
      </p>
      <footer>
        <Button className="button" onPress={closeDialog}>
          Cancel
        </Button>
        <Button className="button primary" onPress={() => void restoreFrom(path)}>
          Restore
        </Button>
      </footer>
    </ModalDialog>,
  );
}
