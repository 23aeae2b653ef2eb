import type { BrowserWindow } from 'electron';
import { CHANNELS } from '../../shared/api/bridge.ts';
import type { ElectronApi } from './electron-api.ts';
import type { PageLink } from './page-link.ts';

const PATIENCE_MS = 10_000;

/** Holds the window open until the page has stored its edits. If something would be lost, the user decides. */
export function holdClosing({ dialog }: ElectronApi, window: BrowserWindow, page: PageLink): void {
  let hear: ((loss: unknown) => void) | undefined;
  let isAsking = false;
  page.answer(CHANNELS.closing, (loss) => hear?.(loss));

  const lossOnClosing = (): Promise<unknown> =>
    new Promise((resolve) => {
      const timer = setTimeout(
        resolve,
        PATIENCE_MS,
        'Halftone does not answer, so the last edits may not be saved.',
      );
      hear = (loss) => {
        clearTimeout(timer);
        resolve(loss);
      };
      page.tell(CHANNELS.closing);
    });
  const mayClose = async (): Promise<boolean> => {
    const loss = page.isListening && (await lossOnClosing());
    if (!loss || window.isDestroyed()) return true;
    const { response } = await dialog.showMessageBox(window, {
      type: 'warning',
      message: 'Quit Halftone?',
      detail: String(loss),
      buttons: ['Stay', 'Quit anyway'],
      defaultId: 0,
      cancelId: 0,
    });
    return response === 1;
  };

  window.on('close', async (event) => {
    event.preventDefault();
    if (isAsking) return;
    isAsking = true;
    // Unlike `close`, `destroy` cannot be refused in silence by the page's `beforeunload`.
    if (await mayClose()) window.destroy();
    isAsking = false;
  });
}
