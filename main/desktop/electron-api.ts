import type * as Electron from 'electron';

/** What the shell uses of Electron. It is handed in, so that tests can hand in a stand-in. */
export type ElectronApi = Pick<
  typeof Electron,
  | 'app'
  | 'BrowserWindow'
  | 'dialog'
  | 'ipcMain'
  | 'Menu'
  | 'nativeTheme'
  | 'powerSaveBlocker'
  | 'screen'
  | 'session'
  | 'shell'
>;

export function isOurs(url: string | undefined, origin: string): boolean {
  return url !== undefined && URL.parse(url)?.origin === origin;
}
