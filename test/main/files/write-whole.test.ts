import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, utimesSync } from 'node:fs';
import * as files from 'node:fs/promises';
import { basename, dirname, join, relative } from 'node:path';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import {
  clearLeftovers,
  clearTemporaryLeftovers,
  partPathIn,
  temporaryFolder,
} from '../../../main/files/leftovers.ts';
import { writeWhole } from '../../../main/files/write-whole.ts';
import { ownMark } from '../../../main/processes/owner.ts';
import { csvFiles } from '../../../shared/insights/csv.ts';
import { scratch } from '../../support/scratch.ts';

const disk = vi.hoisted(() => ({ steps: [] as [step: string, path: string][], flushError: '' }));
vi.mock('node:fs/promises', async (original) => {
  const real = await original<typeof files>();
  return {
    ...real,
    readdir: vi.fn(real.readdir),
    rename: (from: string, to: string) => real.rename(from, to).then(() => disk.steps.push(['rename', to])),
    open: async (path: string, flags: string) => {
      const file = await real.open(path, flags);
      const sync = file.sync.bind(file);
      file.sync = async () => {
        if (disk.flushError) throw Object.assign(new Error('No.'), { code: disk.flushError });
        await sync();
        disk.steps.push(['flush', path]);
      };
      return file;
    },
  };
});
beforeEach(() => void Object.assign(disk, { steps: [], flushError: '' }));

const write = (path: string) => writeWhole(path, (part) => files.writeFile(part, 'x'));
const namesIn = (folder: string) => readdirSync(folder).sort();
const ENDED = ownMark().replace(/_\d+_/, '_999999999_');

async function plant(folder: string, name: string, minutesOld: number) {
  const path = join(folder, name);
  mkdirSync(dirname(path), { recursive: true });
  await files.writeFile(path, 'x');
  const time = new Date(Date.now() - minutesOld * 60_000);
  for (const each of [path, dirname(path)]) utimesSync(each, time, time);
  return name.split('/')[0];
}

test.skipIf(process.platform === 'win32')(
  'every file is flushed once before the rename, and the folder after',
  async () => {
    const folder = scratch();
    await writeWhole(join(folder, 'album'), async (part) => {
      await files.mkdir(join(part, 'stems'), { recursive: true });
      await write(join(part, 'stems', 'a'));
    });
    await write(join(folder, 'b'));
    const steps = disk.steps.map(
      ([step, path]) => `${step} ${relative(folder, path).replace(/^\..*\.part/, '~')}`,
    );
    expect(steps.slice(1, 3).sort()).toEqual(['flush ~/stems', 'flush ~/stems/a']);
    expect(steps.slice(3)).toEqual(['flush ~', 'rename album', 'flush ', 'flush ~', 'rename b', 'flush ']);
  },
);

test('a flush that fails is a failed export, but a disk that cannot flush is no fault', async () => {
  const folder = scratch();
  disk.flushError = 'ENOSPC';
  await expect(write(join(folder, 'a'))).rejects.toThrow('the disk is full');
  disk.flushError = 'EINVAL';
  await write(join(folder, 'b'));
  expect(namesIn(folder)).toEqual(['b']);
});

test('an export clears what was abandoned, and nothing else', async () => {
  const folder = scratch();
  const part = (owner = '') => `.halftone-${owner && `${owner}-`}${randomUUID()}.part`;
  const [busy, elsewhere] = [part(), '00000000_1_1'];
  for (const name of [part(ENDED), `${part(ENDED)}.take`, `${part(ENDED)}/.take`, `${part(ENDED)}.files/a`])
    await plant(folder, name, 0);
  for (const name of [part(), `${part()}.take`, `${part()}/01.wav`, `.halftone-aB3dE9/${csvFiles()[0].name}`])
    await plant(folder, name, 11);
  await plant(folder, part(elsewhere), 25 * 60);
  const kept = [await plant(folder, busy, 0), await plant(folder, part(elsewhere), 60)];
  for (const name of [
    `${busy}.take`,
    basename(partPathIn(folder)),
    'my.take',
    '.take',
    '.halftone-notes.part',
    '.halftone-config',
    '.halftone-backup/mine.csv',
  ])
    kept.push(await plant(folder, name, 1e5));

  await write(join(folder, 'a'));
  expect(namesIn(folder)).toEqual([...kept, 'a'].sort());
});

test.runIf(process.platform === 'linux')(
  "a new process with a dead one's id does not keep its files",
  async () => {
    const folder = scratch();
    await plant(folder, `.halftone-${ownMark()}9-${randomUUID()}.part`, 0);
    await clearLeftovers(folder);
    expect(namesIn(folder)).toEqual([]);
  },
);

test('a batch lists its folder once', async () => {
  const folder = scratch();
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => void vi.useRealTimers());
  const listings = () => vi.mocked(files.readdir).mock.calls.filter(([path]) => path === folder).length;
  for (let i = 0; i < 50; i++) await write(join(folder, `${i}`));
  expect(listings()).toBe(1);
  vi.advanceTimersByTime(1000);
  await write(join(folder, 'later'));
  expect(listings()).toBe(2);
});

test('of the temporary folders, only our abandoned ones are cleared', async () => {
  const folder = scratch();
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, folder);
  onTestFinished(() => void vi.unstubAllEnvs());
  await plant(folder, `halftone-${ENDED}-aB3dE9/library.db`, 0);
  await plant(folder, `halftone-aB3dE9/${randomUUID()}.draft`, 25 * 60);
  const kept = [
    basename(temporaryFolder()),
    await plant(folder, `halftone-zY3dE9/${randomUUID()}`, 60),
    await plant(folder, 'halftone-master/README.md', 1e5),
    await plant(folder, 'halftone-backup/library.db', 1e5),
  ];
  await clearTemporaryLeftovers();
  expect(namesIn(folder)).toEqual(kept.sort());
});
