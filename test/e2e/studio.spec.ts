import { expect } from '@playwright/test';
import { readTrack } from '../../shared/music/track-file.ts';
import { peakOver } from '../support/listen.ts';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { peakOf, wavOf } from '../support/sound-files.ts';
import {
  axeViolations,
  button,
  choose,
  drag,
  expectSound,
  exported,
  middleOf,
  pickFrom,
  test,
  tile,
} from './app.ts';
import { exportedNotes, noteAt, openInStudio, placeOf, reopen, saved, smallTrack } from './studio-tools.ts';

test.beforeEach(async ({ page, app }) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start(await writePhotos(scratch(), 2));
});

test('notes edited with the pointer and the keys are in the MIDI after the service is killed', async ({
  page,
  app,
}) => {
  await openInStudio(page, smallTrack());
  const at = (tick: number, pitch: number) => noteAt(page, tick, pitch);
  await drag(page, await at(240, 72), await at(240, 71));
  await expect.poll(() => peakOver(page), { message: 'a moved note sounds' }).toBeGreaterThan(0.005);
  await drag(page, await at(955, 74), await at(715, 74));
  await drag(page, await at(967, 76), await at(1207, 76));
  await page.mouse.dblclick(...(await at(1680, 79)));
  await page.keyboard.press('2');
  await drag(page, await at(1450, 81), await at(1900, 81));
  await page.keyboard.press('1');
  await button(page, 'Stay in key').click();
  await drag(page, await at(20, 73), await at(600, 69));
  await page.keyboard.press('ArrowDown');
  for (const key of ['Alt+ArrowRight', 'ControlOrMeta+d', 'Shift+ArrowUp', 'Delete', 'ControlOrMeta+z'])
    await page.keyboard.press(key);
  const lane = (await page.locator('.roll').boundingBox())!;
  await drag(
    page,
    [(await at(0, 72))[0] + 2, lane.y + lane.height - 25],
    [(await at(600, 72))[0], lane.y + lane.height - 25],
  );

  await button(page, 'Drums').click();
  await page.keyboard.press('2');
  await drag(page, await placeOf(page, 10, 5, { rows: 13 }), await placeOf(page, 230, 5, { rows: 13 }));
  expect(await axeViolations(page)).toEqual([]);
  await saved(page);
  await app.kill();
  await app.start();
  await reopen(page, 'Small');

  const { notes, midi } = await exportedNotes(page);
  expect(notes).toMatchObject({
    Melody: '69@0+480 74@480+240 86@720+240 76@1200+240 81@1440+480',
    Drums: '42@0+120 42@120+120 36@1920+480',
  });
  expect(midi.tracks[1].notes.map(({ velocity }) => velocity < 60)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

test('key, tempo, chords, sections and the mixer change the piece without touching a note', async ({
  page,
  app,
}) => {
  await openInStudio(page, smallTrack());
  await button(page, 'C in bar 1').click();
  await choose(page, 'Am');
  await button(page, 'C major · 120 bpm').click();
  await pickFrom(page, 'Key', 'D');
  await page.getByRole('textbox', { name: 'Tempo' }).fill('60');
  await page.keyboard.press('Enter');
  await page.mouse.click(600, 600);
  await drag(page, await middleOf(button(page, 'Second')), await middleOf(button(page, 'Theme')));
  await button(page, 'Actions for section 1').click();
  await choose(page, 'Duplicate');
  await pickFrom(page, 'Instrument of Melody', 'Flute');
  await button(page, 'Mute Drums').click();
  const pan = page.locator('.strip').first().locator('.soft .slider-thumb').first();
  const [x, y] = await middleOf(pan);
  await drag(page, [x, y], [x - 80, y]);
  await button(page, 'Undo').click();
  await expect(page.getByRole('slider', { name: 'Pan of Melody' })).toHaveValue('0');
  await button(page, 'Redo').click();
  await button(page, 'Add a part').click();
  await choose(page, 'Orchestra', 'Cello');
  await page.keyboard.press('n');
  await saved(page);
  await app.quit();
  await app.start();
  await reopen(page, 'Small');

  const { notes, midi } = await exportedNotes(page);
  expect(notes).toEqual({
    Melody: '74@3840+480 76@4320+480 78@4800+480 81@5280+480',
    Chords: '47@3840+1920 54@3840+1920 59@3840+1920',
    Drums: '',
    Cello: '60@0+120',
  });
  expect(midi.tracks[0].events).toContainEqual(expect.objectContaining({ microsecondsPerBeat: 1e6 }));
  expect(midi.tracks[1].events).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ programNumber: 73 }),
      expect.objectContaining({ controllerType: 10, value: 0 }),
    ]),
  );
});

test('the first edit makes the track that its photo plays, and a failed save is tried again', async ({
  page,
}) => {
  await tile(page, 'photo-001.jpg').click();
  await button(page, 'Edit track').click();
  await expectSound(page);
  await expect(page.locator('.level span').first()).not.toHaveCSS('scale', '0 1');
  await button(page, 'Pause').click();
  const original = (await exportedNotes(page)).notes;
  await page.route('**/api/saveTrack', (route) => route.abort());
  await button(page, 'Another take').click();
  await choose(page, 'The whole piece');
  await expect(page.getByRole('status')).toHaveText('Not saved. Trying again…');
  await page.unroute('**/api/saveTrack');
  await saved(page);
  const taken = (await exportedNotes(page)).notes;
  expect(taken.Melody).not.toBe(original.Melody);

  await page.reload();
  await expect(tile(page, 'photo-001.jpg')).toHaveAccessibleName(/Has a track/);
  await tile(page, 'photo-001.jpg').click();
  await button(page, 'Edit track').click();
  await button(page, 'Pause').click();
  expect((await exportedNotes(page)).notes).toEqual(taken);
  await button(page, 'Another take').click();
  await choose(page, 'Revert to the original piece');
  expect((await exportedNotes(page)).notes).toEqual(original);
});

test('a recording is placed after the count-in, can be moved, and is in the export', async ({ page }) => {
  await openInStudio(page, smallTrack());
  await button(page, 'Record').click();
  await expect(page.getByTestId('elapsed')).toHaveText(/^2\.[234]/);
  await button(page, 'Record').click();
  await expect(button(page, 'Recording 1').locator('path')).toHaveAttribute('d', /L/);
  await button(page, 'Back to the start').click();
  await page.keyboard.press('0');
  const [, y] = await middleOf(button(page, 'Recording 1'));
  await drag(page, [(await noteAt(page, 480, 72))[0], y], [(await noteAt(page, 1440, 72))[0], y]);
  await button(page, 'Solo Recording').click();
  await saved(page);
  const wav = wavOf((await exported(page, 'WAV')).bytes);
  expect([peakOf(wav.between(0, 0.99)), peakOf(wav.between(1, 3.5)) > 0.05]).toEqual([0, true]);
  expect(Object.keys(readTrack(String((await exported(page, 'Track')).bytes)).recordings)).toHaveLength(1);
});
