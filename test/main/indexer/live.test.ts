import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Indexer } from '../../../main/indexer/indexer.ts';
import { stalePhotos } from '../../../main/library/cache.ts';
import { allRoots } from '../../../main/library/roots.ts';
import { countPhotos } from '../../../main/library/views.ts';
import { moveSync } from '../../../main/system/disk.ts';
import { scene } from '../../support/grids.ts';
import { halftone, serve } from '../../support/halftone.ts';
import { openLibrary } from '../../support/library.ts';
import { picture, writeCopies, writeFileIn, writePhoto, writePhotos } from '../../support/pictures.ts';
import { PATIENTLY, runningService } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';
import { clientFor } from '../../support/service.ts';

async function watched(count = 2) {
  const folder = await writePhotos(scratch(), count);
  const service = await runningService([folder]);
  await service.untilPhotos(count);
  const expectPhotos = (expected: string[]) =>
    expect
      .poll(
        async () =>
          (await service.photosOf(undefined, 'added'))
            .map(({ id, name, status }) => `${id} ${name} ${status}`)
            .reverse(),
        PATIENTLY,
      )
      .toEqual(expected);
  return { ...service, folder, expectPhotos };
}

test('files that are added, moved with their folder, changed and deleted show by themselves', async () => {
  const { folder, call, photosOf, expectPhotos } = await watched(1);
  const first = '1 photo-000.jpg ok';
  await writePhoto(folder, 'made/at/once/a.jpg', 5);
  await writePhoto(folder, '@eaDir/litter.jpg', 6);
  await expectPhotos([first, '2 a.jpg ok']);

  moveSync(join(folder, 'made'), join(folder, 'renamed'));
  await expect.poll(async () => (await call('info', { id: 2 })).path, PATIENTLY).toContain('renamed');
  const path = writeFileIn(
    folder,
    'renamed/at/once/a.jpg',
    await picture(scene(5), 120, 90).jpeg().toBuffer(),
  );
  await expect.poll(async () => (await photosOf(undefined, 'added'))[0].width, PATIENTLY).toBe(120);
  rmSync(path);
  await expectPhotos([first, '2 a.jpg missing']);

  await call('clearMissing');
  await expectPhotos([first]);
  await call('history', { way: 'undo' });
  await expectPhotos([first, '2 a.jpg missing']);
});

test('a drive that leaves and returns needs no scan by hand, and can be located elsewhere', async () => {
  const { folder, call, send, expectPhotos } = await watched(1);
  const away = join(scratch(), 'away');
  moveSync(folder, away);
  await expectPhotos(['1 photo-000.jpg offline']);
  await call('clearCache');
  expect((await send('GET', '/pictures/tile/1')).status).toBe(200);
  moveSync(away, folder);
  await expectPhotos(['1 photo-000.jpg ok']);

  cpSync(folder, away, { recursive: true });
  rmSync(folder, { recursive: true });
  await expectPhotos(['1 photo-000.jpg offline']);
  await call('locateFolder', { id: (await call('overview')).folders[0].id, path: away });
  await expectPhotos(['1 photo-000.jpg ok']);
  expect((await call('info', { id: 1 })).path).toBe(join(away, 'photo-000.jpg'));
});

test('a drive that leaves as a scan begins, and is back at once, does not stay offline', async () => {
  const { db, decoders, folder } = openLibrary();
  const away = join(scratch(), 'away');
  await writePhotos(folder, 1);
  let onWatch = () => {};
  const indexer = new Indexer(
    db,
    decoders,
    () => {},
    () => {
      onWatch();
      throw new Error('No watch, as on a network drive');
    },
  );
  onTestFinished(() => indexer.close());
  await (
    await indexer.add([folder])
  ).scanned;
  await indexer.rescan();

  onWatch = () => moveSync(folder, away);
  await indexer.rescan();
  onWatch = () => {};
  expect(allRoots(db)[0].online).toBe(0);
  moveSync(away, folder);
  await expect.poll(() => allRoots(db)[0].online, PATIENTLY).toBe(1);
});

test('a single file brings no neighbour; a subfolder can be left out; removing a folder can be undone', async () => {
  const { folder, call, namesOf } = await watched(1);
  const loose = await writePhotos(scratch(), 3);
  await writePhoto(folder, 'inner/b.jpg', 8);
  await call('addPaths', { paths: [join(loose, 'photo-002.jpg')] });
  const expectNames = (names: string) => expect.poll(() => namesOf(undefined, 'name'), PATIENTLY).toBe(names);
  await expectNames('b photo-000 photo-002');

  const [root] = (await call('overview')).folders;
  await call('removeFolder', { id: root.folders[0].id });
  await writePhoto(folder, 'inner/c.jpg', 9);
  await writePhoto(folder, 'd.jpg', 10);
  await expectNames('d photo-000 photo-002');
  await call('includeFolder', { id: root.folders[0].id });
  await expectNames('b c d photo-000 photo-002');

  await call('setFlag', { ids: [1], flag: 'favourite', on: true });
  await call('removeFolder', { id: root.id });
  await expectNames('photo-002');
  await call('history', { way: 'undo' });
  await expectNames('b c d photo-000 photo-002');
  expect(await namesOf({ kind: 'favourites' })).toBe('photo-000');
});

test('with no watches left it says so once, and scans on focus', async () => {
  const { db, decoders, folder } = openLibrary();
  await Promise.all(['a.jpg', 'inner/b.jpg'].map((name, seed) => writePhoto(folder, name, seed)));
  const failures: string[] = [];
  const indexer = new Indexer(
    db,
    decoders,
    (event) => event.type === 'failure' && failures.push(event.message),
    () => {
      throw Object.assign(new Error(), { code: 'ENOSPC' });
    },
  );
  await (
    await indexer.add([folder])
  ).scanned;
  await writePhoto(folder, 'inner/c.jpg', 3);
  indexer.onFocus();
  await expect.poll(() => countPhotos(db), PATIENTLY).toBe(3);
  await indexer.close();
  expect(failures).toEqual([expect.stringContaining('cannot watch so many folders')]);
});

test('after kill -9 the databases are whole, and the command line and the app finish the job together', async () => {
  const [folder, library] = [await writeCopies(scratch(), 500), scratch()];
  for (const reached of [1, 120]) {
    const { url, stop } = await serve(library, folder);
    await vi.waitUntil(async () => (await clientFor(url).call('overview')).counts.all >= reached, {
      ...PATIENTLY,
      interval: 25,
    });
    await stop('SIGKILL');
  }
  const { untilPhotos } = await runningService([], library);
  expect((await halftone(['import', folder, '--library', library])).code).toBe(0);
  await untilPhotos(500);
  const { db } = openLibrary(library);
  expect([db.value('PRAGMA integrity_check'), countPhotos(db), stalePhotos(db).size]).toEqual(['ok', 500, 0]);
});

test('damage in the middle of the cache is mended, and in the library it is refused and left alone', async () => {
  const [folder, library] = [await writeCopies(scratch(), 40), scratch()];
  const damage = (name: string) => {
    const bytes = readFileSync(join(library, name));
    writeFileSync(join(library, name), bytes.fill(0xab, 16_384));
    return bytes;
  };
  const run = () => halftone(['import', folder, '--library', library]);
  await run();
  damage('cache.db');
  expect(await run()).toMatchObject({ code: 0, stdout: '0 added, 40 unchanged\n' });
  const damaged = damage('library.db');
  expect(await run()).toMatchObject({ code: 1, stderr: expect.stringContaining('its database is damaged') });
  expect(readFileSync(join(library, 'library.db')).equals(damaged)).toBe(true);
});
