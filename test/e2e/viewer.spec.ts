import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { examine } from '../../main/decoding/examine.ts';
import { openFile } from '../../main/decoding/open.ts';
import { CAMERA_EXIF, picture, writeFileIn, writePhoto, writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { webSite } from '../support/web-site.ts';
import {
  answer,
  axeViolations,
  button,
  choose,
  downloaded,
  drag,
  middleOf,
  playerOf,
  test,
  tile,
} from './app.ts';

test('view, zoom, edit, hear the edit, save a copy, and find the edit after a restart', async ({
  page,
  app,
}) => {
  const folder = scratch();
  writeFileIn(
    folder,
    'sunny.jpg',
    await picture((_, y) => (y < 0.5 ? [255, 220, 60] : [250, 120, 30]), 90, 60)
      .resize(1800, 1200)
      .withExif(CAMERA_EXIF)
      .jpeg()
      .toBuffer(),
  );
  await writePhoto(folder, 'other.jpg', 1, '2001:01:01 00:00:00');
  const viewer = page.getByRole('region', { name: 'Viewer' });
  const piece = playerOf(page).locator('.now-playing');
  await app.start(folder);
  await expect(button(page, 'All photos 2')).toBeVisible();
  await tile(page, 'other.jpg').dblclick();
  await page.keyboard.press('ArrowLeft');
  await expect(viewer.locator('.stage img').last()).toHaveJSProperty('naturalWidth', 1800);
  await viewer.locator('.stage').dblclick();
  await expect(viewer.locator('.stage-picture')).toHaveCSS('scale', '2.5');
  await drag(page, [700, 400], [600, 400]);
  await expect(viewer.locator('.stage-picture')).toHaveCSS('translate', /^-100/);
  await button(page, 'Information').click();
  await expect(viewer).toContainText(/NIKON D750.*1\/250 s · ƒ\/2.8 · ISO 200.*33.5000° S/);
  expect(await axeViolations(page)).toEqual([]);

  await expect(piece).toContainText('sunny');
  await button(page, 'Pause').click();
  const before = await piece.innerText();
  await button(page, 'Adjust').click();
  await page.getByRole('radio', { name: 'Noir' }).click();
  await expect(piece).not.toHaveText(before, { useInnerText: true });
  const spread = () =>
    viewer.locator('canvas').evaluate((canvas: HTMLCanvasElement) => {
      const [red, , blue] = canvas.getContext('2d')!.getImageData(5, 5, 1, 1).data;
      return red - blue;
    });
  const compare = await middleOf(button(page, 'Hold to compare'));
  await drag(page, compare, compare, () => expect.poll(spread).toBeGreaterThan(150));
  await expect.poll(spread).toBe(0);
  await button(page, 'Rotate').click();
  await button(page, 'Crop').click();
  const [x, y] = await middleOf(button(page, 'Bottom right'));
  await drag(page, [x, y], [x, y - (await viewer.locator('canvas').boundingBox())!.height / 2]);
  await button(page, 'Information').click();
  await expect(viewer).toContainText(/1,200 × (89|90)\d/);

  await app.quit();
  await app.start();
  await expect(tile(page, 'sunny.jpg')).toBeVisible();
  await page.getByRole('listbox').press('Home');
  await page.keyboard.press('Enter');
  await viewer.getByRole('button', { name: 'More' }).click();
  const { bytes } = await downloaded(page, () => choose(page, 'Save a copy'));
  const { width, height, hue, details } = await examine(
    await openFile(writeFileIn(scratch(), 'copy.jpg', bytes)),
  );
  expect([width, height, hue, details.location]).toEqual([1200, expect.closeTo(900, -1.3), null, undefined]);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('listbox')).toBeFocused();
});

test('a picture can be dropped, pasted, taken and fetched, and each is kept as a file', async ({
  page,
  app,
}) => {
  const site = await webSite();
  await app.start(await writePhotos(scratch(), 1));
  const add = async (way: string) => {
    await button(page, 'Add photos').click();
    await choose(page, way);
  };
  const holding = (name: string) =>
    page.evaluateHandle(
      ([bytes, fileName]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], fileName, { type: 'image/jpeg' }));
        return transfer;
      },
      [[...site.jpeg], name] as const,
    );

  await page.getByRole('main').dispatchEvent('drop', { dataTransfer: await holding('dropped.jpg') });
  await expect(tile(page, 'dropped.jpg')).toBeVisible();
  await (
    await holding('image.png')
  ).evaluate((clipboardData) => window.dispatchEvent(new ClipboardEvent('paste', { clipboardData })));
  await expect(button(page, 'All photos 3')).toBeVisible();

  await add('From the camera…');
  await button(page, 'Take picture').click();
  await expect(button(page, 'All photos 4')).toBeVisible();

  for (const path of ['/silent', '/nowhere', '/hops/2']) {
    await add('From a web address…');
    await answer(page, site.origin + path);
    if (path === '/silent') await button(page, 'Cancel').click();
  }
  await expect(page.getByRole('alert')).toHaveText('There is nothing at that address (404).');
  await expect(tile(page, 'sea view.jpg')).toBeVisible();
  site.close();
  expect(readdirSync(join(app.library, 'Added pictures')).sort()).toEqual([
    expect.stringMatching(/^Pasted .*jpg$/),
    expect.stringMatching(/^Photo .*jpg$/),
    'dropped.jpg',
    'sea view.jpg',
  ]);
});
