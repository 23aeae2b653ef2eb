import { grouped } from '../../shared/words.ts';
import { openApp, stallsDuring } from './in-browser.ts';
import { LARGE, largeLibrary } from './large-library.ts';
import { median, millisecondsOf, type Figure } from './measure.ts';

export async function* run(): AsyncGenerator<Figure> {
  const library = await largeLibrary();
  const rounds = [];
  for (let round = 0; round < 5; round++) {
    // A new service each time, so that nothing is answered from memory.
    const { page, close } = await openApp(library);
    await page.locator('.tile:has(img)').first().click();
    await page.waitForTimeout(5000);
    const idle = await stallsDuring(page, () => page.waitForTimeout(1000));
    let shown = 0;
    const busy = await stallsDuring(page, async () => {
      await page.locator('.sidebar button', { hasText: 'Insights' }).click();
      shown = await millisecondsOf(() => page.waitForFunction(() => document.querySelector('.plot rect')));
      await page.waitForFunction(() => document.querySelector('.heat-map svg'));
    });
    rounds.push({ shown, idle, busy });
    await close();
  }
  const shown = median(rounds.map((round) => round.shown));
  yield {
    task: `Insights for ${grouped(LARGE)} photos, while music plays`,
    result: `${shown.toFixed(0)} ms`,
    target: { text: '1 s', isMet: shown <= 1000 },
  };
  for (const key of ['page', 'service'] as const) {
    const [idle, busy] = (['idle', 'busy'] as const).map((when) =>
      median(rounds.map((round) => round[when][key])),
    );
    yield {
      task: `The longest wait for the ${key} meanwhile`,
      result: `${busy.toFixed(0)} ms, against ${idle.toFixed(0)} ms when idle`,
      target: { text: '175 ms', isMet: busy < 175 },
    };
  }
}
