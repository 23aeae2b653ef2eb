import { EventEmitter } from 'node:events';
import fs, { mkdirSync, renameSync, rmSync, symlinkSync } from 'node:fs';
import { join, sep } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Indexer } from '../../../main/indexer/indexer.ts';
import { stemOf } from '../../../main/indexer/names.ts';
import { walk } from '../../../main/indexer/walk.ts';
import { Watcher } from '../../../main/indexer/watcher.ts';
import { countPhotos } from '../../../main/library/views.ts';
import { openLibrary } from '../../support/library.ts';
import { actAs, standIn } from '../../support/other-systems.ts';
import { writeFileIn, writePhoto, writePhotos } from '../../support/pictures.ts';
import { PATIENTLY } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';

const HOUR = 3_600_000;

/** Stands in for `fs.watch`. `open` has each watch's listener, by its folder. */
function watches() {
  const open = new Map<string, (event: string, name: string | null) => void>();
  const watchFolder = (folder: string, _: object, listener: () => void) => {
    open.set(folder, listener);
    const close = () => open.get(folder) === listener && open.delete(folder);
    return Object.assign(new EventEmitter(), { close });
  };
  return { open, watchFolder: watchFolder as unknown as typeof fs.watch };
}

async function watching(folder: string) {
  const { open, watchFolder } = watches();
  const onChanges = vi.fn();
  const watcher = new Watcher({ watchFolder, onChanges, onExhausted() {} });
  onTestFinished(() => watcher.close());
  await Array.fromAsync(walk(folder, { onFolder: (path) => watcher.add(path) }));
  /** What is reported after some events. */
  const after = (...events: [event: string, name: string | null][]) => {
    onChanges.mockClear();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    for (const event of events) open.get(folder)!(...event);
    vi.runAllTimers();
    vi.useRealTimers();
    return Object.fromEntries(onChanges.mock.lastCall?.[0] ?? []);
  };
  return { watcher, open, after };
}

/** Files have the times that are put in the map, in hours from now. */
function timesOfFiles() {
  const [now, times] = [Date.now(), new Map<string, { read: number; written: number; changed?: number }>()];
  standIn(fs, 'statSync', (real) => (path: string, options?: object) => {
    const stats = real(path, options) as fs.Stats;
    if (!times.has(path)) return stats;
    const { read, written, changed = written } = times.get(path)!;
    const [atimeMs, mtimeMs, ctimeMs] = [read, written, changed].map((hours) => now + hours * HOUR);
    return Object.assign(stats, { atimeMs, mtimeMs, ctimeMs });
  });
  return times;
}

describe('on Windows', () => {
  async function folderWith(...names: string[]) {
    const folder = scratch();
    const paths = names.map((name) => writeFileIn(folder, name, ''));
    actAs('Windows');
    return { folder, paths, ...(await watching(folder)), times: timesOfFiles() };
  }

  test('reading a file or listing a folder is no change', async () => {
    const { folder, paths, times, after } = await folderWith('trip/a.jpg');
    for (const path of [paths[0], join(folder, 'trip')]) times.set(path, { read: 0, written: -9 });
    expect(after(['change', join('trip', 'a.jpg')], ['change', 'trip'])).toEqual({});
  });

  test.each(['a.jpg', 'a.xmp', 'a.jpg.json'])(
    'writing %s is one, and reading it then is none',
    async (name) => {
      const { folder, paths, times, after } = await folderWith(name);
      const changed = { [folder]: new Set([stemOf(name)]) };
      times.set(paths[0], { read: 1, written: 1 });
      expect(after(['change', name])).toEqual(changed);
      times.set(paths[0], { read: 2, written: 1 });
      expect(after(['change', name])).toEqual({});
      times.set(paths[0], { read: 4, written: 3 });
      expect(after(['change', name])).toEqual(changed);
    },
  );

  test.each([
    ['a write that puts the old time back', 'change', { read: 2, written: -9, changed: 1 }],
    ['a write on a share whose clock is behind', 'change', { read: -1, written: -1 }],
    ['an old file that is moved in', 'rename', { read: 0, written: -9 }],
  ])('%s is a change', async (_, event, itsTimes) => {
    const { folder, paths, times, after } = await folderWith('a.jpg');
    times.set(paths[0], itsTimes);
    expect(after([event, 'a.jpg'])).toEqual({ [folder]: new Set(['a']) });
  });

  test("a folder's new file does not stand for all of it, but its new permissions do", async () => {
    const { folder, times, after } = await folderWith('trip/a.jpg');
    times.set(join(folder, 'trip'), { read: 1, written: 1 });
    expect(after(['change', 'trip'])).toEqual({});
    times.set(join(folder, 'trip'), { read: 1, written: 1, changed: 2 });
    expect(after(['change', 'trip'])).toEqual({ [folder]: new Set(['trip']) });
  });

  test("a name that starts with a separator, as under a share's root, is in the watched folder", async () => {
    const { folder, after } = await folderWith('a.jpg');
    expect(after(['rename', `${sep}a.jpg`])).toEqual({ [folder]: new Set(['a']) });
  });

  test('the watch on a deleted folder, which would report that without end, is closed', async () => {
    const { folder, open, after } = await folderWith();
    rmSync(folder, { recursive: true });
    expect(Object.entries(after(['rename', `\\\\?\\${folder}`]))).toEqual([[folder, undefined]]);
    expect(open.size).toBe(0);
  });
});

test.each([
  ['Linux', ['', 'inner', 'inner/link', 'inner/link/deep']],
  ['macOS', ['', 'inner/link']],
  ['Windows', ['', 'inner/link']],
] as const)('on %s what is behind a link is watched', async (system, expected) => {
  const [folder, outside] = [scratch(), scratch()];
  for (const path of [join(folder, 'inner'), join(outside, 'deep')]) mkdirSync(path);
  symlinkSync(outside, join(folder, 'inner', 'link'), 'junction');
  actAs(system);
  const { open } = await watching(folder);
  expect([...open.keys()]).toEqual(expected.map((name) => join(folder, name)));
});

test("a tree's watch lasts through a scan, until another folder has its name", async () => {
  const folder = scratch();
  actAs('macOS');
  const { watcher, open } = await watching(folder);
  const first = open.get(folder);
  watcher.add(folder);
  expect(open.get(folder)).toBe(first);
  renameSync(folder, join(scratch(), 'away'));
  mkdirSync(folder);
  watcher.add(folder);
  expect([open.size, open.get(folder) === first]).toEqual([1, false]);
});

describe("Windows' indexer", () => {
  function indexing() {
    const library = openLibrary();
    const { open, watchFolder } = watches();
    actAs('Windows');
    const indexer = new Indexer(library.db, library.decoders, () => {}, watchFolder);
    indexer.findsFaces = false;
    onTestFinished(() => indexer.close());
    return { ...library, indexer, open };
  }

  test('holds no watch on a drive that may be ejected, and scans it when the window gets the focus', async () => {
    const { db, indexer, open } = indexing();
    const [home, share, stick] = [scratch(), scratch(), scratch()];
    const drives = { [home]: 'c:\\Users', [share]: '\\\\nas\\photos', [stick]: 'E:\\' };
    vi.stubEnv('SystemDrive', 'C:');
    onTestFinished(() => void vi.unstubAllEnvs());
    standIn(fs.realpathSync, 'native', (real) => (path: string) => drives[path] ?? real(path));
    for (const [seed, folder] of [home, share, stick].entries()) await writePhoto(folder, 'DCIM/a.jpg', seed);
    await (
      await indexer.add([home, share, stick])
    ).scanned;
    await indexer.rescan();
    expect([...open.keys()]).toEqual([home, share]);

    await writePhoto(stick, 'DCIM/b.jpg', 4);
    await expect.poll(() => (indexer.onFocus(), countPhotos(db)), PATIENTLY).toBe(4);
  });

  test('starts no second import beside one whose reads overflow the watch, and finds what was missed', async () => {
    const { db, folder, indexer, open, decodes } = indexing();
    await writePhotos(folder, 3);
    await (
      await indexer.add([folder])
    ).scanned;
    await indexer.rescan();

    await writePhoto(folder, 'slow.jpg', 5);
    indexer.setPaused(true);
    const importing = indexer.rescan();
    await expect.poll(() => indexer.progress, PATIENTLY).toMatchObject({ total: 1 });
    decodes.mockClear();
    await writePhoto(folder, 'missed.jpg', 6);
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    open.get(folder)!('change', null);
    vi.runAllTimers();
    vi.useRealTimers();
    // It is in the watcher's lane, so it ends after any scan that the event has started there.
    await indexer.takeIn(join(folder, 'photo-000.jpg'));
    expect(decodes).not.toHaveBeenCalled();

    indexer.setPaused(false);
    await importing;
    await expect.poll(() => countPhotos(db), PATIENTLY).toBe(5);
    expect(decodes).toHaveBeenCalledTimes(2);
  });
});
