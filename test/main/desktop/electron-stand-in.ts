import { EventEmitter } from 'node:events';
import { vi } from 'vitest';
import type { ElectronApi } from '../../../main/desktop/electron-api.ts';

const SCREEN = { workArea: { x: 0, y: 0, width: 1600, height: 1000 } } as Electron.Display;

/**
 * Records what the shell asks of Electron, with each member held to Electron's own type.
 * It shows the shell's logic, and nothing of Electron's behaviour.
 */
export function electronStandIn(folder: string, { isFirstInstance = true } = {}) {
  const windows: Window[] = [];
  const channels = new Map<string, Parameters<Electron.IpcMain['handle']>[1]>();

  class Window
    extends EventEmitter
    implements
      Pick<
        Electron.BrowserWindow,
        'loadURL' | 'getNormalBounds' | 'isMaximized' | 'isMinimized' | 'isDestroyed' | 'destroy'
      >
  {
    options: Electron.BrowserWindowConstructorOptions;
    webContents = Object.assign(new EventEmitter(), {
      send: vi.fn<Electron.WebContents['send']>(),
      setWindowOpenHandler: vi.fn<Electron.WebContents['setWindowOpenHandler']>(),
    });
    loadURL = vi.fn<Electron.BrowserWindow['loadURL']>(async () => {});
    setProgressBar = vi.fn<Electron.BrowserWindow['setProgressBar']>();
    getNormalBounds = () => ({ x: 3000, y: 40, width: 1200, height: 700 });
    isMaximized = () => true;
    isMinimized = () => true;
    isDestroyed = () => this.destroy.mock.calls.length > 0;
    maximize = vi.fn();
    restore = vi.fn();
    focus = vi.fn();
    destroy = vi.fn(() => void this.emit('closed'));

    constructor(options: Electron.BrowserWindowConstructorOptions) {
      super();
      this.options = options;
      windows.push(this);
    }
  }

  const app = Object.assign(new EventEmitter(), {
    requestSingleInstanceLock: vi.fn(() => isFirstInstance),
    commandLine: {
      getSwitchValue: () => 'GivenByTheUser',
      appendSwitch: vi.fn(),
      appendArgument: vi.fn(),
      hasSwitch: vi.fn(),
      removeSwitch: vi.fn(),
    },
    whenReady: async () => {},
    getPath: () => folder,
    getVersion: () => '1.2.3',
    setAboutPanelOptions: vi.fn(),
    quit: vi.fn((): void => void app.emit('will-quit', { preventDefault() {} })),
    exit: vi.fn(),
  } satisfies Partial<Electron.App>);
  const api = {
    app,
    BrowserWindow: Window,
    dialog: {
      showErrorBox: vi.fn(),
      showOpenDialog: vi.fn(),
      showSaveDialog: vi.fn(),
      showMessageBox: vi.fn(),
    } satisfies Partial<Electron.Dialog>,
    ipcMain: {
      handle: (channel, listener) => void channels.set(channel, listener),
    } satisfies Partial<Electron.IpcMain>,
    Menu: {
      buildFromTemplate: vi.fn<typeof Electron.Menu.buildFromTemplate>(),
      setApplicationMenu: vi.fn(),
      sendActionToFirstResponder: vi.fn<typeof Electron.Menu.sendActionToFirstResponder>(),
    },
    nativeTheme: { shouldUseDarkColors: true } satisfies Partial<Electron.NativeTheme>,
    powerSaveBlocker: { start: vi.fn(() => 0), stop: vi.fn() } satisfies Partial<Electron.PowerSaveBlocker>,
    screen: {
      getDisplayMatching: () => SCREEN,
      getPrimaryDisplay: () => SCREEN,
    } satisfies Partial<Electron.Screen>,
    session: {
      defaultSession: {
        setPermissionRequestHandler: vi.fn(),
        setPermissionCheckHandler: vi.fn(),
      } satisfies Partial<Electron.Session>,
    },
    shell: { openPath: vi.fn(async () => ''), showItemInFolder: vi.fn() } satisfies Partial<Electron.Shell>,
  } satisfies Record<keyof ElectronApi, unknown>;
  const invoke = async (url: string, channel: string, ...values: unknown[]) =>
    channels.get(channel)!({ senderFrame: { url } } as Electron.IpcMainInvokeEvent, ...values);
  return { ...api, electron: api as unknown as ElectronApi, windows, invoke };
}
