import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import * as fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test, vi } from 'vitest';
import { History } from '../../../main/curation/history.ts';
import { reorder } from '../../../main/curation/members.ts';
import { examine } from '../../../main/decoding/examine.ts';
import { openFile } from '../../../main/decoding/open.ts';
import { Lister } from '../../../main/library/lister.ts';
import type { Scope } from '../../../shared/api/view.ts';
import { mean } from '../../../shared/arithmetic.ts';
import { NO_EDITS, turned } from '../../../shared/photo/edits.ts';
import { BLUE, RED, scene, WHITE } from '../../support/grids.ts';
import { openLibrary } from '../../support/library.ts';
import { CAMERA_EXIF, picture, writeFileIn, writePhoto, writePhotos } from '../../support/pictures.ts';
import { PATIENTLY, runningService } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';

const all = { kind: 'all' } as const;

test('search ignores case and accents, and filters combine and can be negated', async () => {
  const folder = scratch();
  const write = async (name: string, colour: number[], exif = {}) =>
    writeFileIn(
      folder,
      name,
      await picture(() => colour)
        .withExif(exif)
        .jpeg()
        .toBuffer(),
    );
  await write('Cafe\u0301 10.jpg', RED, CAMERA_EXIF);
  await write('Zürich/cafe 9.jpg', BLUE, { IFD2: { DateTimeOriginal: '2021:07:31 23:59:59' } });
  await write("Screenshot 2019-01-05 100%'.jpg", WHITE);
  const { call, namesOf, photosOf, untilPhotos } = await runningService([folder]);
  await untilPhotos(3);
  const found = async (search: object) =>
    (await photosOf({ ...all, search })).map(({ takenAt }) => takenAt.slice(0, 4)).join(' ');
  await call('setFlag', { ids: [(await photosOf())[0].id], flag: 'favourite', on: true });

  for (const [search, years] of [
    [{ text: 'CAFÉ' }, '2021 2020'],
    [{ text: 'zurich' }, '2021'],
    [{ text: 'nikon caf' }, '2020'],
    [{ text: 'july 2021' }, '2021'],
    [{ text: '2020-02' }, '2020'],
    [{ text: "%'" }, '2019'],
    [{ text: join(basename(dirname(folder)), 'halftone') }, ''],
    [{ traits: { favourite: false, screenshot: false } }, '2020'],
    [{ colour: { name: 'red', not: true } }, '2021 2019'],
    [{ colour: { name: 'gray', not: false } }, '2019'],
    [{ dates: { from: '2020-02-03', to: '2021-07-31', not: false }, text: 'cafe' }, '2021 2020'],
    [{ dates: { from: '2020-01-01', to: '', not: true } }, '2019'],
  ] as const)
    expect([search, await found(search)]).toEqual([search, years]);

  expect(await namesOf(all, 'name')).toMatch(/^cafe 9 Cafe\u0301 10 Screen/);
  expect(await namesOf(all, 'lightness')).toMatch(/^Screen.* Cafe\u0301 10 cafe 9$/);
  await call('createAlbum', { name: "Robert'); DROP TABLE photos", search: { text: 'cafe' } });
  expect((await call('overview')).albums).toMatchObject([{ name: "Robert'); DROP TABLE photos", photos: 2 }]);
});

describe('ordering', () => {
  async function libraryOf(count: number) {
    const opened = openLibrary();
    await writePhotos(opened.folder, count);
    await opened.scan();
    const [lister, history] = [new Lister(opened.db), new History(opened.db, () => {})];
    const orderOf = (scope: Scope) => [...lister.list(scope, 'custom').ids];
    const move = (scope: Scope, ids: number[], before: number | null) =>
      history.do('Move', reorder(opened.db, lister, { scope, sort: 'taken', ids, before }));
    return { ...opened, history, orderOf, move };
  }

  test('any run of moves gives the order that a list would, and undoing them gives back the start', async () => {
    const { db, history, orderOf, move } = await libraryOf(12);
    const start = orderOf(all);
    const anyMove = fc.tuple(fc.shuffledSubarray(start, { minLength: 1, maxLength: 5 }), fc.nat(12));
    await fc.assert(
      fc.property(fc.array(anyMove, { minLength: 1, maxLength: 8 }), (moves) => {
        let model = start;
        for (const [ids, place] of moves) {
          const rest = model.filter((id) => !ids.includes(id));
          move(all, ids, rest[place] ?? null);
          model = rest.toSpliced(place, 0, ...ids);
          expect(orderOf(all)).toEqual(model);
        }
        while (history.go('undo'));
        expect([orderOf(all), db.value('SELECT count(*) FROM members')]).toEqual([start, 0]);
        while (history.go('redo'));
        expect(orderOf(all)).toEqual(model);
        while (history.go('undo'));
      }),
      { numRuns: 25 },
    );
  });

  test('a move writes only its own rows, one gap can be split for ever, and new photos go last', async () => {
    const { db, folder, scan, orderOf, move } = await libraryOf(8);
    const [a, b, c, ...rest] = orderOf(all);
    move(all, [a], c);
    const rows = () => db.all('SELECT photo_id, position FROM members').map((row) => JSON.stringify(row));
    const before = rows();
    move(all, [b], c);
    expect(rows().filter((row) => !before.includes(row))).toHaveLength(1);
    for (let turn = 0; turn < 80; turn++) move(all, [turn % 2 ? b : a], c);
    await writePhoto(folder, 'newest.jpg', 20, '2030:01:01 00:00:00');
    await scan();
    expect(orderOf(all)).toEqual([a, b, c, ...rest, 9]);
  });
});

test('every change to albums and flags is undone in one step, and a rescan leaves a hidden photo hidden', async () => {
  const { call, untilPhotos, namesOf, photosOf } = await runningService([await writePhotos(scratch(), 4)]);
  await untilPhotos(4);
  const state = async () => [
    { ...(await call('overview')), history: null },
    await photosOf({ kind: 'album', id: 1 }, 'custom'),
  ];
  const states = [];
  for (const [name, body] of [
    ['createAlbum', { name: 'One', ids: [3, 1] }],
    ['createAlbum', { name: 'Two' }],
    ['addToAlbum', { id: 1, ids: [1, 4] }],
    ['setCover', { id: 1, photo: 4 }],
    ['renameAlbum', { id: 2, name: 'Second' }],
    ['moveAlbum', { id: 2, before: 1 }],
    ['setFlag', { ids: [1, 2], flag: 'favourite', on: true }],
    ['removeFromAlbum', { id: 1, ids: [3] }],
    ['setFlag', { ids: [4], flag: 'hidden', on: true }],
    ['deleteAlbum', { id: 1 }],
  ] as const) {
    states.push(await state());
    await call(name, body);
    expect(await state()).not.toEqual(states.at(-1));
  }
  await call('rescan');
  expect((await namesOf({ kind: 'hidden' })).split(' ')).toHaveLength(1);
  for (const before of states.reverse()) {
    await call('history', { way: 'undo' });
    expect(await state()).toEqual(before);
  }
});

test('an edit changes the music and not the file, and a copy agrees with the preview', async () => {
  const folder = scratch();
  const bytes = await picture(scene(2), 900, 600).withExif(CAMERA_EXIF).jpeg().toBuffer();
  const path = writeFileIn(folder, 'a.jpg', bytes);
  const { call, send, untilPhotos, photosOf } = await runningService([folder]);
  await untilPhotos(1);
  const before = await call('features', { id: 1 });
  await call('editPhoto', {
    id: 1,
    edits: { ...turned({ ...NO_EDITS, crop: { left: 0, top: 0, width: 0.5, height: 1 } }), look: 'noir' },
  });
  expect((await call('features', { id: 1 })).colourfulness).toBe(0);
  expect(await photosOf()).toMatchObject([{ width: 600, height: 450 }]);

  await call('wish', { page: randomUUID(), wishes: [{ id: 1, size: 'preview' }] });
  const preview = await vi.waitUntil(
    async () =>
      (await send('GET', '/pictures/preview/1')).body.length > 0 &&
      (await send('GET', '/pictures/preview/1')).body,
    PATIENTLY,
  );
  for (const withLocation of [false, true]) {
    const to = join(scratch(), 'copy.jpg');
    await call('saveCopy', { job: randomUUID(), id: 1, path: to, withLocation });
    const [copy, shown] = await Promise.all([to, preview].map((each) => sharp(each).raw().toBuffer()));
    expect(mean(Array.from(copy, (level, at) => Math.abs(level - shown[at])))).toBeLessThan(1);
    expect((await examine(await openFile(to))).details).toMatchObject({
      camera: 'NIKON D750',
      location: withLocation ? [-33.5, 151.25] : undefined,
    });
  }
  await expect(call('saveCopy', { job: randomUUID(), id: 1, path, withLocation: false })).rejects.toThrow(
    'never replaces',
  );
  await call('history', { way: 'undo' });
  expect([await call('features', { id: 1 }), readFileSync(path).equals(bytes)]).toEqual([before, true]);
});
