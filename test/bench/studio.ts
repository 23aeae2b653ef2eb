import type { Page } from '@playwright/test';
import { mean, times } from '../../shared/arithmetic.ts';
import { resequenced } from '../../shared/edits/sections.ts';
import { scoreLength } from '../../shared/music/score.ts';
import { button, choose } from '../e2e/app.ts';
import { openInStudio, placeOf, smallTrack } from '../e2e/studio-tools.ts';
import { writePhotos } from '../support/pictures.ts';
import { partOf, pieceFor, scoreOf } from '../support/scores.ts';
import { scratch } from '../support/scratch.ts';
import { openApp } from './in-browser.ts';
import { median, millisecondsOf, type Figure } from './measure.ts';

async function dragFrames(page: Page, count: number, chosen: number) {
  // The notes to be dragged share a pitch, so a click on its key picks them all.
  const notes = times(count, (index) => ({
    tick: (index % 500) * 60 + Math.floor(index / 500) * 7680,
    length: 60,
    pitch: index < chosen ? 72 : 60 + (index % 11),
  }));
  const score = scoreOf([partOf([{ ...notes[0], length: 1920 }, ...notes.slice(1)])], {
    sections: [{ ...smallTrack().sections[0], length: 15_360 }],
  });
  await openInStudio(page, score);
  const [x, y] = await placeOf(page, 1000, 108 - 72, { ticks: scoreLength(score) + 3840 });
  await page.mouse.click((await page.locator('.roll').boundingBox())!.x + 20, y);
  await page.mouse.move(x, y);
  await page.mouse.down();
  const frames = await page.evaluate(
    async ([left, top]) => {
      const each = [];
      for (let [frame, last] = [0, await new Promise(requestAnimationFrame)]; frame < 150; frame++) {
        dispatchEvent(
          new PointerEvent('pointermove', { clientX: left + 10 + 3 * frame, clientY: top + (frame % 40) }),
        );
        each.push(-last + (last = await new Promise(requestAnimationFrame)));
      }
      return each;
    },
    [x, y],
  );
  await page.mouse.up();
  await button(page, 'Back to the library').click();
  return mean(frames);
}

/** The mean frame while the arrangement of a piece, repeated to some minutes, scrolls to and fro at one zoom. */
async function scrollFrames(page: Page, minutes: number) {
  const piece = pieceFor(1, 'club');
  const order = times(1000, (index) => index % piece.sections.length);
  let seconds = 0;
  const fits = (index: number) =>
    (seconds += piece.sections[index].length / (8 * piece.tempos[0].bpm)) < 60 * minutes - 5;
  const score = resequenced(piece, order.filter(fits));
  await openInStudio(page, score);
  await page.getByRole('radio', { name: 'Arrangement' }).click();
  await button(page, 'Automation of Stabs').click();
  await choose(page, 'Brightness');
  const barWidth = async () =>
    (await page.locator('.arrangement').evaluate((view) => view.scrollWidth)) / (scoreLength(score) / 1920);
  while ((await barWidth()) < 60) await page.keyboard.press('+');
  const frames = await page.locator('.arrangement').evaluate(async (view) => {
    const [each, middle] = [[] as number[], (view.scrollWidth - view.clientWidth) / 2];
    for (let [frame, last] = [0, await new Promise(requestAnimationFrame)]; frame < 180; frame++) {
      view.scrollLeft = middle + 300 * Math.sin(frame / 12);
      each.push(-last + (last = await new Promise(requestAnimationFrame)));
    }
    return each;
  });
  await button(page, 'Back to the library').click();
  return mean(frames);
}

/** The engraver's files that are fetched up to the studio's opening, and then for sheet music, with the wait for its first page. */
async function engraving(page: Page) {
  let fetched = 0;
  page.on('request', (request) => (fetched += Number(/engraving|verovio/.test(request.url()))));
  await page.reload();
  await openInStudio(page, pieceFor(1));
  const before = fetched;
  const wait = await millisecondsOf(async () => {
    await button(page, 'Sheet music').click();
    await page.getByRole('img', { name: /^Page 1/ }).waitFor();
  });
  return { before, after: fetched, wait };
}

export async function* run(): AsyncGenerator<Figure> {
  const { page, close } = await openApp(scratch(), await writePhotos(scratch(), 12));
  await page.waitForTimeout(6000);
  const [one, many] = [await dragFrames(page, 40, 1), await dragFrames(page, 20_000, 500)];
  yield {
    task: 'A frame while dragging 500 notes of 20,000',
    result: `${many.toFixed(1)} ms, ${(many / one).toFixed(2)} times one of 40`,
    target: { text: '1.25 times', isMet: many <= 1.25 * one },
  };
  const pairs = [];
  for (let turn = 0; turn < 3; turn++)
    pairs.push([await scrollFrames(page, 1), await scrollFrames(page, 60)]);
  const [minute, hour] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  yield {
    task: 'A frame while the arrangement of 60 minutes scrolls',
    result: `${hour.toFixed(1)} ms, against ${minute.toFixed(1)} ms for one minute`,
    target: { text: 'the same, within 5%', isMet: hour <= 1.05 * minute },
  };
  const { before, after, wait } = await engraving(page);
  yield {
    task: "The engraver's files fetched before sheet music is asked for",
    result: `${before} of ${after}; the first page then takes ${Math.round(wait)} ms, in one run`,
    target: { text: 'none', isMet: before === 0 && after > 0 },
  };
  await close();
}
