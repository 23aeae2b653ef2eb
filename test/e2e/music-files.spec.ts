import { expect, type Page } from '@playwright/test';
import { wavHeader, wavSamples } from '../../shared/sound/wav.ts';
import { writeMidi } from '../../shared/sound/write-midi.ts';
import { recorded, recordSpeakers } from '../support/listen.ts';
import { writePhotos } from '../support/pictures.ts';
import { partOf, scoreOf } from '../support/scores.ts';
import { scratch } from '../support/scratch.ts';
import { strengthOf, wavOf } from '../support/sound-files.ts';
import { axeViolations, button, exported, exportedFromDialog, test } from './app.ts';
import { exportedNotes, smallTrack } from './studio-tools.ts';

const [ON_LEFT, ON_RIGHT] = [93, 99];

/** A second of two tones, one on each side. */
function stereoWav() {
  const turn = (pitch: number) => (2 * Math.PI * 440 * 2 ** ((pitch - 69) / 12)) / 48_000;
  const samples = Int32Array.from(
    { length: 2 * 48_000 },
    (_, at) => 6000 * Math.sin(turn(at % 2 ? ON_RIGHT : ON_LEFT) * (at >> 1)),
  );
  return Buffer.concat([
    wavHeader(48_000, { sampleRate: 48_000, channels: 2, bits: 16 }),
    wavSamples(samples, 16),
  ]);
}

async function drop(page: Page, promise: string, files: Record<string, Uint8Array>) {
  const dataTransfer = await page.evaluateHandle(
    (all) => {
      const transfer = new DataTransfer();
      for (const [name, base64] of all)
        transfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      return transfer;
    },
    Object.entries(files).map(([name, bytes]) => [name, Buffer.from(bytes).toString('base64')]),
  );
  await page.getByRole('main').dispatchEvent('dragover', { dataTransfer });
  await expect(page.getByText(promise)).toBeVisible();
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
}

function expectLeftSide(samples: Float32Array, sampleRate: number) {
  const [own, other] = [ON_LEFT, ON_RIGHT].map((pitch) => strengthOf(pitch, samples, sampleRate));
  expect(own).toBeGreaterThan(0.002 + 20 * other);
}

test('dropped MIDI and audio are in the export after a restart, and the loop is exported alone', async ({
  page,
  app,
}) => {
  await app.start(await writePhotos(scratch(), 1));
  await button(page, /^Tracks/).click();
  await drop(page, 'to make a track', { 'Song.mid': writeMidi(smallTrack()) });
  await expect(page.getByText('From the file “Song.mid”')).toBeVisible();

  await test.step('several files are one step of undo, and a damaged one is named', async () => {
    const flute = partOf([{ pitch: 84, tick: 480 }], { name: 'Whistle', instrument: 'flute' });
    await drop(page, 'add it to this track', {
      'Waves.wav': stereoWav(),
      'Half.wav': stereoWav().subarray(0, 9000),
      'More.mid': writeMidi(scoreOf([flute], { tempos: [{ tick: 0, bpm: 80 }] })),
    });
    await expect(page.getByText('Added 2 parts at bar 1')).toBeVisible();
    await expect(page.getByRole('alert')).toHaveText('“Half.wav” was not added. The file is cut short.');
    await expect(page.getByText('Not kept: its tempo of 80 bpm and its markers.')).toBeVisible();
    const added = page.getByRole('button', { name: /^Mute (Waves|Whistle)$/ });
    await page.keyboard.press('Control+z');
    await expect(added).toHaveCount(0);
    await page.keyboard.press('Control+Shift+z');
    await expect(added).toHaveCount(2);
  });

  await test.step('it plays in stereo', async () => {
    await button(page, 'Play').click();
    await button(page, 'Pause').click();
    await button(page, 'Back to the start').click();
    await recordSpeakers(page);
    await button(page, 'Play').click();
    await expect(page.getByTestId('elapsed')).toHaveText(/0:0[1-9]/);
    const { samples, sampleRate } = await recorded(page);
    expectLeftSide(samples, sampleRate);
  });

  await app.quit();
  await app.start();
  await button(page, /^Tracks/).click();
  await button(page, /^Song/).click();
  await button(page, 'Edit track').click();
  expect((await exportedNotes(page)).notes).toEqual({
    Melody: '72@0+480 74@480+480 76@960+480 79@1440+480',
    Chords: '48@0+1920 52@0+1920 55@0+1920',
    Drums: '36@1920+480',
    Whistle: '84@480+480',
  });
  expectLeftSide(wavOf((await exported(page, 'WAV')).bytes).between(0, 1), 44_100);
  const { recordings } = JSON.parse(String((await exported(page, 'Track')).bytes));
  expect(Object.values(recordings)).toEqual([stereoWav().toString('base64')]);

  await button(page, 'Back to the start').click();
  await button(page, 'Loop').click();
  await button(page, 'Export').click();
  await page.getByRole('radio', { name: 'WAV', exact: true }).click();
  await page.getByRole('radio', { name: /^The loop, bar/ }).click();
  await expect(page.getByTestId('estimate')).toHaveText(/^0:02/);
  expect(await axeViolations(page)).toEqual([]);
  const { name, bytes } = await exportedFromDialog(page, 'WAV');
  expect([name, wavOf(bytes).duration]).toEqual(['Song loop.wav', 2]);
  expectLeftSide(wavOf(bytes).between(0, 1), 44_100);
});
