import { expect } from '@playwright/test';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { unzipped } from '../support/unzip.ts';
import {
  axeViolations,
  button,
  choose,
  expectOrder,
  exportedFromDialog,
  playerOf,
  test,
  tile,
} from './app.ts';

test('the queue is seen, reordered and followed; a suite opens in the studio; an album exports', async ({
  page,
  app,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start(await writePhotos(scratch(), 3));
  await expect(button(page, 'All photos 3')).toBeVisible();
  await expectOrder(page, '0 1 2');
  await tile(page, 'photo-000.jpg').click();
  await button(page, 'Queue').click();
  await button(page, 'Play photo-002.jpg sooner').click();
  expect(await axeViolations(page)).toEqual([]);
  await page.keyboard.press('Escape');
  await page.getByRole('slider', { name: 'Position' }).press('End');
  await button(page, 'Slideshow').click();
  await expect(page.getByRole('heading')).toHaveText('photo-002');
  expect(await page.evaluate(() => navigator.mediaSession.metadata?.title)).toBe('photo-002');
  await page.keyboard.press('Escape');

  await button(page, 'More').click();
  await choose(page, 'Play as a suite', 'Short passages');
  await expect(playerOf(page)).toContainText('All photos');
  await button(page, 'Edit track').click();
  await button(page, 'Pause').click();
  await page.keyboard.press('0');
  await expect(button(page, 'Bridge')).toHaveCount(3);
  await button(page, 'Back to the library').click();

  await button(page, 'More').click();
  await choose(page, 'Export…');
  expect(await axeViolations(page)).toEqual([]);
  const { bytes } = await exportedFromDialog(page, 'MIDI');
  expect(Object.keys(await unzipped(bytes)).sort()).toEqual([
    '01 photo-000.mid',
    '02 photo-001.mid',
    '03 photo-002.mid',
    'All photos.m3u',
  ]);
});

test('a photo taken out of a shuffled queue stays out, and a row that goes hands on the focus', async ({
  page,
  app,
}) => {
  await app.start(await writePhotos(scratch(), 7));
  await expectOrder(page, '0 1 2 3 4 5 6');
  await tile(page, 'photo-000.jpg').click();
  await button(page, 'Queue').click();
  const rows = page.locator('.queue li .clipped');
  const expectRows = (...numbers: number[]) =>
    expect(rows).toHaveText(numbers.map((number) => `photo-00${number}.jpg`));
  await button(page, 'Shuffle').click();
  await button(page, 'Take photo-003.jpg out of the queue').click();
  await button(page, 'Shuffle').click();
  await expectRows(1, 2, 4, 5, 6);

  await button(page, 'Take photo-005.jpg out of the queue').press('Enter');
  await page.keyboard.press('Enter');
  await expectRows(1, 2, 4);
  await expect(button(page, 'Take photo-004.jpg out of the queue')).toBeFocused();
  await page.locator('.queue .row').nth(1).press('Enter');
  await expectRows(4);
  await page.keyboard.press('Enter');
  await expectRows();
  await expect(page.getByRole('dialog')).toBeFocused();
});
