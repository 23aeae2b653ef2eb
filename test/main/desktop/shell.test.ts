import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { ServiceChild } from '../../../main/desktop/service-child.ts';
import { runShell } from '../../../main/desktop/shell.ts';
import { CHANNELS } from '../../../shared/api/bridge.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { PATIENTLY } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';
import { clientFor } from '../../support/service.ts';
import { electronStandIn } from './electron-stand-in.ts';

function run(library = scratch(), options = {}) {
  const standIn = electronStandIn(options);
  const service = new ServiceChild();
  onTestFinished(() => service.stop());
  runShell(standIn.electron, service, library);
  return { ...standIn, service };
}

async function open() {
  const shell = run();
  await expect.poll(() => shell.windows.length, PATIENTLY).toBe(1);
  const [window] = shell.windows;
  return { ...shell, window, url: window.loadURL.mock.calls[0][0] };
}

test('it opens a locked-down window on the real service, and stops the service before it exits', async () => {
  const { app, window, url, session } = await open();
  expect(await clientFor(url).call('overview')).toMatchObject({ counts: { all: 0 } });
  expect(window.options.webPreferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    backgroundThrottling: false,
  });
  expect(window.webContents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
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

test('a service that dies comes back at the same address, with the same token and data', async () => {
  const { service, url } = await open();
  const { call } = clientFor(url);
  await call('saveSettings', { volume: 0.25 });
  const first = service.pid!;
  process.kill(first, 'SIGKILL');
  await expect.poll(() => service.pid, PATIENTLY).not.toBe(first);
  await expect.poll(() => call('settings'), PATIENTLY).toMatchObject({ volume: 0.25 });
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
  const { app, dialog, windows } = run(join(writeFileIn(scratch(), 'file', ''), 'library'));
  await expect.poll(() => app.exit, PATIENTLY).toHaveBeenCalled();
  expect(dialog.showErrorBox.mock.calls).toEqual([
    [expect.any(String), expect.stringContaining('cannot be used, because')],
  ]);
  expect(windows).toEqual([]);
});

test('a second instance quits without starting a service', () => {
  const { app, service } = run(scratch(), { isFirstInstance: false });
  expect(app.quit).toHaveBeenCalled();
  expect(service.pid).toBeUndefined();
});
