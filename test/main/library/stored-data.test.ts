// `test/fixtures/` holds a library as each format version stored it. They never change, and all must open whole.
import { randomUUID } from 'node:crypto';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { MIGRATIONS } from '../../../main/library/migrations.ts';
import { PROJECT } from '../../../main/scripts/project.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { readTrack } from '../../../shared/music/track-file.ts';
import { halftone } from '../../support/halftone.ts';
import { writeFileIn, writePhotos } from '../../support/pictures.ts';
import { runningService } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';
import { strengthOf, wavOf } from '../../support/sound-files.ts';

const fixture = (version: number) => join(PROJECT, 'test', 'fixtures', `library-v${version}`);

function copyOf(version = 1) {
  const library = scratch();
  cpSync(fixture(version), library, { recursive: true });
  return library;
}

async function expectWhole({ call, namesOf, photosOf }: Awaited<ReturnType<typeof runningService>>) {
  const { albums, folders } = await call('overview');
  const [hill] = await photosOf({ kind: 'favourites' });
  expect(albums.map(({ name }) => name)).toEqual(['Summer', 'Best']);
  expect(await namesOf({ kind: 'album', id: albums[0].id }, 'custom')).toBe('café beach hill');
  expect(await namesOf({ kind: 'album', id: albums[1].id })).toBe('hill');
  expect(await namesOf({ kind: 'all' }, 'custom')).toBe('single gone café hill beach Pasted');
  expect(await namesOf({ kind: 'hidden' })).toBe('hidden');
  expect(folders.find(({ name }) => name === 'Photos').folders).toMatchObject([
    { name: 'Left out', excluded: true },
  ]);
  const beach = (await photosOf()).find(({ name }) => name === 'beach.jpg');
  expect(albums[0].cover.id).toBe(beach.id);
  expect((await call('info', { id: beach.id })).edits).toMatchObject({ turns: 1, warmth: 0.5 });
  expect(await call('problems')).toMatchObject([{ path: join('/Fixture', 'Photos', 'broken.jpg') }]);
  expect(await call('settings')).toMatchObject({
    theme: 'dark',
    composer: 'lofi',
    layout: 'mosaic',
    calibration: 1,
  });
  expect(await call('calibration', { id: 1 })).toMatchObject({ name: 'Mine' });

  const { score, original } = await call('track', { id: hill.trackId });
  expect(score).toEqual(readTrack(readFileSync(join(fixture(1), 'track.json'), 'utf8')).score);
  expect(original.parts).toEqual(score.parts.slice(0, -1));
  const path = join(scratch(), 'voice.wav');
  await call('export', {
    job: randomUUID(),
    path,
    score: { ...score, parts: score.parts.slice(-1) },
    options: DEFAULT_EXPORT,
  });
  expect(strengthOf(69, wavOf(readFileSync(path)).between(0, 0.5), 44_100)).toBeGreaterThan(0.01);
}

test.each(MIGRATIONS.map((_, step) => step + 1))('a library of version %i opens whole', async (version) => {
  const service = await runningService([], copyOf(version));
  await expectWhole(service);
  const [{ id }] = await service.photosOf({ kind: 'favourites' });
  expect((await service.send('GET', `/pictures/tile/${id}`)).status).toBe(200);
  expect((await service.call('features', { id })).averageGray).toBeGreaterThan(0);
});

test('a library of version 2 has its versions, its deleted track and its merged photo', async () => {
  vi.setSystemTime('2027-01-01');
  onTestFinished(() => void vi.useRealTimers());
  const { call, photosOf } = await runningService([], copyOf(2));
  const [{ id, trackId }] = await photosOf({ kind: 'favourites' });
  const [slow, named] = await call('versions', { id: trackId });
  expect([slow.reason, named.name]).toEqual(['restore', 'With the voice']);
  expect((await call('version', slow)).tempos[0].bpm).toBe(60);
  const { score } = await call('track', { id: trackId });
  expect(await call('version', named)).toEqual(score);

  const [deleted] = await call('deletedTracks');
  await call('recoverTrack', deleted);
  expect((await call('track', deleted)).score.parts).toEqual(score.parts);
  await call('setFlag', { ids: [20], flag: 'hidden', on: true });
  expect(await photosOf({ kind: 'hidden' })).toContainEqual(expect.objectContaining({ id }));
});

test('a library of version 3 has its takes, and the photos of an older one play their first', async () => {
  const takesOf = async (version: number) =>
    (await (await runningService([], copyOf(version))).photosOf()).filter(({ take }) => take !== 1);
  expect(await takesOf(3)).toMatchObject([{ name: 'beach.jpg', take: 4 }]);
  expect(await takesOf(2)).toEqual([]);
});

test('a library of version 4 has what was asked of its photos and its suites', async () => {
  const { call, photosOf } = await runningService([], copyOf(4));
  const directed = (await photosOf()).filter(({ direction }) => Object.keys(direction).length > 0);
  expect(directed).toMatchObject([{ name: 'beach.jpg', direction: { length: 30, mood: 'wistful' } }]);
  expect((await call('settings')).suites).toEqual({
    'album 1': { length: 45, mood: 'joyful' },
    all: { passage: 'short' },
  });
});

test('a library of version 5 has its corrected date, its caption, and stars that the user overruled', async () => {
  const { call, photosOf } = await runningService([], copyOf(5));
  const [beach] = await photosOf({ kind: 'all', search: { text: 'low tide shells' } });
  expect(beach).toMatchObject({ name: 'beach.jpg', favourite: false });
  const { dateSource, uncorrectedAt, caption } = await call('info', beach);
  expect([dateSource, caption]).toEqual(['user', 'Low tide']);
  expect(Date.parse(beach.takenAt) - Date.parse(uncorrectedAt)).toBe(60_000);
});

test('a library of version 6 has its film, and its photo’s place', async () => {
  const { call, namesOf } = await runningService([], copyOf(6));
  const { id } = (await call('tracks')).find(({ isFilm }) => isFilm);
  const { film, parts, sections } = (await call('track', { id })).score;
  expect(film).toMatchObject({
    shape: 'tall',
    title: 'Summer',
    photos: [
      { hold: 2 },
      { caption: 'The hill 🌄', frame: 'whole' },
      { frame: { x: 0.25, y: 0.5, zoom: 2 } },
    ],
  });
  expect([parts.map(({ notes }) => notes.length), sections.map(({ tick }) => tick)]).toEqual([
    [10, 4, 14],
    [0, 4320, 5760],
  ]);
  expect((await call('filmPictures', film)).map(({ name }) => name)).toEqual([
    'beach.jpg',
    'hill.jpg',
    'café.jpg',
  ]);
  expect(await namesOf({ kind: 'all', search: { text: 'cascais' } })).toBe('beach');
});

test('a library of version 7 has its clip with its trim and its track, its Live Photo and its film', async () => {
  const { call, photosOf } = await runningService([], copyOf(7));
  const ids = [...(await call('listing', { view: { kind: 'videos' }, sort: 'taken', withVideos: true })).ids];
  const [clip, ...others] = await call('photos', { ids, withVideos: true });
  expect([clip.video, others]).toMatchObject([
    { codec: 'av1', trim: { from: 0.5, to: 3.5 }, sound: 'lower' },
    [],
  ]);
  const { video, action, parts } = (await call('track', { id: clip.trackId })).score;
  expect([video, action.cuts, parts.map(({ notes }) => notes.length)]).toEqual([
    { id: clip.id, content: clip.fingerprint, from: 0.5, to: 3.5, sound: 'lower' },
    [1.5],
    [5, 1, 13],
  ]);
  expect((await photosOf()).filter(({ motion }) => motion)).toMatchObject([{ name: 'Pasted.jpg' }]);
  const film = await call(
    'track',
    (await call('tracks')).find(({ title }) => title === 'Moving'),
  );
  expect(film.score.film.photos[0].video).toEqual({
    duration: 4,
    liveliest: 2,
    trim: { from: 1, to: 3 },
    sound: 'mute',
  });
});

test('the photos of an older library get the names of their places, without their files', async () => {
  const library = copyOf(5);
  new Sqlite(join(library, 'library.db'))
    .exec(`UPDATE details SET json = '{"location":[41.146,-8.611]}' WHERE photo_id = 4`)
    .close();
  expect(await (await runningService([], library)).namesOf({ kind: 'all', search: { text: 'porto' } })).toBe(
    'hill',
  );
});

describe('a backup', () => {
  test('restores into another library while that is open, which can be taken back', async () => {
    const out = scratch();
    await (await runningService([], copyOf())).call('backUp', { job: randomUUID(), path: out });
    const other = await runningService([await writePhotos(scratch(), 2)]);
    await other.untilPhotos(2);
    await other.call('createAlbum', { name: 'Newer' });
    await other.call('restore', { path: join(out, readdirSync(out)[0]) });
    await expectWhole(other);
    expect((await other.call('overview')).history).toEqual({});

    await other.call('restore', { path: join(other.library, 'Before restore') });
    expect((await other.call('overview')).albums).toMatchObject([{ name: 'Newer' }]);
  });

  test('brings added pictures along to the new place', async () => {
    const { call, library, photosOf } = await runningService();
    await call('restore', { path: fixture(1) });
    const { id } = (await photosOf()).find(({ name }) => name === 'Pasted.jpg');
    expect((await call('info', { id })).path).toBe(join(library, 'Added pictures', 'Pasted.jpg'));
    expect((await call('features', { id })).averageGray).toBeGreaterThan(0);
  });

  test('from the command line mends a damaged library, which is kept', async () => {
    const library = copyOf();
    const backup = (await halftone(['backup', '--out', scratch(), '--library', library])).stdout.trim();
    writeFileSync(join(library, 'library.db'), 'no longer a database');
    expect(await halftone(['restore', backup, '--library', library])).toMatchObject({ code: 0 });
    expect(readFileSync(join(library, 'Damaged', 'library.db'), 'utf8')).toBe('no longer a database');
    await expectWhole(await runningService([], library));
  });

  test('that is missing, damaged or from a newer version is refused, and changes nothing', async () => {
    const service = await runningService([], copyOf());
    const [damaged, newer] = [scratch(), copyOf()];
    writeFileIn(damaged, 'library.db', readFileSync(join(fixture(1), 'library.db')).subarray(0, 9000));
    new Sqlite(join(newer, 'library.db')).exec('PRAGMA user_version = 999').close();
    for (const [path, cause] of [
      [scratch(), 'is not a backup'],
      [damaged, 'damaged'],
      [newer, 'from a newer Halftone'],
    ])
      await expect(service.call('restore', { path })).rejects.toThrow(cause);
    expect(existsSync(join(service.library, 'Before restore'))).toBe(false);
    await expectWhole(service);
  });
});
