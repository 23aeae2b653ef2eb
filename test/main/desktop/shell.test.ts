import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test, vi } from 'vitest';
import { pathsIn } from '../../../main/desktop/arguments.ts';
import { Log } from '../../../main/desktop/log.ts';
import { ServiceChild } from '../../../main/desktop/service-child.ts';
import { runShell } from '../../../main/desktop/shell.ts';
import { CHANNELS } from '../../../shared/api/bridge.ts';
import { APP_SHORTCUTS, EDIT_SHORTCUTS } from '../../../shared/api/shortcuts.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { PATIENTLY } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';
import { clientFor } from '../../support/service.ts';
import { electronStandIn } from './electron-stand-in.ts';

function run({
  library = scratch(),
  folder = scratch(),
  paths = [] as string[],
  isFirstInstance = true,
} = {}) {
  const standIn = electronStandIn(folder, { isFirstInstance });
  const log = new Log(folder);
  const service = new ServiceChild(log);
  onTestFinished(() => service.stop());
  runShell(standIn.electron, { service, log, library, paths });
  return { ...standIn, service, log, folder };
}

async function open(shell = run()) {
  await expect.poll(() => shell.windows.length, PATIENTLY).toBe(1);
  const [window] = shell.windows;
  const url = window.loadURL.mock.calls[0][0];
  const fromPage = (channel: string, ...values: unknown[]) => shell.invoke(url, channel, ...values);
  const close = () => window.emit('close', { preventDefault() {} });
  return { ...shell, window, url, fromPage, close, told: window.webContents.send.mock.calls };
}

test('it opens a locked-down window on the real service, and stops the service before it exits', async () => {
  const { app, window, url, session } = await open();
  expect(await clientFor(url).call('overview')).toMatchObject({ counts: { all: 0 } });
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    backgroundThrottling: false,
  });
  expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]({} as never)).toEqual({ action: 'deny' });
  const isGranted = session.defaultSession.setPermissionCheckHandler.mock.calls[0][0];
  expect([
    isGranted(null, 'media', url),
    isGranted(null, 'geolocation', url),
    isGranted(null, 'media', 'https://photos.example'),
  ]).toEqual([true, false, false]);
  const leaves = (to: string) => {
    const preventDefault = vi.fn();
    window.webContents.emit('will-navigate', { url: to, preventDefault });
    return preventDefault.mock.calls.length === 0;
  };
  expect([leaves(url), leaves('https://photos.example/'), leaves('file:///photo.jpg')]).toEqual([
    true,
    false,
    false,
  ]);

  app.emit('second-instance');
  expect(window.focus).toHaveBeenCalled();
  app.emit('window-all-closed');
  await expect.poll(() => app.exit, PATIENTLY).toHaveBeenCalled();
  await expect(clientFor(url).call('overview')).rejects.toThrow('ECONNREFUSED');
});

test('it grants its page MIDI, and not system-exclusive', async () => {
  const shell = run();
  expect(shell.app.commandLine.appendSwitch.mock.calls).toEqual([
    ['disable-features', 'GivenByTheUser,BlockMidiByDefault'],
  ]);
  const { session, url } = await open(shell);
  const [ask] = session.defaultSession.setPermissionRequestHandler.mock.calls[0];
  const answer = vi.fn();
  ask(null, 'midi', answer, { requestingUrl: url });
  ask(null, 'midiSysex', answer, { requestingUrl: url });
  ask(null, 'midi', answer, { requestingUrl: 'https://photos.example' });
  expect(answer.mock.calls.flat()).toEqual([true, false, false]);
});

test('a service that dies comes back at the same address, with the same token and data', async () => {
  const { service, url, log } = await open();
  const { call } = clientFor(url);
  await call('saveSettings', { volume: 0.25 });
  const first = service.pid!;
  process.kill(first, 'SIGKILL');
  await expect.poll(() => service.pid, PATIENTLY).not.toBe(first);
  await expect.poll(() => call('settings'), PATIENTLY).toMatchObject({ volume: 0.25 });
  const cause = process.platform === 'win32' ? 'code 1' : 'SIGKILL';
  expect(readFileSync(log.path, 'utf8')).toContain(`The service stopped with ${cause}`);
});

test('dialogs answer only our page, add the suffix, and remember their folder', async () => {
  const { dialog, invoke, url } = await open();
  await expect(invoke('https://photos.example/', CHANNELS.choosePaths)).rejects.toThrow('Refused');
  dialog.showOpenDialog.mockResolvedValue({ canceled: false, filePaths: ['/photos/2024'] });
  expect(await invoke(url, CHANNELS.choosePaths)).toEqual(['/photos/2024']);

  dialog.showSaveDialog
    .mockResolvedValueOnce({ canceled: false, filePath: '/out/song' })
    .mockResolvedValue({ canceled: true, filePath: '' });
  expect(await invoke(url, CHANNELS.chooseSavePath, 'song', 'wav')).toBe('/out/song.wav');
  expect(await invoke(url, CHANNELS.chooseSavePath, 'a/b', 'mid')).toBeUndefined();
  expect(dialog.showSaveDialog.mock.lastCall![1].defaultPath).toBe(join('/out', 'a_b.mid'));
});

test('a library that cannot be used gets its sentence in a dialog, and the app quits', async () => {
  const { app, dialog, windows } = run({ library: join(writeFileIn(scratch(), 'file', ''), 'library') });
  await expect.poll(() => app.exit, PATIENTLY).toHaveBeenCalled();
  expect(dialog.showErrorBox.mock.calls).toEqual([
    [expect.any(String), expect.stringContaining('cannot be used, because')],
  ]);
  expect(windows).toEqual([]);
});

test('a second instance hands its paths over, and quits without starting a service', () => {
  const { app, service } = run({ isFirstInstance: false, paths: ['/photos'] });
  expect(app.requestSingleInstanceLock).toHaveBeenCalledWith({ paths: ['/photos'] });
  expect(app.quit).toHaveBeenCalled();
  expect(service.pid).toBeUndefined();
});

test('paths from the command line, the Dock and a second instance reach the page once it listens', async () => {
  expect(pathsIn(['electron', '--inspect', '.', 'a b', pathToFileURL('/é.jpg').href], false)).toEqual([
    resolve('a b'),
    resolve('/é.jpg'),
  ]);
  expect(pathsIn(['halftone', '.'], true)).toEqual([resolve('.')]);

  const starting = run({ paths: ['/one'] });
  starting.app.emit('open-file', { preventDefault() {} }, '/two');
  const { app, fromPage, told } = await open(starting);
  expect(told).toEqual([]);
  await fromPage(CHANNELS.listening);
  app.emit('second-instance', {}, [], '/', { paths: ['/three'] });
  expect(told).toEqual([
    [CHANNELS.open, ['/one', '/two']],
    [CHANNELS.open, ['/three']],
  ]);
});

test('the menus hold every shortcut of the page, About and the log', async () => {
  const { Menu, shell, log, fromPage, told } = await open();
  await fromPage(CHANNELS.listening);
  const items = Menu.buildFromTemplate.mock.calls[0][0].flatMap(({ submenu }) => submenu ?? []);
  for (const item of items) item.click?.();
  expect(told.map(([, combo]) => combo).sort()).toEqual(
    Object.values({ ...APP_SHORTCUTS, ...EDIT_SHORTCUTS }).sort(),
  );
  expect(items).toContainEqual(expect.objectContaining({ label: 'Redo', accelerator: 'CmdOrCtrl+Shift+Z' }));
  expect(items).toContainEqual({ role: 'about' });
  expect(shell.openPath).toHaveBeenCalledWith(log.path);
});

test('while a native dialog lies on the window, Undo, Redo and Select All act on it and not on the page', async () => {
  const { Menu, window, fromPage, told } = await open();
  await fromPage(CHANNELS.listening);
  const edit = Menu.buildFromTemplate.mock.calls[0][0].find(({ label }) => label === '&Edit')!.submenu;
  const chooseAll = () => edit.forEach((item) => item.click?.());
  window.emit('sheet-begin');
  chooseAll();
  expect(told).toEqual([]);
  window.emit('sheet-end');
  chooseAll();
  expect(Menu.sendActionToFirstResponder.mock.calls.flat()).toEqual(['undo:', 'redo:', 'selectAll:']);
  expect(told.map(([, combo]) => combo)).toEqual(['Mod+z', 'Mod+Shift+z', 'Mod+a']);
});

test('work shows on the taskbar, and an export keeps the computer awake until it ends', async () => {
  const { window, powerSaveBlocker, fromPage } = await open();
  await fromPage(CHANNELS.showWork, { progress: 0.1, keepsAwake: false });
  for (const progress of [0.5, 0.9]) await fromPage(CHANNELS.showWork, { progress, keepsAwake: true });
  expect([powerSaveBlocker.start.mock.calls, powerSaveBlocker.stop.mock.calls]).toEqual([
    [['prevent-app-suspension']],
    [],
  ]);
  await fromPage(CHANNELS.showWork, { keepsAwake: false });
  expect(window.setProgressBar.mock.calls.flat()).toEqual([0.1, 0.5, 0.9, -1]);
  expect(powerSaveBlocker.stop.mock.calls).toEqual([[0]]);
});

test('closing waits for the page, and asks before anything is lost', async () => {
  const { window, dialog, fromPage, close, told } = await open();
  await fromPage(CHANNELS.listening);
  dialog.showMessageBox.mockResolvedValue({ response: 0 });
  close();
  close();
  expect(told).toEqual([[CHANNELS.closing, undefined]]);
  await fromPage(CHANNELS.closing, 'The disk is full.');
  await expect.poll(() => dialog.showMessageBox.mock.lastCall?.[1].detail).toBe('The disk is full.');
  expect(window.destroy).not.toHaveBeenCalled();
  close();
  await fromPage(CHANNELS.closing, undefined);
  await expect.poll(() => window.destroy).toHaveBeenCalled();
});

test('a page that hangs does not keep the user from quitting', async () => {
  const { window, dialog, fromPage, close } = await open();
  await fromPage(CHANNELS.listening);
  dialog.showMessageBox.mockResolvedValue({ response: 1 });
  vi.useFakeTimers();
  close();
  await vi.advanceTimersByTimeAsync(10_000);
  vi.useRealTimers();
  expect(window.destroy).toHaveBeenCalled();
});

test('the window opens where it was, drawn back from a screen that has gone', async () => {
  const { close, folder, window: first } = await open();
  expect(first.options).toMatchObject({ width: 1440, height: 900 });
  close();
  const { window } = await open(run({ folder }));
  expect(window.options).toMatchObject({ x: 400, y: 40, width: 1200, height: 700 });
  expect(window.maximize).toHaveBeenCalled();
});

test('a page that crashes is loaded again, and its errors are logged without the token', async () => {
  const { window, url, log } = await open();
  window.webContents.emit('console-message', { level: 'error', message: `Failed at ${url}` });
  for (const reason of ['oom', 'crashed']) window.webContents.emit('render-process-gone', {}, { reason });
  expect(window.loadURL).toHaveBeenCalledTimes(2);
  expect(readFileSync(log.path, 'utf8')).toMatch(/page: Failed at \S+token=…\n.*The page stopped: oom/);
});
