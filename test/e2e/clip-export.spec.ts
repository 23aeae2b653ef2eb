import { readFileSync } from 'node:fs';
import { expect, type Page } from '@playwright/test';
import { clipPath, folderOfClips, SKY } from '../support/clips.ts';
import { gainOf, hashedFrames, lagOf, probe, soundOf } from '../support/ffmpeg.ts';
import { writeFileIn, writePhoto } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { axeViolations, button, downloaded, test, withFfmpeg } from './app.ts';
import { distance, playClip, savedAs, skiesOf, trimTo } from './clip-tools.ts';

/** In samples: half a frame at 60 a second. */
const IN_STEP = 400;

async function inPopover(page: Page, work: () => Promise<unknown>) {
  await button(page, /^Trim, sound and mood/).click();
  await work();
}

test('an exported clip has the same picture, its sound in step, and no location', async ({ page, app }) => {
  const lengths = {
    'upright.mov': 4,
    'hevc-hdr.mov': 6,
    'variable.webm': 5,
    'silent-av1.m4v': 4,
    'edited.mp4': 6.1,
    'fragmented.mp4': 4.13,
    'cuts.mp4': 17,
  };
  const names = Object.keys(lengths);
  await app.start(folderOfClips(...names));
  const paths: Record<string, string> = {};
  for (const name of names) {
    await playClip(page, name.split('.')[0]);
    const path = (paths[name] = await savedAs(page, 'MP4'));
    expect(readFileSync(path, 'latin1')).not.toMatch(/xyz|loci|ISO6709/);
    await withFfmpeg(name, () => {
      const [before, after] = [hashedFrames(clipPath(name)), hashedFrames(path)];
      expect(after.map(({ hash }) => hash)).toEqual(before.map(({ hash }) => hash));
      const shifts = after.map(({ ms }, at) => Math.abs(ms - (before[at].ms - before[0].ms)));
      expect(Math.max(...shifts)).toBeLessThanOrEqual(1);
      const { streams } = probe(path);
      expect(streams.map(({ codec_name }) => codec_name)).toEqual([
        probe(clipPath(name)).streams[0].codec_name,
        'aac',
      ]);
      expect(Math.abs(streams[1].duration - lengths[name])).toBeLessThan(1 / 30);
      // ffmpeg closes the gap in the fragmented one's sound, so that is held against the clip that it is from.
      const [own, late] = name.startsWith('fragmented')
        ? (['cuts.mp4', 0] as const)
        : ([name, before[0].ms] as const);
      if (!name.startsWith('silent'))
        expect(Math.abs(lagOf(soundOf(clipPath(own)), soundOf(path)) + 48 * late)).toBeLessThan(IN_STEP);
    });
  }

  await button(page, 'Export').click();
  await page.getByRole('radio', { name: 'WAV' }).click();
  await page.getByText('Details').click();
  await page.getByRole('radio', { name: '48 kHz' }).click();
  await button(page, 'Cancel').click();
  const wav = await savedAs(page, 'WAV');
  await inPopover(page, () => page.getByRole('radio', { name: 'Lower' }).click());
  await page.keyboard.press('Escape');
  const lowered = await savedAs(page, 'MP4');
  await withFfmpeg('the music makes way for the clip’s own sound, and is alone in a WAV', () => {
    const [own, music, kept, low] = [clipPath('cuts.mp4'), wav, paths['cuts.mp4'], lowered].map(soundOf);
    expect(Math.abs(music.length / 48_000 - 17)).toBeLessThan(0.001);
    expect(Math.abs(gainOf(own, music, 1, 2.2))).toBeLessThan(0.15);
    expect(gainOf(music, kept, 9, 14)).toBeCloseTo(1, 1);
    expect(gainOf(music, kept, 1, 2.2)).toBeLessThan(0.35);
    expect(gainOf(own, low, 1, 2.2) / gainOf(own, kept, 1, 2.2)).toBeCloseTo(0.32, 1);
  });

  await inPopover(page, () => page.getByRole('radio', { name: 'Keep' }).click());
  await button(page, 'Trim…').click();
  await trimTo(page, 4.5, 9.5);
  await expect(page.getByRole('region', { name: 'Player' })).toContainText('0:05');
  const trimmed = await savedAs(page, 'MP4');
  await withFfmpeg('a trimmed one is just that stretch', () => {
    const [before, after] = [skiesOf(clipPath('cuts.mp4')).slice(135, 285), skiesOf(trimmed)];
    expect(after).toHaveLength(150);
    expect(distance(after.flat(), before.flat())).toBeLessThan(8);
    expect(
      Math.abs(lagOf(soundOf(clipPath('cuts.mp4')).subarray(4.5 * 48_000), soundOf(trimmed))),
    ).toBeLessThan(IN_STEP);
  });
});

test('a film shows the liveliest seconds of a clip, or its trim, with its sound', async ({ page, app }) => {
  const folder = folderOfClips('cuts.mp4');
  for (const year of [2022, 2023])
    await writePhoto(folder, `${year}.jpg`, year - 2021, `${year}:01:01 10:00:00`);
  await app.start(folder);
  await expect(button(page, 'All photos 3')).toBeVisible();
  await button(page, 'Make a film').click();
  await expect(page.getByRole('img', { name: 'Preview' })).toHaveAttribute('data-painted');
  await page.getByRole('option', { name: /^cuts, clip/ }).click();
  await button(page, 'Trim').click();
  const [from, to] = await Promise.all(
    ['Start', 'End'].map(async (name) => Number(await page.getByRole('slider', { name }).inputValue())),
  );
  expect(Math.abs((from + to) / 2 - (8.3 + 11.6) / 2)).toBeLessThan(1);
  await trimTo(page, 0.2, 4.2);
  await expect(page.getByText('Saved', { exact: true })).toBeVisible();
  expect(await axeViolations(page)).toEqual([]);
  await page.getByRole('radio', { name: '720p' }).click();
  const { name, bytes } = await downloaded(page, () => button(page, 'Export').click());
  const path = writeFileIn(scratch(), name, bytes);
  await withFfmpeg('the clip opens the film, and its cut and its sound are in their places', () => {
    const skies = skiesOf(path);
    const changes = skies.findIndex((sky, at) => at > 30 && distance(sky, skies[at - 1]) > 40);
    expect(changes).toBe(75);
    expect(distance(skies[74], SKY)).toBeLessThan(60);
    expect(Math.abs(lagOf(soundOf(clipPath('cuts.mp4')).subarray(0.2 * 48_000), soundOf(path)))).toBeLessThan(
      IN_STEP,
    );
  });
});
