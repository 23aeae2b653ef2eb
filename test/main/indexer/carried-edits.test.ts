import { randomUUID } from 'node:crypto';
import { readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { NO_EDITS, type PhotoEdits } from '../../../shared/photo/edits.ts';
import { CROP, openService } from '../../support/open-service.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { shot } from '../../support/retouching.ts';
import { scratch } from '../../support/scratch.ts';

async function editedPhoto(edits: PhotoEdits) {
  const [home, app] = [scratch(), openService()];
  const path = writeFileIn(home, 'a.jpg', await shot(1));
  await app.add(home);
  const id = app.idAt(path);
  await app.call('editPhoto', { id, edits });
  const saveCopy = async (to = join(scratch(), 'copy.jpg')) => {
    await app.call('saveCopy', { job: randomUUID(), id, path: to, withLocation: false });
    return to;
  };
  return { ...app, home, path, id, saveCopy, edits: async () => (await app.call('info', { id })).edits };
}

async function expectAlike(...pictures: (string | Buffer)[]) {
  const [a, b] = await Promise.all(
    pictures.map((picture) => sharp(picture).resize(16, 16, { fit: 'fill' }).raw().toBuffer()),
  );
  expect(Math.max(...a.map((level, at) => Math.abs(level - b[at])))).toBeLessThan(16);
}

async function posed(path: string, isMirrored: boolean, turns: number) {
  const mirrored = await sharp(readFileSync(path)).flop(isMirrored).toBuffer();
  return sharp(mirrored)
    .rotate(90 * turns)
    .jpeg({ quality: 95 })
    .toBuffer();
}

test.each([
  { own: { turns: 1 }, isMirrored: false, turns: 1 },
  { own: { turns: 2, mirrored: true }, isMirrored: false, turns: 3 },
  { own: { turns: 3 }, isMirrored: true, turns: 1 },
])(
  'a photo that the user turned stays so when its file is turned: %o',
  async ({ own, isMirrored, turns }) => {
    const { home, path, scan, saveCopy } = await editedPhoto({ ...CROP, ...own });
    const before = await saveCopy();
    writeFileIn(home, 'a.jpg', await posed(path, isMirrored, turns));
    await scan();
    await expectAlike(before, await saveCopy());
  },
);

test.each([false, true])(
  'any other turns with its file, and keeps its crop (mirrored: %s)',
  async (isMirrored) => {
    const { home, path, scan, saveCopy } = await editedPhoto(CROP);
    const before = await saveCopy();
    writeFileIn(home, 'a.jpg', await posed(path, isMirrored, 1));
    await scan();
    await expectAlike(await posed(before, isMirrored, 1), await saveCopy());
  },
);

test.each(['a.jpg', 'finished.jpg'])(
  'a saved copy, left alone as %s, is not edited a second time',
  async (name) => {
    const photo = await editedPhoto({ ...NO_EDITS, turns: 1, exposure: 0.1 });
    await photo.call('setFlag', { ids: [photo.id], flag: 'favourite', on: true });
    const copy = await photo.saveCopy();
    await photo.restart(() => {
      rmSync(photo.path);
      renameSync(copy, join(photo.home, name));
    });
    expect(photo.summary(photo.home)).toEqual([`${name} ok favourite`]);
    expect(photo.photos()).toMatchObject([{ id: photo.id, width: 240, height: 320 }]);
  },
);

test('Undo leaves the edits that came from the other half of a merge', async () => {
  const { home, path, scan, call, idAt, id, edits } = await editedPhoto(NO_EDITS);
  const copy = writeFileIn(home, 'copy.jpg', readFileSync(path));
  await scan();
  await call('editPhoto', { id: idAt(copy), edits: CROP });
  await call('editPhoto', { id, edits: { ...NO_EDITS, look: 'noir' } });
  rmSync(path);
  await scan();
  await expect(call('history', { way: 'undo' })).rejects.toThrow(
    'Edit a.jpg cannot be undone, because its edits have changed since.',
  );
  expect(await edits()).toEqual(CROP);
});
