import { cpSync, mkdirSync, readFileSync, rmSync, symlinkSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { moveSync } from '../../../main/system/disk.ts';
import { ALL_WORK, CROP, openService } from '../../support/open-service.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { redated, RESAVES, retagged, RETOUCHES, shot } from '../../support/retouching.ts';
import { PATIENTLY } from '../../support/running-service.ts';
import { pieceFor } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';
import { CAN_MOUNT, smallDisk } from '../../support/small-disk.ts';

const NOON = { time: '2024:06:01 12:00:00', camera: 'D750' };

/** Files by their paths, each with a picture's seed or its bytes. Every top folder is a root, and the first file gets all kinds of work. */
async function libraryOf(files: Record<string, number | Buffer>, top = scratch()) {
  const at = (path: string) => join(top, path);
  const write = async (more: typeof files) => {
    for (const [path, picture] of Object.entries(more))
      writeFileIn(top, path, typeof picture === 'number' ? await shot(picture, NOON) : picture);
  };
  await write(files);
  const service = openService();
  await service.add(...new Set(Object.keys(files).map((path) => at(path.split('/')[0]))));
  const id = await service.workOn(at(Object.keys(files)[0]));
  return {
    ...service,
    top,
    id,
    at,
    write,
    move: (from: string, to: string) => moveSync(at(from), at(to)),
    remove: (path: string) => rmSync(at(path), { recursive: true }),
    state: () => service.summary(top),
    expectAfterScan: async (...lines: string[]) => {
      await service.scan();
      expect(service.summary(top)).toEqual(lines.sort());
    },
    roots: async () =>
      (await service.call('overview')).folders.map(({ name, online }) => (online ? name : `${name} offline`)),
    locate: (folder: string, to: string) =>
      service.call('locateFolder', { id: service.folderId(at(folder)), path: at(to) }),
  };
}

describe('at a known path', () => {
  test("a second card gets none of the first one's work, which returns with its card, even past a copy", async () => {
    const { move, write, expectAfterScan, idAt, at, id } = await libraryOf({
      'card/1.jpg': 1,
      'card/2.jpg': 2,
      'home/copy.jpg': 1,
    });
    const second = ['card/1.jpg ok', 'card/2.jpg ok', 'home/copy.jpg ok'];
    move('card', 'first');
    await write({ 'card/1.jpg': 3, 'card/2.jpg': 4 });
    await expectAfterScan(`card/1.jpg missing ${ALL_WORK}`, 'card/2.jpg missing', ...second);

    move('card', 'second');
    move('first', 'card');
    await expectAfterScan(
      `card/1.jpg ok ${ALL_WORK}`,
      'card/1.jpg missing',
      'card/2.jpg missing',
      ...second.slice(1),
    );
    expect(idAt(at('card/1.jpg'))).toBe(id);
  });

  test('so it is where the mount point is seen empty between the two', async () => {
    const { move, write, scan, expectAfterScan } = await libraryOf({ 'card/1.jpg': 1, 'home/copy.jpg': 1 });
    move('card/1.jpg', 'in the drawer.jpg');
    await scan();
    await write({ 'card/1.jpg': 3 });
    await expectAfterScan(`card/1.jpg missing ${ALL_WORK}`, 'card/1.jpg ok', 'home/copy.jpg ok');
  });

  test('another picture with the very size and time of the old one is noticed', async () => {
    const [first, second] = await Promise.all(
      [1, 2].map(async (seed) => Buffer.concat([await shot(seed)], 60_000)),
    );
    const { write, at, scan, expectAfterScan } = await libraryOf({ 'home/a.jpg': first });
    utimesSync(at('home/a.jpg'), 1e9, 1e9);
    await scan();
    await write({ 'home/a.jpg': second });
    utimesSync(at('home/a.jpg'), 1e9, 1e9);
    await expectAfterScan(`home/a.jpg missing ${ALL_WORK}`, 'home/a.jpg ok');
  });

  test('what has the old size and time and is no picture leaves the photo as it was', async () => {
    const [first, second] = await Promise.all(
      [1, 2].map(async (seed) => Buffer.concat([await shot(seed)], 60_000)),
    );
    const { write, at, scan, expectAfterScan, call } = await libraryOf({ 'home/a.jpg': first });
    const overwrite = async (bytes: Buffer) => {
      await write({ 'home/a.jpg': bytes });
      utimesSync(at('home/a.jpg'), 1e9, 1e9);
    };
    await overwrite(first);
    await scan();
    await overwrite(Buffer.alloc(60_000));
    await expectAfterScan(`home/a.jpg stale ${ALL_WORK}`);
    expect(await call('problems')).toEqual([]);
    await overwrite(second);
    await expectAfterScan(`home/a.jpg missing ${ALL_WORK}`, 'home/a.jpg ok');
  });

  test('the same shot stays itself through one change after another, with its crop made anew', async () => {
    const { write, at, id, expectAfterScan, photos, call } = await libraryOf({ 'home/a.jpg': 1 });
    const changes = [
      retagged,
      (jpeg: Buffer) => redated(jpeg, '2024', '1999'),
      RESAVES.brighter,
      RETOUCHES.cropped,
    ];
    for (const change of changes) {
      await write({ 'home/a.jpg': await change(readFileSync(at('home/a.jpg'))) });
      await expectAfterScan(`home/a.jpg ok ${ALL_WORK}`);
    }
    expect(photos()).toMatchObject([{ id, width: 110, height: 190 }]);
    await call('history', { way: 'undo' });
    expect(photos()).toMatchObject([{ id, width: 220, height: 190, fingerprint: photos()[0].content }]);
  });

  test("an editor's temporary file, seen by the watcher and then renamed over the photo, is that photo", async () => {
    const { write, move, state, id, photos } = await libraryOf({ 'home/a.jpg': 1 });
    await write({ 'home/a-tmp.jpg': await RETOUCHES['with a spot painted out'](await shot(1)) });
    await expect.poll(state, PATIENTLY).toContain('home/a-tmp.jpg ok');
    move('home/a-tmp.jpg', 'home/a.jpg');
    await expect.poll(state, PATIENTLY).toEqual([`home/a.jpg ok ${ALL_WORK}`]);
    expect(photos()).toMatchObject([{ id, width: 160 }]);
  });

  test('a retouched photo keeps its work from the copy that was made of it first', async () => {
    const { write, restart, state, id, idAt, at } = await libraryOf({ 'home/a.jpg': 1 });
    const retouched = await RETOUCHES['with a spot painted out'](await shot(1, NOON));
    await restart(() => write({ 'home/a-before.jpg': 1, 'home/a.jpg': retouched }));
    expect(state()).toEqual(['home/a-before.jpg ok', `home/a.jpg ok ${ALL_WORK}`]);
    expect(idAt(at('home/a.jpg'))).toBe(id);

    await restart(() => write({ 'home/kept.jpg': retouched, 'home/a.jpg': 2 }));
    expect(state()).toEqual(['home/a-before.jpg ok', 'home/a.jpg ok', `home/kept.jpg ok ${ALL_WORK}`]);
  });

  test('frames that are tagged and renumbered at once keep their own work', async () => {
    const [first, second] = await Promise.all([0, 0.03].map((walker) => shot(1, NOON, { walker })));
    const { write, restart, state } = await libraryOf({ 'home/IMG_1.jpg': first, 'home/IMG_2.jpg': second });
    await restart(() => write({ 'home/IMG_1.jpg': retagged(second), 'home/IMG_2.jpg': retagged(first) }));
    expect(state()).toEqual(['home/IMG_1.jpg ok', `home/IMG_2.jpg ok ${ALL_WORK}`]);
  });

  test.each(['moved', 'copied'])('the next frame of a burst, %s over it, is another photo', async (how) => {
    const next = await shot(1, NOON, { walker: 0.03 });
    const { move, write, expectAfterScan } = await libraryOf({ 'home/IMG_1.jpg': 1, 'home/IMG_2.jpg': next });
    if (how === 'moved') move('home/IMG_2.jpg', 'home/IMG_1.jpg');
    else await write({ 'home/IMG_1.jpg': next });
    await expectAfterScan(
      `home/IMG_1.jpg missing ${ALL_WORK}`,
      'home/IMG_1.jpg ok',
      ...(how === 'moved' ? [] : ['home/IMG_2.jpg ok']),
    );
  });
});

describe('a photo whose file is gone', () => {
  test('becomes one with a copy that was there long before, with the work of both', async () => {
    const files = { 'home/trip/a.jpg': 1, 'home/b.jpg': 2, 'disk/trip/a.jpg': 1 };
    const { call, idAt, at, remove, restart, state, id: original, photos } = await libraryOf(files);
    const copy = idAt(at('disk/trip/a.jpg'));
    const [id, spare] = [Math.min(original, copy), Math.max(original, copy)];
    const album = await call('createAlbum', { name: 'Other', ids: [copy] });
    const track = await call('saveTrack', { score: pieceFor(2), photoId: copy });
    await restart(() => remove('home/trip'));

    expect(state()).toEqual([`disk/trip/a.jpg ok ${ALL_WORK}`, 'home/b.jpg ok']);
    expect([...(await call('listing', { view: { kind: 'hidden' }, sort: 'taken' })).ids]).toEqual([id]);
    expect((await call('tracks')).map(({ photoId, chosen }) => [photoId, chosen])).toEqual([
      [id, true],
      [id, false],
    ]);
    // A page may still hold the id that has gone.
    await call('setFlag', { ids: [spare], flag: 'hidden', on: false });
    expect([...(await call('listing', { view: { kind: 'album', id: album }, sort: 'taken' })).ids]).toEqual([
      id,
    ]);
    expect(photos().find((photo) => photo.id === id)).toMatchObject({ width: 160, trackId: track.id });
  });

  test.each(Object.entries({ tagged: retagged, ...RESAVES }))(
    'is found in a later file that is %s',
    async (how, change) => {
      const { remove, write, expectAfterScan, call, id } = await libraryOf({
        'home/a.jpg': 1,
        'home/b.jpg': 2,
      });
      remove('home/a.jpg');
      await expectAfterScan(`home/a.jpg missing ${ALL_WORK}`, 'home/b.jpg ok');
      await write({ 'home/filed/new name.jpg': await change(await shot(1, NOON)) });
      await expectAfterScan(`home/filed/new name.jpg ok ${ALL_WORK}`, 'home/b.jpg ok');
      expect((await call('info', { id })).edits.crop).toEqual(
        how === 'on its side' ? { ...CROP.crop, width: 1, height: 0.5 } : CROP.crop,
      );
      expect((await call('info', { id })).palette).not.toEqual([]);
    },
  );

  test('is found among many that are missing, by a file that comes later', async () => {
    const others = Object.fromEntries([3, 4, 5, 6].map((seed) => [`home/old/${seed}.jpg`, seed]));
    const { remove, write, scan, state } = await libraryOf({
      'home/old/a.jpg': 1,
      'home/b.jpg': 2,
      ...others,
    });
    remove('home/old');
    await scan();
    await write({ 'home/small.jpg': await RESAVES['at half the size'](await shot(1)) });
    await expect.poll(state, PATIENTLY).toContain(`home/small.jpg ok ${ALL_WORK}`);
    expect(state().filter((line) => line.includes('missing'))).toHaveLength(4);
  });

  test('is not the other frames of its burst', async () => {
    const { remove, expectAfterScan } = await libraryOf({
      'home/a.jpg': 1,
      'home/b.jpg': await shot(1, NOON, { walker: 0.02 }),
      'home/c.jpg': await shot(1, { ...NOON, time: '2024:06:01 12:00:01' }),
    });
    remove('home/a.jpg');
    await expectAfterScan(`home/a.jpg missing ${ALL_WORK}`, 'home/b.jpg ok', 'home/c.jpg ok');
  });

  test('is not a frame from a tripod that has been given a name of its own', async () => {
    const { remove, move, scan, expectAfterScan } = await libraryOf({
      'home/IMG_1.jpg': 1,
      'home/IMG_2.jpg': await shot(1, NOON, { walker: 0.0005 }),
    });
    move('home/IMG_2.jpg', 'home/best.jpg');
    await scan();
    remove('home/IMG_1.jpg');
    await expectAfterScan(`home/IMG_1.jpg missing ${ALL_WORK}`, 'home/best.jpg ok');
  });

  test('waits for a copy on a drive that is away', async () => {
    const { remove, move, expectAfterScan } = await libraryOf({
      'home/a.jpg': 1,
      'home/b.jpg': 2,
      'disk/a.jpg': 1,
    });
    move('disk', 'drawer');
    remove('home/a.jpg');
    await expectAfterScan(`home/a.jpg missing ${ALL_WORK}`, 'home/b.jpg ok', 'disk/a.jpg offline');
    move('drawer', 'disk');
    await expectAfterScan(`disk/a.jpg ok ${ALL_WORK}`, 'home/b.jpg ok');
  });

  test('follows a whole folder that is moved into another while the app is closed', async () => {
    const { restart, move, state, roots } = await libraryOf({ 'trip/a.jpg': 1, 'home/b.jpg': 2 });
    await restart(() => move('trip', 'home/trip'));
    expect([state(), await roots()]).toEqual([['home/b.jpg ok', `home/trip/a.jpg ok ${ALL_WORK}`], ['home']]);
  });
});

describe('a drive that is away', () => {
  test('keeps its work until Locate folder, which takes a place in the library and matches by picture', async () => {
    const { move, write, expectAfterScan, locate, roots } = await libraryOf({
      'disk/a.jpg': 1,
      'disk/b.jpg': 2,
      'home/c.jpg': 3,
    });
    move('disk', 'drawer');
    await write({
      'home/copy/a.jpg': 4,
      'home/copy/renamed.jpg': retagged(await shot(1, NOON)),
      'home/other/d.jpg': 5,
    });
    const home = ['home/c.jpg ok', 'home/copy/a.jpg ok', 'home/other/d.jpg ok'];
    await expectAfterScan(
      `disk/a.jpg offline ${ALL_WORK}`,
      'disk/b.jpg offline',
      'home/copy/renamed.jpg ok',
      ...home,
    );

    await expect(locate('disk', 'home/other')).rejects.toThrow('None of the absent photos of “disk” is in');
    expect(await locate('disk', 'home/copy')).toBe(
      'Found 1 photo of “disk” in “copy”. The other 1 keep their work.',
    );
    await expectAfterScan(`home/copy/renamed.jpg ok ${ALL_WORK}`, 'disk/b.jpg offline', ...home);
    await write({ 'home/b.jpg': 2 });
    await locate('disk', 'home');
    expect(await roots()).toEqual(['home']);
  });

  test('located at a new place with the same names on other pictures gives them nothing', async () => {
    const { move, write, expectAfterScan, locate, scan } = await libraryOf({
      'disk/a.jpg': 1,
      'disk/b.jpg': 2,
    });
    move('disk', 'drawer');
    await write({ 'wrong/a.jpg': 3 });
    await scan();
    expect(await locate('disk', 'wrong')).toContain('“wrong” has none of the files of “disk”');
    await expectAfterScan(`wrong/a.jpg missing ${ALL_WORK}`, 'wrong/b.jpg missing', 'wrong/a.jpg ok');
    expect(await locate('wrong', 'drawer')).toBe('Found 2 photos of “wrong” in “drawer”.');
    await expectAfterScan(`drawer/a.jpg ok ${ALL_WORK}`, 'drawer/b.jpg ok', 'wrong/a.jpg ok');
  });

  test('is still away once the folder above it is added', async () => {
    const { move, add, top, at, expectAfterScan } = await libraryOf({ 'disk/a.jpg': 1, 'home/copy.jpg': 1 });
    const drawer = join(scratch(), 'drawer');
    moveSync(at('disk'), drawer);
    await add(top);
    await expectAfterScan(`disk/a.jpg offline ${ALL_WORK}`, 'home/copy.jpg ok');
    moveSync(drawer, at('disk'));
    await expectAfterScan(`disk/a.jpg ok ${ALL_WORK}`, 'home/copy.jpg ok');
    move('home', '.hidden');
    await expectAfterScan(`disk/a.jpg ok ${ALL_WORK}`);
  });

  test('behind a link inside a folder keeps its work', async () => {
    const [top, drive] = [scratch(), join(scratch(), 'drive')];
    for (const folder of [drive, join(top, 'home')]) mkdirSync(folder);
    symlinkSync(drive, join(top, 'home/usb'), 'junction');
    const { expectAfterScan, locate } = await libraryOf(
      { 'home/usb/a.jpg': 1, 'home/kept/copy.jpg': 1 },
      top,
    );
    moveSync(drive, `${drive} away`);
    await expectAfterScan(`home/usb/a.jpg offline ${ALL_WORK}`, 'home/kept/copy.jpg ok');
    await locate('home/usb', 'home/kept');
    await expectAfterScan(`home/kept/copy.jpg ok ${ALL_WORK}`);
  });

  test.runIf(CAN_MOUNT)(
    'mounted inside a folder keeps its work, though a file deleted from it does not',
    async () => {
      const top = scratch();
      const drive = smallDisk(join(top, 'home/usb'));
      const files = { 'home/usb/in/a.jpg': 1, 'home/usb/old/b.jpg': 2, 'home/b.jpg': 2 };
      const { expectAfterScan, remove, at } = await libraryOf(files, top);
      remove('home/usb/old');
      await expectAfterScan(`home/usb/in/a.jpg ok ${ALL_WORK}`, 'home/b.jpg ok');
      cpSync(at('home/usb/in/a.jpg'), at('home/a.jpg'), { preserveTimestamps: true });
      drive.unplug();
      await expectAfterScan(`home/usb/in/a.jpg offline ${ALL_WORK}`, 'home/a.jpg ok', 'home/b.jpg ok');
    },
  );

  test.runIf(CAN_MOUNT).each([true, false])(
    'swapped for another inside a folder keeps its work from copies (seen unplugged: %s)',
    async (isSeenUnplugged) => {
      const top = scratch();
      const [card, drawer] = [smallDisk(join(top, 'home/usb')), scratch()];
      const files = { 'home/usb/DCIM/1.jpg': 1, 'home/usb/DCIM/2.jpg': 2, 'home/copy.jpg': 1 };
      const { restart, write, state, at, scan, move, expectAfterScan } = await libraryOf(files, top);
      cpSync(at('home/usb'), drawer, { recursive: true, preserveTimestamps: true });
      if (isSeenUnplugged) await restart(card.unplug);
      await restart(async () => {
        card.unplug();
        smallDisk(card.folder);
        await write({ 'home/usb/DCIM/1.jpg': 3, 'home/second copy.jpg': 2 });
      });
      const copies = ['home/copy.jpg ok', 'home/second copy.jpg ok'];
      expect(state()).toEqual([
        ...copies,
        `home/usb/DCIM/1.jpg missing ${ALL_WORK}`,
        'home/usb/DCIM/1.jpg ok',
        'home/usb/DCIM/2.jpg missing',
      ]);

      await restart(() => {
        card.unplug();
        cpSync(at('home/copy.jpg'), at('home/third copy.jpg'));
      });
      expect(state()).toContain(`home/usb/DCIM/1.jpg missing ${ALL_WORK}`);

      await restart(() => {
        rmSync(at('home/third copy.jpg'));
        smallDisk(card.folder);
        cpSync(drawer, card.folder, { recursive: true, preserveTimestamps: true });
      });
      // All its files under new names are no reason to take it for yet another card.
      await scan();
      move('home/usb/DCIM', 'home/usb/Trip');
      await expectAfterScan(
        ...copies,
        'home/usb/DCIM/1.jpg missing',
        `home/usb/Trip/1.jpg ok ${ALL_WORK}`,
        'home/usb/Trip/2.jpg ok',
      );
    },
  );
});
