import { copyFileSync, readFileSync, renameSync, rmSync, statSync, symlinkSync, truncateSync } from 'node:fs';
import fs from 'node:fs/promises';
import { syncBuiltinESMExports } from 'node:module';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { featuresOf, stalePhotos } from '../../../main/library/cache.ts';
import { folderTree } from '../../../main/library/folder-tree.ts';
import { countProblems, listProblems } from '../../../main/library/problems.ts';
import { allRoots } from '../../../main/library/roots.ts';
import { storedPicture } from '../../../main/library/stored-pictures.ts';
import { countPhotos } from '../../../main/library/views.ts';
import { RAW_HEADS } from '../../support/containers.ts';
import { scene } from '../../support/grids.ts';
import { openLibrary } from '../../support/library.ts';
import { picture, writeCopies, writeFileIn, writePhoto, writePhotos } from '../../support/pictures.ts';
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

test('bad files are listed with their causes, a false clip is skipped, litter is ignored, and the rest go on', async () => {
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
    skipped: [{ path: video, reason: 'The file is not a clip.' }],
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

  writeFileIn(folder, 'changing.jpg', await picture(scene(0), 120, 90).jpeg().toBuffer());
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
  expect(folderTree(db)).toMatchObject([{ path: folder, photos: 2 }]);
});

test('an emptied cache, or results of an older algorithm, are made again under the same ids', async () => {
  const { db, folder, scan, photos, decodes } = openLibrary();
  await writePhoto(folder, 'a.jpg');
  await scan();
  const { id } = photos()['a.jpg'];
  const before = [featuresOf(db, id), storedPicture(db, photos()['a.jpg'].fingerprint, 'tile')];
  for (const sql of ['UPDATE cache.results SET version = 0', 'DELETE FROM cache.results']) {
    db.run(sql);
    expect(await scan({ retry: false })).toMatchObject({ added: 0, unchanged: 1 });
    expect(decodes).toHaveBeenCalledOnce();
    expect([featuresOf(db, id), storedPicture(db, photos()['a.jpg'].fingerprint, 'tile')]).toEqual(before);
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
  expect(folderTree(db)).toEqual([]);
});

test('photos follow their content when names are swapped, or one file is moved over another', async () => {
  const { folder, scan, photos, decodes } = openLibrary();
  const [a, b, c, d] = await Promise.all(
    ['a', 'b', 'c', 'd'].map((name, seed) => writePhoto(folder, `${name}.jpg`, seed)),
  );
  await scan();
  const before = photos();
  for (const [from, to] of [
    [a, `${a}.tmp`],
    [b, a],
    [`${a}.tmp`, b],
    [c, d],
  ])
    renameSync(from, to);

  expect(await scan()).toMatchObject({ moved: 3, missing: 1, added: 0, updated: 0 });
  expect(decodes).not.toHaveBeenCalled();
  expect([photos()['a.jpg'].id, photos()['b.jpg'].id]).toEqual([before['b.jpg'].id, before['a.jpg'].id]);
  expect(await scan()).toMatchObject({ unchanged: 3, moved: 0 });
});

test('a photo keeps its id on its way to another root or disk, and so does a root that is renamed', async () => {
  const { db, folder, scan, decodes } = openLibrary();
  const [other, renamed] = [scratch(), join(scratch(), 'renamed')];
  const path = await writePhoto(folder, 'a.jpg', 1);
  await writePhoto(folder, 'inner/b.jpg', 2);
  await scan();
  copyFileSync(path, join(other, 'a.jpg'));
  rmSync(path);
  expect(await scan({ paths: [other] })).toMatchObject({ moved: 1, added: 0 });
  renameSync(folder, renamed);
  expect(await scan({ paths: [renamed] })).toMatchObject({ moved: 1, added: 0 });
  expect(decodes).not.toHaveBeenCalled();
  expect(allRoots(db).map((root) => root.path)).toEqual([other, renamed]);
});

test('a copy of a photo on a drive that is away is a photo of its own, and an emptied mount point is offline', async () => {
  const { folder, scan, photos } = openLibrary();
  const other = scratch();
  copyFileSync(await writePhoto(folder, 'a.jpg'), join(other, 'a.jpg'));
  await scan();
  renameSync(join(folder, 'a.jpg'), join(scratch(), 'a.jpg'));
  expect(await scan({ paths: [folder, other] })).toMatchObject({
    added: 1,
    moved: 0,
    missing: 0,
    offline: [folder],
  });
  expect(photos()['a.jpg'].status).toBe('offline');
});

test('a RAW and its JPEG are one photo, whichever comes first or goes', async () => {
  const { folder, scan, photos } = openLibrary();
  writeFileIn(
    folder,
    'DSC1.NEF',
    Buffer.concat([RAW_HEADS.nef({}), await picture(scene(1), 600, 400).jpeg().toBuffer()]),
  );
  await scan();
  const jpeg = await writePhoto(folder, 'DSC1.jpg');
  await scan();
  expect(photos()).toEqual({ 'DSC1.jpg': expect.objectContaining({ id: 1 }) });
  rmSync(jpeg);
  await scan();
  expect(photos()).toEqual({ 'DSC1.NEF': expect.objectContaining({ id: 1, status: 'ok' }) });
});

test('a half-copied file is read again when it has grown', async () => {
  const { folder, scan, photos } = openLibrary();
  const whole = await picture(scene(1), 800, 600).jpeg().toBuffer();
  for (const [bytes, status] of [
    [whole.subarray(0, whole.length / 2), 'damaged'],
    [whole, 'ok'],
  ] as const) {
    writeFileIn(folder, 'a.jpg', bytes);
    await scan({ retry: false });
    expect(photos()['a.jpg']).toMatchObject({ id: 1, status });
  }
});

test.each([
  ['new', 'deleted'],
  ['new', 'replaced'],
  ['moved', 'deleted'],
  ['back', 'deleted'],
])('a file that is %s, and is %s before the scan can write that down, leaves no trace', async (how, fate) => {
  // Another scan may have seen it go, and then none would come to put the library right.
  for (let write = 1; ; write++) {
    const { db, folder, scan, photos } = openLibrary();
    const [path, old] = [join(folder, 'a.jpg'), join(how === 'moved' ? folder : scratch(), 'old.jpg')];
    await writePhoto(folder, 'anchor.jpg', 1);
    if (how === 'new') await scan();
    await writePhoto(folder, 'a.jpg', 2);
    if (how === 'back') await scan();
    renameSync(path, old);
    if (how !== 'new') await scan();
    renameSync(old, path);

    const transaction = db.transaction.bind(db);
    let [writes, wasListed] = [0, false];
    vi.spyOn(db, 'transaction').mockImplementation((work) => {
      if (++writes === write) {
        wasListed = photos()['a.jpg']?.status === 'ok';
        if (fate === 'deleted') rmSync(path);
        else copyFileSync(join(folder, 'anchor.jpg'), path);
      }
      return transaction(work);
    });
    await scan();
    if (wasListed || writes < write) return expect(write).toBeGreaterThan(1);
    const listedSize = db.value("SELECT size FROM photos WHERE name = 'a.jpg' AND NOT missing");
    expect([undefined, statSync(path, { throwIfNoEntry: false })?.size], `write ${write}`).toContain(
      listedSize,
    );
    expect(listProblems(db, 10)).toEqual([]);
  }
});

test('a placeholder with no content on the disk is listed, and read only on request', async ({ skip }) => {
  const { db, folder, scan, decodes } = openLibrary();
  const path = writeFileIn(folder, 'cloud.jpg', '');
  truncateSync(path, 3_000_000);
  skip(statSync(path).blocks > 0, 'This disk has no sparse files');
  expect(await scan()).toMatchObject({ skipped: [{ path }], failed: [] });
  expect([decodes.mock.calls.length, countProblems(db).remote]).toEqual([0, 1]);
  await scan({ download: true });
  expect(decodes).toHaveBeenCalledOnce();
});

test('the photos of a folder that cannot be read are not lost', async () => {
  const { folder, scan, photos } = openLibrary();
  await Promise.all(['a.jpg', 'closed/b.jpg'].map((name, seed) => writePhoto(folder, name, seed)));
  await scan();
  // Permissions do not hold back root, so the refusal is made at the call.
  const { readdir } = fs;
  const refusing = vi
    .spyOn(fs, 'readdir')
    .mockImplementation((path, options) =>
      String(path).endsWith('closed')
        ? Promise.reject(Object.assign(new Error(), { code: 'EACCES' }))
        : readdir(path, options),
    );
  syncBuiltinESMExports();
  const report = await scan();
  refusing.mockRestore();
  syncBuiltinESMExports();
  expect(report).toMatchObject({
    missing: 0,
    failed: [{ reason: 'The folder cannot be read, because permission was refused.' }],
  });
  expect(photos()['closed/b.jpg'].status).toBe('ok');
});

test('a full disk stops the import with its cause, leaves no blank photo, and the next scan finishes', async () => {
  const { db, folder, scan } = openLibrary();
  await writeCopies(folder, 60);
  db.value('PRAGMA cache.max_page_count = 30');
  await expect(scan()).rejects.toThrow('The import stopped, because the disk is full.');
  expect(stalePhotos(db).size).toBe(0);
  db.value('PRAGMA cache.max_page_count = 100000');
  await scan();
  expect(countPhotos(db)).toBe(60);
});

test('a picture in a format that is not read is listed by name, and is not opened again until it changes', async () => {
  const { scan, folder, decodes } = openLibrary();
  await writePhoto(folder, 'a.jpg');
  const path = writeFileIn(folder, 'poster.psd', '8BPS\0\x01');
  truncateSync(path, 3e7);
  const report = { failed: [], skipped: [{ path, reason: expect.stringContaining('Photoshop') }] };
  expect(await scan({ download: true })).toMatchObject(report);
  expect(await scan({ download: true })).toMatchObject(report);
  expect(decodes).not.toHaveBeenCalled();
  await writePhoto(folder, 'poster.psd', 2);
  expect(await scan()).toMatchObject({ added: 1, skipped: [] });
});
