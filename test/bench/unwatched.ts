// Playwright has the browser report and keep every request and its body. For a film that is sent to the service
// in pieces, that record costs a tenth of the time and hundreds of megabytes, which no user pays.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { chromium } from '@playwright/test';
import { launchOptions } from '../support/browser.ts';
import { serve } from '../support/halftone.ts';
import { scratch } from '../support/scratch.ts';

async function startChromium() {
  const { executablePath = chromium.executablePath(), args = [], env } = await launchOptions();
  const own = ['--headless', '--remote-debugging-port=0', '--window-size=1440,900', '--mute-audio'];
  if (process.getuid?.() === 0) own.push('--no-sandbox');
  const child = spawn(executablePath, [...args, ...own, `--user-data-dir=${scratch()}`, 'about:blank'], {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  for await (const line of createInterface(child.stderr)) {
    const address = /^DevTools listening on (.+)/.exec(line)?.[1];
    if (!address) continue;
    child.stderr.resume();
    return { child, address };
  }
  throw new Error('Chromium did not start.');
}

/** Gives a function that sends one command of the DevTools protocol, and waits for its answer. */
async function connect(address: string) {
  const socket = new WebSocket(address);
  await once(socket, 'open');
  let sent = 0;
  return async (method: string, params = {}, sessionId?: string) => {
    const id = ++sent;
    socket.send(JSON.stringify({ id, method, params, sessionId }));
    return new Promise<Record<string, never>>((resolve, reject) =>
      socket.addEventListener('message', ({ data }) => {
        const answer = JSON.parse(data);
        if (answer.id !== id) return;
        const failure = answer.error ?? answer.result.exceptionDetails;
        if (failure) reject(new Error(JSON.stringify(failure)));
        else resolve(answer.result);
      }),
    );
  };
}

/** The app with Playwright's `page`, until `letGo`. That gives a function that runs another in the page, with nothing watching. */
export async function openUnwatched(library: string) {
  const [service, { child, address }] = await Promise.all([serve(library), startChromium()]);
  const browser = await chromium.connectOverCDP(address);
  const [page] = browser.contexts()[0].pages();
  await page.goto(service.url);
  const letGo = async () => {
    await browser.close();
    const send = await connect(address);
    await send('Browser.setDownloadBehavior', { behavior: 'allow', downloadPath: scratch() });
    const targets: { type: string; targetId: string }[] = (await send('Target.getTargets')).targetInfos;
    const { targetId } = targets.find(({ type }) => type === 'page')!;
    const { sessionId } = await send('Target.attachToTarget', { targetId, flatten: true });
    return async <Given, Result>(work: (given: Given) => Promise<Result>, given?: Given) => {
      const expression = `(${String(work)})(${JSON.stringify(given)})`;
      const { result } = await send(
        'Runtime.evaluate',
        { expression, awaitPromise: true, userGesture: true },
        sessionId,
      );
      return (result as { value: Result }).value;
    };
  };
  const close = async () => {
    const exited = once(child, 'exit');
    void (await connect(address))('Browser.close').catch(() => {});
    await Promise.all([exited, service.stop()]);
  };
  return { page, letGo, close };
}
