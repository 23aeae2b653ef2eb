import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { times } from '../../shared/arithmetic.ts';
import { cutsIn, framesOf, lagOf, probe, soundOf } from '../support/ffmpeg.ts';
import { beatsOf } from '../support/films.ts';
import { picture, writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { PLACES, writeTaken } from '../support/travels.ts';
import {
  ask,
  axeViolations,
  button,
  chooseFolder,
  downloaded,
  exportedFromDialog,
  test,
  withFfmpeg,
} from './app.ts';

const COLOURS = [
  [200, 40, 40],
  [40, 170, 60],
  [40, 70, 210],
  [230, 200, 50],
  [150, 50, 170],
];

/** Each is one colour with a few marks, and unlike its neighbours, so that a cut is plain to see. */
async function writeCards(count: number) {
  const folder = join(scratch(), 'Holiday');
  const card = (at: number) =>
    picture(
      (x, y) => ((x * 9 + at / 7) % 1 < 0.06 && y > 0.45 && y < 0.55 ? [255, 255, 255] : COLOURS[at % 5]),
      640,
      480,
    );
  await Promise.all(
    times(count, (at) =>
      writeTaken(folder, `card-${at}`, card(at), `2023-04-12T${10 + at}:00`, PLACES.lisbon),
    ),
  );
  return folder;
}

function boxesOf(mp4: Buffer) {
  const names: string[] = [];
  for (
    let at = 0;
    at < mp4.length;
    at += mp4.readUInt32BE(at) === 1 ? Number(mp4.readBigUInt64BE(at + 8)) : mp4.readUInt32BE(at)
  )
    names.push(mp4.toString('latin1', at + 4, at + 8));
  return names.filter((name) => name !== 'free');
}

async function savedFilm(page: Page) {
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  return (await ask(page, 'track', (await ask(page, 'tracks'))[0])).score;
}

test('from a folder to a 30-second film in five clicks', async ({ page, app }) => {
  await app.start();
  await page.evaluate(() =>
    addEventListener('pointerup', () => (window.clicks = (window.clicks ?? 0) + 1), true),
  );
  await button(page, 'Choose a folder').click();
  await chooseFolder(page, await writeCards(12));
  await expect(button(page, 'All photos 12')).toBeVisible();
  await button(page, 'Make a film').click();
  await expect(page.getByRole('img', { name: 'Preview' })).toHaveAttribute('data-painted');
  await page.getByRole('radio', { name: '30 s' }).click();
  const { name, bytes } = await downloaded(page, () => button(page, 'Export').click());
  expect([await page.evaluate(() => window.clicks), name]).toEqual([5, 'Lisbon, 12 April 2023.mp4']);
  expect(boxesOf(bytes)).toEqual(['ftyp', 'moov', 'mdat']);
  const path = writeFileIn(scratch(), name, bytes);

  await withFfmpeg('it is 30 s of tagged H.264 and AAC, and holds no location', () => {
    const { streams, format } = probe(path);
    expect(streams).toMatchObject([
      {
        codec_name: 'h264',
        width: 1920,
        height: 1080,
        pix_fmt: 'yuv420p',
        avg_frame_rate: '30/1',
        nb_frames: '900',
        color_range: 'tv',
        color_space: 'bt709',
        color_primaries: 'bt709',
        color_transfer: 'bt709',
      },
      { codec_name: 'aac', profile: 'LC', channels: 2 },
    ]);
    expect(Math.abs(format.duration - 30)).toBeLessThan(1 / 30);
    expect(Object.keys(format.tags).filter((tag) => !/brand|version|creation_time/.test(tag))).toEqual([
      'title',
    ]);
  });
  await withFfmpeg('it opens as its preview does, title and all', async () => {
    await page.getByRole('slider', { name: 'Position' }).press('Home');
    const [first] = framesOf(path, 32, 18, 1);
    const difference = async () => {
      const address = await page.locator('.film-stage canvas').evaluate((canvas) => canvas.toDataURL());
      const shown = writeFileIn(scratch(), 'preview.png', Buffer.from(address.split(',')[1], 'base64'));
      const [small] = framesOf(shown, 32, 18);
      return Math.max(...first.map((level, at) => Math.abs(level - small[at])));
    };
    await expect.poll(difference).toBeLessThan(12);
  });
  await withFfmpeg('its cuts are within a frame of the beats, and its sound is not late', async () => {
    const [cuts, beats] = [cutsIn(path), beatsOf(await savedFilm(page))];
    expect(cuts).toHaveLength(11);
    for (const cut of cuts)
      expect(Math.min(...beats.map((beat) => Math.abs(30 * beat - cut)))).toBeLessThan(1);
    await page.keyboard.press('ControlOrMeta+e');
    const wav = writeFileIn(scratch(), 'music.wav', (await exportedFromDialog(page, 'WAV')).bytes);
    expect(Math.abs(lagOf(soundOf(wav), soundOf(path)))).toBeLessThan(5);
  });
});

test('a missing photo is named and left out, edits apply, and Cancel leaves nothing behind', async ({
  page,
  app,
}) => {
  const [folder, temporary, usual] = [await writeCards(4), scratch(), process.env];
  process.env = { ...usual, TMPDIR: temporary, TEMP: temporary };
  await app.start(folder).finally(() => (process.env = usual));
  await expect(button(page, 'All photos 4')).toBeVisible();
  const photos = await ask(page, 'photos', { ids: [1, 2, 3, 4] });
  const last = photos.find(({ name }) => name === 'card-3.jpg');
  await ask(page, 'editPhoto', {
    id: last.id,
    edits: { ...(await ask(page, 'info', last)).edits, saturation: -1 },
  });
  await button(page, 'Make a film').click();
  await page.getByRole('textbox', { name: /^Another length/ }).fill('10');
  for (const name of ['Tall', '720p']) await page.getByRole('radio', { name }).click();
  await page.getByRole('checkbox', { name: 'Opening title' }).click();

  await button(page, 'Export').click();
  const files = () =>
    readdirSync(temporary, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  await expect
    .poll(async () => Number(await page.getByRole('progressbar').getAttribute('aria-valuenow')), {
      intervals: [20],
    })
    .toBeGreaterThan(0.2);
  await button(page, 'Cancel').click();
  await expect(page.getByRole('progressbar')).toBeHidden();
  await expect.poll(files).toEqual([]);

  await ask(page, 'setFlag', { ids: [last.id], flag: 'hidden', on: true });
  await button(page, 'Export').click();
  await expect(page.getByRole('dialog', { name: '1 photo is hidden' })).toContainText('card-3.jpg');
  await page.keyboard.press('Escape');
  await ask(page, 'setFlag', { ids: [last.id], flag: 'hidden', on: false });

  rmSync(join(folder, 'card-1.jpg'));
  await button(page, 'Export').click();
  await expect(page.getByRole('dialog', { name: '1 photo cannot be read' })).toContainText(
    'card-1.jpg: missing',
  );
  expect(await axeViolations(page)).toEqual([]);
  const { name, bytes } = await downloaded(page, () => button(page, 'Leave it out').click());
  expect((await savedFilm(page)).film.photos).toHaveLength(4);
  await expect.poll(files).toEqual([]);

  await withFfmpeg('the others are there, in their colours', () => {
    const path = writeFileIn(scratch(), name, bytes);
    expect(probe(path).streams[0]).toMatchObject({ width: 720, height: 1280, nb_frames: '300' });
    expect(probe(path).format.tags.title).toBeUndefined();
    const [frames, cuts] = [framesOf(path, 9, 16), cutsIn(path)];
    const [first, second, third] = [0, ...cuts].map((cut) =>
      frames[Math.round(cut) + 20].slice(3 * 58, 3 * 59),
    );
    expect(cuts).toHaveLength(2);
    for (const [at, level] of [...first, ...second].entries())
      expect(Math.abs(level - [...COLOURS[0], ...COLOURS[2]][at])).toBeLessThanOrEqual(3);
    expect(Math.max(...third) - Math.min(...third)).toBeLessThanOrEqual(3);
  });
});
