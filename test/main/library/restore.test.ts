import { randomUUID } from 'node:crypto';
import {
  closeSync,
  cpSync,
  existsSync,
  openSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
  writeSync,
} from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { beforeAll, describe, expect, test } from 'vitest';
import { connect } from '../../../main/library/database.ts';
import { saveSettings } from '../../../main/library/settings.ts';
import { ERA_HEADER } from '../../../shared/api/events.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { withClip } from '../../../shared/edits/parts.ts';
import { atTempo } from '../../../shared/edits/whole.ts';
import { wavHeader } from '../../../shared/sound/wav.ts';
import { halftone, serve } from '../../support/halftone.ts';
import { writeFileIn, writePhotos } from '../../support/pictures.ts';
import { shot } from '../../support/retouching.ts';
import { PATIENTLY, runningService } from '../../support/running-service.ts';
import { shortPiece } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';
import { clientFor } from '../../support/service.ts';

const recording = randomUUID();
const wav = Buffer.concat([
  wavHeader(8000, { sampleRate: 8000, channels: 1, bits: 16 }),
  Buffer.alloc(16_000, 'sound'),
]);
const score = withClip(shortPiece('piano', 1), 'voice', { tick: 0, recording, offset: 0, duration: 1 });

/** Two photos are read once, and each test has its own copy of the library that they make. */
const [folder, imported] = [scratch(), scratch()];
beforeAll(async () => {
  await writePhotos(folder, 2);
  expect((await halftone(['import', folder, '--faces', '--library', imported])).code).toBe(0);
});

/** An open library with an album, and a track with a recording, and a backup of it. */
async function backedUp() {
  const library = scratch();
  cpSync(imported, library, { recursive: true });
  const service = await runningService([folder], library);
  const { call } = service;
  await service.untilPhotos(2);
  const recordingPath = writeFileIn(library, `Recordings/${recording}.wav`, wav);
  const track = await call('saveTrack', { score, photoId: 1 });
  await call('createAlbum', { name: 'Kept', ids: [1] });
  const backup = (await halftone(['backup', '--out', scratch(), '--library', library])).stdout.trim();
  const restore = () => halftone(['restore', backup, '--library', library]);
  return { ...service, track, backup, restore, recordingPath, database: join(library, 'library.db') };
}

async function expectKept({ call }: Pick<ReturnType<typeof clientFor>, 'call'>) {
  expect((await call('overview')).albums).toMatchObject([{ name: 'Kept', photos: 1 }]);
  expect((await call('track', { id: 1 })).score).toEqual(score);
}

function change(database: string, sql: string) {
  const db = new Sqlite(database);
  db.exec(`${sql}; PRAGMA wal_checkpoint(TRUNCATE)`);
  db.close();
}

/** Grows the file past the size that is checked at each start, and wipes the first page of a table or an index. */
function wipePageOfLarge(database: string, name: string) {
  change(
    database,
    "INSERT INTO calibrations (name, photos, json) VALUES ('Large', 1, hex(zeroblob(17000000)))",
  );
  const db = new Sqlite(database);
  const page = db.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(name) as number;
  db.close();
  const file = openSync(database, 'r+');
  writeSync(file, Buffer.alloc(4096), 0, 4096, (page - 1) * 4096);
  closeSync(file);
}

const DAMAGES: Record<string, (database: string) => void> = {
  'over 32 MB, with a page of its tracks wiped': (database) => wipePageOfLarge(database, 'tracks'),
  'over 32 MB, with a page of an index wiped': (database) => wipePageOfLarge(database, 'photos_by_hue'),
  'cut to nothing': (database) => truncateSync(database),
  'cut in half': (database) => truncateSync(database, statSync(database).size / 2),
  deleted: (database) => rmSync(database),
  'without one of its tables': (database) => change(database, 'DROP TABLE members'),
};

describe('a library that is', () => {
  test.each(Object.entries(DAMAGES))('%s is restored, and is kept as it was', async (_, damage) => {
    const { close, database, restore, library } = await backedUp();
    await close();
    damage(database);
    expect(await restore()).toMatchObject({
      code: 0,
      stderr: expect.stringContaining('The library was damaged'),
    });
    expect(readdirSync(join(library, 'Damaged'))).toContain('Recordings');
    await expectKept(await runningService([], library));
  });

  test.each(['cut to nothing', 'deleted'])('%s is no new library', async (how) => {
    const { close, database, library } = await backedUp();
    await close();
    DAMAGES[how](database);
    const out = scratch();
    for (const command of [['list'], ['backup', '--out', out], ['serve', '--no-open']])
      expect(await halftone([...command, '--library', library])).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('its database is damaged'),
      });
    expect([statSync(database, { throwIfNoEntry: false })?.size ?? 0, readdirSync(out)]).toEqual([0, []]);
  });

  test('mistyped is not backed up, nor made by a look at it', async () => {
    const [library, out] = [join(scratch(), 'Librray'), scratch()];
    const said = expect.stringContaining(`There is no library in ${library}`);
    expect(await halftone(['list', '--json', '--library', library])).toEqual({
      code: 0,
      stdout: '[]\n',
      stderr: said,
    });
    expect(await halftone(['backup', '--out', out, '--library', library])).toMatchObject({
      code: 1,
      stderr: said,
    });
    expect([existsSync(library), readdirSync(out)]).toEqual([false, []]);
  });
});

describe('an open app', () => {
  test('lets nothing from before a restore land on it, and loses no edit', async () => {
    const service = await backedUp();
    const { call, send, cookie, track, restore } = service;
    expect((await restore()).code).toBe(0);
    expect(await call('history', { way: 'undo' })).toBeNull();
    const late = await call('saveTrack', { from: track, score: atTempo(score, 200), photoId: 2 });
    expect(await call('track', late)).toMatchObject({
      id: 2,
      photoId: null,
      score: { tempos: atTempo(score, 200).tempos },
    });
    const stale = await send('POST', '/api/deleteAlbum', { cookie, [ERA_HEADER]: '0' }, '{"id":1}');
    expect([stale.status, String(stale.body)]).toEqual([
      409,
      expect.stringContaining('has just been restored'),
    ]);
    await expectKept(service);
  });

  test('that has yet to notice cannot write', async () => {
    const { library, restore } = await backedUp();
    const db = connect(library);
    await restore();
    expect(() => saveSettings(db, { volume: 0.1 })).toThrow('has just been restored');
    db.close();
  });

  test.for([
    ['the command line', 'over 32 MB, with a page of its tracks wiped'],
    ['the command line', 'cut to nothing'],
    ['its own Settings', 'over 32 MB, with a page of its tracks wiped'],
    ['its own Settings', 'cut to nothing'],
    ['its own Settings', 'deleted'],
  ])('goes on with what %s restores over a library that is %s', async ([by, how], { skip }) => {
    skip(
      process.platform === 'win32' && (by === 'the command line' || how === 'deleted'),
      'Windows lets no other process move or delete an open database',
    );
    const { close, library, database, backup, restore } = await backedUp();
    await close();
    const { url, stop } = await serve(library);
    const app = clientFor(url);
    try {
      await app.call('createAlbum', { name: 'Later' });
      DAMAGES[how](database);
      if (!how.includes('32'))
        await expect(app.call('createAlbum', { name: 'Lost' })).rejects.toThrow('damaged');
      if (by === 'the command line') expect((await restore()).code).toBe(0);
      else await app.call('restore', { path: backup });
      await expectKept(app);
      await app.call('saveSettings', { volume: 0.25 });
    } finally {
      await stop();
    }
    const again = await runningService([], library);
    await expectKept(again);
    expect((await again.call('settings')).volume).toBe(0.25);
  });
});

describe('a damaged file', () => {
  test.each([0, 5000])(
    'of a recording, cut to %i bytes, is refused and then restored under its name',
    async (length) => {
      const { call, send, restore, recordingPath, library } = await backedUp();
      truncateSync(recordingPath, length);
      const out = scratch();
      for (const format of ['wav', 'json'])
        await expect(
          call('export', {
            job: randomUUID(),
            path: join(out, `a.${format}`),
            score,
            options: { ...DEFAULT_EXPORT, format },
          }),
        ).rejects.toThrow('A recording of this track is damaged');
      expect([readdirSync(out), (await send('GET', `/recordings/${recording}`)).status]).toEqual([[], 422]);
      await restore();
      expect([readdirSync(join(library, 'Recordings')), readFileSync(recordingPath).equals(wav)]).toEqual([
        [`${recording}.wav`],
        true,
      ]);
    },
  );

  test('of a recording with its sound wiped is restored, and one in the backup replaces nothing', async () => {
    const { restore, recordingPath, backup } = await backedUp();
    writeFileSync(recordingPath, Buffer.from(wav).fill(0, 4096, 8192));
    await restore();
    truncateSync(join(backup, 'Recordings', `${recording}.wav`), 100);
    await restore();
    expect(readFileSync(recordingPath).equals(wav)).toBe(true);
  });

  test('of an added picture is restored, and another picture of its name is kept', async () => {
    const { call, send, cookie, library, photosOf } = await runningService();
    const [out, added] = [scratch(), join(library, 'Added pictures')];
    for (const [seed, name] of ['Cut', 'Replaced'].entries())
      await send('POST', `/arrivals?name=${name}`, { cookie }, await shot(seed));
    await call('setFlag', { ids: [1, 2], flag: 'favourite', on: true });
    await call('backUp', { job: randomUUID(), path: out });
    truncateSync(join(added, 'Cut.jpg'));
    writeFileSync(join(added, 'Replaced.jpg'), await shot(5));
    await call('restore', { path: join(out, readdirSync(out)[0]) });
    await expect
      .poll(
        async () =>
          (await photosOf(undefined, 'name')).map(
            ({ name, status, favourite }) => `${name} ${status} ${favourite}`,
          ),
        PATIENTLY,
      )
      .toEqual(['Cut.jpg ok true', 'Replaced-2.jpg ok false', 'Replaced.jpg ok true']);
    expect(readFileSync(join(added, 'Cut.jpg')).equals(await shot(0))).toBe(true);
  });
});
