import { expect, type Page } from '@playwright/test';
import { times } from '../../shared/arithmetic.ts';
import { peakOver, recorded, recordSpeakers, stallPage } from '../support/listen.ts';
import { writePhotos } from '../support/pictures.ts';
import { partOf, scoreOf } from '../support/scores.ts';
import { scratch } from '../support/scratch.ts';
import { peakOf, wavOf } from '../support/sound-files.ts';
import { button, drag, expectSilence, expectSound, exportedFromDialog, middleOf, test } from './app.ts';
import { openInStudio, smallTrack } from './studio-tools.ts';

function firstAbove(samples: Float32Array, shareOfPeak: number) {
  const level = shareOfPeak * peakOf(samples);
  return samples.findIndex((sample) => Math.abs(sample) > level);
}

/** What the speakers get from the start of the track until the clock shows `until`. */
async function listen(page: Page, until: RegExp) {
  await button(page, 'Play').click();
  await expect(page.locator('.play.playing')).toBeVisible();
  await button(page, 'Pause').click();
  await button(page, 'Back to the start').click();
  await expectSilence(page);
  await recordSpeakers(page);
  await button(page, 'Play').click();
  await expect(page.getByTestId('elapsed')).toHaveText(until);
  return recorded(page);
}

test.beforeEach(async ({ page, app }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start(await writePhotos(scratch(), 1));
});

test('a held note stops when it is deleted or left behind, and a loop goes round', async ({ page }) => {
  const held = partOf([{ pitch: 72, length: 19_200 }], {
    instrument: 'square',
    mix: { ...partOf([]).mix, reverb: 0 },
  });
  await openInStudio(page, scoreOf([held], { sections: [{ ...smallTrack().sections[0], length: 38_400 }] }));
  const expectTone = () => expect.poll(() => peakOver(page)).toBeGreaterThan(0.01);
  await button(page, 'Play').click();
  await expectTone();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await expectSilence(page);
  await expect(button(page, 'Pause')).toBeVisible();
  await page.keyboard.press('ControlOrMeta+z');
  await button(page, 'Back to the start').click();
  await expectTone();
  const ruler = page.getByTitle('Click to go there');
  await page.mouse.click(...(await middleOf(ruler, 0.6)));
  await expectSilence(page);

  await drag(page, await middleOf(ruler, 0.76), await middleOf(ruler, 0.79));
  await button(page, 'Metronome').click();
  await expectSound(page);
  await page.waitForTimeout(2500);
  await expect(page.getByTestId('elapsed')).toHaveText(/^16\./);
});

test('notes keep time with the metronome, however long the instruments took to load', async ({ page }) => {
  await openInStudio(page, {
    ...smallTrack(),
    parts: scoreOf([partOf([{ tick: 160, pitch: 69 }], { instrument: 'square' })]).parts,
  });
  await button(page, 'Metronome').click();
  const { samples, sampleRate } = await listen(page, /0:0[1-9]/);
  const afterClick = samples.subarray(firstAbove(samples, 0.02) + 0.1 * sampleRate);
  expect(0.1 + firstAbove(afterClick, 0.1) / sampleRate).toBeCloseTo(1 / 6, 1);
});

test('a page that stalls for a second is not heard', async ({ page }) => {
  const notes = times(16, (index) => ({ tick: 240 * index, length: 60, pitch: 81 }));
  const ticking = partOf(notes, { instrument: 'chipPulse', mix: { ...partOf([]).mix, reverb: 0 } });
  await openInStudio(page, { ...smallTrack(), parts: [ticking] });
  await button(page, 'Play').click();
  await expect(page.locator('.play.playing')).toBeVisible();
  await recordSpeakers(page);
  await page.waitForTimeout(400);
  await stallPage(page, 1000);
  await page.waitForTimeout(600);
  const { samples, sampleRate } = await recorded(page);
  const level = peakOf(samples) / 3;
  const loud = [...samples.keys()].filter((at) => Math.abs(samples[at]) > level);
  const onsets = loud.filter((at, index) => index > 0 && at - loud[index - 1] > sampleRate / 20);
  expect(onsets.length).toBeGreaterThanOrEqual(6);
  for (const [index, at] of onsets.slice(1).entries())
    expect((at - onsets[index]) / sampleRate).toBeCloseTo(0.25, 2);
});

test('a sample that does not arrive is named, and the piece plays once it does', async ({ page }) => {
  await page.context().route('**/sounds/*.ogg', (route) => route.abort());
  await openInStudio(page, { ...smallTrack(), parts: [{ ...smallTrack().parts[0], instrument: 'grand' }] });
  await button(page, 'Play').click();
  await expect(page.getByText(/C5v\d+\.ogg did not arrive/)).toBeVisible();
  await page.context().unrouteAll();
  await button(page, 'Play').click();
  await expectSound(page);
});

test('an older track is offered the new sound, which plays at once and can be undone', async ({ page }) => {
  await openInStudio(page, { ...smallTrack(), version: 1, production: undefined });
  const instrument = page.getByRole('button', { name: /Instrument of Melody$/ });
  await button(page, 'Loop').click();
  await button(page, 'Play').click();
  await button(page, 'Give it the new sound').click();
  await expect(instrument).toHaveText('Concert grand');
  await expect(page.getByRole('slider', { name: 'Delay of Melody' })).toBeAttached();
  await expectSound(page);
  await button(page, 'Undo').click();
  await expect(instrument).toHaveText('Grand piano');
  await button(page, 'Not now').click();
  await expect(button(page, 'Give it the new sound')).toBeHidden();
  await expect(instrument).toHaveText('Grand piano');
});

test('a part that tries other instruments comes back with its octave and its patch', async ({ page }) => {
  const part = partOf([{ pitch: 76 }], { instrument: 'supersaw', name: 'Melody', patch: { detune: 31 } });
  await openInStudio(page, { ...smallTrack(), parts: scoreOf([part]).parts });
  const choose = async (name) => {
    await page.getByRole('button', { name: /Instrument of Melody$/ }).click();
    await page.getByRole('option', { name, exact: true }).click();
  };
  const scrolled = () => page.locator('.roll').evaluate((roll) => roll.scrollTop);
  const before = await scrolled();
  await choose('Sine sub');
  await expect.poll(scrolled).toBeGreaterThan(before + 200);
  await expect(page.getByText('Notes of Melody moved by octaves')).toBeVisible();
  await choose('Flute');
  await choose('Supersaw');
  await button(page, 'Export').click();
  const { parts } = JSON.parse((await exportedFromDialog(page, 'Track')).bytes.toString());
  expect(parts).toMatchObject([{ instrument: 'supersaw', patch: { detune: 31 }, notes: [{ pitch: 76 }] }]);
});

test('live playback and the export of an edited track agree in timing and balance', async ({ page }) => {
  const parts = [
    ['piano', 0],
    ['marimba', 960],
    ['harp', 1920],
  ].map(([instrument, tick]) => partOf([{ tick, length: 240, pitch: 69 }], { instrument, name: instrument }));
  await openInStudio(page, { ...smallTrack(), parts: scoreOf(parts).parts });
  await page.getByRole('slider', { name: 'Volume of marimba' }).press('PageDown');
  const live = await listen(page, /0:03/);
  await button(page, 'Export').click();
  await page.getByText('Details').click();
  await page.getByRole('checkbox').uncheck();
  const file = wavOf((await exportedFromDialog(page, 'WAV')).bytes);

  const [heard, written] = [live, { samples: file.between(0, 4), sampleRate: file.sampleRate }].map(
    ({ samples, sampleRate }) => {
      const first = firstAbove(samples, 0.02);
      const notes = times(3, (index) =>
        samples.subarray(Math.max(0, first + (index - 0.1) * sampleRate), first + (index + 0.4) * sampleRate),
      );
      return {
        onsets: notes.slice(1).map((note) => firstAbove(note, 0.3) / sampleRate),
        levels: notes.map((note) => 20 * Math.log10(peakOf(note) / peakOf(notes[0]))),
      };
    },
  );
  expect(heard).toEqual({
    onsets: written.onsets.map((time) => expect.closeTo(time, 1.7)),
    levels: written.levels.map((level) => expect.closeTo(level, 0)),
  });
});
