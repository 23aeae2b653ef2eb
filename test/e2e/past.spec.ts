import { readdirSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { expect, type Page } from '@playwright/test';
import { moveSync } from '../../main/system/disk.ts';
import { halftone } from '../support/halftone.ts';
import { writeFileIn, writePhoto, writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { peakOf, wavOf } from '../support/sound-files.ts';
import {
  answer,
  axeViolations,
  button,
  choose,
  chooseFolder,
  expectSilence,
  expectSound,
  exported,
  pickFrom,
  test,
  tile,
} from './app.ts';
import { exportedNotes, openInStudio, smallTrack } from './studio-tools.ts';

const saveState = (page: Page) => page.locator('.screen-header output');
const saved = (page: Page) => expect(saveState(page)).toHaveText('Saved');
const rows = (page: Page) => page.locator('.track-list strong');

test('a track keeps its own part and its past, which can be heard, restored and made a track', async ({
  app,
  page,
}) => {
  await app.start(await writePhotos(scratch(), 2));
  await tile(page, 'photo-001.jpg').click();
  await button(page, 'Edit track').click();
  await button(page, 'Pause').click();
  await pickFrom(page, 'Composer', 'Piano');
  await saved(page);
  // These edits wait behind one save, and each state that is replaced must still be kept.
  await page.route('**/api/saveTrack', (route) => route.abort());
  await button(page, 'Add a part').click();
  await choose(page, 'Orchestra', 'Cello');
  await button(page, 'Back to the start').click();
  await page.getByRole('application').focus();
  await page.keyboard.press('n');
  const before = (await exportedNotes(page)).notes;
  await pickFrom(page, 'Composer', 'Club');
  await page.unroute('**/api/saveTrack');
  await saved(page);
  const club = (await exportedNotes(page)).notes;
  expect([club.Cello, club.Melody === before.Melody]).toEqual(['60@0+120', false]);

  await button(page, 'Versions').click();
  await answer(page, 'For the party');
  await expect(rows(page).first()).toHaveText('For the party');
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Hear Before another composer').first().click();
  await expectSound(page);
  await button(page, 'Restore Before another composer').first().click();
  await expectSilence(page);
  expect((await exportedNotes(page)).notes).toEqual(before);
  await button(page, 'Undo').click();
  expect((await exportedNotes(page)).notes).toEqual(club);

  await button(page, 'Versions').click();
  await button(page, 'Actions for For the party').click();
  await choose(page, 'Make it a track of its own');
  await button(page, 'Done').click();
  await button(page, 'Back to the library').click();
  await button(page, /^Tracks/).click();
  await expect(page.locator('.albums strong')).toHaveText(['photo-001 (For the party)', 'photo-001']);
});

test('a deleted track is recovered after a restart, and unused recordings go on request', async ({
  app,
  page,
}) => {
  await app.start(await writePhotos(scratch(), 1));
  utimesSync(writeFileIn(app.library, `Recordings/${crypto.randomUUID()}.wav`, Buffer.alloc(2e6)), 1e9, 1e9);
  await openInStudio(page, smallTrack());
  await button(page, 'Back to the library').click();
  await button(page, 'Actions for Small').click();
  await choose(page, 'Delete');
  await expect(page.locator('.albums strong')).toHaveCount(0);
  await app.quit();
  await app.start();
  await button(page, /^Tracks/).click();
  await button(page, 'Recently deleted').click();
  await expect(page.getByRole('dialog')).toContainText('30 days left');
  expect(await axeViolations(page)).toEqual([]);
  await button(page, 'Recover Small').click();
  await button(page, 'Done').click();
  await expect(page.locator('.albums strong')).toHaveText(['Small']);

  await button(page, 'Settings').click();
  await expect(page.getByRole('dialog')).toContainText('1 unused, 2.0 MB');
  await button(page, 'Delete unused recordings').click();
  await expect(page.getByRole('dialog')).toContainText('None unused');
  expect(readdirSync(join(app.library, 'Recordings'))).toEqual([]);
});

test('a recording that cannot be stored is kept until it can', async ({ app, page }) => {
  await app.start(await writePhotos(scratch(), 1));
  await openInStudio(page, smallTrack());
  await page.route('**/recordings/*', (route) => route.abort());
  await button(page, 'Record').click();
  await expect(page.getByTestId('elapsed')).toHaveText(/^2\.[234]/);
  await button(page, 'Record').click();
  await expect(button(page, 'Recording 1')).toBeVisible();
  await expect(saveState(page)).toHaveText('Not saved. Trying again…');
  await page.unroute('**/recordings/*');
  await saved(page);
  await button(page, 'Solo Recording').click();
  expect(peakOf(wavOf((await exported(page, 'WAV')).bytes).between(0, 2.5))).toBeGreaterThan(0.05);
});

test('a recording is in its track after a crash in the middle of it', async ({ app, page }) => {
  await app.start(await writePhotos(scratch(), 1));
  await openInStudio(page, smallTrack());
  await button(page, 'Record').click();
  await page.waitForResponse(
    (response) => response.url().endsWith('/saveTrack') && response.request().postData()!.includes('"clips"'),
  );
  page.once('dialog', (question) => void question.accept());
  await page.reload();
  await button(page, /^Tracks/).click();
  await button(page, 'Actions for Small').click();
  await choose(page, 'Edit');
  await button(page, 'Solo Recording').click();
  expect(peakOf(wavOf((await exported(page, 'WAV')).bytes).between(0, 2.5))).toBeGreaterThan(0.01);
});

test('a restore from the command line reaches the open page, and an edit that was waiting becomes its own track', async ({
  app,
  page,
}) => {
  await app.start(await writePhotos(scratch(), 1));
  await openInStudio(page, smallTrack());
  const backup = (await halftone(['backup', '--out', scratch(), '--library', app.library])).stdout.trim();
  await page.route('**/api/saveTrack', (route) => route.abort());
  await button(page, 'Small').click();
  await answer(page, 'Edited');
  await expect(saveState(page)).toHaveText('Not saved. Trying again…');
  await halftone(['restore', backup, '--library', app.library]);
  await expect(page.getByText('The library has been restored from a backup. Opening it…')).toBeVisible();
  await Promise.all([page.waitForEvent('load'), page.unroute('**/api/saveTrack')]);
  await expect(page.getByText('The edits that you were making are a separate track')).toBeVisible();
  await button(page, /^Tracks/).click();
  await expect(page.locator('.albums strong')).toHaveText(['Edited', 'Small']);
});

test('Locate folder finds an offline folder among the photos of another', async ({ app, page }) => {
  const top = scratch();
  await Promise.all(['Card/a.jpg', 'Home/copy.jpg'].map((name) => writePhoto(top, name, 1)));
  await app.start(join(top, 'Card'), join(top, 'Home'));
  await tile(page, 'a.jpg').click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('f');
  await expect(button(page, /^Favourites/)).toContainText('1');
  moveSync(join(top, 'Card'), join(top, 'Drawer'));
  await button(page, /^Card.*offline/).click();
  await button(page, 'Locate folder').click();
  await chooseFolder(page, join(top, 'Home'));
  await expect(page.getByText('Found 1 photo of “Card” in “Home”.')).toBeVisible();
  await button(page, /^Favourites/).click();
  await expect(page.locator('.tile')).toHaveText([/copy\.jpg/]);
});

test('taking photos out says whether work goes with them', async ({ app, page }) => {
  const top = scratch();
  await Promise.all(
    ['Home/a.jpg', 'Home/b.jpg', 'Home/c.jpg'].map((name, seed) => writePhoto(top, name, seed)),
  );
  await app.start(join(top, 'Home'));
  await tile(page, 'a.jpg').click({ modifiers: ['ControlOrMeta'] });
  await page.keyboard.press('f');
  await expect(button(page, /^Favourites/)).toContainText('1');
  rmSync(join(top, 'Home/b.jpg'));
  await button(page, 'Clear 1 missing photo').click();
  await expect(page.locator('.notice p')).toHaveText('Cleared 1 missing photo. Its tracks are kept.');

  await button(page, /^Home/).click({ button: 'right' });
  await choose(page, 'Remove from library');
  await expect(page.locator('.notice p')).toContainText('Your work on 1 photo went too.');
  await expect(button(page, /^Favourites/)).toContainText('0');
  await page.locator('.notice').getByRole('button', { name: 'Undo' }).click();
  await expect(button(page, /^Favourites/)).toContainText('1');
});
