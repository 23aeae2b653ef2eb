import type { BrowserWindow } from 'electron';
import { CHANNELS } from '../../shared/api/bridge.ts';
import { messageOf } from '../../shared/errors.ts';
import { thisSystem } from '../system/system.ts';
import { holdClosing } from './closing.ts';
import { answerDialogs } from './dialogs.ts';
import type { ElectronApi } from './electron-api.ts';
import type { Log } from './log.ts';
import { installMenu } from './menu.ts';
import { PageLink } from './page-link.ts';
import type { ServiceChild } from './service-child.ts';
import { followWork } from './taskbar.ts';
import { limitPermissions, openWindow, separateMidiPermissions } from './window.ts';

export interface Launch {
  service: ServiceChild;
  log: Log;
  library: string;
  /** Folders and pictures from the command line. */
  paths: string[];
}

/** The life of the desktop app: one instance, one service, one window. */
export function runShell(electron: ElectronApi, { service, log, library, paths }: Launch): void {
  const { app, dialog } = electron;
  // A second instance's arguments arrive reordered, so its paths travel apart from them.
  if (!app.requestSingleInstanceLock({ paths })) return app.quit();
  log.write('shell', `Halftone ${app.getVersion()} starts on ${thisSystem().name} ${process.arch}`);
  separateMidiPermissions(electron);

  let shown: { window: BrowserWindow; page: PageLink } | undefined;
  let quitting = false;
  const early = [...paths];
  const open = (given: string[]): void => {
    if (!shown) return void early.push(...given);
    if (shown.window.isMinimized()) shown.window.restore();
    shown.window.focus();
    if (given.length > 0) shown.page.tell(CHANNELS.open, given);
  };
  const fail = (error: unknown): void => {
    if (quitting) return;
    log.write('shell', messageOf(error));
    dialog.showErrorBox('Halftone cannot go on', `${messageOf(error)}\n\nThe log is at ${log.path}.`);
    app.quit();
  };

  app.on('second-instance', (_event, _argv, _folder, data) =>
    open((data as Partial<Launch> | undefined)?.paths ?? []),
  );
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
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
      const { origin } = new URL(url);
      limitPermissions(electron, origin);
      const window = openWindow(electron, url, log).on('closed', () => (shown = undefined));
      const page = new PageLink(electron, window, origin);
      installMenu(electron, window, page, log);
      for (const attach of [answerDialogs, followWork, holdClosing]) attach(electron, window, page);
      shown = { window, page };
      open(early);
    })
    .catch((error: unknown) => app.whenReady().then(() => fail(error)));
}
