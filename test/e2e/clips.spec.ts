import { join } from 'node:path';
import { expect, type Locator } from '@playwright/test';
import { CUTS, FIELD, folderOfClips, SKY, writeClip } from '../support/clips.ts';
import { beatsOf } from '../support/films.ts';
import { peakOver } from '../support/listen.ts';
import { writePhoto } from '../support/pictures.ts';
import {
  ask,
  axeViolations,
  button,
  choose,
  expectSilence,
  expectSound,
  middleOf,
  playerOf,
  test,
  tile,
} from './app.ts';
import { distance, playClip, scoreNow, shownTime, trimTo } from './clip-tools.ts';

/** Near its top left corner, and near its bottom left. */
const coloursOf = (image: Locator) =>
  image.evaluate((element: HTMLImageElement) => {
    const pen = new OffscreenCanvas(20, 20).getContext('2d', { willReadFrequently: true })!;
    pen.drawImage(element, 0, 0, 20, 20);
    return [2, 17].flatMap((y) => [...pen.getImageData(1, y, 1, 1).data.subarray(0, 3)]);
  });

test('clips of every kind are tiles, and a Live Photo moves while it is held', async ({ page, app }) => {
  const lengths = {
    'upright.mov': '0:04',
    'variable.webm': '0:05',
    'silent-av1.m4v': '0:04',
    'hevc-hdr.mov': '0:06',
    'vp9-hdr.webm': '0:04',
    'short.mp4': '0:02',
    'flashes.mp4': '0:06',
  };
  const folder = folderOfClips(...Object.keys(lengths), 'long.mp4', 'old.avi');
  await writePhoto(folder, 'IMG_1.JPG');
  writeClip(folder, 'short.mp4', 'IMG_1.MOV');
  await app.start(folder);
  await expect(button(page, 'All photos 9')).toBeVisible();
  for (const [name, length] of Object.entries(lengths)) {
    await expect(tile(page, name).locator('.kind-badge')).toHaveText(length);
    // HDR is darkened a little, to leave room for its highlights.
    const off = distance(await coloursOf(tile(page, name).locator('img.ready').first()), [...SKY, ...FIELD]);
    expect(off, name).toBeLessThan(name.includes('hdr') ? 24 : 8);
  }
  expect(await axeViolations(page)).toEqual([]);

  const live = tile(page, 'IMG_1');
  await page.mouse.move(...(await middleOf(live)));
  await page.mouse.down();
  await expect.poll(() => shownTime(page, '.tile')).toBeGreaterThan(0.1);
  await page.mouse.up();
  await expect(page.locator('video')).toHaveCount(0);
  await expect(playerOf(page)).toContainText('Click a picture');

  await test.step('the queue goes on from a clip, under a panel that Esc still closes', async () => {
    for (const name of ['silent-av1', 'vp9-hdr'])
      await tile(page, name).click({ modifiers: ['ControlOrMeta'] });
    await tile(page, 'silent-av1').click({ button: 'right' });
    await choose(page, 'Play');
    await button(page, 'Why it sounds like this').click();
    await page.getByRole('list', { name: 'Decisions' }).focus();
    await expect(page.locator('.now-playing strong')).toHaveText('vp9-hdr');
    await page.keyboard.press('Escape');
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await page.keyboard.press('Escape');
  });

  await test.step('a short clip plays as a photo does, and a long one asks to be trimmed', async () => {
    await playClip(page, 'short');
    await expect(button(page, 'Length and mood')).toBeVisible();
    await tile(page, 'long').click();
    await button(page, 'Why it sounds like this').click();
    await page.locator('.notice').getByRole('button', { name: 'Dismiss' }).click();
    await page.keyboard.press('Escape');
    await tile(page, 'long').click({ button: 'right' });
    await choose(page, 'Play');
    await button(page, 'Trim…').click();
    await expect.poll(() => axeViolations(page)).toEqual([]);
    await trimTo(page, 600, 612);
    await expect(playerOf(page)).toContainText('0:12');
    await expect(tile(page, 'long').locator('.kind-badge')).toHaveText('0:12');
  });

  await test.step('HEVC is scored, and where it cannot be played the viewer shows its frames', async () => {
    await button(page, 'Videos 8').click();
    await playClip(page, 'hevc-hdr');
    await page.keyboard.press('Enter');
    if (await page.evaluate(() => MediaSource.isTypeSupported('video/mp4; codecs="hvc1.2.4.L120.90"')))
      return;
    await expect(
      page.getByText('This computer cannot play HEVC in Halftone. These are frames from it.'),
    ).toBeVisible();
    await expect(page.locator('.stage img.ready[src*="/frame?"]')).toBeVisible();
    await expect(button(page, 'Open in the system’s player')).toBeVisible();
  });
  expect(await ask(page, 'problems')).toMatchObject([{ path: join(folder, 'old.avi') }]);
});

test('a clip plays with music on its cuts, in step through seeks, trims and edits', async ({ page, app }) => {
  await app.start(folderOfClips('cuts.mp4'));
  await playClip(page, 'cuts');
  await expectSound(page);
  const beats = beatsOf(await scoreNow(page));
  expect(
    CUTS.filter((cut) => beats.some((beat) => Math.abs(beat - cut) <= 0.06)).length,
  ).toBeGreaterThanOrEqual(4);
  await button(page, 'Why it sounds like this').click();
  await expect(page.getByText(/main cuts fall on a beat/)).toBeVisible();
  await page.keyboard.press('Escape');

  await tile(page, 'cuts').click({ button: 'right' });
  await choose(page, 'Open');
  const position = page.getByRole('slider', { name: 'Position' });
  const seek = async (seconds: number) => {
    await position.fill(String(seconds - 1));
    await position.press('ArrowRight');
  };
  await seek(9);
  await expect.poll(async () => Math.floor((await shownTime(page, '.stage')) / 3)).toBe(3);
  await button(page, 'Pause').click();
  await seek(3);
  await expect.poll(() => shownTime(page, '.stage')).toBeCloseTo(3, 1);
  expect(await axeViolations(page)).toEqual([]);

  await test.step('as filmed it has controls of its own, and the music stops', async () => {
    await button(page, 'Play').click();
    await page.getByRole('radio', { name: 'As filmed' }).click();
    await expect(page.locator('.stage video')).toHaveJSProperty('controls', true);
    await expect.poll(() => shownTime(page, '.stage')).toBeGreaterThan(3);
    await expectSilence(page);
    await page.keyboard.press('Space');
    await expect(page.locator('.stage video')).toHaveJSProperty('paused', true);
    await page.getByRole('radio', { name: 'With music' }).click();
    await button(page, 'Full screen').click();
    await expect.poll(() => shownTime(page, '.slideshow')).toBeGreaterThan(3);
    await page.keyboard.press('Escape');
  });

  await button(page, 'Trim').click();
  await trimTo(page, 4, 12);
  await expect(playerOf(page)).toContainText('0:08');
  await button(page, 'Edit track').click();
  for (const part of await page.getByRole('button', { name: /^Mute / }).all()) await part.click();

  await test.step('with every part muted, its own sound is left, until that is muted too', async () => {
    const loudest = async () => {
      if (await button(page, 'Pause').isVisible()) await button(page, 'Pause').click();
      await page.getByRole('button', { name: /start$/i }).click();
      await expect.poll(() => shownTime(page, '.studio')).toBeCloseTo(4, 1);
      await button(page, 'Play').click();
      return peakOver(page, 3000);
    };
    expect(await loudest()).toBeGreaterThan(0.1);
    await page.getByRole('radio', { name: 'Mute' }).click();
    expect(await loudest()).toBeLessThan(0.01);
  });
  expect(await axeViolations(page)).toEqual([]);

  await app.quit();
  await app.start();
  await playClip(page, 'cuts');
  await expect(playerOf(page)).toContainText('Track');
  expect((await ask(page, 'track', (await ask(page, 'tracks'))[0])).score.video).toMatchObject({
    from: 4,
    to: 12,
    sound: 'mute',
  });

  await test.step('another trim gives new music, and Undo brings back the track', async () => {
    await button(page, /^Trim, sound and mood/).click();
    await button(page, 'Trim…').click();
    await button(page, 'Whole clip').click();
    await button(page, 'Done').click();
    await expect(playerOf(page)).toContainText('0:17');
    await page.keyboard.press('ControlOrMeta+z');
    await expect(playerOf(page)).toContainText(/Track.*0:08/);
  });
});
