import { expect, type Locator, type Page } from '@playwright/test';
import { writePhoto, writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { midiOf } from '../support/sound-files.ts';
import {
  answer,
  axeViolations,
  button,
  downloaded,
  expectOrder,
  expectSound,
  playerOf,
  test,
  tile,
} from './app.ts';

async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}

async function reach(page: Page, target: Locator, key = 'Tab') {
  await expect(target).toBeVisible();
  for (let presses = 0; presses < 120; presses++) {
    if (await target.evaluate((element) => element.contains(document.activeElement))) return;
    await page.keyboard.press(key);
  }
  throw new Error(`${key} never reaches ${target}`);
}

async function use(page: Page, name: string | RegExp) {
  await reach(page, button(page, name));
  await press(page, 'Enter');
}

for (const [colorScheme, viewport] of [
  ['dark', { width: 1024, height: 640 }],
  ['light', { width: 1920, height: 1080 }],
] as const) {
  test(`the whole walk from the keyboard, with axe on each screen: ${colorScheme}, ${viewport.width} wide`, async ({
    page,
    app,
  }) => {
    test.slow();
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await page.setViewportSize(viewport);
    const check = async (sign: Locator) => {
      await expect(sign).toBeVisible();
      expect(await axeViolations(page)).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
    };
    const [dialog, grid] = [page.getByRole('dialog'), page.locator('.tiles')];
    const visit = async (open: () => Promise<unknown>, sign = dialog) => {
      await open();
      await check(sign);
      await press(page, 'Escape');
      await expect(sign).toBeHidden();
    };

    await test.step('import', async () => {
      await app.start();
      await check(button(page, 'Choose a folder'));
      await use(page, 'Choose a folder');
      await check(dialog);
      await reach(page, dialog.getByRole('textbox'));
      await press(page, 'ControlOrMeta+a');
      await page.keyboard.insertText(await writePhotos(scratch(), 4));
      await press(page, 'Enter');
      await use(page, 'Choose this folder');
      await expectOrder(page, '0 1 2 3');
    });

    await test.step('curate and reorder', async () => {
      await reach(page, grid);
      await press(page, 'Home', 'f', 'x', 'Shift+ArrowRight', 'Shift+ArrowRight');
      await check(page.getByText('3 selected'));
      await use(page, 'Add to album');
      await check(page.getByRole('menu'));
      await reach(page, page.getByRole('menuitem', { name: 'New album…' }), 'ArrowDown');
      await press(page, 'Enter');
      await check(dialog);
      await answer(page, 'Trip');
      await expectOrder(page, '0 1 2');
      await reach(page, grid);
      await press(page, 'Home', 'Alt+ArrowRight');
      await expectOrder(page, '1 0 2');
      await visit(() => use(page, 'Filter'));
    });

    await test.step('listen and look', async () => {
      await reach(page, grid);
      await press(page, 'Home', 'ArrowRight');
      await expectSound(page);
      await press(page, 'Space', 'Enter');
      await use(page, 'Information');
      await check(button(page, 'Adjust'));
      await use(page, 'Adjust');
      await check(page.getByRole('slider', { name: 'Exposure' }));
      await press(page, 'ControlOrMeta+4');
      await check(page.getByRole('heading', { name: 'Lightness of row 1', exact: true }));
      await visit(() => use(page, 'Why it sounds like this'));
      await visit(() => use(page, 'Queue'));
      await visit(() => use(page, 'Slideshow'), page.locator('.slideshow'));
      await visit(() => press(page, 'ControlOrMeta+,'));
      await visit(() => press(page, '?'));
      await press(page, 'ControlOrMeta+2');
      await check(page.getByRole('heading', { name: 'Albums', level: 1 }));
    });

    await test.step('edit and export', async () => {
      await use(page, 'Edit track');
      await check(page.getByRole('application'));
      await visit(() => use(page, / bpm$/));
      await reach(page, page.getByRole('application'));
      await press(page, 'ControlOrMeta+a', 'Delete', 'n', 'ArrowUp');
      await expect(page.getByRole('status')).toHaveText('Saved');
      await press(page, 'ControlOrMeta+e');
      await check(dialog);
      await reach(page, dialog.getByRole('radiogroup', { name: 'Format' }));
      await reach(page, dialog.getByRole('radio', { name: 'MIDI' }), 'ArrowRight');
      await press(page, 'Space');
      await reach(page, dialog.getByRole('button', { name: 'Export' }));
      const { bytes } = await downloaded(page, () => press(page, 'Enter'));
      expect(midiOf(bytes).tracks[1].notes).toHaveLength(1);
      await press(page, 'ControlOrMeta+3');
      await check(page.getByText('Plays for its photo'));
    });

    await test.step('make a film', async () => {
      await use(page, 'Moments');
      await check(page.locator('.moment'));
      await use(page, /^Make a film of/);
      const shots = page.getByRole('listbox', { name: 'Shots' });
      await reach(page, shots);
      await press(page, 'Space', 'Alt+ArrowRight');
      await check(page.getByText('Saved', { exact: true }));
      await visit(() => use(page, 'Reframe'));
      await press(page, 'Escape');
      await use(page, 'Films 1');
      await check(page.getByText('4 photos · wide'));
    });
  });
}

test('names of files, albums and tracks stay text', async ({ page, app }) => {
  // Windows allows no angle brackets in a file's name.
  const markup = process.platform === 'win32' ? '&lt;u&gt;' : '<u id=planted>&lt;';
  const folder = scratch();
  await writePhoto(folder, `${markup}.jpg`);
  await app.start(folder);
  await tile(page, `${markup}.jpg`).click();
  await expect(playerOf(page)).toContainText(markup);
  await button(page, 'Keep').click();
  await button(page, 'New album').click();
  await answer(page, markup);
  await expect(button(page, `${markup} 0`)).toBeVisible();
  await button(page, 'Tracks 1').click();
  await expect(page.getByRole('main').locator('strong')).toHaveText(markup);
  await button(page, 'Edit track').click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText(markup);
  await expect(page.locator('#planted')).toHaveCount(0);
});
