import { expect, type Page } from '@playwright/test';
import { all, parsed, textOf } from '../support/musicxml.ts';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { axeViolations, button, downloaded, pickFrom, test } from './app.ts';

/** The size of each printed page, in whole points. */
async function printed(page: Page) {
  const pdf = (await page.pdf({ preferCSSPageSize: true })).toString('latin1');
  const boxes = pdf.matchAll(/\/MediaBox \[0 0 ([\d.]+) ([\d.]+)\]/g);
  return [...boxes].map((box) =>
    box
      .slice(1)
      .map((side) => Math.round(Number(side)))
      .join('x'),
  );
}

test('sheet music is engraved only when it is asked for, and prints and saves', async ({
  page,
  app,
  context,
}) => {
  const asked: string[] = [];
  context.on('request', (request) => /verovio|engraving/.test(request.url()) && asked.push(request.url()));
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start(await writePhotos(scratch(), 1));
  await page.locator('.tile').click();
  await button(page, 'Edit track').click();
  await button(page, 'Pause').click();
  expect(asked).toEqual([]);
  const view = page.getByRole('dialog', { name: 'Sheet music' });
  const pages = view.getByRole('img', { name: /^Page \d+ of/ });

  await test.step('a failure has its cause, and Retry mends it', async () => {
    await context.route(/verovio-module/, (route) => route.abort());
    await button(page, 'Sheet music').press('Enter');
    await expect(view.getByRole('alert')).toContainText('could not be loaded');
    await expect(button(page, 'Print')).toBeDisabled();
    await context.unrouteAll();
    await button(page, 'Retry').click();
    await expect(button(page, 'Print')).toBeEnabled();
    expect(asked.join()).toContain('verovio-module');
  });

  await test.step('the lead sheet has the photo, notes and chord names', async () => {
    for (const picture of [view.locator('.sheet-head img'), pages.first()])
      await expect
        .poll(() => picture.evaluate((image: HTMLImageElement) => image.naturalWidth))
        .toBeGreaterThan(0);
    const drawing = await context.newPage();
    await drawing.goto((await pages.first().getAttribute('src'))!);
    expect(await drawing.locator('.note').count()).toBeGreaterThan(30);
    await expect(drawing.locator('.harm').first()).toHaveText(/^[A-G]/);
    await drawing.close();
    expect(await axeViolations(page)).toEqual([]);
  });

  await test.step('each page of the full score prints on one sheet', async () => {
    expect(await printed(page)).toEqual(Array(await pages.count()).fill('612x792'));
    await pickFrom(page, 'Show', 'Full score');
    await view.getByRole('radio', { name: 'A4' }).click();
    await expect(button(page, 'Print')).toBeEnabled();
    expect(await pages.count()).toBeGreaterThan(1);
    expect(await printed(page)).toEqual(Array(await pages.count()).fill('595x842'));
    await page.evaluate(() => (window.print = () => void (document.title = 'Printed')));
    await page.keyboard.press('ControlOrMeta+p');
    await expect(page).toHaveTitle('Printed');
  });

  const title = await view.getByRole('heading', { level: 3 }).textContent();
  const { name, bytes } = await downloaded(page, () => button(page, 'Save all parts as MusicXML').click());
  const sheet = parsed(bytes.toString());
  expect([name, textOf(sheet, 'work-title')]).toEqual([`${title}.musicxml`, title]);
  expect(all(sheet, 'note').length).toBeGreaterThan(100);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Sheet music')).toBeFocused();
});
