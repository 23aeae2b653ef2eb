import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { writePhoto, writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { answer, ask, button, choose, drag, exported, middleOf, test, tile } from './app.ts';

const scrollOf = (page: Page, selector: string) =>
  page.locator(selector).evaluate(({ scrollTop }) => scrollTop);

test('going back finds the grid, the selection, the folders and the roll as they were left', async ({
  page,
  app,
}) => {
  const folder = await writePhotos(scratch(), 60);
  await writePhoto(join(folder, 'Inner'), 'inner.jpg', 70, '2001:01:01 10:00:00');
  await app.start(folder);
  await expect(button(page, 'All photos 61')).toBeVisible();
  await button(page, /^Folders in/).click();
  await page.locator('.grid').evaluate((grid) => grid.scrollTo(0, 900));
  await tile(page, 'photo-030').click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('Enter');
  await button(page, 'Information').click();
  const [top, tiles] = [await scrollOf(page, '.grid'), await page.locator('.tile').count()];
  await button(page, 'Play this photo').click();
  await button(page, 'Pause').click();

  await button(page, 'Edit track').click();
  await page.locator('.roll').evaluate((roll) => roll.scrollBy(0, 90));
  const rollTop = await scrollOf(page, '.roll');
  await button(page, 'Back to the library').click();
  await button(page, 'Slideshow').click();
  await button(page, 'Leave the slideshow').click();
  await expect(button(page, 'Information')).toHaveAttribute('aria-pressed', 'true');
  await button(page, 'Close the viewer').click();
  await expect(tile(page, 'photo-030')).toBeInViewport();
  expect(await scrollOf(page, '.grid')).toBe(top);
  await expect(page.locator('.tile')).toHaveCount(tiles);
  await expect(page.getByText('1 selected')).toBeVisible();
  await expect(button(page, 'Inner 1')).toBeVisible();
  await button(page, 'Edit track').click();
  await expect.poll(() => scrollOf(page, '.roll')).toBe(rollTop);
  await button(page, 'Back to the library').click();

  await test.step('a photo that leaves the library leaves the selection', async () => {
    await page.locator('.tiles').press('End');
    await tile(page, 'inner.jpg').click({ modifiers: ['ControlOrMeta'] });
    await expect(page.getByText('2 selected')).toBeVisible();
    await button(page, 'Inner 1').click({ button: 'right' });
    await choose(page, 'Leave out');
    await expect(page.getByText('1 selected')).toBeVisible();
    const [notice, bar] = await Promise.all(
      ['.notice', '.selection-bar'].map((each) => page.locator(each).boundingBox()),
    );
    expect(notice.y + notice.height).toBeLessThanOrEqual(bar.y);
  });
});

test('Esc and Enter end picking and cropping, and the smallest window hides nothing', async ({
  page,
  app,
}) => {
  await page.setViewportSize({ width: 1024, height: 640 });
  await app.start(await writePhotos(scratch(), 2));
  await button(page, 'New album').click();
  await answer(page, 'A long holiday in the mountains of the north');
  await page.getByRole('main').getByRole('button', { name: 'Add photos' }).click();
  await tile(page, 'photo-001').click();
  await page.keyboard.press('Escape');
  await expect(page.getByText('This album is empty')).toBeVisible();
  await expect(button(page, 'Edit')).toBeInViewport({ ratio: 1 });
  expect(await page.getByRole('searchbox').evaluate(({ clientWidth }) => clientWidth)).toBeGreaterThan(60);

  await button(page, 'All photos 2').click();
  await tile(page, 'photo-000').dblclick();
  await button(page, 'Pause').click();
  await button(page, 'Adjust').click();
  const cropWidths = async () =>
    (await Promise.all([1, 2].map((id) => ask(page, 'info', { id })))).map(({ edits }) => edits.crop.width);
  const crop = async (end: () => Promise<unknown>) => {
    await button(page, 'Crop').click();
    const [x, y] = await middleOf(button(page, 'Top left'));
    await drag(page, [x, y], [x + 60, y + 40]);
    await end();
    await expect(page.locator('.crop')).toBeHidden();
  };
  await crop(() => page.keyboard.press('Escape'));
  await expect(button(page, 'Revert')).toBeDisabled();
  await crop(() => page.keyboard.press('Enter'));
  await expect.poll(async () => Math.min(...(await cropWidths()))).toBeLessThan(0.95);
  await crop(() => button(page, 'Done').click());
  await expect.poll(async () => Math.min(...(await cropWidths()))).toBeLessThan(0.85);

  await button(page, 'Edit track').click();
  await button(page, 'photo-000').click();
  await answer(page, 'A title that is far too long for the room that the header has');
  await expect(page.locator('h1 button')).toHaveCSS('text-overflow', 'ellipsis');
  await expect(page.locator('h1 button')).toBeInViewport({ ratio: 1 });
  await expect(button(page, 'Add a part')).toBeInViewport({ ratio: 1 });
  await exported(page, 'MIDI');
  const [notice, roll] = await Promise.all(
    ['.notice', '.roll'].map((each) => page.locator(each).boundingBox()),
  );
  expect(notice.x + notice.width).toBeLessThanOrEqual(roll.x);
});
