import type { BrowserWindow } from 'electron';
import { CHANNELS, type Work } from '../../shared/api/bridge.ts';
import { clamp } from '../../shared/arithmetic.ts';
import type { ElectronApi } from './electron-api.ts';
import type { PageLink } from './page-link.ts';

/** Shows the page's long work on the taskbar, and keeps the computer awake for it when asked. */
export function followWork({ powerSaveBlocker }: ElectronApi, window: BrowserWindow, page: PageLink): void {
  let blocker: number | undefined;
  const show = ({ progress, keepsAwake }: Work): void => {
    window.setProgressBar(Number.isFinite(progress) ? clamp(progress!) : -1);
    if (keepsAwake) blocker ??= powerSaveBlocker.start('prevent-app-suspension');
    else if (blocker !== undefined) {
      powerSaveBlocker.stop(blocker);
      blocker = undefined;
    }
  };
  page.answer(CHANNELS.showWork, (work) => show(work as Work));
  window.webContents.on('did-navigate', () => show({ keepsAwake: false }));
}
