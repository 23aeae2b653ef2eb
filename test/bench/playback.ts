import type { Locator, Page } from '@playwright/test';
import { cheapest, times } from '../../shared/arithmetic.ts';
import { COMPOSERS } from '../../shared/composers/compose.ts';
import { excerpt } from '../../shared/edits/sections.ts';
import { durationOf } from '../../shared/music/tempo-map.ts';
import { button } from '../e2e/app.ts';
import { openInStudio } from '../e2e/studio-tools.ts';
import { stallPage } from '../support/listen.ts';
import { writePhotos } from '../support/pictures.ts';
import { render } from '../support/rendering.ts';
import { pieceFor } from '../support/scores.ts';
import { scratch } from '../support/scratch.ts';
import { clientFor } from '../support/service.ts';
import { cameraRoll } from './camera-roll.ts';
import { openApp } from './in-browser.ts';
import { median, race, type Figure } from './measure.ts';
import { audioThread, megabytesOf } from './processes.ts';

const ONSET_WATCH = `registerProcessor('onset', class extends AudioWorkletProcessor {
  process([[left]]) {
    const isHeard = left?.some((sample) => Math.abs(sample) > 3e-4);
    if (isHeard) this.port.postMessage(Date.now());
    return !isHeard;
  }
})`;

/**
 * Milliseconds from the release of the pointer until the first sample that is not silent: on the audio thread, and
 * as seen by the page, which can look only once it has drawn the new piece.
 */
async function clickToSound(page: Page, target: Locator) {
  const watch = await page.evaluateHandle(async (source) => {
    const { context } = window.taps.at(-1);
    window.onsetWatch ??= context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([source], { type: 'text/javascript' })),
    );
    await window.onsetWatch;
    const node = new AudioWorkletNode(context, 'onset', { numberOfOutputs: 0 });
    for (const tap of window.taps) if (tap.context === context) tap.connect(node);
    const onset = new Promise((resolve) => (node.port.onmessage = ({ data }) => resolve(data)));
    const released = new Promise((resolve) => addEventListener('pointerup', resolve, { once: true }));
    return {
      timing: released.then(async ({ timeStamp }) => {
        const start = Date.now() - (performance.now() - timeStamp);
        while (window.speakerPeak() < 3e-4) await new Promise((resume) => setTimeout(resume, 2));
        return { seen: performance.now() - timeStamp, heard: (await onset) - start };
      }),
    };
  }, ONSET_WATCH);
  await target.click();
  const timing = await watch.evaluate((each) => each.timing);
  await button(page, 'Pause').click();
  return timing;
}

/** Of the fullest section of eight pieces in each style, the one that takes longest to render for its length. */
async function heaviestSection() {
  const costs = [];
  for (const { id } of COMPOSERS)
    for (let seed = 0; seed < 8; seed++) {
      const piece = pieceFor(seed, id);
      const sections = piece.sections.map((section) => excerpt(piece, section));
      const score = cheapest(sections, ({ parts }) => -parts.flatMap(({ notes }) => notes).length);
      const [ms] = await race(3, () => render(score, { seconds: durationOf(score) }));
      costs.push({ score, cost: ms / durationOf(score) });
    }
  return cheapest(costs, ({ cost }) => -cost).score;
}

async function* clicks(page: Page): AsyncGenerator<Figure> {
  const rounds = [[], []];
  for (const waits of rounds)
    for (let index = 0; index < 7; index++) {
      waits.push(await clickToSound(page, page.locator('.tile').nth(index)));
      await page.waitForTimeout(900);
    }
  for (const [task, waits, most] of [
    ['From a click to sound', rounds[1], 80],
    ['The same, with instruments not yet heard', rounds[0], 250],
  ] as const) {
    const [heard, seen] = ['heard', 'seen'].map((key) => median(waits.map((wait) => wait[key])));
    const result = `${heard.toFixed(0)} ms; the page sees it at ${seen.toFixed(0)} ms`;
    yield { task, result, target: { text: `${most} ms`, isMet: heard <= most } };
  }
}

async function audioLoad(page: Page): Promise<Figure> {
  const score = await heaviestSection();
  await openInStudio(page, score);
  const shares = [];
  for (const _ of times(3, String)) {
    await button(page, 'Back to the start').click();
    await button(page, 'Play').click();
    const [before, seconds] = [audioThread().seconds, Math.min(10, durationOf(score))];
    await page.waitForTimeout(1000 * seconds);
    shares.push((100 * (audioThread().seconds - before)) / seconds);
    await button(page, 'Pause').click();
  }
  await button(page, 'Back to the library').click();
  await button(page, /^All photos/).click();
  return {
    task: `The audio thread, on the heaviest section (${score.origin.composer})`,
    result: `${median(shares).toFixed(0)}% of a core`,
    target: { text: '35%', isMet: median(shares) <= 35 },
  };
}

async function sampleMemory(page: Page, before: number): Promise<Figure> {
  await page.locator('.tile').first().click();
  const each = Math.ceil(100 / COMPOSERS.length);
  for (let count = 0; count < 100; count++) {
    if (count % each === 0)
      await page.getByRole('radio', { name: COMPOSERS[count / each].name, exact: true }).click();
    await button(page, 'Next').click();
    await page.locator('.play.playing').waitFor();
    // The samples for the rest of the piece are still being decoded.
    await page.waitForTimeout(1200);
  }
  await button(page, 'Pause').click();
  const grown = megabytesOf([audioThread().pid]) - before;
  return {
    task: "The growth of the page's process over 100 pieces, decoded samples and all",
    result: `${grown.toFixed(0)} MB`,
    target: { text: '300 MB', isMet: grown < 300 },
  };
}

async function dropouts(page: Page, url: string): Promise<Figure> {
  const { folder } = await cameraRoll(1800);
  await page.locator('.tile').nth(1).click();
  await page.waitForTimeout(2000);
  await clientFor(url).call('addPaths', { paths: [folder] });
  const underruns = () => page.evaluate(() => window.taps.at(-1).context.playbackStats.underrunEvents);
  const before = await underruns();
  for (const _ of times(3, String)) {
    await page.waitForTimeout(19_000);
    await stallPage(page, 1000);
  }
  const count = (await underruns()) - before;
  return {
    task: 'A minute of playback during an import, with three stalls of the page of 1 s',
    result: `${count} dropouts`,
    target: { text: 'none', isMet: count === 0 },
  };
}

export async function* run(): AsyncGenerator<Figure> {
  const { page, service, close } = await openApp(scratch(), await writePhotos(scratch(), 102));
  try {
    await page.waitForTimeout(12_000);
    const idle = megabytesOf([audioThread().pid]);
    yield* clicks(page);
    yield await audioLoad(page);
    yield await sampleMemory(page, idle);
    yield await dropouts(page, service.url);
  } finally {
    await close();
  }
}
