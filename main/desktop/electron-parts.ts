import type * as Electron from 'electron';

/** The parts of Electron that the shell uses. They are handed in, so that tests can hand in a stand-in. */
export type ElectronParts = Pick<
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
