import { expect } from '@playwright/test';
import { writeFileIn, writePhoto } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { takeout, xmp } from '../support/tagging.ts';
import { axeViolations, button, expectOrder, test, tile } from './app.ts';

test('see where a date came from, search a caption, shift a wrong clock, and undo it', async ({
  page,
  app,
}) => {
  const folder = scratch();
  await writePhoto(folder, 'tram-3.jpg', 1);
  writeFileIn(
    folder,
    'tram-3.xmp',
    xmp({ 'photoshop:DateCreated': '2023-04-08T17:20:00', 'dc:subject': ['Lisbon', 'yellow'] }),
  );
  writeFileIn(
    folder,
    'tram-3.jpg.json',
    takeout({ description: 'Up the hill to Graça', geoData: { latitude: 38.7, longitude: -9.13 } }),
  );
  await writePhoto(folder, 'hotel-1.jpg', 2, '2000:01:01 10:00:00');
  await writePhoto(folder, 'river-2.jpg', 4, '2000:01:01 11:00:00');
  writeFileIn(folder, 'river-2.xmp', '<x:xmpmeta');
  await app.start(folder);
  await expectOrder(page, '3 2 1');
  const panel = page.getByRole('region', { name: 'Information' });

  await page.getByRole('searchbox').fill('graca yellow');
  await expectOrder(page, '3');
  await tile(page, 'tram-3.jpg').dblclick();
  await button(page, 'Information').click();
  await expect(panel).toContainText(
    /8 April 2023 at 17:20From its XMP sidecar.*Up the hill to Graça.*Lisbon, yellow.*W\s*From its Google Takeout sidecar/,
  );
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Close the viewer').click();
  await page.getByRole('searchbox').fill('');
  await expectOrder(page, '3 2 1');

  for (const name of ['hotel-1.jpg', 'river-2.jpg'])
    await tile(page, name).click({ modifiers: ['ControlOrMeta'] });
  await button(page, 'Change date').click();
  await expect(button(page, 'Change')).toBeDisabled();
  await page.getByLabel('When hotel-1.jpg was taken').fill('2023-04-08T17:00');
  await expect(page.getByRole('dialog')).toContainText('All 2 photos move 23 years 97 days 7 hours later');
  // The dialog fades in.
  await expect.poll(() => axeViolations(page)).toEqual([]);
  await page.keyboard.press('Enter');
  await expectOrder(page, '2 3 1');
  await page.keyboard.press('ControlOrMeta+z');
  await expectOrder(page, '3 2 1');
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expectOrder(page, '2 3 1');

  await app.quit();
  await app.start();
  await tile(page, 'river-2.jpg').dblclick();
  await button(page, 'Information').click();
  await expect(panel).toContainText('8 April 2023 at 18:00Corrected by you, from 1 January 2000 at 11:00');
  await expect(panel).toContainText('river-2.xmp is not used, because it is damaged');
  await button(page, 'Change date…').click();
  await button(page, 'Restore its own date').click();
  await expect(panel).toContainText('1 January 2000 at 11:00From the file’s metadata');
});

test('a refused shift keeps its dialog, whose buttons no notice covers, and the keys return to the grid', async ({
  page,
  app,
}) => {
  const folder = scratch();
  await writePhoto(folder, 'new-1.jpg', 1, '2020:01:01 10:00:00');
  await writePhoto(folder, 'old-2.jpg', 2, '1960:01:01 10:00:00');
  await page.setViewportSize({ width: 1024, height: 640 });
  await app.start(folder);
  await expectOrder(page, '1 2');
  const [dialog, field] = [page.getByRole('dialog'), page.getByLabel('When new-1.jpg was taken')];

  await tile(page, 'new-1.jpg').click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Change date…' }).click();
  await expect(button(page, 'Restore its own date')).toBeDisabled();
  await field.fill('2150-03-04T05:06');
  await expect(dialog).toContainText('4 March 2150 at 05:06, which is still to come');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toBeFocused();

  await page.keyboard.press('ControlOrMeta+a');
  await button(page, 'Change date').click();
  await field.fill('1850-01-01T10:00');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('old-2.jpg would be from 1789-12-31');
  await button(page, 'Change').click({ trial: true });
  await page.getByRole('region', { name: 'Notices' }).getByRole('button', { name: 'Dismiss' }).click();
  await expect(page.getByRole('alert')).toHaveCount(0);
  await expect(field).toHaveValue('1850-01-01T10:00');
});
