import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { examine } from '../../main/decoding/examine.ts';
import { openFile } from '../../main/decoding/open.ts';
import { compose } from '../../shared/composers/compose.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { halftone } from '../support/halftone.ts';
import { writePhoto } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { axeViolations, button, expectSound, exported, playerOf, test, tile } from './app.ts';

test('switch composer while playing, read why, hear another take, and find the choice again', async ({
  page,
  app,
}) => {
  const folder = scratch();
  const path = await writePhoto(folder, 'hills.jpg', 5);
  const composer = (name: string) => page.getByRole('radio', { name, exact: true });
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await app.start(folder);
  await expect(composer('Auto')).toBeChecked();
  await tile(page, 'hills.jpg').click();
  await expect(tile(page, 'hills.jpg').locator('path.ahead')).toHaveAttribute(
    'd',
    /^(M[\d.]+ [\d.]+H[\d.]+){12,}$/,
  );

  for (const name of ['Club', 'Ambient', 'Cinematic', 'Chiptune', 'Piano', 'Lo-fi']) {
    await composer(name).click();
    await expect(playerOf(page).locator('.now-playing')).toContainText(name);
    await expect(playerOf(page).locator('.play.playing')).toBeVisible();
    await expectSound(page);
  }

  await button(page, 'Another take').click();
  await expect(playerOf(page)).toContainText('Lo-fi · Take 2');
  await button(page, 'Pause').click();
  const out = scratch();
  await halftone(['compose', path, '--composer', 'lofi', '--take', '2', '--out', out]);
  expect((await exported(page, 'MIDI')).bytes).toEqual(readFileSync(join(out, 'hills.mid')));

  await button(page, 'Why it sounds like this').click();
  const features = unpackFeatures((await examine(await openFile(path))).packedFeatures);
  const { decisions } = compose({ name: 'hills', features }, { composer: 'lofi', take: 2 });
  await expect(page.getByRole('dialog').getByRole('listitem').locator('p')).toHaveText(
    decisions.flatMap(({ outcome, because }) => (outcome ? [outcome + because] : [])),
  );
  expect(await axeViolations(page)).toEqual([]);

  await app.quit();
  await app.start();
  await expect(composer('Lo-fi')).toBeChecked();
});
