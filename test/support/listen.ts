import type { Page } from '@playwright/test';

/** Taps whatever the page connects to its speakers. Call it before the page loads. */
export async function tapSpeakers(page: Page) {
  await page.addInitScript(() => {
    const taps: AnalyserNode[] = [];
    const connect = AudioNode.prototype.connect as (this: AudioNode, ...args: unknown[]) => AudioNode;
    AudioNode.prototype.connect = function (this: AudioNode, ...args: unknown[]) {
      if (args[0] instanceof AudioDestinationNode) {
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
    Object.assign(window, { speakerPeak });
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
