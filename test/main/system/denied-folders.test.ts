import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkForPictures } from '../../../main/indexer/add-roots.ts';
import { openLibrary } from '../../support/library.ts';
import { actAs, deniedFolder } from '../../support/other-systems.ts';
import { writePhoto, writePhotos } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

const PRIVACY = 'permission was refused: allow access under Privacy & Security in System Settings';

test.each([
  ['Windows', 'permission was refused'],
  ['macOS', PRIVACY],
] as const)('a folder that %s denies is refused with the cause', async (system, cause) => {
  const folder = await writePhotos(scratch(), 1);
  actAs(system);
  deniedFolder(folder);
  await expect(checkForPictures(folder)).rejects.toThrow(`${folder} cannot be read, because ${cause}.`);
});

test('so is one whose pictures may all be in a denied folder inside it', async () => {
  const pictures = scratch();
  const photos = join(pictures, 'Photos Library.photoslibrary');
  mkdirSync(photos);
  actAs('macOS');
  deniedFolder(photos);
  await expect(checkForPictures(pictures)).rejects.toThrow(
    `${photos}: The folder cannot be read, because ${PRIVACY}.`,
  );
});

test('beside a picture that can be read, it is listed as a problem', async () => {
  const { folder, scan } = openLibrary();
  await Promise.all(['closed/a.jpg', 'open/b.jpg'].map((name, seed) => writePhoto(folder, name, seed)));
  deniedFolder(join(folder, 'closed'));
  expect(await scan()).toMatchObject({
    added: 1,
    failed: [{ path: join(folder, 'closed'), reason: expect.stringContaining('permission was refused') }],
  });
});
