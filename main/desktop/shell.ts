import type { BrowserWindow } from 'electron';
import { messageOf } from '../../shared/errors.ts';
import { answerDialogs } from './dialogs.ts';
import type { ElectronParts } from './electron-parts.ts';
import type { ServiceChild } from './service-child.ts';
import { installMenu, limitPermissions, openWindow } from './window.ts';

/** The life of the desktop app: one instance, one service, one window. */
export function runShell(electron: ElectronParts, service: ServiceChild, library: string): void {
  const { app, dialog } = electron;
  if (!app.requestSingleInstanceLock()) return app.quit();

  let window: BrowserWindow | undefined;
  let quitting = false;
  const fail = (error: unknown): void => {
    if (quitting) return;
    dialog.showErrorBox('Halftone cannot go on', messageOf(error));
    app.quit();
  };

  app.on('second-instance', () => {
    if (window?.isMinimized()) window.restore();
    window?.focus();
  });
  app.on('window-all-closed', () => app.quit());
  // Quit events await nothing, so the first one is held until the service has closed its databases.
  app.on('will-quit', (event) => {
    if (quitting) return;
    quitting = true;
    event.preventDefault();
    void service.stop().then(() => app.exit());
  });

  // Not a top-level await: in an ES module that would keep `ready` from ever coming.
  Promise.all([service.start({ library }, fail), app.whenReady()])
    .then(([url]) => {
      limitPermissions(electron, new URL(url).origin);
      installMenu(electron);
      window = openWindow(electron, url).on('closed', () => (window = undefined));
      answerDialogs(electron, window, new URL(url).origin);
    })
    .catch((error: unknown) => app.whenReady().then(() => fail(error)));
}
