import { expect, type Page } from '@playwright/test';
import { scratch } from '../support/scratch.ts';
import { writeTrip } from '../support/travels.ts';
import {
  answer,
  ask,
  axeViolations,
  button,
  choose,
  drag,
  expectSound,
  middleOf,
  pickFrom,
  playerOf,
  test,
  tile,
} from './app.ts';

const shot = (page: Page, number: number) =>
  page.getByRole('option', { name: `trip-${String(number).padStart(2, '0')}` });

async function expectShots(page: Page, order: string) {
  const shown = () =>
    page
      .locator('.shot')
      .evaluateAll((all) => all.map((each) => Number(/\d+/.exec(each.ariaLabel!)![0])).join(' '));
  await expect.poll(shown).toBe(order);
}

const previewOf = (page: Page) =>
  page.getByRole('img', { name: 'Preview' }).evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());

test('shots are reordered, removed, swapped, held, reframed and captioned, with undo, and all is there after a restart', async ({
  page,
  app,
}) => {
  await app.start(await writeTrip(scratch(), 8));
  await expect(button(page, 'All photos 8')).toBeVisible();
  for (const number of [0, 1, 2, 3, 4])
    await tile(page, `trip-0${number}`).click({ modifiers: ['ControlOrMeta'] });
  await button(page, 'Make a film of these').click();
  await expectShots(page, '0 1 2 3 4');
  await expectSound(page);
  await button(page, 'Pause').click();

  await drag(page, await middleOf(shot(page, 0)), await middleOf(shot(page, 2)));
  await expectShots(page, '1 2 0 3 4');
  await page.keyboard.press('Alt+ArrowRight');
  await expectShots(page, '1 2 3 0 4');
  await page.keyboard.press('ControlOrMeta+z');
  await expectShots(page, '1 2 0 3 4');
  await expect(shot(page, 0)).toHaveAttribute('aria-selected', 'true');
  await expect(shot(page, 0)).toHaveClass(/showing/);
  await page.keyboard.press('ControlOrMeta+Shift+z');
  await expectShots(page, '1 2 3 0 4');
  await page.keyboard.press('Delete');
  await expectShots(page, '1 2 3 4');
  await page.keyboard.press('ControlOrMeta+z');
  await expectShots(page, '1 2 3 0 4');

  await shot(page, 2).click();
  await button(page, 'Swap').click();
  await button(page, 'trip-07.jpg').click();
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole('dialog').getByRole('button', { name: 'Swap' }).click();
  await expectShots(page, '1 7 3 0 4');
  await button(page, 'Add').click();
  await page.getByRole('searchbox').fill('trip-05');
  await button(page, 'trip-05.jpg').click();
  await button(page, 'Add 1 photo').click();
  await expectShots(page, '1 7 5 3 0 4');

  const secondsOf = async () => Number(/([\d.]+) s/.exec((await shot(page, 5).textContent())!)?.[1]);
  await expect.poll(secondsOf).toBeGreaterThan(0);
  const usual = await secondsOf();
  await pickFrom(page, 'Time on screen', 'Three times');
  await expect.poll(secondsOf).toBeGreaterThan(1.4 * usual);
  await button(page, 'Reframe').click();
  await page.getByRole('slider', { name: 'Zoom' }).press('End');
  const frame = button(page, /^The frame/);
  await drag(page, await middleOf(frame), [0, 0]);
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Done').click();

  await shot(page, 5).click();
  await expect(page.getByRole('textbox', { name: 'Caption' })).toHaveValue('Lisbon · 12 April 2023');
  const before = await previewOf(page);
  await page.getByRole('textbox', { name: 'Caption' }).fill('Último dia');
  await expect.poll(() => previewOf(page)).not.toBe(before);
  await page.getByRole('textbox', { name: 'Title', exact: true }).fill('Páscoa');
  await pickFrom(page, 'Style', 'Jazz');
  await pickFrom(page, 'Mood', 'Joyful');
  await page.getByRole('radio', { name: 'Square' }).click();
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();

  await app.quit();
  await app.start();
  await expect(button(page, 'Tracks 0')).toBeVisible();
  await button(page, 'Films 1').click();
  await button(page, /6 photos · square · 0:15/).click();
  await expectShots(page, '1 7 5 3 0 4');
  const { film, origin } = (await ask(page, 'track', { id: 1 })).score;
  expect([film.title, origin.composer, origin.mood]).toEqual(['Páscoa', 'jazz', 'joyful']);
  expect(film.photos[2]).toMatchObject({ hold: 3, caption: 'Último dia', frame: { zoom: 3 } });
  expect(Math.max(film.photos[2].frame.x, film.photos[2].frame.y)).toBeLessThan(0.2);
});

test('Best of chooses for the length, and music that was edited in the studio outlasts a change of shots', async ({
  page,
  app,
}) => {
  await app.start(await writeTrip(scratch(), 18));
  await expect(button(page, 'All photos 18')).toBeVisible();
  await button(page, 'Make a film').click();
  await page.getByRole('radio', { name: '15 s' }).click();
  await expect(page.getByText('It shows 6 of 18 pictures. Left out: 12 for lack of room.')).toBeVisible();
  await button(page, 'Pause').click();
  await page.getByRole('textbox', { name: /^Another length/ }).fill('3');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('A film lasts from 10 seconds');

  await button(page, 'Edit music').click();
  await page.getByRole('application').focus();
  for (const key of ['ControlOrMeta+a', 'Delete', 'n']) await page.keyboard.press(key);
  await button(page, 'Back to the film').click();
  await button(page, 'Remove from the film').click();
  const stored = async () => {
    const { parts, photos } = (await ask(page, 'track', { id: 1 })).score;
    return [photos.length, parts[0].notes.length];
  };
  await expect.poll(stored).toEqual([5, 1]);
  await button(page, 'Another tune').click();
  await expect(page.getByText('The music was written afresh')).toBeVisible();
  await button(page, 'Undo').click();
  await expect.poll(stored).toEqual([5, 1]);
});

test('a moment plays with one click, shows its photos and its best, and becomes an album', async ({
  page,
  app,
}) => {
  await app.start(await writeTrip(scratch(), 14));
  await expect(page.getByText('Lisbon, Sintra')).toBeVisible();
  await button(page, 'Moments').click();
  await button(page, 'Play Lisbon, April 2023').click();
  await expectSound(page);
  await expect(page.getByRole('img', { name: 'Its film' })).toHaveAttribute('data-painted');
  await expect(playerOf(page)).toContainText('Lisbon, April 2023');
  await button(page, 'Pause Lisbon, April 2023').click();
  await page.getByRole('radio', { name: 'Days' }).click();
  await expect(page.locator('.moment')).toHaveCount(0);
  await expect(page.getByText('All your days are part of trips')).toBeVisible();
  await page.getByRole('radio', { name: 'Trips' }).click();

  await button(page, /12–14 April 2023 · 14 pictures/).click();
  await expect(page.locator('.tile')).toHaveCount(14);
  await button(page, 'More').click();
  await choose(page, 'Best of…');
  await page.getByRole('textbox', { name: 'How many' }).fill('3');
  await expect(page.getByRole('dialog')).toContainText('Left out: 11 for lack of room.');
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Select 3 photos').click();
  await expect(page.getByText('3 selected')).toBeVisible();

  await test.step('its page follows a change of dates, and its film leaves out a photo that is hidden', async () => {
    await page.keyboard.press('Escape');
    await page.keyboard.press('ControlOrMeta+a');
    await button(page, 'Change date').click();
    await page.getByLabel(/^When .* was taken/).fill('2023-04-22T10:00');
    await page.keyboard.press('Enter');
    await expect(page.getByRole('dialog')).toBeHidden();
    await expect(page.locator('.tile')).toHaveCount(14);
    await button(page, 'Back to Moments').click();
    await button(page, 'Play Lisbon, April 2023').click();
    await button(page, 'Pause Lisbon, April 2023').click();
    const [{ id }] = (await ask(page, 'photos', { ids: [1, 2, 3, 4, 5] })).filter(
      ({ name }) => name > 'trip-00.jpg',
    );
    await ask(page, 'setFlag', { ids: [id], flag: 'hidden', on: true });
    await expect(button(page, /13 pictures/)).toBeVisible();
    await button(page, 'Play Lisbon, April 2023').click();
    await button(page, 'Pause Lisbon, April 2023').click();
    await button(page, 'Edit film').click();
    await expect(page.locator('.shot').first()).toHaveAttribute('aria-setsize', '13');
    await button(page, 'Back to the library').click();
  });
  await button(page, 'Make an album of Lisbon, April 2023').click();
  await expect(page.getByRole('dialog').getByRole('textbox')).toHaveValue('Lisbon, April 2023');
  await answer(page, 'Easter');
  await expect(button(page, 'Easter 13')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+2');
  await button(page, 'Make a film of Easter').click();
  await expect(page.getByRole('textbox', { name: 'Title', exact: true })).toHaveValue('Easter');
});
