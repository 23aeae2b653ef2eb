import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { writeClip } from '../support/clips.ts';
import { writeFileIn, writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { ask, axeViolations, button, choose, chooseFolder, test, tile } from './app.ts';

/** Given a folder, the tour takes every look, Tabs through each screen, and leaves its pictures there. */
const FOLDER = process.env.HALFTONE_SCREENS;
const LOOKS = [
  ['dark', 1024, 640],
  ['light', 1920, 1080],
  ['light', 1024, 640],
  ['dark', 1920, 1080],
] as const;

const CONTROLS =
  ':is(button, input, a[href], canvas[role=application]):not(:disabled, [type=file], [tabindex="-1"]:empty)';

/** Controls of the front layer that lie outside the window, with nothing to scroll them in. */
function outOfSight(page: Page) {
  return page.evaluate((controls) => {
    const front = [...document.querySelectorAll('.popover')].at(-1) ?? document.body;
    const scrolls = (element: Element | null): boolean =>
      element !== null &&
      (/auto|scroll/.test(getComputedStyle(element).overflow) || scrolls(element.parentElement));
    return [...front.querySelectorAll(controls)]
      .filter((control) => control.checkVisibility() && !control.closest('[inert]') && !scrolls(control))
      .filter((control) => {
        const { left, top, right, bottom } = (
          control.closest('.slider-thumb') ?? control
        ).getBoundingClientRect();
        return left < -1 || top < -1 || right > innerWidth + 1 || bottom > innerHeight + 1;
      })
      .map((control) => control.outerHTML.slice(0, 200));
  }, CONTROLS);
}

/** Controls that Tab never comes to, nor to the group within which the arrows move. */
async function outOfReach(page: Page) {
  const left = await page.evaluateHandle((controls) => {
    const front = [...document.querySelectorAll('.popover')].at(-1) ?? document.body;
    const stopOf = (control: Element) =>
      control.closest(
        '[role=radiogroup], [role=listbox], [role=grid], [role=menu], [role=toolbar], .virtual-grid, .filmstrip',
      ) ?? control;
    const stops = new Set(
      [...front.querySelectorAll(controls)]
        .filter(
          (control) =>
            control.checkVisibility() && !control.closest('[inert]') && control.ariaLabel !== 'Dismiss',
        )
        .map(stopOf),
    );
    stops.delete(stopOf(document.activeElement!));
    addEventListener('focusin', ({ target }) => stops.delete(stopOf(target as Element)));
    return stops;
  }, CONTROLS);
  const names = () =>
    left.evaluate((stops) =>
      [...stops].filter((stop) => stop.isConnected).map((stop) => stop.outerHTML.slice(0, 200)),
    );
  for (let press = 0; press < 400 && (await names()).length > 0; press++) await page.keyboard.press('Tab');
  return names();
}

test('every screen passes axe and fits its window, in dark and light, small and large', async ({
  page,
  app,
}) => {
  test.setTimeout(FOLDER ? 1_800_000 : 240_000);
  await page.emulateMedia({ reducedMotion: 'reduce' });
  let count = 0;
  /** Without a folder, the screens take the looks in turn. */
  const inspect = async (name: string) => {
    const looks = FOLDER ? LOOKS.toReversed() : [LOOKS[count % LOOKS.length]];
    count++;
    for (const [colorScheme, width, height] of looks) {
      await page.emulateMedia({ colorScheme });
      if (!(await page.evaluate(() => document.fullscreenElement !== null)))
        await page.setViewportSize({ width, height });
      const look = `${name}, ${colorScheme} at ${width}`;
      await expect
        .configure({ soft: true, timeout: 4000 })
        .poll(() => outOfSight(page), { message: look })
        .toEqual([]);
      expect.soft(await axeViolations(page), look).toEqual([]);
      if (FOLDER)
        await page.screenshot({ path: join(FOLDER, `${String(count).padStart(2, '0')} ${look}.png`) });
    }
    if (FOLDER) expect.soft(await outOfReach(page), name).toEqual([]);
  };
  const visit = async (name: string | RegExp, ...items: string[]) => {
    await button(page, name).first().click();
    await choose(page, ...items);
    await inspect(items.at(-1) ?? String(name).replaceAll(/[^\w ]/g, ''));
  };
  const peek = async (name: string | RegExp, ...items: string[]) => {
    await visit(name, ...items);
    await page.keyboard.press('Escape');
    await expect(page.locator('.popover')).toHaveCount(0);
  };

  const folder = await writePhotos(scratch(), 14);
  writeClip(folder, 'flashes.mp4', 'clip.mp4');
  writeFileIn(folder, 'broken.jpg', 'not a picture');
  await app.start();
  await expect(button(page, 'Choose a folder')).toBeVisible();
  await inspect('Welcome');
  await visit('Choose a folder');
  await chooseFolder(page, folder);
  await expect(button(page, 'All photos 15')).toBeVisible();
  await ask(page, 'createAlbum', { name: 'An album with rather a long name', ids: [1, 2, 3] });
  await tile(page, 'photo-000.jpg').click();
  await button(page, 'Pause').click();
  await inspect('Library');
  for (const name of [
    'Filter',
    'Go to a day',
    'Queue',
    /^Length and mood/,
    /^Why/,
    'Export',
    'Settings',
    /not read$/,
  ])
    await peek(name);
  await peek('More', 'Best of…');
  await page.keyboard.press('?');
  await inspect('Shortcuts');
  await page.keyboard.press('Escape');

  await tile(page, 'photo-001.jpg').dblclick();
  await visit('Information');
  await visit('Adjust');
  await button(page, 'Close the viewer').click();
  await tile(page, 'clip.mp4').click({ button: 'right' });
  await choose(page, 'Trim…');
  await inspect('Trim');
  await page.keyboard.press('Escape');

  await tile(page, 'photo-002.jpg').click();
  await button(page, 'Pause').click();
  await visit('Edit track');
  await page.keyboard.press('n');
  for (const name of [/ bpm$/, /^Effects of/, 'Keyboards, and what to record', 'Versions']) await peek(name);
  await page.getByRole('radio', { name: 'Arrangement' }).click();
  await visit('Automation', 'Tempo');
  await peek(/^Actions for section/, 'Metre…');
  await button(page, 'Sheet music').click();
  await page.locator('.sheet-page img').first().waitFor();
  await inspect('Sheet music');
  await page.keyboard.press('Escape');
  await button(page, 'Back to the library').click();

  await button(page, 'Make a film').click();
  await button(page, 'Pause').click();
  await page.locator('.shot').nth(1).click();
  await inspect('Film');
  await peek(/^Reframe/);
  await peek(/^Swap/);
  await button(page, 'Back to the library').click();
  for (const name of ['Moments', /^Films/, /^Tracks/, 'All albums', 'Insights']) await visit(name);
  await visit('Slideshow');
});
