import type { Page } from '@playwright/test';

/** Taps whatever the page connects to its speakers. Call it before the page loads. */
export async function tapSpeakers(page: Page) {
  await page.addInitScript(() => {
    const taps: AnalyserNode[] = [];
    const connect = AudioNode.prototype.connect as (this: AudioNode, ...args: unknown[]) => AudioNode;
    AudioNode.prototype.connect = function (this: AudioNode, ...args: unknown[]) {
      if (args[0] instanceof AudioDestinationNode && this.context instanceof AudioContext) {
        const tap = new AnalyserNode(this.context, { fftSize: 4096 });
        connect.call(this, tap);
        taps.push(tap);
      }
      return connect.apply(this, args);
    } as typeof AudioNode.prototype.connect;

    const samples = new Float32Array(4096);
    const speakerPeak = () =>
      Math.max(
        0,
        ...taps.map((tap) => {
          tap.getFloatTimeDomainData(samples);
          return Math.max(...samples.map(Math.abs));
        }),
      );
    Object.assign(window, { speakerPeak, taps });
  });
}

/** The highest sample on its way to the speakers, over the next stretch of time. */
export function peakOver(page: Page, ms = 300) {
  return page.evaluate(async (duration) => {
    let peak = 0;
    for (const end = performance.now() + duration; performance.now() < end;) {
      await new Promise((resume) => setTimeout(resume, 30));
      peak = Math.max(peak, (window as unknown as { speakerPeak(): number }).speakerPeak());
    }
    return peak;
  }, ms);
}

/** From now on keeps every left sample that goes to the speakers. */
export async function recordSpeakers(page: Page) {
  await page.evaluate(async () => {
    const { context } = window.taps.at(-1);
    const source =
      "registerProcessor('keep', class extends AudioWorkletProcessor { process([[left]]) { this.port.postMessage(left ?? new Float32Array(128)); return true; } })";
    await context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([source], { type: 'text/javascript' })),
    );
    const node = new AudioWorkletNode(context, 'keep', { numberOfOutputs: 0 });
    window.kept = [];
    node.port.onmessage = ({ data }) => window.kept.push(...data);
    for (const tap of window.taps) if (tap.context === context) tap.connect(node);
  });
}

export async function recorded(page: Page) {
  const { samples, sampleRate } = await page.evaluate(() => ({
    samples: JSON.stringify(window.kept),
    sampleRate: window.taps.at(-1).context.sampleRate,
  }));
  return { samples: new Float32Array(JSON.parse(samples)), sampleRate };
}

/** Keeps the page's own thread busy. */
export function stallPage(page: Page, ms: number) {
  return page.evaluate((duration) => {
    for (const end = performance.now() + duration; performance.now() < end;);
  }, ms);
}
