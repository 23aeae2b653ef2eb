import { expect, type Page } from '@playwright/test';
import { GUTTER, LANE } from '../../renderer/screens/studio/roll/geometry.ts';
import { RULER } from '../../renderer/screens/studio/timeline/scale.ts';
import type { Score } from '../../shared/music/score.ts';
import { writeTrack } from '../../shared/music/track-file.ts';
import { writeFileIn } from '../support/pictures.ts';
import { partOf, scoreOf } from '../support/scores.ts';
import { scratch } from '../support/scratch.ts';
import { midiOf } from '../support/sound-files.ts';
import { button, choose, exported } from './app.ts';

/** Two sections of one bar each: a tune of four notes over a held chord, and a drum kit. */
export function smallTrack(): Score {
  const section = scoreOf([]).sections[0];
  const chord = [48, 52, 55].map((pitch) => ({ pitch, length: 1920 }));
  return scoreOf(
    [
      partOf([72, 74, 76, 79].map((pitch, index) => ({ pitch, tick: index * 480 }))),
      partOf(chord, { name: 'Chords', role: 'harmony', instrument: 'tines' }),
      partOf([{ pitch: 36, tick: 1920 }], { name: 'Drums', role: 'drums', instrument: 'standardKit' }),
    ],
    {
      title: 'Small',
      sections: [section, { ...section, name: 'Second', role: 'contrast', tick: 1920 }],
      chords: [{ tick: 0, length: 1920, root: 0, quality: 'M', bass: 0 }],
    },
  );
}

export async function openInStudio(page: Page, score: Score) {
  await button(page, /^Tracks/).click();
  await page
    .locator('input[type=file]')
    .setInputFiles(writeFileIn(scratch(), 'track.json', writeTrack(score)));
  await expect(page.getByRole('application')).toBeVisible();
}

export const saved = (page: Page) => expect(page.getByRole('status')).toHaveText('Saved');

export async function reopen(page: Page, title: string) {
  await button(page, /^Tracks/).click();
  await button(page, `Actions for ${title}`).click();
  await choose(page, 'Edit');
}

/** Where a tick and a row are on the screen, worked out from the roll's own scroller. */
export async function placeOf(
  page: Page,
  tick: number,
  row: number,
  { rows = 88, ticks = 3840 + 8 * 480 } = {},
) {
  const { x, y, left, top, width, height } = await page.locator('.roll').evaluate((roll) => {
    const { style } = roll.firstElementChild as HTMLElement;
    return {
      ...roll.getBoundingClientRect().toJSON(),
      left: roll.scrollLeft,
      top: roll.scrollTop,
      width: parseFloat(style.width),
      height: parseFloat(style.height),
    };
  });
  return [
    x + GUTTER + (tick * (width - GUTTER)) / ticks - left,
    y + RULER + ((row + 0.5) * (height - RULER - LANE)) / rows - top,
  ] as [number, number];
}

export const noteAt = (page: Page, tick: number, pitch: number, ticks?: number) =>
  placeOf(page, tick, 108 - pitch, { ticks });

/** Each track of the exported MIDI as "pitch@tick+length", with the whole file beside. */
export async function exportedNotes(page: Page) {
  const midi = midiOf((await exported(page, 'MIDI')).bytes);
  const lines = midi.tracks.slice(1).map(({ name, events, notes }) => {
    const endOfNote = (on) =>
      events.find((off) => off.type === 'noteOff' && off.noteNumber === on.noteNumber && off.tick > on.tick)
        .tick;
    return [name, notes.map((on) => `${on.noteNumber}@${on.tick}+${endOfNote(on) - on.tick}`).join(' ')];
  });
  return { midi, notes: Object.fromEntries(lines) };
}
