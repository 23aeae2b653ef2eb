import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import promises from 'node:fs/promises';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { readLibrary } from '../../../main/cli/read-library.ts';
import { clearLeftovers, partPathIn } from '../../../main/files/leftovers.ts';
import { namerFor } from '../../../main/files/namer.ts';
import { writeWhole } from '../../../main/files/write-whole.ts';
import { zipFolder } from '../../../main/files/zip-folder.ts';
import { connect } from '../../../main/library/database.ts';
import { restoreFiles } from '../../../main/library/restore-files.ts';
import { browse } from '../../../main/service/browse.ts';
import { move, moveSync, remove, removeSync } from '../../../main/system/disk.ts';
import {
  actAs,
  failure,
  heldFiles,
  refusedToMake,
  reparsePointsIn,
  standIn,
} from '../../support/other-systems.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';
import { unzipped } from '../../support/unzip.ts';

const write = (path: string) => writeWhole(path, (part) => promises.writeFile(part, 'music'));

describe('a file that another program holds', () => {
  test.each(['EPERM', 'EBUSY', 'EACCES'])('with %s is waited for, and the export is kept', async (code) => {
    const path = join(scratch(), 'a.wav');
    actAs('Windows');
    heldFiles('rename', code, 3);
    await write(path);
    expect(readFileSync(path, 'utf8')).toBe('music');
  });

  test('is waited for by every move and removal', async () => {
    const folder = scratch();
    const [a, b, c] = ['a', 'b', 'c'].map((name) => writeFileIn(folder, name, ''));
    actAs('Windows');
    for (const call of ['rename', 'rm'] as const) heldFiles(call, 'EBUSY', 2);
    moveSync(a, join(folder, 'moved'));
    removeSync(b);
    await remove(c);
    expect(readdirSync(folder)).toEqual(['moved']);
  });

  test('for good is given up with the cause, and leaves no part', async () => {
    const folder = scratch();
    actAs('Windows');
    const tries = heldFiles('rename', 'EBUSY', Infinity);
    vi.useFakeTimers({ toFake: ['setTimeout'] });
    onTestFinished(() => void vi.useRealTimers());
    const outcome = write(join(folder, 'a.wav')).catch(String);
    await vi.waitUntil(() => tries.size > 0, { timeout: 30_000 });
    await vi.runAllTimersAsync();
    expect(await outcome).toContain('a.wav cannot be written, because another program is using it.');
    expect(readdirSync(folder)).toEqual([]);
  });

  test.each([
    ['Linux', 'a.wav'],
    ['macOS', 'a.wav'],
    ['Windows', '.'],
  ] as const)('is not what EPERM means on %s, for a move to "%s"', async (system, name) => {
    const from = writeFileIn(scratch(), 'part', '');
    actAs(system);
    const tries = heldFiles('rename', 'EPERM', 1);
    await expect(move(from, join(scratch(), name))).rejects.toThrow('EPERM');
    expect(tries.get(from)).toBe(1);
  });
});

describe('a folder that cannot be made', () => {
  test("takes an export and a library if it is there, as a drive's root is", async () => {
    const stick = scratch();
    refusedToMake(stick);
    await write((await namerFor(stick))('a', 'wav'));
    connect(stick).close();
    expect(readdirSync(stick)).toEqual(expect.arrayContaining(['a.wav', 'library.db']));
  });

  test('is refused if it is not there', async () => {
    const folder = join(scratch(), 'new');
    refusedToMake(folder);
    await expect(namerFor(folder)).rejects.toThrow('cannot be written to, because permission was refused');
  });

  test('because a file is in its path is no place for a library, though Windows only says ENOENT', async () => {
    const library = join(writeFileIn(scratch(), 'file', ''), 'deep', 'library');
    standIn(promises, 'readdir', () => () => Promise.reject(failure('ENOENT')));
    await expect(readLibrary(library, async () => {})).rejects.toThrow('part of its path is not a folder');
  });
});

describe('files in OneDrive, which a listing calls links,', () => {
  function oneDrive(...names: string[]) {
    const folder = scratch();
    for (const name of names) writeFileIn(folder, name, name);
    reparsePointsIn(folder);
    return folder;
  }

  test('show in the chooser', async () => {
    expect(await browse(oneDrive('a.jpg', 'Trip/b.jpg'))).toMatchObject({
      folders: [{ name: 'Trip' }],
      files: [{ name: 'a.jpg' }],
    });
  });

  test('are restored from a backup', async () => {
    const library = scratch();
    await restoreFiles(oneDrive('Added pictures/a.jpg'), library);
    expect(readdirSync(join(library, 'Added pictures'))).toEqual(['a.jpg']);
  });

  test('go into an archive, which true links do not', async () => {
    const [folder, path] = [oneDrive('a.wav', 'stems/b.wav'), join(scratch(), 'a.zip')];
    symlinkSync(join(folder, 'stems'), join(folder, 'link'), 'junction');
    await zipFolder(folder, path);
    expect(Object.keys(await unzipped(readFileSync(path))).sort()).toEqual(['a.wav', 'stems/b.wav']);
  });

  test('are flushed with their folder', async () => {
    const opened: string[] = [];
    standIn(promises, 'open', (real) => (path: string, flags: string) => {
      opened.push(path);
      return real(path, flags);
    });
    let stem = '';
    await writeWhole(join(oneDrive(), 'album'), async (part) => {
      stem = writeFileIn(part, 'stems/a.wav', '');
    });
    expect(opened).toContain(stem);
  });

  test('are cleared when a crash has left them', async () => {
    const folder = oneDrive('mine.wav');
    mkdirSync(partPathIn(folder).replace(/_\d+_(?=\d+-)/, '_999999999_'));
    await clearLeftovers(folder);
    expect(readdirSync(folder)).toEqual(['mine.wav']);
  });
});
