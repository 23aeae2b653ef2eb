import type { Page } from '@playwright/test';
import { INSTRUMENTS } from '../../shared/music/instruments.ts';
import { button } from '../e2e/app.ts';
import { installMidi, midiDevice } from '../e2e/midi-device.ts';
import { openInStudio } from '../e2e/studio-tools.ts';
import { writePhotos } from '../support/pictures.ts';
import { DRY, PLAIN } from '../support/rendering.ts';
import { partOf, scoreOf } from '../support/scores.ts';
import { scratch } from '../support/scratch.ts';
import { openApp } from './in-browser.ts';
import { median, percentile, type Figure } from './measure.ts';

const PLAYED = ['pluck', 'grand', 'tines'] as const;
const ROUNDS = 21;
const MOST_MS = 15;

/** Says at which frame each sound begins, and when it has died away. */
const ONSETS = `registerProcessor('onsets', class extends AudioWorkletProcessor {
  quiet = 32;
  process([[left = []]]) {
    const at = left.findIndex((sample) => Math.abs(sample) > 3e-4);
    if (this.quiet < 32) {
      this.quiet = left.some((sample) => Math.abs(sample) > 1e-5) ? 0 : this.quiet + 1;
      if (this.quiet === 32) this.port.postMessage('quiet');
    } else if (at >= 0) {
      this.port.postMessage(currentFrame + at);
      this.quiet = 0;
    }
    return true;
  }
})`;

/** Listens at the speakers. A second device plays the baseline: a bare oscillator, started by its message. */
async function prepare(page: Page) {
  await page.evaluate(async (source) => {
    const { context } = window.taps.at(-1);
    await context.audioWorklet.addModule(
      URL.createObjectURL(new Blob([source], { type: 'text/javascript' })),
    );
    const node = (window.onsets = new AudioWorkletNode(context, 'onsets', { numberOfOutputs: 0 }));
    // What it says before the first key would wait in its port.
    node.port.start();
    for (const tap of window.taps) if (tap.context === context) tap.connect(node);
    const gain = new GainNode(context, { gain: 0.2 });
    gain.connect(context.destination);
    gain.connect(node);
    window.midi.plug('Bare');
    let oscillator: OscillatorNode;
    (await navigator.requestMIDIAccess()).inputs.get('Bare').onmidimessage = ({ data }) => {
      if (data[2] === 0) return oscillator.stop();
      oscillator = new OscillatorNode(context);
      oscillator.connect(gain);
      oscillator.start();
    };
  }, ONSETS);
}

/**
 * Milliseconds from a key's message until its first sample leaves the speakers, by the context's own stamps, less the
 * delay that the device reports for itself.
 */
function keyToSound(page: Page, device: string, pitch: number, velocity: number) {
  return page.evaluate(
    async ([name, key, force]) => {
      const { context, port } = window.onsets;
      const next = (fault: string) =>
        new Promise((resolve, reject) => {
          port.onmessage = ({ data }) => resolve(data);
          setTimeout(() => reject(new Error(`Key ${key} of ${name} ${fault}.`)), 10_000);
        });
      // At any point between two of the device's calls for sound.
      await new Promise((resume) => setTimeout(resume, 20 + 10 * Math.random()));
      const { timeStamp } = window.midi.send(name, [0x90, key, force]);
      const frame = await next('made no sound');
      const { contextTime, performanceTime } = context.getOutputTimestamp();
      const heard = performanceTime + 1000 * (frame / context.sampleRate - contextTime);
      const device = 1000 * context.outputLatency;
      window.midi.send(name, [0x90, key, 0]);
      await next('did not stop');
      return { wait: heard - timeStamp - device, device };
    },
    [device, pitch, velocity],
  );
}

export async function* run(): AsyncGenerator<Figure> {
  const { page, close } = await openApp(scratch(), await writePhotos(scratch(), 1));
  try {
    await installMidi(page);
    await page.reload();
    await page.evaluate(() => (window.midi.permission = 'granted'));
    await midiDevice(page, 'Keys').plugIn();
    const parts = PLAYED.map((instrument) => partOf([], { name: instrument, instrument, mix: DRY }));
    await openInStudio(page, scoreOf(parts, { production: PLAIN }));
    // Tone opens a context of its own before the engine's, so only a note that is heard shows which is the last.
    await page.waitForFunction(
      () => {
        for (const velocity of [0, 100]) window.midi.send('Keys', [0x90, 60, velocity]);
        return window.speakerPeak() > 0.001;
      },
      undefined,
      { polling: 200 },
    );
    await midiDevice(page, 'Keys').send([0x90, 60, 0]);
    await prepare(page);
    for (const instrument of PLAYED) {
      await button(page, instrument).click();
      await page.waitForTimeout(4000);
      const [own, bare] = [[], []];
      // Each is a key and a velocity that has not been played before.
      for (let round = 0; round < ROUNDS; round++) {
        own.push(await keyToSound(page, 'Keys', 43 + 2 * round, 60 + ((round * 29) % 67)));
        bare.push(await keyToSound(page, 'Bare', 69, 100));
      }
      const [waits, baseline] = [own, bare].map((all) => all.map(({ wait }) => wait));
      const device = median(own.map((each) => each.device));
      yield {
        task: `From a key to its sound, beyond the device's own ${device.toFixed(0)} ms (${INSTRUMENTS[instrument].name})`,
        result: `${median(waits).toFixed(1)} ms, and nine in ten within ${percentile(waits, 0.9).toFixed(1)} ms; a bare oscillator takes ${median(baseline).toFixed(1)} ms`,
        target: { text: `${MOST_MS} ms`, isMet: median(waits) <= MOST_MS },
      };
    }
  } finally {
    await close();
  }
}
