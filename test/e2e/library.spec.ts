import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { writeCopies, writePhoto, writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { axeViolations, button, expectSilence, expectSound, playerOf, test, tile } from './app.ts';

test('the grid mounts only what is near, reaches its end, and plays from the keyboard', async ({
  page,
  app,
}) => {
  await app.start(await writePhotos(scratch(), 400));
  await expect(button(page, 'All photos 400')).toBeVisible();
  await expect(page.getByText('December 2024').first()).toBeVisible();
  expect(await page.getByRole('option').count()).toBeLessThan(200);

  await tile(page, 'photo-000.jpg').click();
  await page.keyboard.press('ArrowRight');
  await expect(playerOf(page)).toContainText('photo-001');
  await expectSound(page);
  await page.keyboard.press('Space');
  await expectSilence(page);
  await page.keyboard.press('Space');
  await expectSound(page);

  await expect(async () => {
    await page.mouse.wheel(0, 100_000);
    await expect(tile(page, 'photo-399.jpg')).toBeInViewport({ timeout: 300 });
  }).toPass();
  await expect(tile(page, 'photo-000.jpg')).toHaveCount(0);
});

test('a deleted cache is made again while the page looks on', async ({ page, app }) => {
  const folder = scratch();
  await writePhoto(folder, '50% #1 & café.jpg');
  await app.start(folder);
  const image = tile(page, '50% #1 & café.jpg').locator('img');
  await expect(image).toHaveJSProperty('naturalWidth', 160);
  await app.quit();
  rmSync(join(app.library, 'cache.db'));
  await app.start();
  await expect(image).toHaveJSProperty('naturalWidth', 160);
});

for (const colorScheme of ['dark', 'light'] as const) {
  test(`the first screen and the library pass axe in ${colorScheme}`, async ({ page, app }) => {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    await app.start();
    await expect(button(page, 'Choose a folder')).toBeVisible();
    expect(await axeViolations(page)).toEqual([]);
    await app.quit();
    await app.start(await writePhotos(scratch(), 12));
    await tile(page, 'photo-004.jpg').click();
    await expect(playerOf(page)).toContainText('photo-004');
    expect(await axeViolations(page)).toEqual([]);
  });
}

test('an import can be paused and cancelled; a new file does not move the view; a cleared cache fills again', async ({
  page,
  app,
}) => {
  const folder = await writeCopies(scratch(), 2500);
  const status = page.getByRole('region', { name: 'Import' });
  await app.start(folder);
  await expect(status).toContainText(/Importing \d{3} of/);
  await button(page, 'Pause import').click();
  await expect(status).toContainText('Paused');
  await page.waitForTimeout(1200);
  const paused = await status.innerText();
  await page.waitForTimeout(1000);
  expect(await status.innerText()).toBe(paused);
  await button(page, 'Cancel import').click();
  await expect(status).toBeHidden();

  await page.mouse.move(700, 400);
  await page.mouse.wheel(0, 1500);
  await page.waitForTimeout(500);
  const first = page.locator(
    `#${await page.evaluate(() => document.elementFromPoint(260, 140)!.closest('.tile')!.id)}`,
  );
  const { y } = (await first.boundingBox())!;
  const count = await button(page, /^All photos/).innerText();
  await writePhoto(folder, 'newest.jpg', 1, '2040:01:01 00:00:00');
  await expect(button(page, /^All photos/)).not.toHaveText(count, { useInnerText: true });
  await expect(first).toHaveAttribute('aria-setsize', String(Number(count.replace(/\D/g, '')) + 1));
  expect((await first.boundingBox())!.y).toBe(y);

  await button(page, 'Settings').click();
  await button(page, 'Clear cache').click();
  await expect(page.getByRole('dialog')).toContainText('0 kB of');
  await button(page, 'Done').click();
  await page.getByRole('listbox').press('End');
  await expect(page.getByRole('option').last().locator('img.ready')).toBeVisible();
});
