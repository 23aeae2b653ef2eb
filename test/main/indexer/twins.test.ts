import { readdirSync, renameSync, rmSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { infoOf } from '../../../main/library/views.ts';
import { RAW_HEADS, tiffDirectory } from '../../support/containers.ts';
import { halftone } from '../../support/halftone.ts';
import { openLibrary } from '../../support/library.ts';
import { openService } from '../../support/open-service.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { shot } from '../../support/retouching.ts';
import { scratch } from '../../support/scratch.ts';
import { withXmp, xmp } from '../../support/tagging.ts';

const [NOON, LATER] = ['2024:06:01 12:00:00', '2025:01:01 09:00:00'];
const raw = async (seed: number, time?: string, camera = 'D750') =>
  Buffer.concat([RAW_HEADS.dng(time ? { 272: camera, 36_867: time } : {}), await shot(seed)]);
const jpeg = (seed: number, time?: string, camera = 'D750') => shot(seed, { time, camera });
const PIXEL = 'PXL_20160709_143005123';

async function libraryOf(files: Record<string, Promise<Buffer> | string>) {
  const library = openLibrary();
  for (const [name, bytes] of Object.entries(files)) writeFileIn(library.folder, name, await bytes);
  return { ...library, report: await library.scan(), names: () => Object.keys(library.photos()).sort() };
}

test.each([
  ['one time', { 'a.JPG': jpeg(1, NOON), 'A.dng': raw(2, '2024:06:01 12:00:01') }],
  [
    'one time and look, and two names for the camera',
    { 'a.jpg': jpeg(1, NOON, 'Galaxy S9'), 'a.dng': raw(1, NOON, 'samsung SM-G960F') },
  ],
  ['one look, and no time', { 'a.jpg': jpeg(1), 'a.dng': raw(1, NOON) }],
  [
    'a Pixel’s names',
    { [`${PIXEL}.RAW-01.MP.COVER.jpg`]: jpeg(1), [`${PIXEL}.RAW-02.ORIGINAL.dng`]: raw(2, NOON) },
  ],
])('a RAW and a JPEG with %s are one photo, and are compared only once', async (_, files) => {
  const { report, names, scan, decodes } = await libraryOf(files);
  expect(report).toMatchObject({ added: 1, failed: [], skipped: [] });
  expect(names()).toEqual([Object.keys(files)[0]]);
  expect(await scan()).toMatchObject({ unchanged: 1 });
  expect(decodes).not.toHaveBeenCalled();
});

test.each([
  ['another time', { 'a.dng': raw(1, NOON), 'a.jpg': jpeg(1, LATER) }],
  [
    'one time, but another camera and look',
    { 'a.dng': raw(1, NOON, 'Acme One'), 'a.jpg': jpeg(2, NOON, 'Canon EOS') },
  ],
  ['another look, and no time', { 'a.dng': raw(1), 'a.jpg': jpeg(2) }],
])('a RAW beside a JPEG of %s is a photo of its own, and is followed as one', async (_, files) => {
  const { report, names, scan, decodes, folder, photos } = await libraryOf(files);
  expect([report.added, names()]).toEqual([2, ['a.dng', 'a.jpg']]);
  expect(await scan()).toMatchObject({ unchanged: 2 });
  expect(decodes).not.toHaveBeenCalled();
  const { id } = photos()['a.dng'];
  for (const suffix of ['dng', 'jpg']) renameSync(join(folder, `a.${suffix}`), join(folder, `b.${suffix}`));
  expect(await scan()).toMatchObject({ added: 0, moved: 2, missing: 0 });
  expect(photos()['b.dng'].id).toBe(id);
});

test('a RAW stands in for a broken JPEG, until that is mended', async () => {
  const { report, names, scan, folder, photos } = await libraryOf({
    'a.dng': raw(1, NOON),
    'a.jpg': 'not a picture',
  });
  expect([report.failed.length, names()]).toEqual([1, ['a.dng']]);
  const { id } = photos()['a.dng'];
  writeFileIn(folder, 'a.jpg', await jpeg(1, NOON));
  expect(await scan()).toMatchObject({ added: 0, updated: 1, failed: [] });
  expect(photos()).toEqual({ 'a.jpg': expect.objectContaining({ id }) });
});

test('a RAW’s sidecar speaks for its twin, and not for a namesake', async () => {
  const sidecar = xmp({ 'exif:DateTimeOriginal': '1999-09-09T09:09:09' });
  const { photos } = await libraryOf({
    'twin.dng': raw(1, NOON),
    'twin.jpg': jpeg(1, NOON),
    'twin.dng.xmp': sidecar,
    'other.dng': raw(2, NOON),
    'other.jpg': jpeg(3, LATER),
    'other.xmp': sidecar,
  });
  expect(
    Object.entries(photos())
      .map(([name, { takenAt }]) => `${name} ${takenAt.slice(0, 4)}`)
      .sort(),
  ).toEqual(['other.dng 1999', 'other.jpg 2025', 'twin.jpg 1999']);
});

test('what a twin holds, or Takeout says of it, fills the gaps of its JPEG', async () => {
  const packet = xmp({ 'dc:description': 'Dusk', 'xmp:Rating': 5 });
  const { db, photos, folder, scan } = await libraryOf({
    'a.jpg': jpeg(1).then((bytes) => withXmp(bytes, xmp({ 'xmp:Rating': 0 }))),
  });
  const head = tiffDirectory({ 700: packet, 36_867: NOON, 50_706: 1 });
  writeFileIn(folder, 'a.dng', Buffer.concat([head, await shot(1)]));
  writeFileIn(folder, 'a.dng.json', JSON.stringify({ geoData: { latitude: 38.7, longitude: -9.1 } }));
  expect(await scan()).toMatchObject({ added: 0, updated: 1 });
  expect(photos()['a.jpg'].takenAt).toBe('2024-06-01T12:00:00');
  expect(db.value('SELECT favourite FROM photos')).toBe(1);
  expect(infoOf(db, 1)).toMatchObject({
    dateSource: 'twin',
    caption: 'Dusk',
    locationSource: 'takeout',
    sidecars: [{ name: 'a.dng.json' }, { name: 'a.dng' }],
  });
});

test('a twin that is online only is not downloaded for its JPEG', async ({ skip }) => {
  const { folder, scan, decodes, photos } = openLibrary();
  writeFileIn(folder, 'a.jpg', await jpeg(1, NOON));
  writeFileIn(folder, 'a.xmp', xmp({ 'exif:DateTimeOriginal': '1999' }));
  const path = writeFileIn(folder, 'a.dng', '');
  truncateSync(path, 3_000_000);
  skip(statSync(path).blocks > 0, 'This disk has no sparse files');
  await scan();
  expect(photos()['a.jpg'].takenAt).toBe('1999-01-01T00:00:00');
  expect(decodes.mock.calls.map(([, read]) => read)).not.toContain(path);
});

test('a twin that the library already shows is folded into its JPEG, which was not what the user hid', async () => {
  const top = scratch();
  const [cover, apart] = [
    writeFileIn(top, `${PIXEL}.RAW-01.COVER.jpg`, await jpeg(1, NOON)),
    writeFileIn(top, 'x.dng', await raw(1, NOON)),
  ];
  const service = openService();
  await service.add(top);
  await service.workOn(apart);
  const twin = `${PIXEL}.RAW-02.ORIGINAL.dng`;
  service.db().run("UPDATE photos SET name = ? WHERE name = 'x.dng'", twin);
  await service.restart(() => renameSync(apart, join(top, twin)));
  const work = 'ok favourite album cover edits track';
  expect(service.summary(top)).toEqual([`${PIXEL}.RAW-01.COVER.jpg ${work}`]);
  await service.restart(() => rmSync(cover));
  expect(service.summary(top)).toEqual([`${twin} ${work}`]);
});

test('a JPEG that was hidden as the double of a favourite RAW is shown in its place', async () => {
  const top = scratch();
  const cover = writeFileIn(top, 'a.jpg', await jpeg(1, NOON));
  const apart = writeFileIn(top, 'x.dng', await raw(1, NOON));
  const service = openService();
  await service.add(top);
  await service.call('setFlag', { ids: [service.idAt(cover)], flag: 'hidden', on: true });
  await service.call('setFlag', { ids: [service.idAt(apart)], flag: 'favourite', on: true });
  service.db().run("UPDATE photos SET name = 'a.dng' WHERE name = 'x.dng'");
  await service.restart(() => renameSync(apart, join(top, 'a.dng')));
  expect(service.summary(top)).toEqual(['a.jpg ok favourite']);
});

test('compose takes from a folder what an import would', async () => {
  const [top, out] = [scratch(), scratch()];
  for (const [name, bytes] of Object.entries({
    'a.dng': raw(1, NOON),
    'a.jpg': jpeg(1, NOON),
    'b.dng': raw(2, NOON),
    'b.jpg': jpeg(3, LATER),
  }))
    writeFileIn(top, name, await bytes);
  const layered = writeFileIn(top, 'c.psd', '8BPS\0\x01');
  const compose = (...paths: string[]) => halftone(['compose', ...paths, '--format', 'json', '--out', out]);
  expect(await compose(layered)).toMatchObject({ code: 1 });
  expect(await compose(top)).toMatchObject({ code: 0, stderr: expect.stringContaining('c.psd') });
  expect(readdirSync(out).sort()).toEqual(['a.json', 'b-2.json', 'b.json']);
});
