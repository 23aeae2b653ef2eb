import { chromium, type Page } from '@playwright/test';
import { launchOptions } from '../support/browser.ts';
import { serve } from '../support/halftone.ts';
import { tapSpeakers } from '../support/listen.ts';

/** The real service on a library, and its page in Chromium. */
export async function openApp(library: string, ...paths: string[]) {
  const service = await serve(library, ...paths);
  const browser = await chromium.launch(await launchOptions());
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await tapSpeakers(page);
  await page.goto(service.url);
  const close = async () => {
    await browser.close();
    await service.stop();
  };
  return { page, service, close };
}

/** The longest that the page's thread, and an answer from the service, kept anything waiting during some work. */
export async function stallsDuring(page: Page, work: () => Promise<unknown>) {
  const watch = await page.evaluateHandle(() => {
    const worst = { page: 0, service: 0, isOver: false };
    const loop = async (key: 'page' | 'service', step: () => Promise<unknown>) => {
      while (!worst.isOver) {
        const start = performance.now();
        await step();
        worst[key] = Math.max(worst[key], performance.now() - start);
        await new Promise((resume) => setTimeout(resume, key === 'page' ? 0 : 50));
      }
    };
    void loop('page', () => new Promise((resume) => setTimeout(resume, 5)));
    void loop('service', () => fetch('/api/settings', { method: 'POST', body: '{}' }));
    return worst;
  });
  await work();
  return watch.evaluate((worst) => Object.assign(worst, { isOver: true }));
}
