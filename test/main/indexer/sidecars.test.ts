import { randomUUID } from 'node:crypto';
import { copyFileSync, readFileSync, renameSync, rmSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test, vi } from 'vitest';
import { infoOf } from '../../../main/library/views.ts';
import { localClock } from '../../../main/metadata/wall-clock.ts';
import { scene } from '../../support/grids.ts';
import { openLibrary } from '../../support/library.ts';
import { openService } from '../../support/open-service.ts';
import { CAMERA_EXIF, picture, writeFileIn, writePhoto } from '../../support/pictures.ts';
import { shot } from '../../support/retouching.ts';
import { PATIENTLY, runningService } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';
import { INSTANT, takeout, withIptc, xmp } from '../../support/tagging.ts';

const dated = (year: number, more = {}) =>
  xmp({ 'exif:DateTimeOriginal': `${year}-01-02T03:04:05`, ...more });
const tasksOf = (decodes) => [...new Set(decodes.mock.calls.map(([task]) => task))];

test('each fact comes from the first source that has it, and the library says which', async () => {
  const { scan, photos, folder, db } = openLibrary();
  writeFileIn(
    folder,
    'a.jpg',
    withIptc(await picture(scene(1)).withExif(CAMERA_EXIF).jpeg().toBuffer(), [[25, 'sea']]),
  );
  writeFileIn(folder, 'a.jpg.xmp', dated(1999, { 'dc:subject': ['tram'] }));
  writeFileIn(folder, 'a.xmp', '<x:xmpmeta><rdf:RDF');
  writeFileIn(
    folder,
    'a.jpg.json',
    takeout({ description: 'Dusk', geoData: { latitude: 38.7, longitude: -9.1 } }),
  );
  expect(await scan()).toMatchObject({ added: 1, failed: [], skipped: [] });
  expect(photos()['a.jpg'].takenAt).toBe('1999-01-02T03:04:05');
  expect(infoOf(db, 1)).toMatchObject({
    dateSource: 'xmp',
    location: [38.7, -9.1],
    locationSource: 'takeout',
    caption: 'Dusk',
    keywords: ['tram', 'sea'],
    camera: 'NIKON D750',
    sidecars: [{ name: 'a.jpg.xmp' }, { name: 'a.xmp', fault: 'it is damaged' }, { name: 'a.jpg.json' }],
  });
});

test('a sidecar that comes, changes, moves or goes is noticed, and nothing is decoded', async () => {
  const { scan, photos, folder, decodes } = openLibrary();
  await writePhoto(folder, 'a.jpg', 1, '2020:01:02 03:04:05');
  await scan();
  const after = async (change: () => unknown) => {
    change();
    const counts = Object.entries(await scan()).filter(([, count]) => count === 1);
    expect(tasksOf(decodes)).not.toContain('examine');
    return `${counts.map(([name]) => name).join()} ${Object.values(photos())[0].takenAt.slice(0, 4)}`;
  };
  const write = (year: number) => () => utimesSync(writeFileIn(folder, 'a.xmp', dated(year)), 1e9, 1e9);
  expect(await after(write(1991))).toBe('updated 1991');
  expect(await after(write(1992))).toBe('updated 1992');
  expect(await after(write(1992))).toBe('unchanged 1992');
  expect(await after(() => {})).toBe('unchanged 1992');
  expect(decodes).not.toHaveBeenCalled();
  writeFileIn(folder, 'b.xmp', dated(1993));
  expect(await after(() => renameSync(join(folder, 'a.jpg'), join(folder, 'b.jpg')))).toBe('moved 1993');
  expect(await after(() => rmSync(join(folder, 'b.xmp')))).toBe('updated 2020');
});

test('a new name that holds a date gives it to a photo with no better one, and one that holds none takes nothing', async () => {
  const { scan, photos, folder, decodes } = openLibrary();
  let path = writeFileIn(folder, 'scan.jpg', await picture(scene(1)).jpeg().toBuffer());
  await scan();
  const dateAs = async (name: string) => {
    renameSync(path, (path = join(folder, name)));
    expect(await scan()).toMatchObject({ moved: 1, added: 0 });
    expect(decodes).not.toHaveBeenCalled();
    return photos()[name].takenAt.slice(0, 10);
  };
  expect(await dateAs('1985-06-01 wedding.jpg')).toBe('1985-06-01');
  expect(await dateAs('1986-06-01 wedding.jpg')).toBe('1986-06-01');
  expect(await dateAs('wedding.jpg')).toBe('1986-06-01');
});

test('a sidecar that names its picture’s suffix is not that of another picture of its name', async () => {
  const { scan, photos, folder } = openLibrary();
  await writePhoto(folder, 'a.jpg', 1, '2020:01:02 03:04:05');
  writeFileIn(folder, 'a.png', await picture(scene(2)).png().toBuffer());
  writeFileIn(folder, 'a.xmp', dated(1980, { 'photoshop:SidecarForExtension': 'PNG' }));
  await scan();
  expect(['a.jpg', 'a.png'].map((name) => photos()[name].takenAt.slice(0, 4))).toEqual(['2020', '1980']);
});

test('long names that Takeout cut alike are told apart by their titles, also when given one by one', async () => {
  const { scan, photos, folder } = openLibrary();
  const start = 'x'.repeat(46);
  const paths = [await writePhoto(folder, `${start}a.jpg`, 1), await writePhoto(folder, `${start}b.jpg`, 2)];
  writeFileIn(folder, `${start}.json`, takeout({ title: `${start}bbb.jpg` }, 1e9));
  writeFileIn(folder, `${start}(1).json`, takeout({ title: `${start}aaa.jpg` }));
  await scan({ paths });
  expect(['a', 'b'].map((end) => photos()[`${start}${end}.jpg`].takenAt)).toEqual(
    [1000 * INSTANT, 1e12].map(localClock),
  );
});

test('the open app sees a sidecar come and go, and finds a photo by its caption and keywords', async () => {
  const folder = scratch();
  await writePhoto(folder, 'a(1).jpg', 1);
  await writePhoto(folder, 'b.jpg', 2);
  const { namesOf, untilPhotos } = await runningService([folder]);
  await untilPhotos(2);
  const finds = (text: string, names: string) =>
    vi.waitFor(async () => expect(await namesOf({ kind: 'all', search: { text } })).toBe(names), PATIENTLY);
  const json = writeFileIn(folder, 'a.jpg.supplemental-me(1).json', takeout({ description: 'Crème brûlée' }));
  writeFileIn(
    folder,
    'b.jpg.xmp',
    xmp({ 'dc:subject': ['Lisboa'], 'dc:title': 'New York', 'dc:description': 'A tram' }),
  );
  await finds('CREME', 'a(1)');
  await finds('lisboa', 'b');
  await finds('"new york" tram', 'b');
  rmSync(json);
  await finds('creme', '');
});

test('stars make a favourite once, whatever happens to the photo afterwards', async () => {
  const top = scratch();
  for (const [seed, name] of ['five', 'four', 'liked'].entries())
    writeFileIn(top, `${name}.jpg`, await shot(seed));
  writeFileIn(top, 'five.xmp', xmp({ 'xmp:Rating': 5 }));
  writeFileIn(top, 'four.xmp', xmp({ 'xmp:Rating': 4 }));
  writeFileIn(top, 'liked.jpg.json', takeout({ favorited: true }));
  const service = openService();
  await service.add(top);
  expect(service.summary(top)).toEqual(['five.jpg ok favourite', 'four.jpg ok', 'liked.jpg ok favourite']);
  await service.call('setFlag', { ids: service.photos().map(({ id }) => id), flag: 'favourite', on: false });
  await service.restart(() => {
    writeFileIn(top, 'five.xmp', dated(2001, { 'xmp:Rating': 5 }));
    writeFileIn(top, 'four.xmp', xmp({ 'xmp:Rating': 5 }));
    for (const suffix of ['jpg', 'jpg.json'])
      copyFileSync(join(top, `liked.${suffix}`), join(top, `copy.${suffix}`));
  });
  await service.restart(() => rmSync(join(top, 'liked.jpg')));
  expect(service.summary(top)).toEqual(['copy.jpg ok', 'five.jpg ok', 'four.jpg ok favourite']);
});

test('a saved copy has the date and the place that the library shows', async () => {
  const [top, out] = [scratch(), scratch()];
  await writePhoto(top, 'a.jpg');
  writeFileIn(top, 'a.xmp', dated(1999, { 'exif:GPSLatitude': '38,30N', 'exif:GPSLongitude': '9,15W' }));
  const { add, call, idAt, photos } = openService();
  await add(top);
  await call('saveCopy', { job: randomUUID(), id: 1, path: join(out, 'copy.jpg'), withLocation: true });
  await add(out);
  expect(await call('info', { id: idAt(join(out, 'copy.jpg')) })).toMatchObject({
    dateSource: 'file',
    location: [38.5, -9.25],
  });
  expect(photos().map(({ takenAt }) => takenAt.slice(0, 4))).toEqual(['1999', '1999']);
});

describe('an older library', () => {
  const FORGET =
    "UPDATE photos SET sidecar_stamp = NULL; UPDATE details SET json = '{}'; UPDATE likenesses SET shot_at = NULL";

  test('gets its dates without a decode of its JPEGs, and keeps one that came from a former name', async () => {
    const { scan, photos, folder, db, decodes } = openLibrary();
    const id = '20120304_10155512345678901_1234567890123456789_n.jpg';
    writeFileIn(
      folder,
      'iptc.jpg',
      withIptc(readFileSync(await writePhoto(folder, id, 1)), [[55, '19990102']]),
    );
    await writePhoto(folder, 'renamed.jpg', 2);
    await writePhoto(folder, 'takeout.jpg', 3);
    writeFileIn(folder, 'takeout.jpg.json', takeout());
    utimesSync(join(folder, id), 1e9, 1e9);
    await scan();
    db.script(`${FORGET}; UPDATE photos SET taken_at = '2012-03-04T10:15:55'`);

    expect(await scan()).toMatchObject({ unchanged: 4, updated: 0 });
    expect(tasksOf(decodes)).not.toContain('examine');
    expect(
      Object.fromEntries(Object.entries(photos()).map(([name, { takenAt }]) => [name, takenAt])),
    ).toEqual({
      [id]: localClock(1e12),
      'iptc.jpg': '1999-01-02T00:00:00',
      'renamed.jpg': '2012-03-04T10:15:55',
      'takeout.jpg': localClock(1000 * INSTANT),
    });
    await scan();
    expect(decodes).not.toHaveBeenCalled();
  });

  test('gets the colours of its other pictures, and loses the previews that had the old ones', async () => {
    const top = scratch();
    const path = writeFileIn(top, 'a.avif', await picture(scene(1)).avif().toBuffer());
    const service = openService();
    await service.add(top);
    const id = await service.workOn(path);
    const before = service.photos();
    service.db()
      .script(`${FORGET}; UPDATE photos SET colour = '#000000'; UPDATE cache.results SET features = zeroblob(length(features));
      INSERT INTO cache.pictures (fingerprint, size, bytes, used_ms) SELECT fingerprint, 'preview', 1, 9e12 FROM photos`);
    await service.restart();
    expect(service.photos()).toEqual(before);
    expect((await service.call('features', { id })).averageGray).toBeGreaterThan(0);
    expect(service.db().value("SELECT count(*) FROM cache.pictures WHERE size = 'preview'")).toBe(0);
  });
});
