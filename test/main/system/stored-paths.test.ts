import { cpSync } from 'node:fs';
import promises from 'node:fs/promises';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, test } from 'vitest';
import { addRoots } from '../../../main/indexer/add-roots.ts';
import { folderTree } from '../../../main/library/folder-tree.ts';
import { folderIdWithin, folderPath } from '../../../main/library/folders.ts';
import { addRoot, allRoots, relocateRoot } from '../../../main/library/roots.ts';
import { respelt } from '../../../main/paths.ts';
import { halftone } from '../../support/halftone.ts';
import { openLibrary } from '../../support/library.ts';
import { standIn, windowsPaths } from '../../support/other-systems.ts';
import { writeFileIn, writePhoto } from '../../support/pictures.ts';
import { shot } from '../../support/retouching.ts';
import { PATIENTLY, runningService } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';

const SPELLINGS = [
  ['C:\\Users\\Ann\\Pictures', 'C:/Users/Ann/Pictures'],
  ['E:\\', 'E:'],
  ['\\\\nas\\photos\\', '//nas/photos'],
  ['\\home\\ann', '/home/ann'],
  ['\\', '/'],
];

test.each(SPELLINGS)('Windows spells %s so, wherever it was stored', (own, other) => {
  windowsPaths();
  expect([own, other].map(respelt)).toEqual([own, own]);
});

test.skipIf(process.platform === 'win32').each([...SPELLINGS, ['/a\\b', '/a\\b']])(
  'other systems spell %s as %s',
  (other, own) => expect([own, other].map(respelt)).toEqual([own, own]),
);

describe("a share's root", () => {
  const SHARE = '\\\\nas\\photos';

  test('is the same root with or without its backslash, and its folders hang from it', async () => {
    const { db } = openLibrary();
    windowsPaths();
    standIn(promises, 'realpath', () => async () => SHARE);
    const root = addRoot(db, `${SHARE}\\`, 'folder');
    expect(await addRoots(db, ['Z:\\'])).toEqual([root]);
    db.run('UPDATE folders SET excluded = 1 WHERE id = ?', folderIdWithin(db, `${SHARE}\\2024\\May`, root));
    expect(folderTree(db)).toMatchObject([{ folders: [{ name: '2024', folders: [{ name: 'May' }] }] }]);
  });

  test('that was stored without it gets it when the library is opened', () => {
    const { db } = openLibrary();
    windowsPaths();
    addRoot(db, SHARE, 'folder');
    db.reopen();
    expect([allRoots(db)[0].path, folderPath(db, 1)]).toEqual([`${SHARE}\\`, `${SHARE}\\`]);
  });

  test('ends the walk up from a folder, however it is spelt', () => {
    const { db } = openLibrary();
    windowsPaths();
    const id = folderIdWithin(db, `${SHARE}\\2024`, addRoot(db, SHARE, 'folder'));
    expect(folderPath(db, id)).toBe(`${SHARE}\\2024`);
  });
});

test("a drive's root can be located in a folder, and a folder at a drive's root", () => {
  const { db } = openLibrary();
  windowsPaths();
  const id = folderIdWithin(db, 'E:\\DCIM', addRoot(db, 'E:\\', 'folder'));
  const locatedAt = (path: string) => {
    relocateRoot(db, allRoots(db)[0], path);
    return folderPath(db, id);
  };
  expect(['C:\\Card', 'F:\\'].map(locatedAt)).toEqual(['C:\\Card\\DCIM', 'F:\\DCIM']);
});

describe('from the other kind of system', () => {
  const foreign = (path: string) =>
    process.platform === 'win32'
      ? `/Volumes/Gone${path.slice(2).replaceAll('\\', '/')}`
      : `Q:${path.replaceAll('/', '\\')}`;

  /** A closed library with an added picture and a photo in a subfolder, both favourites, and every path foreign. */
  async function foreignLibrary() {
    const folder = scratch();
    await writePhoto(folder, 'trip/a.jpg');
    const { library, send, call, cookie, untilPhotos, close } = await runningService([folder]);
    await untilPhotos(1);
    await send('POST', '/arrivals?name=Pasted', { cookie }, await shot(2));
    await call('setFlag', { ids: [1, 2], flag: 'favourite', on: true });
    await close();
    const db = new Sqlite(join(library, 'library.db')).function('abroad', foreign);
    db.exec('UPDATE roots SET path = abroad(path); UPDATE folders SET path = abroad(path)').close();
    writeFileIn(library, 'backup.json', JSON.stringify({ library: foreign(library) }));
    return { folder, library };
  }

  async function expectLocated({ call, photosOf }: Awaited<ReturnType<typeof runningService>>, path: string) {
    const trips = async () => (await call('overview')).folders.find(({ folders }) => folders.length > 0);
    await expect.poll(trips, PATIENTLY).toMatchObject({ online: false, folders: [{ name: 'trip' }] });
    await call('locateFolder', { id: (await trips()).id, path });
    await expect
      .poll(() => photosOf({ kind: 'favourites' }), PATIENTLY)
      .toContainEqual(expect.objectContaining({ id: 1, status: 'ok' }));
    expect((await call('info', { id: 1 })).path).toBe(join(path, 'trip', 'a.jpg'));
  }

  test.each(['whole', 'damaged'])(
    'a backup brings its added pictures to a library that is %s, and its folders can be located',
    async (state) => {
      const [{ folder, library: backup }, library] = [await foreignLibrary(), scratch()];
      if (state === 'damaged') writeFileIn(library, 'library.db', 'no longer a database');
      expect((await halftone(['restore', backup, '--library', library])).code).toBe(0);
      const service = await runningService([], library);
      expect((await service.call('info', { id: 2 })).path).toBe(
        join(library, 'Added pictures', 'Pasted.jpg'),
      );
      await expectLocated(service, folder);
    },
  );

  test("a library's own folder opens, and its folders can be located", async () => {
    const [{ folder, library }, copy] = [await foreignLibrary(), scratch()];
    cpSync(library, copy, { recursive: true });
    await expectLocated(await runningService([], copy), folder);
  });
});
