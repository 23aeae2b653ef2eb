import { expect, type Page } from '@playwright/test';
import { HEADS } from '../../renderer/screens/studio/arrangement/rows.ts';
import { readTrack } from '../../shared/music/track-file.ts';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { answer, axeViolations, button, choose, drag, exported, middleOf, pickFrom, test } from './app.ts';
import { exportedNotes, noteAt, openInStudio, reopen, saved, smallTrack } from './studio-tools.ts';

const BAR = 1920;

/** Where a tick is in the arrangement, level with a part's name or at a share of the way down a lane. */
async function placeIn(page: Page, row: string, tick: number, down = 0.5) {
  const { left } = await page.locator('.arrangement').evaluate((view) => view.getBoundingClientRect());
  const { width } = (await page.locator('.sections li').first().boundingBox())!;
  const [, y] = await middleOf(page.locator('.part-head, .lane', { hasText: row }), 0, down);
  return [left + HEADS + (tick * width) / BAR, y] as [number, number];
}

async function holding(page: Page, key: string, act: () => Promise<unknown>) {
  await page.keyboard.down(key);
  await act();
  await page.keyboard.up(key);
}

test('bars, lanes, chords, metre, effects and faders are in the exports after a restart', async ({
  page,
  app,
}) => {
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start(await writePhotos(scratch(), 1));
  const small = smallTrack();
  const ending = { ...small.sections[0], name: 'Last', tick: 2 * BAR, length: 2 * BAR };
  await openInStudio(page, {
    ...small,
    sections: [...small.sections, ending],
    parts: small.parts.slice(0, 2),
  });

  await test.step('a double click adds a note, and a drag with Alt or Ctrl copies one', async () => {
    const at = (tick: number, pitch: number) => noteAt(page, tick, pitch, 6 * BAR);
    await page.mouse.dblclick(...(await at(BAR + 30, 77)));
    await holding(page, 'Alt', async () => drag(page, await at(240, 72), await at(BAR + 720, 72)));
    await holding(page, 'Control', async () => drag(page, await at(BAR + 720, 72), await at(BAR + 1200, 74)));
  });

  await test.step('a chord is typed, a kit is added, and the mode and a metre change', async () => {
    await button(page, 'C in bar 1').click();
    await choose(page, 'Type a chord…');
    await answer(page, 'Cwhat');
    await expect(page.getByRole('dialog')).toContainText('“what” is not a kind of chord');
    await answer(page, 'C7');
    await button(page, 'Add a part').click();
    await choose(page, 'Drum kits', 'Standard kit');
    await page.keyboard.press('n');
    await button(page, 'C major · 120 bpm').click();
    await pickFrom(page, 'Mode', 'Locrian');
    await page.keyboard.press('ControlOrMeta+z');
    await pickFrom(page, 'Mode', 'harmonic minor');
    await pickFrom(page, 'Mode', 'Phrygian');
    await page.keyboard.press('Escape');
  });

  await page.getByRole('radio', { name: 'Arrangement' }).click();
  const inBar = (row: string, bar: number) => placeIn(page, row, (bar - 0.5) * BAR);
  await test.step('bars are copied, moved, muted and cleared', async () => {
    const [section, number] = [button(page, 'Last'), page.locator('.bar-row').getByText('3')];
    expect((await section.boundingBox())!.x).toBeCloseTo((await number.boundingBox())!.x, 0);
    await drag(page, await inBar('Melody', 1), await inBar('Chords', 1));
    await holding(page, 'Alt', async () => drag(page, await inBar('Melody', 1), await inBar('Melody', 3)));
    await page.mouse.click(...(await inBar('Chords', 3)));
    await drag(page, await inBar('Chords', 3), await inBar('Chords', 4));
    await page.mouse.click(...(await inBar('Melody', 1)), { button: 'right' });
    await page.keyboard.press('Escape');
    // Bars that are nudged over others, and back, leave them as they were.
    for (const way of ['Right', 'Right', 'Left', 'Left']) await page.keyboard.press(`Alt+Arrow${way}`);
    await button(page, 'Bars').click();
    await choose(page, 'Mute');
    await page.keyboard.press('ArrowDown');
    await page.keyboard.press('Delete');
  });

  await test.step('lanes are drawn', async () => {
    await button(page, 'Automation of Melody').click();
    await choose(page, 'Pan');
    await page.mouse.click(...(await placeIn(page, 'Pan', BAR, 0.5)));
    await drag(page, await placeIn(page, 'Pan', 1.5 * BAR, 0.4), await placeIn(page, 'Pan', 2 * BAR, 0.02));
    await page.mouse.click(...(await placeIn(page, 'Pan', 3 * BAR, 0.8)));
    await page.mouse.dblclick(...(await placeIn(page, 'Pan', 3 * BAR, 0.8)));
    await button(page, 'Automation').click();
    await choose(page, 'Tempo');
    await page.mouse.click(...(await placeIn(page, 'Tempo', 2 * BAR, 0.3)));
    await page.keyboard.press('Enter');
    await answer(page, '240');
    expect(await axeViolations(page)).toEqual([]);
    await button(page, 'Actions for section 3').click();
    await choose(page, 'Metre…');
    await pickFrom(page, 'Beats in a bar', '3');
    await button(page, 'Change').click();
  });

  await test.step('effects and faders are set, and too much lights the clip light', async () => {
    await button(page, 'Effects of Melody').click();
    await pickFrom(page, 'Preset', 'Gritty');
    const [x, y] = await middleOf(page.locator('.effects .slider-thumb').first());
    await drag(page, [x, y], [x + 200, y]);
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('Escape');
    for (const [name, level] of [
      ['Chords', '-6'],
      ['the master', '+12 dB'],
    ]) {
      await page.getByRole('textbox', { name: `Decibels of ${name}` }).fill(level);
      await page.keyboard.press('Enter');
    }
    await page.keyboard.press('Space');
    await button(page, /^Clipped/).waitFor();
    await button(page, 'Pause').click();
    await page.mouse.dblclick(...(await inBar('Chords', 4)));
    await expect(button(page, 'Chords')).toHaveAttribute('aria-pressed', 'true');
    await expect(page.getByRole('application', { name: /^Piano roll/ })).toBeFocused();
  });

  await saved(page);
  await app.kill();
  await app.start();
  await reopen(page, 'Small');
  const { notes, midi } = await exportedNotes(page);
  expect(notes).toEqual({
    Melody: '77@1920+120 72@2400+480 73@2880+480 72@3840+480 73@4320+480 79@4800+480',
    Chords: '48@5280+1440 51@5280+1440 55@5280+1440 58@5280+1440',
    'Standard kit': '36@0+120',
  });
  const valuesOf = (track: number, controller: number) =>
    midi.tracks[track].events
      .filter(({ controllerType }) => controllerType === controller)
      .map(({ value }) => value);
  expect([valuesOf(1, 10).length > 8, valuesOf(1, 10).at(-1), valuesOf(2, 7)]).toEqual([true, 127, [90]]);
  const conductor = midi.tracks[0].events;
  expect(conductor).toContainEqual(expect.objectContaining({ tick: 2 * BAR, numerator: 3 }));
  const tempos = conductor
    .flatMap(({ microsecondsPerBeat }) => microsecondsPerBeat ?? [])
    .map((each) => Math.round(6e7 / each));
  expect([tempos[0], tempos[16], tempos.at(-1)]).toEqual([120, 180, 240]);
  const { score } = readTrack(String((await exported(page, 'Track')).bytes));
  expect([score.volume, score.sections[0].key.mode, score.parts[0].effects[0]]).toEqual([
    12,
    'phrygian',
    { kind: 'drive', amount: 30, mix: 0.7 },
  ]);
});
