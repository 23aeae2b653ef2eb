import type { BrowserWindow } from 'electron';
import { messageOf } from '../../shared/errors.ts';
import { ICON_FILE, PRELOAD_SCRIPT } from '../locations.ts';
import { isOurs, type ElectronApi } from './electron-api.ts';
import type { Log } from './log.ts';
import { lastPlace, rememberPlace } from './window-place.ts';

export const MIDI_AS_SYSEX = 'BlockMidiByDefault';

export function openWindow(electron: ElectronApi, url: string, log: Log): BrowserWindow {
  const { bounds, isMaximized } = lastPlace(electron);
  const window = new electron.BrowserWindow({
    ...bounds,
    title: 'Halftone',
    icon: ICON_FILE,
    minWidth: 1024,
    minHeight: 640,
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
  if (isMaximized) window.maximize();
  window.on('close', () => rememberPlace(electron, window));
  window.webContents.on(
    'console-message',
    ({ level, message }) => level === 'error' && log.write('page', message),
  );
  window.webContents.setWindowOpenHandler(() => ({ action: 'deny' }));
  window.webContents.on('will-navigate', (event) => {
    if (!isOurs(event.url, new URL(url).origin)) event.preventDefault();
  });
  const load = (): void =>
    void window.loadURL(url).catch((error: unknown) => log.write('shell', messageOf(error)));
  let lastCrash = 0;
  window.webContents.on('render-process-gone', (_event, { reason }) => {
    log.write('shell', `The page stopped: ${reason}`);
    // One that crashes as it loads would go round for ever.
    if (reason !== 'clean-exit' && Date.now() - lastCrash > 10_000) load();
    lastCrash = Date.now();
  });
  load();
  return window;
}

/**
 * Chromium asks for `midiSysex` whatever MIDI a page wants, so a keyboard could be had only with the right to rewrite
 * its firmware. Without this feature the two are asked for apart. It must be turned off before the app is ready.
 */
export function separateMidiPermissions({ app: { commandLine } }: ElectronApi): void {
  // Only the last such list counts.
  const features = [commandLine.getSwitchValue('disable-features'), MIDI_AS_SYSEX];
  commandLine.appendSwitch('disable-features', features.filter(Boolean).join());
}

/** Electron grants every permission unless both handlers are set. Our page may use the camera, the microphone, plain MIDI and the full screen. */
export function limitPermissions({ session }: ElectronApi, origin: string): void {
  const isGranted = (permission: string, url: string | undefined): boolean =>
    ['media', 'midi', 'fullscreen'].includes(permission) && isOurs(url, origin);
  session.defaultSession.setPermissionRequestHandler((_contents, permission, answer, { requestingUrl }) =>
    answer(isGranted(permission, requestingUrl)),
  );
  session.defaultSession.setPermissionCheckHandler((_contents, permission, requestingOrigin) =>
    isGranted(permission, requestingOrigin),
  );
}
