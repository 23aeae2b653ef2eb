import { expect, type Page } from '@playwright/test';
import { times } from '../../shared/arithmetic.ts';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import {
  answer,
  axeViolations,
  button,
  choose,
  drag,
  expectOrder,
  middleOf,
  pickFrom,
  playerOf,
  test,
  tile,
} from './app.ts';

const photo = (page: Page, number: number) => tile(page, `photo-${String(number).padStart(3, '0')}.jpg`);

test('select, make an album, reorder, remove, undo, and find it all after a restart', async ({
  page,
  app,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start(await writePhotos(scratch(), 8));
  await expectOrder(page, '0 1 2 3 4 5 6 7');
  const selection = page.getByRole('region', { name: 'Selection' });

  await test.step('by a box, a month, Ctrl and Shift, without playing', async () => {
    const [x, y] = await middleOf(photo(page, 0));
    await drag(page, [x, y - 110], await middleOf(photo(page, 1)));
    await expect(selection).toContainText('2 selected');
    await button(page, 'Select December 2024').click();
    await expect(selection).toContainText('8 selected');
    await page.keyboard.press('Escape');
    for (const number of [5, 3]) await photo(page, number).click({ modifiers: ['ControlOrMeta'] });
    await photo(page, 1).click({ modifiers: ['Shift'] });
    await expect(photo(page, 2).locator('.tile-pick')).toHaveText('3');
    await expect(playerOf(page)).toContainText('Click a picture');
  });

  await test.step('a new album keeps that order, and takes a dropped photo', async () => {
    await button(page, 'Add to album').click();
    await choose(page, 'New album…');
    await answer(page, '<b>Trip</b>');
    await expectOrder(page, '5 3 2 1');
    await button(page, 'All photos 8').click();
    await drag(page, await middleOf(photo(page, 7)), await middleOf(button(page, '<b>Trip</b> 4')));
    await button(page, '<b>Trip</b> 5').click();
  });

  await test.step('by dragging, with a gap, and by Alt and arrows', async () => {
    await expectOrder(page, '5 3 2 1 7');
    await drag(page, await middleOf(photo(page, 1)), await middleOf(photo(page, 3), 0.2), () =>
      expect(photo(page, 3)).toHaveCSS('translate', '22px'),
    );
    await expectOrder(page, '5 1 3 2 7');
    await photo(page, 5).click({ modifiers: ['ControlOrMeta'] });
    await page.keyboard.press('Alt+ArrowRight');
    await expectOrder(page, '1 5 3 2 7');
    await page.keyboard.press('f');
    await expect(button(page, 'Favourites 1')).toBeVisible();
    await page.keyboard.press('Escape');
  });

  await test.step('edit mode removes and adds, and undo goes back', async () => {
    await button(page, 'Edit').click();
    await expect(photo(page, 3).locator('.tile-face')).toHaveCSS('animation-name', 'none');
    await photo(page, 3).getByTitle('Remove').click();
    await expectOrder(page, '1 5 2 7');
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('ControlOrMeta+z');
    await expectOrder(page, '1 5 3 2 7');
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expectOrder(page, '1 5 2 7');
    await page.getByRole('main').getByRole('button', { name: 'Add photos' }).click();
    await photo(page, 0).click();
    await button(page, 'Add 1 photo').click();
    await expectOrder(page, '1 5 2 7 0');
  });

  await test.step('elsewhere removing hides, and the first drag freezes a custom order', async () => {
    await button(page, 'All photos 8').click();
    await photo(page, 6).click({ button: 'right' });
    await choose(page, 'Hide');
    await expectOrder(page, '0 1 2 3 4 5 7');
    await drag(page, await middleOf(photo(page, 0)), await middleOf(photo(page, 2), 0.8));
    await expect(button(page, 'Custom Sort by')).toBeVisible();
    await expect(page.getByText('December 2024')).toHaveCount(0);
    await button(page, '<b>Trip</b> 5').click({ button: 'right' });
    await choose(page, 'Rename…');
    await answer(page, 'Coast');
    await button(page, 'All albums').click();
    await expect(
      page.getByRole('main').getByRole('button', { name: 'Coast 5 photos' }).locator('img'),
    ).toBeVisible();
    expect(await axeViolations(page)).toEqual([]);
  });

  await app.quit();
  await app.start();
  await expectOrder(page, '1 2 0 3 4 5 7');
  await button(page, 'Coast 5').click();
  await expectOrder(page, '1 5 2 7 0');
  await expect(photo(page, 5)).toHaveAccessibleName(/Favourite/);
  await button(page, 'Hidden 1').click();
  await expectOrder(page, '6');
  await page.getByRole('listbox').press('Home');
  await page.keyboard.press('Delete');
  await expect(button(page, 'All photos 8')).toBeVisible();
});

test('find the way in a long grid, and drag a photo across rows that are not mounted', async ({
  page,
  app,
}) => {
  await app.start(await writePhotos(scratch(), 300));
  await expect(button(page, 'All photos 300')).toBeVisible();

  // The arrow is disabled at the first month, which takes the focus from it. The keys are still the calendar's.
  for (const keys of [['Escape'], ['Tab', 'Escape'], ['f', 'Escape']]) {
    await button(page, 'Go to a day').click();
    for (const month of ['November', 'October']) {
      await button(page, 'Earlier').click();
      await expect(page.locator('.calendar')).toContainText(month);
    }
    await expect(button(page, 'Earlier')).toBeDisabled();
    for (const key of keys) await page.keyboard.press(key);
    await expect(page.locator('.calendar')).toBeHidden();
    await expect(button(page, 'Go to a day')).toBeFocused();
  }
  await button(page, 'Go to a day').click();
  await button(page, 'Earlier').click();
  await page.getByRole('button', { name: /November 19/ }).click();
  await expect(photo(page, 101)).toBeInViewport();
  await page.mouse.move(...(await middleOf(photo(page, 107))));
  await page.keyboard.down('Control');
  for (let notch = 0; notch < 4; notch++) await page.mouse.wheel(0, -100);
  await page.keyboard.up('Control');
  await expect(page.getByRole('slider', { name: 'Size of photos' })).toHaveValue('360');
  await expect(photo(page, 107)).toBeInViewport();
  await expect(page.locator('.pinned')).toContainText('November 2024');
  await page.getByRole('slider', { name: 'Size of photos' }).press('Home');
  await page.getByRole('radio', { name: 'Squares' }).click();
  await pickFrom(page, 'Columns', '6 across');
  await page.mouse.click(
    ...(await middleOf(page.getByRole('slider', { name: 'Jump to a month' }), 0.5, 0.99)),
  );
  await expect(photo(page, 299)).toBeInViewport();

  await expect(photo(page, 0)).toHaveCount(0);
  await drag(page, await middleOf(photo(page, 299)), [250, 10], async () => {
    await expect(photo(page, 0)).toBeInViewport({ ratio: 0.8 });
    await page.mouse.move(...(await middleOf(photo(page, 0), 0.2)));
  });
  await expect(photo(page, 299)).toHaveAttribute('aria-posinset', '1');

  await page.getByRole('searchbox').fill('PHOTO-29');
  await button(page, 'Filter').click();
  await page.getByRole('radiogroup', { name: 'Favourites' }).getByRole('radio', { name: 'Not' }).click();
  await page.keyboard.press('Escape');
  await button(page, 'Save as a smart album').click();
  await answer(page, 'Last ten');
  await expect(button(page, 'Last ten 10')).toHaveAttribute('aria-current', 'true');
  await pickFrom(page, 'Sort by', 'Name');
  await expectOrder(page, times(10, (index) => 290 + index).join(' '));
});
