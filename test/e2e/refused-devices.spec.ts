import { expect } from '@playwright/test';
import { launchOptions } from '../support/browser.ts';
import { writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { button, choose, test } from './app.ts';
import { openInStudio, smallTrack } from './studio-tools.ts';

test.use({ launchOptions: await launchOptions('deny') });

test('a refused camera gets its own message', async ({ page, app }) => {
  await app.start(await writePhotos(scratch(), 1));
  await button(page, 'Add photos').click();
  await choose(page, 'From the camera…');
  await expect(page.getByRole('alert')).toContainText('not allowed to use the camera');
});

test('a refused microphone gets its own message', async ({ page, app }) => {
  await app.start(await writePhotos(scratch(), 1));
  await openInStudio(page, smallTrack());
  await button(page, 'Record').click();
  await expect(page.getByRole('alert')).toContainText('not allowed to use the microphone');
});
