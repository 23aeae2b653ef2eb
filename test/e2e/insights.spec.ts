import { expect, type Page } from '@playwright/test';
import { parse } from 'csv-parse/sync';
import { scene, WHITE } from '../support/grids.ts';
import { picture, threeFaces, writeFileIn, writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { unzipped } from '../support/unzip.ts';
import { axeViolations, button, downloaded, playerOf, test, tile } from './app.ts';

const chart = (page: Page, name: string) => page.getByRole('figure', { name, exact: true });

test('read a histogram, follow a bar, tune, undo, and export CSV', async ({ page, app }) => {
  // Dark, warm pictures, unlike everyday ones; and three white pages.
  const folder = scratch();
  for (let seed = 0; seed < 110; seed++) {
    const dusk = picture((x, y) =>
      scene(seed)(x, y).map((level, channel) => level * [0.5, 0.3, 0.2][channel]),
    );
    writeFileIn(folder, `dusk-${seed}.jpg`, await dusk.jpeg().toBuffer());
  }
  for (const name of ['=1+1.png', 'b.png', 'c.png'])
    writeFileIn(
      folder,
      name,
      await picture(() => WHITE)
        .png()
        .toBuffer(),
    );
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start(folder);
  await expect(button(page, 'All photos 113')).toBeVisible();
  await button(page, 'Insights').click();

  const lightness = chart(page, 'Lightness');
  await expect(lightness).toContainText(/Median 0\.1\d.*darker than 9\d% of photos/);
  await expect(lightness.getByRole('row', { name: '0.98 to 1.00 3' })).toBeAttached();
  await expect(chart(page, 'Lightness of every row').getByRole('row')).toHaveCount(51);

  await test.step('a drag across bars shows their photos', async () => {
    const { x, y, width } = (await lightness.getByRole('slider').boundingBox())!;
    await page.mouse.move(x + width * 0.81, y + 20);
    await page.mouse.down();
    await page.mouse.move(x + width + 5, y + 20);
    await page.mouse.up();
    await expect(page.getByRole('main')).toContainText('Lightness: 0.80 to 1.00');
    await expect(page.getByRole('option')).toHaveCount(3);
  });

  await test.step('the playing photo is marked, and the keyboard reaches the bars', async () => {
    await tile(page, 'b.png').click();
    await button(page, 'Back to Insights').click();
    await expect(lightness).toContainText('The playing photo has 1.00');
    await expect(lightness.locator('path.playing')).toBeVisible();
    expect(await axeViolations(page)).toEqual([]);
    await button(page, 'Pause').click();
    await chart(page, 'Lightness of row 1').getByRole('slider').press('End');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('option')).toHaveCount(3);
  });

  await test.step('tuning changes new pieces, until it is undone', async () => {
    const pieces = async () => {
      await button(page, 'All photos 113').click();
      const heard = [];
      for (const index of [4, 5, 6]) {
        const option = page.getByRole('option').nth(index);
        await option.click();
        await expect(option.locator('.playing-overlay')).toBeVisible();
        heard.push(await playerOf(page).locator('.now-playing').innerText());
      }
      await button(page, 'Insights').click();
      return heard;
    };
    const tune = async () => {
      await button(page, 'Tune to my library').click();
      await page.getByRole('textbox', { name: 'Name' }).fill('Dusk');
      await button(page, 'Tune').click();
    };
    const before = await pieces();
    await tune();
    await page.getByLabel('Notices').getByRole('button', { name: 'Undo' }).click();
    expect(await pieces()).toEqual(before);
    await tune();
    await expect(button(page, /^Dusk 2/)).toBeVisible();
    expect(await pieces()).not.toEqual(before);
  });

  await test.step('the CSV files come in one archive', async () => {
    const { name, bytes } = await downloaded(page, () => button(page, 'Export CSV').click());
    expect(name).toBe('Halftone statistics.zip');
    const rows = parse((await unzipped(bytes))['measures.csv'], { bom: true, columns: true });
    expect(rows).toHaveLength(113);
    expect(rows).toContainEqual(expect.objectContaining({ name: "'=1+1.png", gray: '1' }));
  });
});

test('People fills after an import, and a small library is told why it cannot tune', async ({
  page,
  app,
}) => {
  const folder = await writePhotos(scratch(), 3);
  writeFileIn(folder, 'friends.jpg', threeFaces());
  app.findsFaces = true;
  await app.start(folder);
  await button(page, 'People 1').click();
  await expect(page.getByRole('option')).toHaveAccessibleName('friends.jpg');
  await button(page, 'Insights').click();
  await expect(chart(page, 'Faces')).toContainText('25% of the 4 photos looked at show a face.');
  await button(page, 'Tune to my library').click();
  await expect(page.getByRole('dialog')).toContainText(
    'needs at least 100 to learn from. This library has 4 photos',
  );
});
