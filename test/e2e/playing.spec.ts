import { expect, type Page } from '@playwright/test';
import { peakOver } from '../support/listen.ts';
import { writePhotos } from '../support/pictures.ts';
import { DRY, PLAIN } from '../support/rendering.ts';
import { partOf, scoreOf } from '../support/scores.ts';
import { scratch } from '../support/scratch.ts';
import { midiOf } from '../support/sound-files.ts';
import { axeViolations, button, choose, expectSilence, exported, pickFrom, test } from './app.ts';
import { installMidi, midiDevice } from './midi-device.ts';
import { openInStudio } from './studio-tools.ts';

const [ON, OFF, CONTROL, BEND, PEDAL] = [0x93, 0x83, 0xb3, 0xe3, 64];

/** One empty bar, so that whatever is heard was played. The sub sounds for as long as it is held. */
const TRACK = scoreOf(
  [
    partOf([], { instrument: 'sub', mix: DRY }),
    partOf([], { name: 'Drums', role: 'drums', instrument: 'chipKit', mix: DRY }),
  ],
  { title: 'Empty', tempos: [{ tick: 0, bpm: 100 }], production: PLAIN },
);

const expectHeard = (page: Page) =>
  expect.poll(() => peakOver(page, 90), { intervals: [0] }).toBeGreaterThan(0.01);

/** Waits until the studio's clock shows a beat of the first bar. */
function beat(page: Page, number: number) {
  return page.waitForFunction(
    (start) => document.querySelector('[data-testid=elapsed]').textContent.startsWith(start),
    `1.${number}`,
  );
}

test('a MIDI keyboard and the computer’s keys play and record, and it is all in the export', async ({
  page,
  app,
}) => {
  await installMidi(page);
  await app.start(await writePhotos(scratch(), 1));
  await openInStudio(page, TRACK);
  const [piano, pads] = [midiDevice(page, 'Stage piano'), midiDevice(page, 'Pads')];

  await test.step('nothing is asked until the user looks, and a refusal is explained', async () => {
    await button(page, 'Keyboards, and what to record').click();
    expect(await page.evaluate(() => ((window.midi.permission = 'denied'), window.midi.requests))).toEqual(
      [],
    );
    await button(page, 'Look for keyboards').click();
    await expect(page.getByRole('dialog')).toContainText('not allowed to use MIDI devices');
    await page.evaluate(() => (window.midi.permission = 'prompt'));
    await button(page, 'Look for keyboards').click();
    await expect(page.getByRole('dialog')).toContainText('No keyboard is plugged in');
    expect(await page.evaluate(() => window.midi.requests)).toEqual([{ sysex: false }, { sysex: false }]);
    await piano.plugIn();
    await pads.plugIn();
    await expect(page.getByText('Stage piano is plugged in')).toBeVisible();
    await pickFrom(page, 'Quantise keys', '1/4');
    await expect(page.getByRole('listbox')).toBeHidden();
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('Escape');
  });

  await test.step('a note outlasts a stop, but not its device or its part', async () => {
    await pads.send([0xfe], [CONTROL, PEDAL, 127], [BEND, 0, 0], [ON, 48, 100], [0xf8], [ON, 48, 0]);
    await expectHeard(page);
    await button(page, 'Play').click();
    await button(page, 'Pause').click();
    await page.waitForTimeout(200);
    expect(await peakOver(page, 90)).toBeGreaterThan(0.01);
    await pads.pullOut();
    await expect(page.getByText('Pads was unplugged')).toBeVisible();
    await expectSilence(page);
    await piano.send([ON, 48, 100]);
    await expectHeard(page);
    await button(page, 'Drums').click();
    await expectSilence(page);
    await button(page, 'Melody').click();
  });

  await test.step('each pass of a loop is added, and heard on the next', async () => {
    await button(page, 'Loop').click();
    await button(page, 'Record').click();
    await beat(page, 1);
    await beat(page, 2);
    await piano.send([ON, 45, 111], [CONTROL, PEDAL, 127]);
    await beat(page, 3);
    await piano.send([OFF, 45, 0], [CONTROL, PEDAL, 0]);
    await beat(page, 1);
    await expectHeard(page);
    await expect(page.getByTestId('elapsed')).toHaveText(/^1\.[123]/);
    await beat(page, 4);
    await piano.send([ON, 52, 40], [BEND, 127, 127]);
    await beat(page, 1);
    await piano.send([BEND, 0, 64]);
    await button(page, 'Record').click();
    await piano.pullOut();
  });

  await test.step('the computer’s keys reach a kit, and a recording is one step of undo', async () => {
    await button(page, 'Drums').click();
    await page.keyboard.press('Control+k');
    await expect(page.getByRole('region', { name: 'The computer’s keys' })).toContainText('Snare');
    await page.keyboard.press('v');
    await page.keyboard.press('r');
    for (const [index, key] of ['s', 'a'].entries()) {
      await beat(page, 1 + index);
      await beat(page, 2 + index);
      await page.keyboard.press(key);
    }
    await page.keyboard.press('r');
    await expect(button(page, 'Solo Drums')).toHaveAttribute('aria-pressed', 'false');
    await page.keyboard.press('Control+z');
    expect(midiOf((await exported(page, 'MIDI')).bytes).tracks.flatMap(({ notes }) => notes)).toHaveLength(2);
    await button(page, 'Redo').click();
  });

  await test.step('they let go when the window loses the focus, and are not played by typing', async () => {
    await button(page, 'Melody').click();
    await page.keyboard.down('g');
    await expectHeard(page);
    expect(await axeViolations(page)).toEqual([]);
    await page.evaluate(() => window.dispatchEvent(new Event('blur')));
    await expectSilence(page);
    await page.keyboard.up('g');
    await button(page, /bpm$/).click();
    await page.getByRole('textbox', { name: 'Tempo' }).focus();
    await page.keyboard.down('g');
    expect(await peakOver(page, 200)).toBeLessThan(1e-5);
    await page.keyboard.up('g');
  });

  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  await app.quit();
  await app.start();
  await button(page, /^Tracks/).click();
  await button(page, 'Actions for Empty').click();
  await choose(page, 'Edit');
  await expect(page.getByRole('region', { name: 'The computer’s keys' })).toBeVisible();
  await button(page, 'Keyboards, and what to record').click();
  await expect(button(page, /Quantise keys$/)).toHaveText('1/4');
  await page.keyboard.press('Escape');
  const [, tune, drums] = midiOf((await exported(page, 'MIDI')).bytes).tracks;
  expect(
    [tune, drums].map(({ notes }) => notes.map((on) => `${on.noteNumber}@${on.tick} ${on.velocity}`)),
  ).toEqual([
    ['45@480 111', '52@1440 40'],
    ['38@480 111', '36@960 111'],
  ]);
  const beatsOf = (isWanted) =>
    tune.events.filter(isWanted).map(({ tick, value }) => [Math.round(tick / 480), value]);
  expect(beatsOf(({ controllerType }) => controllerType === PEDAL)).toEqual([
    [0, 0],
    [1, 127],
    [2, 0],
  ]);
  // Two semitones, of the export's twelve.
  expect(beatsOf(({ type }) => type === 'pitchBend').slice(-2)).toEqual([
    [3, 1365],
    [4, 0],
  ]);
  expect(tune.events.findLast(({ type }) => type === 'noteOff')).toMatchObject({
    noteNumber: 52,
    tick: 1920,
  });
});
