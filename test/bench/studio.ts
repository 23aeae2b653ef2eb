import type { Page } from '@playwright/test';
import { mean, times } from '../../shared/arithmetic.ts';
import { scoreLength } from '../../shared/music/score.ts';
import { button } from '../e2e/app.ts';
import { openInStudio, placeOf, smallTrack } from '../e2e/studio-tools.ts';
import { writePhotos } from '../support/pictures.ts';
import { partOf, scoreOf } from '../support/scores.ts';
import { scratch } from '../support/scratch.ts';
import { openApp } from './in-browser.ts';
import type { Figure } from './measure.ts';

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

export async function* run(): AsyncGenerator<Figure> {
  const { page, close } = await openApp(scratch(), await writePhotos(scratch(), 12));
  await page.waitForTimeout(6000);
  const [one, many] = [await dragFrames(page, 40, 1), await dragFrames(page, 20_000, 500)];
  yield {
    task: 'A frame while dragging 500 notes of 20,000',
    result: `${many.toFixed(1)} ms, ${(many / one).toFixed(2)} times one of 40`,
    target: { text: '1.25 times', isMet: many <= 1.25 * one },
  };
  await close();
}
