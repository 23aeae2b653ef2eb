// The page as the desktop shell holds it, with a stand-in for the preload's bridge.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { Log } from '../../main/desktop/log.ts';
import { ServiceChild } from '../../main/desktop/service-child.ts';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { clientFor } from '../support/service.ts';
import { button, test, tile } from './app.ts';
import { openInStudio, smallTrack } from './studio-tools.ts';

const shell = (page: Page, name: string, value?: unknown) =>
  page.evaluate(([key, given]) => window.shell.page[key](given), [name, value]);
const chooses = (page: Page, path: string) => page.evaluate((chosen) => (window.shell.chosen = chosen), path);

test.beforeEach(async ({ page, app }) => {
  await page.addInitScript(() => {
    const state = (window.shell = { work: [] });
    window.halftone = {
      choosePaths: async () => [state.chosen],
      chooseSavePath: async () => state.chosen,
      pathOf: () => '',
      showWork: (work) => state.work.push(work),
      listen: (listener) => (state.page = listener),
    };
  });
  await app.start();
  await expect(button(page, 'Choose a folder')).toBeVisible();
  await shell(page, 'onOpen', [await writePhotos(scratch(), 2)]);
  await expect(page.locator('.tile')).toHaveCount(2);
});

test('menu items act on the screen, or on the text field that has the focus', async ({ page }) => {
  await tile(page, 'photo-001.jpg').click();
  await page.keyboard.press('Delete');
  await expect(page.locator('.tile')).toHaveCount(1);
  // One key, since Chromium starts a new undo step whenever a tile leaves the page between two.
  await page.getByRole('searchbox').press('z');
  await expect(page.getByRole('searchbox')).toHaveValue('z');
  await shell(page, 'onShortcut', 'Mod+z');
  await expect(page.getByRole('searchbox')).toHaveValue('');
  await expect(page.locator('.tile')).toHaveCount(1);
  await shell(page, 'onShortcut', 'Mod+2');
  await expect(page.getByRole('heading', { name: 'Albums', level: 1 })).toBeVisible();
  await shell(page, 'onShortcut', 'Mod+z');
  await shell(page, 'onShortcut', 'Mod+1');
  await expect(page.locator('.tile')).toHaveCount(2);
  await shell(page, 'onShortcut', 'Mod+a');
  await expect(page.getByText('2 selected')).toBeVisible();
});

test('closing waits for an edit, and names what it would lose', async ({ page }) => {
  await openInStudio(page, smallTrack());
  const out = scratch();
  await chooses(page, join(out, 'small.wav'));
  await button(page, 'Export').click();
  const held = page.waitForRequest('**/api/export');
  const { promise, resolve: release } = Promise.withResolvers<void>();
  await page.route('**/api/export', (route) => promise.then(() => route.continue()));
  await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  await held;
  expect(await shell(page, 'onClosing')).toBe('Exporting Small is not finished.');
  expect(await page.evaluate(() => window.shell.work.at(-1))).toEqual({ keepsAwake: true, progress: 0 });
  release();
  await expect(button(page, 'Show in folder')).toBeVisible();
  expect(readdirSync(out)).toEqual(['small.wav']);
  expect(await page.evaluate(() => window.shell.work.at(-1))).toEqual({ keepsAwake: false });

  await page.route('**/api/saveTrack', (route) => route.abort());
  await button(page, 'Mute Drums').click();
  expect(await shell(page, 'onClosing')).toMatch(/^The last edits to a track are not saved/);
  await page.unroute('**/api/saveTrack');
  await expect.poll(() => shell(page, 'onClosing')).toBeUndefined();
});

test('a backup from Settings restores', async ({ page }) => {
  const out = scratch();
  await chooses(page, out);
  await shell(page, 'onShortcut', 'Mod+,');
  await button(page, 'Back up library…').click();
  await expect(button(page, 'Show in folder')).toBeVisible();
  await tile(page, 'photo-001.jpg').click();
  await page.keyboard.press('Delete');
  await expect(page.locator('.tile')).toHaveCount(1);

  await chooses(page, join(out, readdirSync(out)[0]));
  await shell(page, 'onShortcut', 'Mod+,');
  await button(page, 'Restore a backup…').click();
  await Promise.all([page.waitForEvent('load'), button(page, 'Restore').click()]);
  await expect(page.locator('.tile')).toHaveCount(2);
});

test('when the service dies it comes back, the page finds it, and an edit made meanwhile is stored', async ({
  page,
}) => {
  const service = new ServiceChild(new Log(scratch()));
  try {
    const url = await service.start(
      { library: scratch(), paths: [await writePhotos(scratch(), 1)] },
      () => {},
    );
    await page.goto(url);
    await openInStudio(page, smallTrack());
    process.kill(service.pid!, 'SIGKILL');
    await page.keyboard.press('m');
    await expect(page.getByText('The library has stopped')).toBeVisible();
    await expect(page.getByText('The library has stopped')).toBeHidden();
    await expect(page.getByRole('status')).toHaveText('Saved');
    expect((await clientFor(url).call('track', { id: 1 })).score.parts[0].mix.mute).toBe(true);
  } finally {
    await page.goto('about:blank');
    await service.stop();
  }
});
