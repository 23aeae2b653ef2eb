import { expect, type Page } from '@playwright/test';
import { compose } from '../../shared/composers/compose.ts';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { unzipped } from '../support/unzip.ts';
import {
  button,
  choose,
  drag,
  expectOrder,
  exportedFromDialog,
  middleOf,
  playerOf,
  test,
  tile,
} from './app.ts';

async function setTempo(page: Page, bpm: number) {
  await button(page, / bpm$/).click();
  await page.getByRole('textbox', { name: 'Tempo' }).fill(String(bpm));
  await page.keyboard.press('Enter');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('status')).toHaveText('Saved');
}

async function exportedView(page: Page, as: 'A file for each' | 'One suite') {
  await button(page, 'More').click();
  await choose(page, 'Export…');
  await page.getByRole('radio', { name: as }).click();
  return (await exportedFromDialog(page, 'Track')).bytes;
}

test('a photo keeps its take, every sort turns round, and a suite runs from the oldest photo', async ({
  page,
  app,
}) => {
  await app.start(await writePhotos(scratch(), 3));
  await expectOrder(page, '0 1 2');
  await tile(page, 'photo-001').click();
  await button(page, 'Another take').click();
  await button(page, 'Another take').click();
  await tile(page, 'photo-000').click();
  await expect(playerOf(page)).not.toContainText('Take');
  await button(page, 'Reverse the order (Newest first)').click();
  await expectOrder(page, '2 1 0');
  await app.quit();
  await app.start();
  await expectOrder(page, '2 1 0');
  await tile(page, 'photo-001').click();
  await expect(playerOf(page)).toContainText('Take 3');
  await button(page, 'Pause').click();

  const files = await unzipped(await exportedView(page, 'A file for each'));
  const track = JSON.parse(String(files['02 photo-001.json']));
  expect(track.parts).toEqual(compose(track.photos[0], { take: 3 }).score.parts);
  await button(page, 'Reverse the order (Oldest first)').click();
  await expectOrder(page, '0 1 2');
  const suite = JSON.parse(String(await exportedView(page, 'One suite')));
  expect(suite.photos.map(({ name, take = 1 }) => `${name} ${take}`)).toEqual([
    'photo-002 1',
    'photo-001 3',
    'photo-000 1',
  ]);

  await test.step('Next and Previous go from photo to photo', async () => {
    await button(page, 'More').click();
    await choose(page, 'Play as a suite', 'Short passages');
    await button(page, 'Pause').click();
    const sounding = page.locator('.tile:has(.playing-overlay)');
    await expect(sounding).toContainText('photo-002');
    for (const [name, photo] of [
      ['Next', 1],
      ['Next', 0],
      ['Previous', 1],
    ] as const) {
      await button(page, name).click();
      await expect(sounding).toContainText(`photo-00${photo}`);
      await expect(playerOf(page)).toContainText(`photo-00${photo} ·`);
    }
    await button(page, 'Edit track').click();
    await expect(button(page, 'photo-001 · Theme')).toBeVisible();
    await expect(page.getByRole('list', { name: 'Decisions' })).toContainText('ThemeIts part in the suite');
    await button(page, 'Back to the library').click();
  });

  await test.step('a move keeps the order that is shown, backwards too', async () => {
    const moveFirstToEnd = async () =>
      drag(
        page,
        await middleOf(page.locator('.tile').first()),
        await middleOf(page.locator('.tile').last(), 0.9),
      );
    await button(page, /^Reverse/).click();
    await expectOrder(page, '2 1 0');
    await moveFirstToEnd();
    await expectOrder(page, '1 0 2');
    await button(page, 'Reverse the order (Your order)').click();
    await expectOrder(page, '2 0 1');
    await moveFirstToEnd();
    await expectOrder(page, '0 1 2');
    await expect(button(page, 'Reverse the order (Your order, backwards)')).toBeVisible();
  });
});

test('each track keeps its undo, its reasons follow it, and two windows make two titles', async ({
  page,
  app,
}) => {
  await app.start(await writePhotos(scratch(), 2));
  await expectOrder(page, '0 1');
  const edit = async (name: string, on = page) => {
    await tile(on, name).click({ button: 'right' });
    await choose(on, 'Edit track');
    await expect(on.getByRole('heading', { level: 1 })).toHaveText(name);
  };
  await edit('photo-000');
  const composed = await button(page, / bpm$/).textContent();
  await setTempo(page, 201);
  await expect(page.getByRole('list', { name: 'Decisions' })).toContainText('201 bpmYou changed this.');
  await button(page, 'Back to the library').click();
  await edit('photo-001');
  await expect(button(page, 'Undo')).toBeDisabled();
  await setTempo(page, 202);
  await button(page, 'Back to the library').click();
  await edit('photo-000');
  await button(page, 'Undo').click();
  await expect(button(page, / bpm$/)).toHaveText(composed);
  await expect(page.getByRole('list', { name: 'Decisions' })).not.toContainText('You changed this');

  const other = await page.context().newPage();
  await other.goto(page.url());
  await edit('photo-000', other);
  await setTempo(other, 203);
  await other.close();
  await setTempo(page, 204);
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('photo-000 copy');
  await button(page, 'Undo').click();
  await expect(page.getByRole('status')).toHaveText('Saved');
  await page.keyboard.press('ControlOrMeta+3');
  await expect(page.getByRole('main').locator('strong')).toHaveText([
    'photo-000 copy',
    'photo-000',
    'photo-001',
  ]);
});
