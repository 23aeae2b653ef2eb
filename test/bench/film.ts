import { cpSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { videoBitRate } from '../../shared/api/exports.ts';
import { button, tile } from '../e2e/app.ts';
import { halftone } from '../support/halftone.ts';
import { writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { exifOf, PLACES } from '../support/travels.ts';
import { cameraRoll, GRAINS, largeJpeg } from './camera-roll.ts';
import { median, peakMemoryDuring, type Figure } from './measure.ts';
import { openUnwatched } from './unwatched.ts';

const SIZE = { width: 1920, height: 1080 };
const MINUTE = { ...SIZE, count: 1800, bitrate: videoBitRate(SIZE) };

async function libraryOf(folder: string) {
  const library = scratch();
  await halftone(['import', folder, '--faces', '--library', library]);
  return library;
}

/** A copy of a library, so that no round finds the pictures that the last one made. */
async function openCopy(library: string) {
  const copy = scratch();
  cpSync(library, copy, { recursive: true });
  const app = await openUnwatched(copy);
  await tile(app.page, 'IMG').first().waitFor();
  await app.page.waitForTimeout(3000);
  return app;
}

/** From the release of the pointer until a picture is painted and the music has started. */
async function makeFilm(page: Page, name = 'Make a film') {
  await page.evaluate(() =>
    addEventListener('pointerup', ({ timeStamp }) => (window.released = timeStamp), true),
  );
  await button(page, name).click();
  const taken = await page.waitForFunction(
    () =>
      document.querySelector('[data-painted]') &&
      document.querySelector('.play.playing') &&
      performance.now() - window.released,
  );
  return (await taken.jsonValue()) as number;
}

/** In the page. */
async function exportFilm() {
  const start = performance.now();
  document.querySelector<HTMLElement>('.film-screen header .primary')!.click();
  while (!document.querySelector('.notices')!.textContent.includes('Exported')) {
    if (document.querySelector('.notice.failure')) throw new Error(document.body.innerText);
    await new Promise((resume) => setTimeout(resume, 100));
  }
  return performance.now() - start;
}

/**
 * In the page. One picture, already decoded, is zoomed in and out on a canvas and encoded, with no sound and no file.
 * With `isDrawnFirst` the drawing is not timed, which leaves the encoder alone, on the easiest frames that it can have.
 */
async function bareLoop({ count, isDrawnFirst, ...config }: typeof MINUTE & { isDrawnFirst?: boolean }) {
  const image = await createImageBitmap(await (await fetch('/pictures/preview/1?wait')).blob());
  const pen = new OffscreenCanvas(config.width, config.height).getContext('2d', { alpha: false })!;
  const draw = (step: number) => {
    const zoom = 1 + step / 1000;
    pen.drawImage(image, 960 * (1 - zoom), 540 - 720 * zoom, 1920 * zoom, 1440 * zoom);
    return pen.canvas;
  };
  const drawn =
    isDrawnFirst && Array.from({ length: 31 }, (_, step) => new VideoFrame(draw(step), { timestamp: 0 }));
  const encoder = new VideoEncoder({ output: () => {}, error: reportError });
  const start = performance.now();
  encoder.configure({ ...config, codec: 'avc1.640028', framerate: 30 });
  for (let at = 0; at < count; at++) {
    const step = Math.abs((at % 60) - 30);
    const frame = new VideoFrame(drawn ? drawn[step] : draw(step), { timestamp: (at * 1e6) / 30 });
    encoder.encode(frame, { keyFrame: at % 150 === 0 });
    frame.close();
    while (encoder.encodeQueueSize > 4)
      await new Promise((resume) => encoder.addEventListener('dequeue', resume, { once: true }));
  }
  await encoder.flush();
  encoder.close();
  return performance.now() - start;
}

export async function* run(): AsyncGenerator<Figure> {
  const folder = scratch();
  for (let at = 0; at < 50; at++) {
    const exif = exifOf(`2023-04-${12 + Math.floor(at / 10)}T${10 + (at % 10)}:00`, PLACES.lisbon);
    writeFileIn(folder, `IMG_${at}.jpg`, await largeJpeg(at, GRAINS[3], exif));
  }
  const library = await libraryOf(folder);
  const [previews, ours, bare, encoding] = [[], [], [], []] as number[][];
  for (let round = 0; round < 5; round++) {
    const { page, letGo, close } = await openCopy(library);
    previews.push(await makeFilm(page));
    if (round % 2 === 0) {
      await page.getByRole('radio', { name: '60 s' }).click();
      const inPage = await letGo();
      ours.push(await inPage(exportFilm));
      bare.push(await inPage(bareLoop, MINUTE));
      encoding.push(await inPage(bareLoop, { ...MINUTE, isDrawnFirst: true }));
    }
    await close();
  }
  yield {
    task: 'From Make a film, on 50 photos, to a playing preview',
    result: `${median(previews).toFixed(0)} ms`,
    target: { text: '1.5 s', isMet: median(previews) <= 1500 },
  };
  const [minute, ratio] = [median(ours) / 1000, median(ours) / median(bare)];
  yield {
    task: 'A 60 s film at 1080p',
    result: `${minute.toFixed(1)} s, ${ratio.toFixed(2)} times the bare loop`,
    target: { text: '1.5 times', isMet: ratio <= 1.5 },
  };
  yield {
    task: 'The same, against the encoder alone',
    result: `${(median(ours) / median(encoding)).toFixed(2)} times`,
  };

  const { page, letGo, close } = await openCopy(await libraryOf((await cameraRoll(240)).folder));
  await page.keyboard.press('ControlOrMeta+a');
  await makeFilm(page, 'Make a film of these');
  await page.getByRole('textbox', { name: /^Another length/ }).fill('10:00');
  await page.keyboard.press('Enter');
  await page.getByText('10:00 · about').waitFor();
  const inPage = await letGo();
  let pace = 0;
  const peak = await peakMemoryDuring(async () => (pace = (await inPage(exportFilm)) / 10_000));
  await close();
  yield {
    task: 'A ten-minute film of 240 photos',
    result: `${peak.toFixed(0)} MB; ${pace.toFixed(1)} s a minute, ${(pace / minute).toFixed(2)} times that of the short one`,
    target: { text: '1 GB, and in step', isMet: peak < 1000 && pace < 1.3 * minute },
  };
}
