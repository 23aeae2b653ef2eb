// npm run screenshots: takes the pictures in docs/ again, in the real app.
import { join } from 'node:path';
import sharp from 'sharp';
import { PROJECT } from '../../main/scripts/project.ts';
import { openApp } from '../bench/in-browser.ts';
import { button, choose, tile } from '../e2e/app.ts';
import { removeScratch, scratch } from '../support/scratch.ts';
import { clientFor } from '../support/service.ts';
import { writeLandscapes } from './landscapes.ts';

const { page, service, close } = await openApp(
  scratch(),
  await writeLandscapes(join(scratch(), 'Journeys'), 28),
);
const take = async (name: string) => {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(2000);
  await sharp(await page.screenshot())
    .webp({ quality: 90 })
    .toFile(join(PROJECT, 'docs', `${name}.webp`));
};

try {
  const { call, untilPhotos, photosOf } = clientFor(service.url);
  await untilPhotos(28);
  const ids = (await photosOf()).map(({ id }) => id);
  await call('setFlag', { ids: [ids[0], ids[7]], flag: 'favourite', on: true });
  await call('createAlbum', { name: 'Road trip', ids: ids.slice(2, 11) });
  await call('createAlbum', { name: 'Quiet evenings', ids: ids.slice(12, 17) });
  await call('saveSettings', { theme: 'dark', composer: 'lofi' });
  await page.reload();
  await tile(page, 'Ember 2.jpg').click();
  await page.getByTestId('elapsed').filter({ hasText: '0:16' }).waitFor();
  await take('library');
  await button(page, 'Edit track').click();
  await take('studio');
  await button(page, 'Back to the library').click();
  await page.getByRole('radio', { name: 'Club' }).click();
  await tile(page, 'Ember 2.jpg').click({ button: 'right' });
  await choose(page, 'Edit track');
  await page.getByRole('radio', { name: 'Arrangement' }).click();
  await button(page, 'Automation of Stabs').click();
  await choose(page, 'Brightness');
  await take('arrangement');
  await button(page, 'Back to the library').click();
  await page.getByRole('radio', { name: 'Lo-fi' }).click();
  await button(page, /^Road trip/).click();
  await button(page, 'Make a film').click();
  await take('film');
} finally {
  await close();
  removeScratch();
}
