import { readdirSync, readFileSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { readTrack } from '../../shared/music/track-file.ts';
import { isNoteOn } from '../../shared/sound/messages.ts';
import { timelineOf } from '../../shared/sound/timeline.ts';
import { halftone } from '../support/halftone.ts';
import { writeFileIn, writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { midiOf, peakOf, strengthOf, wavOf } from '../support/sound-files.ts';
import { button, chooseFolder, expectSilence, expectSound, exported, playerOf, test, tile } from './app.ts';

test('from a folder to music, to files, and back after a restart', async ({ page, app }) => {
  const folder = await writePhotos(scratch(), 400);
  const photos = readdirSync(folder).map((name) => join(folder, name));
  for (const path of photos) utimesSync(path, 1e9, 1e9);
  writeFileIn(folder, 'broken.jpg', '<html>');
  const player = playerOf(page);

  await test.step('the first screen plays a picture of its own', async () => {
    await app.start();
    await expectSilence(page);
    await page.getByRole('radio', { name: 'Piano' }).click();
    await button(page, 'Morning hills').click();
    await expectSound(page);
    await button(page, 'Pause').click();
  });

  await test.step('tiles fill in during the import, with a count and the time left', async () => {
    await button(page, 'Choose a folder').click();
    await chooseFolder(page, folder);
    await page.waitForFunction(
      () =>
        document.querySelector('.tile img.ready') &&
        /Importing \d+ of 401\s*About .+ left/.test(document.body.innerText),
    );
    await expect(button(page, 'All photos 400')).toBeVisible();
    await button(page, '1 file not read').click();
    await expect(page.getByRole('dialog')).toContainText(/broken\.jpg\s*The file is not a picture\./);
    await button(page, 'Done').click();
  });

  await test.step('a click plays, and the player bar steers', async () => {
    await tile(page, 'photo-001.jpg').click();
    await expect(player).toContainText('photo-001');
    await expectSound(page);
    await button(page, 'Pause').click();
    await expectSilence(page);

    const track = (await page.locator('.seek-track').boundingBox())!;
    await page.mouse.click(track.x + track.width / 2, track.y + track.height / 2);
    await expect(page.getByTestId('elapsed')).toHaveText(/0:[2-5]\d/);
    const paused = await page.getByTestId('elapsed').textContent();
    await button(page, 'Play').click();
    await expectSound(page);
    await expect(page.getByTestId('elapsed')).not.toHaveText(paused!);
    await expect(page.getByTestId('elapsed')).toHaveText(/0:[2-5]\d|1:0\d/);

    await page.getByRole('slider', { name: 'Volume' }).press('Home');
    await expectSilence(page);
    await page.getByRole('slider', { name: 'Volume' }).press('End');
    await button(page, 'Next').click();
    await expect(player).toContainText('photo-002');
    await expectSound(page);
    await button(page, 'Previous').click();
    await expect(player).toContainText('photo-001');
    await button(page, 'Pause').click();
  });

  await test.step('the exports hold the piece that the command line composes from that file', async () => {
    const out = scratch();
    for (const format of ['json', 'mid'])
      await halftone(['compose', photos[1], '--composer', 'piano', '--format', format, '--out', out]);
    const { score } = readTrack(readFileSync(join(out, 'photo-001.json'), 'utf8'));
    const timeline = timelineOf(score);

    const midi = await exported(page, 'MIDI');
    expect(midi).toEqual({ name: 'photo-001.mid', bytes: readFileSync(join(out, 'photo-001.mid')) });
    expect(midiOf(midi.bytes).tracks.flatMap(({ notes }) => notes)).toHaveLength(
      timeline.events.filter(({ message }) => isNoteOn(message)).length,
    );

    const wav = wavOf((await exported(page, 'WAV')).bytes);
    expect(wav.duration).toBeCloseTo(timeline.duration + 3, 2);
    expect(peakOf(wav.between(0, wav.duration))).toBeLessThan(1);
    const melody = timeline.events.filter(({ message }) => message[0] === 0x90);
    const heard = melody.filter(({ time, message: [, pitch] }) => {
      const strength = (of: number) => strengthOf(of, wav.between(time + 0.02, time + 0.2), wav.sampleRate);
      return (
        strength(pitch) > 0.002 && strength(pitch) > Math.min(strength(pitch - 1), strength(pitch + 1)) * 2
      );
    });
    expect(heard.length / melody.length).toBeGreaterThan(0.9);
  });

  await test.step('after a restart the library is there, and nothing is decoded again', async () => {
    await app.quit();
    // Size and time stay as they were, so these would fail only if they were read.
    for (const path of photos) {
      writeFileSync(path, Buffer.alloc(statSync(path).size));
      utimesSync(path, 1e9, 1e9);
    }
    await app.start();
    await expect(tile(page, 'photo-002.jpg').locator('img')).toHaveJSProperty('naturalWidth', 160);
    await tile(page, 'photo-002.jpg').click();
    await expectSound(page);
    await expect(page.getByRole('slider', { name: 'Volume' })).toHaveValue('1');
    await expect(page.getByRole('region', { name: 'Import' })).toBeHidden();
    await expect(button(page, 'All photos 400')).toBeVisible();
    await expect(button(page, '1 file not read')).toBeVisible();
  });
});

test('a dropped folder opens the chooser, and a folder that will not do gets one sentence', async ({
  page,
  app,
}) => {
  await app.start();
  const dataTransfer = await page.evaluateHandle(() => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([], 'Holiday'));
    return transfer;
  });
  await page.getByRole('main').dispatchEvent('drop', { dataTransfer });
  const empty = scratch();
  await chooseFolder(page, empty);
  await expect(page.getByRole('alert')).toHaveText(
    `There are no pictures in ${empty} or the folders inside it.`,
  );
  await expect(button(page, 'Choose a folder')).toBeVisible();
});
