import { readFileSync } from 'node:fs';
import { expect, test as base, type Locator, type Page } from '@playwright/test';
import axe from 'axe-core';
import { HAS_FFMPEG } from '../support/ffmpeg.ts';
import { serve } from '../support/halftone.ts';
import { peakOver, tapSpeakers } from '../support/listen.ts';
import { removeScratch, scratch } from '../support/scratch.ts';

interface App {
  library: string;
  /** What the page has thrown, logged or wrongly asked for so far. */
  complaints: string[];
  /** Looking for faces takes a core, so a test must ask for it before it starts. */
  findsFaces: boolean;
  /** Starts the real service on this test's library, with any arguments for `serve`, and opens its page. */
  start: (...args: string[]) => Promise<void>;
  quit: () => Promise<void>;
  /** Ends the service at once, under the open page. */
  kill: () => Promise<unknown>;
}

/** Every test also fails if the page throws, asks anything of another host, or logs anything but a request that was refused or cut off. */
export const test = base.extend<{ app: App }>({
  app: async ({ page }, provide) => {
    const library = scratch();
    const complaints: string[] = [];
    page.on('pageerror', (error) => complaints.push(String(error)));
    page.on(
      'console',
      (message) => /status of 4(04|09|22)|net::ERR_/.test(message.text()) || complaints.push(message.text()),
    );
    page.on(
      'request',
      (request) =>
        /^(http:\/\/127\.0\.0\.1:|blob:|data:)/.test(request.url()) || complaints.push(request.url()),
    );
    await tapSpeakers(page);

    let running: Awaited<ReturnType<typeof serve>> | undefined;
    const start = async (...args: string[]) => {
      running = await serve(library, ...args, ...(app.findsFaces ? [] : ['--no-faces']));
      await page.goto(running.url);
    };
    const quit = async () => {
      await page.goto('about:blank');
      await running?.stop();
    };
    const app = { library, complaints, findsFaces: false, start, quit, kill: () => running!.stop('SIGKILL') };
    await provide(app);
    await quit();
    removeScratch();
    expect(complaints).toEqual([]);
  },
});

export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });
export const tile = (page: Page, name: string) => page.locator('.tile', { hasText: name });
export const playerOf = (page: Page) => page.getByRole('region', { name: 'Player' });

/** Not just a first note that rings on: after it, the level must jump again twice. */
export async function expectSound(page: Page) {
  await expect.poll(() => peakOver(page), { message: 'sound comes out' }).toBeGreaterThan(0.01);
  let [before, onsets] = [Infinity, 0];
  const listen = async () => {
    const peak = await peakOver(page, 60);
    if (peak > 0.01 && peak > before * 1.25) onsets++;
    before = peak;
    return onsets;
  };
  await expect.poll(listen, { message: 'more notes follow', intervals: [0] }).toBeGreaterThanOrEqual(2);
}

export async function expectSilence(page: Page) {
  await expect
    .poll(() => peakOver(page, 100), { message: 'the sound stops', timeout: 2000 })
    .toBeLessThan(1e-5);
  expect(await peakOver(page, 700)).toBeLessThan(1e-5);
}

export async function chooseFolder(page: Page, folder: string) {
  await page.getByRole('textbox', { name: 'Folder' }).fill(folder);
  await button(page, 'Choose this folder').click();
}

export async function axeViolations(page: Page) {
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  return page.evaluate(async () => {
    const { violations } = await window.axe.run({ preload: false, resultTypes: ['violations'] });
    return violations.map(({ id, nodes }) => [id, nodes[0].html]);
  });
}

export async function downloaded(page: Page, start: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download', { timeout: 100_000 }), start()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function exported(page: Page, format: string) {
  await button(page, 'Export').click();
  return exportedFromDialog(page, format);
}

export async function exportedFromDialog(page: Page, format: string) {
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('radio', { name: format, exact: true }).click();
  return downloaded(page, () => dialog.getByRole('button', { name: 'Export' }).click());
}

/** The numbers of the photos that `writePhotos` made, in the grid's order. */
export async function expectOrder(page: Page, order: string) {
  const shown = () =>
    page
      .locator('.tile')
      .evaluateAll((tiles) => tiles.map((each) => Number(/\d+/.exec(each.textContent!)?.[0])).join(' '));
  await expect.poll(shown).toBe(order);
}

export async function middleOf(target: Locator, across = 0.5, down = 0.5) {
  const { x, y, width, height } = (await target.boundingBox())!;
  return [x + width * across, y + height * down] as [number, number];
}

/** `whileHeld` runs before the pointer is let go. */
export async function drag(
  page: Page,
  from: [number, number],
  to: [number, number],
  whileHeld?: () => Promise<unknown>,
) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 5 });
  await whileHeld?.();
  await page.mouse.up();
}

export async function choose(page: Page, ...items: string[]) {
  for (const name of items) await page.getByRole('menuitem', { name, exact: true }).click();
}

export async function pickFrom(page: Page, list: string, name: string) {
  await page.getByRole('button', { name: new RegExp(`${list}$`) }).click();
  await page.getByRole('option', { name, exact: true }).click();
}

export async function answer(page: Page, text: string) {
  await page.getByRole('dialog').getByRole('textbox').fill(text);
  await page.keyboard.press('Enter');
}

/** Asks the service directly, with the page's cookie. */
export function ask(page: Page, name: string, body: object = {}) {
  return page.evaluate(
    async (request) => (await fetch(`/api/${request.name}`, { method: 'POST', body: request.body })).json(),
    { name, body: JSON.stringify(body) },
  );
}

export function withFfmpeg(title: string, check: () => Promise<void> | void) {
  return test.step(title, (step) => {
    step.skip(!HAS_FFMPEG, 'ffmpeg is not installed');
    return check();
  });
}
