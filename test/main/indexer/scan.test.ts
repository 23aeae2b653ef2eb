import { copyFileSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { featuresOf, thumbnailOf } from '../../../main/library/cache.ts';
import { listFolders } from '../../../main/library/folders.ts';
import { listProblems } from '../../../main/library/problems.ts';
import { openLibrary } from '../../support/library.ts';
import { writeFileIn, writePhoto, writePhotos } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

test('each photo of a tree is decoded once, never again, and is left untouched', async () => {
  const { folder, scan, photos, decodes } = openLibrary();
  const path = await writePhoto(folder, 'a.jpg', 1, '2023:12:31 23:30:00');
  await writePhoto(folder, 'album.jpg/deep/café 🎵.JPEG', 3);
  const before = [readFileSync(path), statSync(path).mtimeMs];

  expect(await scan()).toMatchObject({ added: 2, failed: [] });
  expect(decodes).toHaveBeenCalledTimes(2);
  expect(photos()).toMatchObject({
    'a.jpg': { width: 160, height: 120, takenAt: '2023-12-31T23:30:00', status: 'ok' },
    'album.jpg/deep/café 🎵.JPEG': { width: 120, height: 160 },
  });
  expect(await scan()).toMatchObject({ added: 0, unchanged: 2 });
  expect(decodes).not.toHaveBeenCalled();
  expect([readFileSync(path), statSync(path).mtimeMs]).toEqual(before);
});

test('bad files are listed with their causes, videos are skipped, litter is ignored, and the rest go on', async () => {
  const { db, folder, scan, photos, decodes } = openLibrary();
  for (const name of ['good.jpg', '._good.jpg', '@eaDir/good.jpg', '.thumbnails/1.jpg'])
    await writePhoto(folder, name);
  const [empty, page, video] = [
    ['empty.jpg', ''],
    ['page.jpg', '<html>'],
    ['clip.mp4', 'x'],
    ['notes.txt', 'x'],
  ].map(([name, text]) => writeFileIn(folder, name, text));
  const expected = {
    failed: [
      { path: empty, reason: 'The file is empty.' },
      { path: page, reason: 'The file is not a picture.' },
    ],
    skipped: [{ path: video, reason: 'It is a video.' }],
  };
  expect(await scan()).toMatchObject({ added: 1, ...expected });
  expect(await scan({ retry: false })).toMatchObject(expected);
  expect(decodes).not.toHaveBeenCalled();

  await writePhoto(folder, 'empty.jpg', 2);
  rmSync(page);
  await scan({ retry: false });
  expect(Object.keys(photos()).sort()).toEqual(['empty.jpg', 'good.jpg']);
  expect(listProblems(db, 10).map(({ path }) => path)).toEqual([video]);
});

test('changed, moved and deleted files keep their ids, and a copy is a photo of its own', async () => {
  const { folder, scan, photos, decodes } = openLibrary();
  const [, moving, leaving, copied] = await Promise.all(
    ['changing', 'moving', 'leaving', 'copied'].map((name, seed) => writePhoto(folder, `${name}.jpg`, seed)),
  );
  await scan();
  const before = photos();

  await writePhoto(folder, 'changing.jpg', 7);
  renameSync(moving, join(folder, 'moved.jpg'));
  rmSync(leaving);
  copyFileSync(copied, join(folder, 'copy.jpg'));
  expect(await scan()).toMatchObject({ added: 1, updated: 1, moved: 1, unchanged: 1, missing: 1 });
  expect(decodes.mock.calls.flat()).not.toContain(join(folder, 'moved.jpg'));
  expect(photos()).toMatchObject({
    'changing.jpg': { id: before['changing.jpg'].id, width: 120 },
    'moved.jpg': { id: before['moving.jpg'].id, status: 'ok' },
    'leaving.jpg': { id: before['leaving.jpg'].id, status: 'missing' },
    'copied.jpg': { id: before['copied.jpg'].id },
  });
  expect(Object.values(before).map(({ id }) => id)).not.toContain(photos()['copy.jpg'].id);
});

test('a folder that goes away is offline, keeps its music, and comes back with nothing redone', async () => {
  const { db, folder, scan, photos, decodes } = openLibrary();
  await writePhoto(folder, 'a.jpg');
  await scan();
  const away = join(scratch(), 'away');
  renameSync(folder, away);
  expect(await scan()).toMatchObject({ missing: 0, offline: [folder] });
  expect(photos()['a.jpg'].status).toBe('offline');
  expect(featuresOf(db, photos()['a.jpg'].id)?.skyline).toHaveLength(50);

  renameSync(away, folder);
  await scan();
  expect(photos()['a.jpg'].status).toBe('ok');
  expect(decodes).not.toHaveBeenCalled();
});

test('overlapping folders and looping links give no doubles', async () => {
  const { db, folder, scan, photos } = openLibrary();
  await writePhoto(folder, 'inner/a.jpg');
  const outside = scratch();
  await writePhoto(outside, 'b.jpg', 2);
  for (const [target, name] of [
    [folder, 'inner/loop'],
    [outside, 'linked'],
    [outside, 'linked-again'],
  ])
    symlinkSync(target, join(folder, name), 'junction');
  await scan({ paths: [join(folder, 'inner')] });
  await scan({ paths: [folder, join(folder, 'inner')] });
  expect(Object.keys(photos()).sort()).toEqual(['inner/a.jpg', 'linked/b.jpg']);
  expect(listFolders(db)).toMatchObject([{ path: folder, photos: 2 }]);
});

test('an emptied cache, or results of an older algorithm, are made again under the same ids', async () => {
  const { db, folder, scan, photos, decodes } = openLibrary();
  await writePhoto(folder, 'a.jpg');
  await scan();
  const { id } = photos()['a.jpg'];
  const before = [featuresOf(db, id), thumbnailOf(db, id)];
  for (const sql of ['UPDATE cache.results SET version = 0', 'DELETE FROM cache.results']) {
    db.run(sql);
    expect(await scan({ retry: false })).toMatchObject({ added: 0, unchanged: 1 });
    expect(decodes).toHaveBeenCalledOnce();
    expect([featuresOf(db, id), thumbnailOf(db, id)]).toEqual(before);
  }
});

test('a cancelled import keeps what it read, and the next one finishes it', async () => {
  const { folder, scan, photos, decodes } = openLibrary();
  await writePhotos(folder, 30);
  const cancel = new AbortController();
  const scanning = scan({ signal: cancel.signal });
  await expect.poll(() => decodes.mock.calls.length, { interval: 1, timeout: 30_000 }).toBeGreaterThan(10);
  cancel.abort();
  const { added } = await scanning;
  expect(Object.keys(photos())).toHaveLength(added);
  expect(added).toBeGreaterThan(0);
  expect(await scan()).toMatchObject({ added: 30 - added, unchanged: added, failed: [] });
});

test('a missing or empty folder is refused, and nothing is added', async () => {
  const { db, folder, scan } = openLibrary();
  const good = await writePhotos(scratch(), 1);
  await expect(scan({ paths: [good, join(folder, 'nowhere')] })).rejects.toThrow(
    'cannot be read, because it does not exist.',
  );
  await expect(scan()).rejects.toThrow('There are no pictures in');
  expect(listFolders(db)).toEqual([]);
});
