import { expect } from '@playwright/test';
import { MIDI_AS_SYSEX } from '../../main/desktop/window.ts';
import { launchOptions } from '../support/browser.ts';
import { test } from './app.ts';

const options = await launchOptions();
const args = options.args.map((arg) =>
  arg.startsWith('--disable-features=') ? `${arg},${MIDI_AS_SYSEX}` : arg,
);
test.use({ launchOptions: { ...options, args }, permissions: ['midi'] });

// If Chromium drops that feature, the desktop app will be refused all MIDI.
test("with the shell's switch, Chromium can grant MIDI without system-exclusive", async ({ page, app }) => {
  await app.start();
  const isRefused = (sysex: boolean) =>
    page.evaluate(
      // On a machine with no MIDI, a request that is allowed fails later, in another way.
      (asked) =>
        navigator.requestMIDIAccess(asked).then(
          () => false,
          ({ name }) => name === 'NotAllowedError',
        ),
      { sysex },
    );
  expect([await isRefused(false), await isRefused(true)]).toEqual([false, true]);
});
