import { randomUUID } from 'node:crypto';
import { readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { NO_EDITS } from '../../../shared/photo/edits.ts';
import { filmOf } from '../../support/films.ts';
import { halftone } from '../../support/halftone.ts';
import { threeFaces, writeFileIn } from '../../support/pictures.ts';
import { PATIENTLY, runningService } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';
import { PLACES, view, writeTaken, writeTrip } from '../../support/travels.ts';

/** Four months of weekends in Zürich, and a trip on which one photo has no location. */
async function travelled() {
  const folder = await writeTrip(scratch(), 14);
  for (const month of [2, 3, 5, 6])
    await writeTaken(folder, `home-${month}`, view(40 + month), `2023-0${month}-04T12:00`, PLACES.zurich);
  await writeTaken(folder, 'borrowed', view(50), '2023-04-13T20:00');
  const service = await runningService([folder]);
  await service.untilPhotos(19);
  return { ...service, folder };
}

test('places have names, which search finds, as it does the names of albums', async () => {
  const { call, photosOf, namesOf } = await travelled();
  const found = (text: string) => namesOf({ kind: 'all', search: { text } });
  const [sintra] = await photosOf({ kind: 'all', search: { text: 'sintra' } });
  expect((await call('info', sintra)).place).toEqual({
    town: 'Sintra',
    region: 'Lisbon',
    country: 'Portugal',
  });
  expect(await call('towns', { view: { kind: 'all' }, month: '2023-04' })).toEqual(['Lisbon', 'Sintra']);
  expect(await found('ZURICH')).toBe('home-6 home-5 home-3 home-2');
  expect(await found('switzerland home-5')).toBe('home-5');
  expect(await found('Sintra, Portugal')).toBe('trip-13 trip-12');

  const id = await call('createAlbum', { name: 'Crème de la crème', ids: [sintra.id] });
  expect(await found('creme')).toBe('trip-13');
  await call('renameAlbum', { id, name: 'Castles' });
  expect([await found('creme'), await found('castles')]).toEqual(['', 'trip-13']);
});

test('moments are trips and days, which follow hiding and corrected dates, and the command line prints them', async () => {
  const { call, photosOf, library } = await travelled();
  const titles = async () => (await call('moments')).map(({ title, photos }) => `${title}: ${photos}`);
  expect(await titles()).toEqual([
    'Zürich, 4 June 2023: 1',
    'Zürich, 4 May 2023: 1',
    'Lisbon, April 2023: 15',
    'Zürich, 4 March 2023: 1',
    'Zürich, 4 February 2023: 1',
  ]);
  const trip = { ...(await call('moments'))[2], kind: 'moment' };
  const ids = (await photosOf(trip)).map(({ id }) => id).reverse();
  await call('setFlag', { ids: [ids[4]], flag: 'favourite', on: true });
  expect(await call('cover', { view: trip })).toBe(ids[4]);

  const printed = JSON.parse((await halftone(['moments', '--json', '--library', library])).stdout);
  expect(printed[2]).toEqual({
    title: 'Lisbon, April 2023',
    from: '2023-04-12T10:00:00',
    to: '2023-04-14T11:00:00',
    ids,
  });
  expect((await halftone(['moments', '--library', library])).stdout).toMatch(/Lisbon, April 2023/);
  expect((await halftone(['moments', '--json', '--library', scratch()])).stdout.trim()).toBe('[]');

  await call('setFlag', { ids: [(await photosOf())[0].id, ids[0]], flag: 'hidden', on: true });
  expect((await titles()).slice(0, 2)).toEqual(['Zürich, 4 May 2023: 1', 'Lisbon, April 2023: 14']);
});

test('Best of leaves out what is blurred, nearly black, a screenshot or a repeat, by the pictures themselves', async () => {
  const folder = await writeTrip(scratch(), 3);
  const people = async (left = 0) =>
    sharp(
      await sharp(threeFaces()).resize(900).extract({ left, top: 0, width: 800, height: 600 }).toBuffer(),
    );
  await writeTaken(folder, 'blurred', (await people()).flop().blur(9), '2023-04-13T10:00');
  await writeTaken(folder, 'pocket', (await people()).flip().linear(0.08, 0), '2023-04-13T11:00');
  for (const at of [0, 1, 2])
    await writeTaken(
      folder,
      `burst-${at}`,
      (await people(4 * at)).blur(at === 1 ? 0.3 : 2),
      `2023-04-13T12:00:0${at}`,
    );
  writeFileIn(folder, 'Screenshot 2023-04-13 at 13.00.00.png', await view(9, 1170, 2532).png().toBuffer());
  const { call, photosOf, untilPhotos } = await runningService([folder]);
  await untilPhotos(9);
  const photos = (await photosOf()).reverse();
  const names = (ids: number[]) =>
    ids.map((id) => photos.find((photo) => photo.id === id).name.slice(0, 7)).join(' ');
  const { ids, leftOut } = await call('bestOf', { ids: photos.map(({ id }) => id), count: 9 });
  expect(names(ids)).toBe('trip-00 trip-01 trip-02 burst-1');
  expect(Object.values(leftOut).map(names)).toEqual(['Screens', '', 'pocket.', 'blurred', 'burst-0 burst-2']);
  await expect(call('bestOf', { ids, count: 0 })).rejects.toThrow('400');
});

test('faces are placed in the picture as it is edited', async () => {
  const folder = scratch();
  writeFileIn(folder, 'people.jpg', threeFaces());
  const { call, untilPhotos } = await runningService([folder]);
  await untilPhotos(1);
  const middles = async () => {
    await call('placeFaces', { ids: [1] });
    const [{ faces }] = await call('filmPictures', { photos: [{ id: 1 }] });
    return faces.map(({ left, right }) => (left + right) / 2).sort();
  };
  const before = await middles();
  expect(before).toHaveLength(3);
  await call('editPhoto', {
    id: 1,
    edits: { ...NO_EDITS, crop: { left: 0.1, top: 0, width: 0.9, height: 1 } },
  });
  expect(await middles()).toEqual(before.map((x) => expect.closeTo((x - 0.1) / 0.9, 1.5)));
}, 60_000);

test('photos of one second go by name, and a film’s cover is its first shot', async () => {
  const { call, photosOf, send } = await travelled();
  const trip = (await photosOf({ kind: 'all', search: { text: 'trip-0' } })).toSorted((a, b) =>
    a.name.localeCompare(b.name),
  );
  const ids = trip.map(({ id }) => id);
  await call('correctDate', { ids, to: '2023-04-12T09:00:00' });
  expect(await call('fromOldest', { ids: ids.toReversed() })).toEqual(ids);

  const from = (first: number) => ({
    score: filmOf(3, 15, { each: (at) => ({ id: ids[first + at] }) }),
    photoId: null,
  });
  const { id, revision } = await call('saveTrack', from(0));
  await call('saveTrack', { ...from(1), from: { id, revision } });
  const [cover, tile] = await Promise.all(
    [`/covers/${id}`, `/pictures/tile/${ids[1]}`].map(async (address) => (await send('GET', address)).body),
  );
  expect([cover.length > 0, cover]).toEqual([true, tile]);
});

test('a film is stored with its photos, follows them when they move, knows when they are gone, and is in a backup', async () => {
  const { call, photosOf, folder } = await travelled();
  const pictures = await call('filmPictures', {
    photos: (await photosOf()).slice(2, 6).map(({ id }) => ({ id })),
  });
  const score = filmOf(4, 15, { each: (at) => ({ id: pictures[at].id, content: pictures[at].content }) });
  const { id } = await call('saveTrack', { score, photoId: null });
  expect([(await call('overview')).films, await call('tracks')]).toMatchObject([1, [{ id, isFilm: true }]]);

  renameSync(join(folder, pictures[0].name), join(folder, 'renamed.jpg'));
  rmSync(join(folder, pictures[1].name));
  await call('rescan');
  const states = async () =>
    (await call('filmPictures', { photos: score.film.photos, isChecked: true })).map(
      ({ name, status }) => `${name} ${status}`,
    );
  await expect
    .poll(states, PATIENTLY)
    .toEqual([
      'renamed.jpg ok',
      `${pictures[1].name} missing`,
      `${pictures[2].name} ok`,
      `${pictures[3].name} ok`,
    ]);

  const out = scratch();
  await call('backUp', { job: randomUUID(), path: out });
  const other = await runningService();
  await other.call('restore', { path: join(out, readdirSync(out)[0]) });
  expect((await other.call('track', { id })).score).toEqual(score);
  expect((await other.call('moments')).map(({ title }) => title)).toContain('Lisbon, April 2023');
});
