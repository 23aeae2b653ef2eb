import { spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, renameSync, rmSync, statSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, onTestFinished, test } from 'vitest';
import { PROJECT } from '../../../main/scripts/project.ts';
import { createApp } from '../../../main/service/app.ts';
import { closeContext, createContext } from '../../../main/service/context.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { atTempo } from '../../../shared/edits/whole.ts';
import { writeTrack } from '../../../shared/music/track-file.ts';
import { clipBytes } from '../../support/clips.ts';
import { halftone, serve } from '../../support/halftone.ts';
import { CROP } from '../../support/open-service.ts';
import { writeFileIn, writePhoto, writePhotos } from '../../support/pictures.ts';
import { shot } from '../../support/retouching.ts';
import { PATIENTLY } from '../../support/running-service.ts';
import { shortPiece } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';
import { clientFor } from '../../support/service.ts';
import { CAN_MOUNT, smallDisk } from '../../support/small-disk.ts';
import { webSite } from '../../support/web-site.ts';

/** They store nothing of the user's. A scan that they start reports its own failure, as an event. */
const NOT_WRITES =
  `overview listing photos info towns moments cover bestOf fromOldest filmPictures placeFaces features faces scorePhotos wish cacheSize clearCache settings problems browse rescan
  pauseImport cancelImport focus photosWithWork showInFolder tracks track deletedTracks versions version unusedRecordings insights faceInsights
  lineInsights spreads calibrations calibration showExport study keepStudy /frames openInPlayer`.split(/\s+/);

const CAUSE = /the disk is full|the file is too large for this disk/;
const score = shortPiece('piano', 1);

/** What another process finds: the user's rows, and the files beside them. It also empties the log, whose spare room would hide a full disk. */
function stored(disk: string) {
  const db = new Sqlite(join(disk, 'library', 'library.db'));
  db.pragma('wal_checkpoint(TRUNCATE)');
  const tables = ['albums', 'members', 'tracks', 'versions', 'calibrations', 'settings', 'era'].map(
    (table) => `* FROM ${table}`,
  );
  const rows = [
    ...tables,
    'path FROM roots',
    'id FROM folders WHERE excluded',
    'id, favourite, hidden, take, length, mood, edits, taken_at, treatment FROM photos',
  ].map((what) => db.prepare(`SELECT ${what}`).all());
  db.close();
  const files = readdirSync(disk, { recursive: true, encoding: 'utf8' }).filter(
    (name) => !/^library.(library|cache)\.db|^\.ballast/.test(name),
  );
  const holdsBytes = (name: string) => {
    const found = statSync(join(disk, name), { throwIfNoEntry: false });
    return found?.isFile() && found.size > 0;
  };
  return { rows: JSON.stringify(rows), files: files.filter(holdsBytes).sort() };
}

async function everyWrite(
  disk: string,
  { call, send, cookie, untilPhotos }: ReturnType<typeof clientFor>,
  photos: string,
) {
  const [other, moved, out] = [await writePhotos(scratch(), 1), join(scratch(), 'moved'), join(disk, 'out')];
  mkdirSync(out);
  const [picture, film] = [await shot(1), randomUUID()];
  const site = await webSite();
  onTestFinished(site.close);
  const to = (name = '') => ({ job: randomUUID(), path: join(out, name) });
  const folder = async (name: string) =>
    (await call('overview')).folders
      .flatMap((each) => [each, ...each.folders])
      .find((each) => each.name === name);
  const post = (path: string, body: string | Buffer) => async () => {
    const answer = await send('POST', path, { cookie }, body);
    if (answer.status !== 200) throw new Error(String(answer.body));
  };
  const untilMissing = () =>
    expect.poll(async () => (await call('overview')).counts.missing, PATIENTLY).toBe(1);
  const clip = async () =>
    (await call('listing', { view: { kind: 'videos' }, sort: 'taken', withVideos: true })).ids[0];
  const midi = { ...DEFAULT_EXPORT, format: 'mid' };

  /** A route, its request or a way to send that, and anything that must come first. */
  const writes: [route: string, request: object, before?: () => unknown][] = [
    ['saveSettings', { volume: 0.5 }],
    ['setFlag', { ids: [1], flag: 'favourite', on: true }],
    ['createAlbum', { name: 'One', ids: [1, 2] }],
    ['correctDate', { ids: [1], to: '1999-12-31T23:59:59' }],
    ['shiftDates', { ids: [1, 2], seconds: 3600 }],
    ['renameAlbum', { id: 1, name: 'First' }],
    ['moveAlbum', { id: 2, before: 1 }, () => call('createAlbum', { name: 'Two' })],
    ['setCover', { id: 1, photo: 2 }],
    ['addToAlbum', { id: 1, ids: [3] }],
    ['removeFromAlbum', { id: 1, ids: [1] }],
    ['reorder', { scope: { kind: 'all' }, sort: 'taken', ids: [3], before: 1 }],
    ['deleteAlbum', { id: 2 }],
    ['editPhoto', { id: 1, edits: CROP }],
    ['history', { way: 'undo' }],
    ['history', { way: 'redo' }],
    ['chooseTake', { id: 1, take: 2 }],
    ['direct', { id: 1, length: 30, mood: 'calm' }],
    ['saveTrack', { score, photoId: 1 }],
    ['saveTrack', { from: { id: 1, revision: 1 }, score: atTempo(score, 200), photoId: 1 }],
    ['renameTrack', { id: 1, name: 'Mine' }],
    ['duplicateTrack', { id: 1 }],
    ['chooseTrack', { id: 2 }],
    ['deleteTrack', { id: 2 }],
    ['recoverTrack', { id: 2 }],
    ['keepVersion', { id: 1, name: 'Fast' }],
    ['nameVersion', { id: 1, name: 'Faster' }],
    ['restoreVersion', { id: 1 }],
    ['copyVersion', { id: 1 }],
    ['/tracks', post('/tracks', writeTrack(score))],
    ['/recordings', post(`/recordings/${randomUUID()}?at=0`, Buffer.alloc(9000))],
    [
      'clearRecordings',
      {},
      () => utimesSync(writeFileIn(disk, `library/Recordings/${randomUUID()}.wav`, 'unused'), 1e9, 1e9),
    ],
    ['tune', { name: 'Mine' }],
    ['export', { ...to('a.wav'), score, options: DEFAULT_EXPORT }],
    ['export', { ...to('a.mid'), score, options: midi }],
    ['exportPhotos', { ...to(), title: 'Album', ids: [1, 2], options: midi }],
    ['exportStatistics', { ...to('a.zip'), view: { kind: 'all' } }],
    ['saveCopy', { ...to('a.jpg'), id: 1, withLocation: false }],
    [
      '/films',
      async () => {
        await post(`/films/${film}?at=0`, Buffer.alloc(9000))();
        await call('finishFilm', { ...to('a.mp4'), job: film, title: 'Film', isAbandoned: false });
      },
    ],
    ['backUp', to()],
    ['/arrivals', post('/arrivals?name=Pasted', picture)],
    ['addAddress', { job: randomUUID(), address: `${site.origin}/sea%20view.jpg` }],
    ['addPaths', { paths: [other] }],
    ['removeFolder', async () => call('removeFolder', await folder('inner')), () => untilPhotos(104)],
    ['includeFolder', async () => call('includeFolder', await folder('inner'))],
    [
      'clearMissing',
      {},
      () =>
        untilPhotos(104)
          .then(() => rmSync(join(photos, 'photo-020.jpg')))
          .then(untilMissing),
    ],
    [
      'locateFolder',
      async () => call('locateFolder', { ...(await folder(other.split('/').at(-1)!)), path: moved }),
      () => renameSync(other, moved),
    ],
    [
      'chooseOwnSound',
      async () => call('chooseOwnSound', { id: await clip(), sound: 'mute' }),
      post('/arrivals?name=Clip.mp4', clipBytes('short.mp4')),
    ],
    ['trim', async () => call('trim', { id: await clip(), trim: { from: 0.5, to: 1.5 } })],
    [
      'restore',
      () =>
        call('restore', {
          path: join(
            out,
            readdirSync(out).find((name) => name.includes('backup'))!,
          ),
        }),
    ],
  ];
  return writes.map(([route, request, before]) => ({
    route,
    before,
    ask: typeof request === 'function' ? (request as () => Promise<unknown>) : () => call(route, request),
  }));
}

const limitFiles = (pid: number, bytes: string) =>
  spawnSync('prlimit', ['--pid', String(pid), `--fsize=${bytes}:`]).status === 0;

// Without root no disk can be mounted, and a limit on the size of the service's files stands in for one.
test.runIf(CAN_MOUNT || limitFiles(process.pid, 'unlimited'))(
  'on a full disk every write is refused with the cause or is stored, and works once there is room',
  { timeout: 180_000 },
  async () => {
    const disk = CAN_MOUNT ? smallDisk(scratch(), 24) : undefined;
    const [folder, photos] = [disk?.folder ?? scratch(), await writePhotos(scratch(), 100)];
    await writePhoto(photos, 'inner/a.jpg', 400);
    const service = await serve(join(folder, 'library'), photos);
    onTestFinished(() => void service.stop('SIGKILL'));
    const client = clientFor(service.url);
    await client.untilPhotos(101);
    const writes = await everyWrite(folder, client, photos);

    const context = createContext(scratch());
    const routes = createApp(context, '', () => 0).routes.filter(({ method }) => method === 'POST');
    await closeContext(context);
    expect(new Set([...NOT_WRITES, 'finishFilm', ...writes.map(({ route }) => route)])).toEqual(
      new Set(routes.map(({ path }) => path.replace('/api/', '').replace(/\/:.*/, ''))),
    );

    const accepted: string[] = [];
    for (const { route, before, ask } of writes) {
      await before?.();
      const was = stored(folder);
      if (disk) disk.fill();
      else limitFiles(service.pid, '0');
      const refusal = await ask().then(() => undefined, String);
      if (disk) disk.free();
      else limitFiles(service.pid, 'unlimited');
      if (refusal) {
        expect([route, refusal, stored(folder)]).toEqual([route, expect.stringMatching(CAUSE), was]);
        await ask();
      } else accepted.push(route);
      expect([route, stored(folder)]).not.toEqual([route, was]);
    }
    if (disk) expect(accepted).toEqual(['clearRecordings']);

    await client.call('renameTrack', { id: 1, name: 'Last' });
    await service.stop('SIGKILL');
    const again = await serve(join(folder, 'library'));
    onTestFinished(() => void again.stop('SIGKILL'));
    expect(await clientFor(again.url).call('track', { id: 1 })).toMatchObject({
      score: { title: 'Last', tempos: atTempo(score, 200).tempos },
    });
  },
);

test.runIf(CAN_MOUNT)(
  'a start on a full disk says so, and harms neither a library nor the place for a new one',
  async () => {
    const disk = smallDisk();
    const photos = await writePhotos(scratch(), 1);
    const run = (name: string) => halftone(['import', photos, '--library', join(disk.folder, name)]);
    await run('old');
    cpSync(join(PROJECT, 'test/fixtures/library-v1'), join(disk.folder, 'first'), { recursive: true });
    disk.fill();
    for (const name of ['old', 'first', 'new'])
      expect(await run(name)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining('cannot be used, because the disk is full'),
      });
    disk.free();
    expect([(await run('old')).stdout, (await run('first')).stdout, (await run('new')).stdout]).toEqual([
      '0 added, 1 unchanged\n',
      '1 added\n',
      '1 added\n',
    ]);
  },
);
