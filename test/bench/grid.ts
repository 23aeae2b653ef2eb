import type { Page } from '@playwright/test';
import { DEFAULT_SETTINGS } from '../../shared/api/settings.ts';
import { times } from '../../shared/arithmetic.ts';
import { COLOUR_NAMES } from '../../shared/colour.ts';
import { grouped } from '../../shared/words.ts';
import { clientFor } from '../support/service.ts';
import { openApp } from './in-browser.ts';
import { LARGE, largeLibrary } from './large-library.ts';
import { median, percentile, race, type Figure } from './measure.ts';

/** Scrolls for some seconds, mostly as a wheel does and now and then by a jump, and returns each frame's time. */
function scrollFrames(page: Page, frames: number, jumpEvery: number) {
  return page.evaluate(
    async ([count, every]) => {
      const grid = document.querySelector('.grid')!;
      const times = [];
      for (let [frame, last] = [0, await new Promise(requestAnimationFrame)]; frame < count; frame++) {
        grid.scrollTop =
          frame % every === every - 1 ? (grid.scrollHeight * frame) / count : grid.scrollTop + 40;
        times.push(-last + (last = await new Promise(requestAnimationFrame)));
      }
      return times;
    },
    [frames, jumpEvery],
  );
}

async function heapOf(page: Page) {
  const session = await page.context().newCDPSession(page);
  await session.send('HeapProfiler.collectGarbage');
  const { usedSize, backingStorageSize } = await session.send('Runtime.getHeapUsage');
  return (usedSize + backingStorageSize) / 1e6;
}

export async function* run(): AsyncGenerator<Figure> {
  const libraries = [await largeLibrary(1000), await largeLibrary()];
  const [opening, frames] = [
    [[], []],
    [[], []],
  ] as number[][][];
  for (let round = 0; round < 5; round++) {
    for (const [index, library] of libraries.entries()) {
      const { page, close } = await openApp(library);
      opening[index].push(
        await (
          await page.waitForFunction(() => document.querySelector('.tile img.ready') && performance.now())
        ).jsonValue(),
      );
      if (round < 2) {
        await page.waitForTimeout(3000);
        frames[index].push(...(await scrollFrames(page, 300, Infinity)));
      }
      await close();
    }
  }
  const [small, large] = opening.map(median);
  yield {
    task: `First tiles of ${grouped(LARGE)} photos`,
    result: `${large.toFixed(0)} ms, ${(large / small).toFixed(2)} times those of 1,000`,
    target: { text: '1.5 s, and 1.5 times', isMet: large <= 1500 && large <= 1.5 * small },
  };
  const [smooth, slow] = frames.map((each) => percentile(each, 0.95));
  yield {
    task: 'The 95th-percentile frame while scrolling',
    result: `${slow.toFixed(1)} ms, ${(slow / smooth).toFixed(2)} times`,
    target: { text: '1.25 times', isMet: slow <= 1.25 * smooth },
  };

  const { page, service, close } = await openApp(libraries[1]);
  const zoom = page.getByRole('slider', { name: 'Size of photos' });
  let reached = 0;
  for (const layout of ['Mosaic', 'Squares', 'Rows']) {
    await page.getByRole('radio', { name: layout }).click();
    for (const key of ['Home', 'End']) {
      await zoom.press(key);
      for (const end of [0, 1e9])
        await page.locator('.grid').evaluate(
          (grid, top) =>
            new Promise((done) => {
              grid.scrollTop = top;
              setTimeout(done, 200);
            }),
          end,
        );
      reached += Number(
        await page
          .locator(`[data-index="${LARGE - 1}"]`)
          .evaluate((tile) => tile.getBoundingClientRect().bottom < innerHeight),
      );
    }
  }
  yield {
    task: 'The last photo, in each layout at the least and the most zoom',
    result: `reached ${reached} times of 6`,
    target: { text: 'always', isMet: reached === 6 },
  };

  const heaps = [];
  for (let pass = 0; pass < 3; pass++) {
    await scrollFrames(page, 300, 2);
    heaps.push(await heapOf(page));
  }
  yield {
    task: "The page's heap after each of three passes",
    result: `${heaps.map((heap) => heap.toFixed(0)).join(', ')} MB`,
    target: { text: '300 MB, and level', isMet: heaps[2] < 300 && heaps[2] < heaps[1] + 5 },
  };
  await page.goto('about:blank');

  const { call } = clientFor(service.url);
  await call('saveSettings', { rowHeight: DEFAULT_SETTINGS.rowHeight });
  const searches = {
    'A search that finds few': (n: number) => ({ text: `img_12${n}` }),
    'A search that finds all': (n: number) => ({ text: 'img_'.slice(n % 3) + ' '.repeat(n) }),
    'Two filters': (n: number) => ({
      traits: { people: false },
      colour: { name: COLOUR_NAMES[n], not: true },
    }),
  };
  for (const [task, search] of Object.entries(searches)) {
    let turn = 0;
    const [ms] = await race(7, () =>
      call('listing', { view: { kind: 'all', search: search(turn++) }, sort: 'taken' }),
    );
    yield { task, result: `${ms.toFixed(0)} ms`, target: { text: '200 ms', isMet: ms <= 200 } };
  }
  const id = await call('createAlbum', { name: 'Many' });
  const ids = times(100_000, (index) => 1 + ((index * 7) % LARGE));
  const [adding, undoing] = await race(
    3,
    () => call('addToAlbum', { id, ids }),
    () => call('history', { way: 'undo' }),
  );
  yield {
    task: 'Adding 100,000 photos to an album',
    result: `${adding.toFixed(0)} ms, and ${undoing.toFixed(0)} ms to undo`,
    target: { text: '2 s', isMet: adding < 2000 },
  };
  await call('deleteAlbum', { id });
  await close();
}
