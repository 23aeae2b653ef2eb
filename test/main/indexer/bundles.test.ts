import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, renameSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import Sqlite from 'better-sqlite3';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { refuseBundle } from '../../../main/bundles.ts';
import { listProblems } from '../../../main/library/problems.ts';
import { halftone } from '../../support/halftone.ts';
import { openLibrary } from '../../support/library.ts';
import { openService } from '../../support/open-service.ts';
import { actAs, deniedFolder, reparsePointsIn } from '../../support/other-systems.ts';
import { writeFileIn, writePhoto } from '../../support/pictures.ts';
import { shot } from '../../support/retouching.ts';
import { scratch } from '../../support/scratch.ts';

const ID = 'A0000000-0000-4000-8000-000000000001';
const TAKEN = [
  `Photos Library.photoslibrary/originals/A/${ID}.jpeg`,
  'Old.photoslibrary/Masters/2015/01/a.jpg',
  'iPhoto Library.photolibrary/Masters/2012/a.jpg',
  'iPhoto Library/Originals/2007/Roll 1/a.jpg',
  'iPhoto Library/2004/05/a.jpg',
  'Work.aplibrary/Masters/2012/a.jpg',
  'Work.aplibrary/Trips/Rome.approject/1.apimportgroup/a/a.jpg',
  'Spare.apvault/Library/Masters/2012/a.jpg',
  'Renamed/originals/A/a.jpeg',
  'Lightroom/Mobile Downloads.lrdata/1/a.jpg',
  'Lightroom Library.lrlibrary/0a1b/originals/2020/a.jpg',
  'Catalog.cocatalog/Originals/2020/a.jpg',
  'On Windows/Originals/a.jpg',
  'Session/Capture/a.jpg',
  // These only look like bundles.
  'Cache/a.jpg',
  'Site/resources/a.jpg',
  'Site/originals/a.jpg',
  'Site/database/a.jpg',
  'photos from whats.app/a.jpg',
  'Photos Library 2019/Previews/a.jpg',
];
const LEFT = [
  `Photos Library.photoslibrary/resources/derivatives/A/${ID}_1_105_c.jpeg`,
  `Photos Library.photoslibrary/resources/renders/A/${ID}_1_201_a.jpeg`,
  'Photos Library.photoslibrary/cover.jpg',
  'iPhoto Library.photolibrary/Thumbnails/2012/a_1024.jpg',
  'iPhoto Library/Modified/2007/Roll 1/a.jpg',
  'iPhoto Library/2004/05/Thumbs/1.jpg',
  'Work.aplibrary/Previews/2012/a.jpg',
  'Work.aplibrary/Trips/Rome.approject/1.apimportgroup/a/Previews/a.jpg',
  'Spare.apvault/Library/Thumbnails/2012/a.jpg',
  'Renamed/resources/derivatives/A/a.jpeg',
  'Lightroom/Catalog Previews.lrdata/A/a.jpg',
  'Lightroom Library.lrlibrary/0a1b/proxies/a.jpg',
  'Catalog.cocatalog/Cache/Previews/a.jpg',
  'On Windows/Cache/Thumbnails/a.jpg',
  'Session/Capture/CaptureOne/Cache/Proxies/a.jpg',
  'Some.app/Contents/Resources/icon.png',
];

async function writePictures() {
  const top = scratch();
  for (const [seed, name] of [...TAKEN, ...LEFT].entries()) await writePhoto(top, name, seed);
  for (const mark of ['On Windows/Mine.cocatalogdb', 'Renamed/database/Photos.sqlite'])
    writeFileIn(top, mark, '');
  return top;
}

test('of other programs’ libraries the originals are taken, and nothing else is listed', async () => {
  const { scan, photos } = openLibrary(scratch(), await writePictures());
  expect(await scan()).toMatchObject({ added: TAKEN.length, failed: [], skipped: [] });
  expect(Object.keys(photos()).sort()).toEqual(TAKEN.toSorted());
});

test('so it is when the library itself is given, or a link to it, but a folder inside it is taken as given', async () => {
  const bundle = join(await writePictures(), 'Photos Library.photoslibrary');
  const linking = scratch();
  symlinkSync(bundle, join(linking, 'mine'), 'junction');
  const added = async (path: string) => (await openLibrary(scratch(), path).scan()).added;
  expect([await added(bundle), await added(linking), await added(join(bundle, 'resources'))]).toEqual([
    1, 1, 2,
  ]);
  await expect(added(join(bundle, '..', 'Some.app'))).rejects.toThrow('belongs to an application');
});

test('a library that macOS closes to us is listed, with the way to open it', async () => {
  const { scan, folder } = openLibrary(scratch(), await writePictures());
  const path = join(folder, 'Photos Library.photoslibrary');
  actAs('macOS');
  deniedFolder(path);
  expect((await scan()).failed).toEqual([{ path, reason: expect.stringContaining('Privacy & Security') }]);
});

test('a Photos library says how many of its originals are only in iCloud, until they have come', async () => {
  const { scan, folder, db } = openLibrary();
  const path = join(folder, 'P.photoslibrary');
  const other = ID.replace('A', 'B');
  for (const id of [ID, other])
    await writePhoto(path, `resources/derivatives/masters/${id[0]}/${id}_4_5005_c.jpeg`);
  await expect(scan()).rejects.toThrow('no original of 2 items');
  await writePhoto(path, `originals/A/${ID}.jpeg`, 1);
  expect((await scan()).skipped).toEqual([
    { path, reason: expect.stringContaining('no original of 1 item ') },
  ]);
  await writePhoto(path, `originals/B/${other}.jpeg`, 2);
  expect(await scan()).toMatchObject({ added: 1, skipped: [] });
  expect(listProblems(db, 9)).toEqual([]);
});

test('a file that iCloud Drive has left a stub for is listed, and its photo is not missing', async () => {
  const { scan, folder, photos } = openLibrary();
  const path = await writePhoto(folder, 'a.jpg', 1);
  await writePhoto(folder, 'b.jpg', 2);
  await scan();
  rmSync(path);
  for (const name of ['.a.jpg.icloud', '.notes.txt.icloud']) writeFileIn(folder, name, 'bplist00');
  expect((await scan()).failed).toEqual([{ path, reason: expect.stringContaining('only in iCloud') }]);
  expect(photos()['a.jpg'].status).toBe('ok');
});

test('names with leading dots, or with what a site put after the suffix, are taken', async () => {
  const { scan, folder, photos } = openLibrary();
  const taken = ['...and then/a.jpg', '...b.jpg', 'c.jpg-large', 'd.png_orig', 'e.jpg!hd'];
  for (const [seed, name] of [...taken, '.f.jpg', 'g.jpg_original'].entries())
    await writePhoto(folder, name, seed);
  await scan();
  expect(Object.keys(photos()).sort()).toEqual(taken);
});

test('nothing is written into one', async () => {
  const top = await writePictures();
  const bundle = join(top, 'Photos Library.photoslibrary');
  const before = readdirSync(bundle, { recursive: true });
  const service = openService();
  await service.add(top);
  await expect(
    service.call('saveCopy', { job: randomUUID(), id: 1, path: join(bundle, 'a.jpg'), withLocation: false }),
  ).rejects.toThrow('belongs to Photos');
  const [out, library] = [join(bundle, 'new'), ['--library', service.library]];
  for (const call of [
    ['compose', join(top, TAKEN[0]), '--out', out],
    ['stats', '--out', out, ...library],
    ['backup', '--out', out, ...library],
    ['import', top, '--library', out],
  ])
    expect(await halftone(call)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('belongs to Photos'),
    });
  expect(readdirSync(bundle, { recursive: true })).toEqual(before);
});

test('nor into one that has no suffix', async () => {
  const top = await writePictures();
  expect(() => refuseBundle(join(top, 'On Windows', 'new'))).toThrow('belongs to Capture One');
  expect(() => refuseBundle(join(top, 'Renamed', 'originals'))).toThrow('belongs to Photos');
  expect(() => refuseBundle(join(top, 'Site', 'resources'))).not.toThrow();
});

describe('previews that an older library holds', () => {
  const small = async (seed: number) =>
    sharp(await shot(seed))
      .resize(160)
      .jpeg()
      .toBuffer();

  /** The bundle is imported under a plain name, which the library is then told was its real one. */
  async function libraryWith(
    bundle: string,
    files: Record<string, Buffer>,
    work: (service, at) => Promise<unknown>,
  ) {
    const top = scratch();
    for (const [name, bytes] of Object.entries(files)) writeFileIn(top, join('plain', name), bytes);
    const service = openService();
    await service.add(top);
    await work(service, (name: string) => join(top, 'plain', name));
    await service.restart(() => {
      renameSync(join(top, 'plain'), join(top, bundle));
      const db = new Sqlite(join(service.library, 'library.db'));
      db.prepare('UPDATE folders SET path = replace(path, ?, ?)').run(`${sep}plain`, sep + bundle);
      db.exec('UPDATE photos SET sidecar_stamp = NULL').close();
    });
    const { value } = await service.events().stream().body!.getReader().read();
    expect(Buffer.from(value).toString()).toContain('Previews and RAW twins no longer show');
    return service.summary(join(top, bundle));
  }

  test('give their work to the original of their id, and do not hide it', async () => {
    const files = {
      [`originals/A/${ID}.jpeg`]: await shot(1),
      [`resources/derivatives/A/${ID}_1_105_c.jpeg`]: await small(1),
      [`resources/derivatives/masters/A/${ID}_4_5005_c.jpeg`]: await small(1),
      'originals/B/other.jpeg': await shot(2),
    };
    const summary = await libraryWith('P.photoslibrary', files, (service, at) =>
      service.workOn(at(Object.keys(files)[1])),
    );
    expect(summary).toEqual([
      `originals/A/${ID}.jpeg ok favourite album cover edits track`,
      'originals/B/other.jpeg ok',
    ]);
  });

  test.each([
    [[0], 'ok hidden'],
    [[0, 1], 'ok'],
    [[0, 2], 'ok'],
    [[0, 1, 2], 'ok hidden'],
  ])('with the doubles %j of three hidden, leave it %s', async (hidden, state) => {
    const files = {
      [`originals/A/${ID}.jpeg`]: await shot(1),
      [`resources/derivatives/A/${ID}_1_105_c.jpeg`]: await small(1),
      [`resources/derivatives/masters/A/${ID}_4_5005_c.jpeg`]: await small(1),
    };
    const summary = await libraryWith('P.photoslibrary', files, (service, at) => {
      const ids = hidden.map((index) => service.idAt(at(Object.keys(files)[index])));
      return service.call('setFlag', { ids, flag: 'hidden', on: true });
    });
    expect(summary).toEqual([`originals/A/${ID}.jpeg ${state}`]);
  });

  test('find theirs by its look among those of one name, and stay if they have work and no original', async () => {
    const files = {
      'Masters/2011/IMG_1.jpg': await shot(1),
      'Masters/2012/IMG_1.jpg': await shot(2),
      'Masters/2012/renamed.jpg': await shot(3),
      'Thumbnails/IMG_1_1024.jpg': await small(2),
      'Previews/77.jpg': await small(3),
      'Previews/orphan.jpg': await small(4),
    };
    const summary = await libraryWith('I.photolibrary', files, (service, at) =>
      service.call('setFlag', {
        ids: Object.keys(files).slice(3).map(at).map(service.idAt),
        flag: 'favourite',
        on: true,
      }),
    );
    expect(summary).toEqual([
      'Masters/2011/IMG_1.jpg ok',
      'Masters/2012/IMG_1.jpg ok favourite',
      'Masters/2012/renamed.jpg ok favourite',
      'Previews/orphan.jpg ok favourite',
    ]);
  });
});

test('what OneDrive holds is no link, though a listing says so, and a true loop still is', async () => {
  const { scan, photos, folder } = openLibrary();
  await writePhoto(folder, 'a.jpg', 1);
  await writePhoto(folder, 'Camera Roll/2024/b.jpg', 2);
  symlinkSync(folder, join(folder, 'Camera Roll', 'loop'), 'junction');
  reparsePointsIn(folder);
  await scan();
  expect(Object.keys(photos()).sort()).toEqual(['Camera Roll/2024/b.jpg', 'a.jpg']);
});

test.runIf(process.platform === 'linux')(
  'a name that is not UTF-8 is listed, and hides no neighbour',
  async () => {
    const { scan, photos, folder } = openLibrary();
    const latin = (name: string) => Buffer.concat([Buffer.from(`${folder}/`), Buffer.from(name, 'latin1')]);
    await writePhoto(folder, 'really \ufffd.jpg');
    mkdirSync(latin('été'));
    for (const name of ['café.jpg', 'été/a.jpg', 'résumé.txt']) writeFileSync(latin(name), await shot(1));
    const reason = expect.stringContaining('its name is not UTF-8');
    expect((await scan()).failed).toEqual(
      ['caf\ufffd.jpg', '\ufffdt\ufffd'].map((name) => ({ path: join(folder, name), reason })),
    );
    expect(Object.keys(photos())).toEqual(['really \ufffd.jpg']);
  },
);
