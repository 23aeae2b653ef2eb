import type { BrowserWindow } from 'electron';
import { PRELOAD_SCRIPT } from '../locations.ts';
import { isOurs, type ElectronParts } from './electron-parts.ts';

export function openWindow(electron: ElectronParts, url: string): BrowserWindow {
  const window = new electron.BrowserWindow({
    title: 'Halftone',
    width: 1440,
    height: 900,
    minWidth: 1024,
    minHeight: 640,
    autoHideMenuBar: true,
    backgroundColor: electron.nativeTheme.shouldUseDarkColors ? '#121214' : '#ffffff',
    webPreferences: {
      preload: PRELOAD_SCRIPT,
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      // Or the timers that feed the synthesizer starve while the window is hidden.
      backgroundThrottling: false,
    },
  });
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => {
    if (!isOurs(event.url, new URL(url).origin)) event.preventDefault();
  });
  // A page that cannot load shows Chromium's own error, and the service's loss is reported separately.
  window.loadURL(url).catch(() => {});
  return window;
}

/** Electron grants every permission unless both handlers are set. Our page may use the camera, the microphone and the full screen. */
export function limitPermissions({ session }: ElectronParts, origin: string): void {
  const isGranted = (permission: string, url: string | undefined): boolean =>
    ['media', 'fullscreen'].includes(permission) && isOurs(url, origin);
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(isGranted(permission, requestingUrl)),
  );
  session.defaultSession.setPermissionCheckHandler((_contents, permission, requestingOrigin) =>
    isGranted(permission, requestingOrigin),
  );
}

/** In place of the default menu. macOS needs the Edit roles for copy and paste in text fields. */
export function installMenu({ Menu }: ElectronParts): void {
  const first = process.platform === 'darwin' ? 'appMenu' : 'fileMenu';
  Menu.setApplicationMenu(
    Menu.buildFromTemplate([{ role: first }, { role: 'editMenu' }, { role: 'windowMenu' }]),
  );
}
