import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { installedElectron } from '../../main/scripts/launch-electron.ts';
import { PROJECT } from '../../main/scripts/project.ts';
import { halftone } from '../support/halftone.ts';
import { writePhotos } from '../support/pictures.ts';
import { removeScratch, scratch } from '../support/scratch.ts';
import { midiOf } from '../support/sound-files.ts';
import { button, tile } from './app.ts';

// The package is not imported, since that would start a download.
const binary = installedElectron(join(PROJECT, 'node_modules', 'electron'));
test.skip(!binary, "Electron's binary is not installed");
test.skip(
  process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY,
  'There is no display',
);
test.afterAll(removeScratch);

test('in real Electron a folder opens from the command line, plays, exports, and is there after quitting', async () => {
  const [library, out] = [scratch(), join(scratch(), 'piece.mid')];
  const app = await _electron.launch({
    executablePath: binary,
    args: [
      PROJECT,
      `--user-data-dir=${scratch()}`,
      ...(process.platform === 'linux' ? ['--no-sandbox'] : []),
      await writePhotos(scratch(), 2),
    ],
    env: { ...process.env, HALFTONE_LIBRARY: library },
  });
  const page = await app.firstWindow();
  await tile(page, 'photo-001.jpg').click();
  await expect(page.getByTestId('elapsed')).toHaveText(/0:0[2-9]/);

  await app.evaluate(({ dialog, Menu }, filePath) => {
    dialog.showSaveDialog = async () => ({ canceled: false, filePath });
    Menu.getApplicationMenu()!
      .items.flatMap(({ submenu }) => submenu?.items ?? [])
      .find(({ label }) => label === 'Export…')!
      .click();
  }, out);
  await page.getByRole('radio', { name: 'MIDI' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  await expect(button(page, 'Show in folder')).toBeVisible();
  expect(midiOf(readFileSync(out)).header.format).toBe(1);

  await Promise.all([
    app.waitForEvent('close'),
    app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].close()),
  ]);
  expect(JSON.parse((await halftone(['list', '--json', '--library', library])).stdout)).toHaveLength(2);
});
