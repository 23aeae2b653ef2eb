import { EventEmitter } from 'node:events';
import { vi } from 'vitest';
import type { ElectronParts } from '../../../main/desktop/electron-parts.ts';

/** Records what the shell asks of Electron. It shows the shell's logic, and nothing of Electron's own behaviour. */
export function electronStandIn({ isFirstInstance = true } = {}) {
  const windows: Window[] = [];
  const channels = new Map<string, (...values: unknown[]) => unknown>();

  class Window extends EventEmitter {
    options: Electron.BrowserWindowConstructorOptions;
    webContents = Object.assign(new EventEmitter(), { setWindowOpenHandler: vi.fn() });
    loadURL = vi.fn(async (_url: string) => {});
    isMinimized = () => true;
    restore = vi.fn();
    focus = vi.fn();

    constructor(options: Electron.BrowserWindowConstructorOptions) {
      super();
      this.options = options;
      windows.push(this);
    }
  }

  const app = Object.assign(new EventEmitter(), {
    requestSingleInstanceLock: () => isFirstInstance,
    whenReady: async () => {},
    getPath: (name: string) => `/${name}`,
    quit: vi.fn(() => void app.emit('will-quit', { preventDefault() {} })),
    exit: vi.fn(),
  });
  const parts = {
    app,
    BrowserWindow: Window,
    dialog: { showErrorBox: vi.fn(), showOpenDialog: vi.fn(), showSaveDialog: vi.fn() },
    ipcMain: { handle: channels.set.bind(channels) },
    Menu: { buildFromTemplate: vi.fn(), setApplicationMenu: vi.fn() },
    nativeTheme: { shouldUseDarkColors: true },
    session: { defaultSession: { setPermissionRequestHandler: vi.fn(), setPermissionCheckHandler: vi.fn() } },
  };
  const invoke = async (url: string, channel: string, ...values: unknown[]) =>
    channels.get(channel)!({ senderFrame: { url } }, ...values);
  return { ...parts, electron: parts as unknown as ElectronParts, windows, invoke };
}
