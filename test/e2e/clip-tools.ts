import { expect, type Page } from '@playwright/test';
import { readTrack } from '../../shared/music/track-file.ts';
import { framesOf } from '../support/ffmpeg.ts';
import { writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { button, exported, playerOf, tile } from './app.ts';

/** Clicks a tile, and waits for its music. */
export async function playClip(page: Page, name: string) {
  await tile(page, name).click();
  await expect(playerOf(page).locator('strong')).toHaveText(name);
  await expect(button(page, 'Pause')).toBeVisible();
}

export async function savedAs(page: Page, format: string) {
  const { name, bytes } = await exported(page, format);
  return writeFileIn(scratch(), name, bytes);
}

export const scoreNow = async (page: Page) => readTrack(String((await exported(page, 'Track')).bytes)).score;

export const shownTime = (page: Page, within: string) =>
  page.locator(`${within} video`).evaluate((video: HTMLVideoElement) => video.currentTime);

/** In the open dialog, by the keyboard. */
export async function trimTo(page: Page, from: number, to: number) {
  await page.getByRole('slider', { name: 'End' }).fill(String(to));
  await page.getByRole('slider', { name: 'Start' }).fill(String(from));
  await button(page, 'Done').click();
}

export const distance = (a: number[], b: number[]) =>
  Math.max(...a.map((level, at) => Math.abs(level - b[at])));

/** Of each frame, the colour near its top left corner. */
export const skiesOf = (path: string) => framesOf(path, 8, 8).map((frame) => frame.slice(0, 3));
