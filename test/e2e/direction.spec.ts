import { expect, type Page } from '@playwright/test';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { wavOf } from '../support/sound-files.ts';
import { axeViolations, button, choose, exported, exportedFromDialog, playerOf, test, tile } from './app.ts';

const radio = (page: Page, name: string) => page.getByRole('radio', { name, exact: true });

test('a photo and an album keep their length and mood, and a suite says what it does with tracks', async ({
  page,
  app,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start(await writePhotos(scratch(), 12));
  await tile(page, 'photo-001').click();
  await button(page, 'Length and mood').click();
  await radio(page, 'Wistful').click();
  const other = page.getByRole('textbox', { name: /^Another length/ });
  await other.fill('11:00');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('from 10 seconds to 10 minutes');
  await other.fill('0:12');
  await page.keyboard.press('Enter');
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await expect(playerOf(page)).toContainText('minor');
  expect(wavOf((await exported(page, 'WAV')).bytes).duration).toBeCloseTo(12, 1);

  await test.step('the next photo has its own, and the first has its choices again', async () => {
    await tile(page, 'photo-002').click();
    await expect(button(page, 'Length and mood')).toBeVisible();
    await button(page, 'Keep').click();
    await expect(button(page, 'Length and mood')).toBeDisabled();
    await page.reload();
    await tile(page, 'photo-001').click();
    await expect(button(page, 'Length and mood: 0:12 · Wistful')).toBeVisible();
    await button(page, 'Why it sounds like this').click();
    await expect(page.getByRole('list', { name: 'Decisions' })).toContainText(
      '12 seconds longYou asked for it',
    );
    await page.keyboard.press('Escape');
  });

  await test.step('a suite has three seconds a photo, and refuses too few', async () => {
    await button(page, 'More').click();
    await choose(page, 'Play as a suite', 'One piece');
    await expect(playerOf(page).locator('.seek')).toContainText('0:36');
    await button(page, 'Length and mood').click();
    await radio(page, '15 s').click();
    await expect(page.getByRole('alert')).toContainText('The least is 18 seconds');
    await radio(page, '60 s').click();
    await page.keyboard.press('Escape');
    await expect(playerOf(page).locator('.seek')).toContainText('1:00');
  });

  await button(page, 'More').click();
  await choose(page, 'Export…');
  await radio(page, 'One suite').click();
  await expect(radio(page, '60 s')).toBeChecked();
  await expect(page.getByRole('dialog')).toContainText(
    '1 photo here has a saved track, which one piece cannot use',
  );
  await radio(page, 'Short').click();
  await expect(page.getByRole('dialog')).not.toContainText('saved track');
  const suite = JSON.parse(String((await exportedFromDialog(page, 'Track')).bytes));
  expect(suite.sections.filter(({ name }) => name === 'Bridge')).toHaveLength(12);
});

test('the player bar holds all its controls at any width', async ({ page, app }) => {
  await app.start(await writePhotos(scratch(), 1));
  await tile(page, 'photo-000').click();
  await button(page, 'Another take').click();
  await button(page, 'Length and mood').click();
  await radio(page, '60 s').click();
  await radio(page, 'Dramatic').click();
  await page.keyboard.press('Escape');
  for (const width of [1024, 1279, 1280, 1439, 1440]) {
    await page.setViewportSize({ width, height: 800 });
    const box = (await button(page, 'Export').boundingBox())!;
    expect(box.x + box.width, `${width} wide`).toBeLessThanOrEqual(width - 8);
  }
});
