import { copyFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { countPhotos } from '../../../main/library/views.ts';
import { dice } from '../../support/grids.ts';
import { openService } from '../../support/open-service.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { retagged, shot } from '../../support/retouching.ts';
import { scratch } from '../../support/scratch.ts';
import { xmp } from '../../support/tagging.ts';

async function libraryOfTwo() {
  const top = scratch();
  for (const [seed, time] of ['2024:02:28 23:30:00', '2024:03:31 01:30:00'].entries())
    writeFileIn(top, `${seed}.jpg`, await shot(seed, { time }));
  const service = openService();
  await service.add(top);
  const ids = [0, 1].map((seed) => service.idAt(join(top, `${seed}.jpg`)));
  const dates = () => ids.map((id) => service.photos().find((photo) => photo.id === id)!.takenAt);
  return { ...service, top, ids, dates };
}

test('a shift moves each wall clock by as much, and a search finds the new month', async () => {
  const { call, ids, dates, db } = await libraryOfTwo();
  expect(await call('shiftDates', { ids, seconds: 3600 })).toBe('Shift the date of 2 photos');
  expect(dates()).toEqual(['2024-02-29T00:30:00', '2024-03-31T02:30:00']);
  await call('correctDate', { ids: [ids[0]], to: '1888-06-21T12:00:00' });
  const found = (text: string) => countPhotos(db(), { kind: 'all', search: { text } });
  expect([found('june 1888'), found('february')]).toEqual([1, 0]);
  expect(await call('info', { id: ids[0] })).toMatchObject({
    dateSource: 'user',
    uncorrectedAt: '2024-02-28T23:30:00',
  });
});

test('any run of changes is undone and redone step by step', async () => {
  const { call, ids, dates } = await libraryOfTwo();
  const [roll, states] = [dice(5), [dates()]];
  for (let step = 0; step < 30; step++) {
    const some = roll() < 0.5 ? ids : [ids[Math.floor(2 * roll())]];
    await (roll() < 0.5
      ? call('shiftDates', { ids: some, seconds: Math.round(1e8 * (roll() - 0.5)) })
      : call('correctDate', { ids: some, to: roll() < 0.5 ? null : `19${10 + step}-05-06T07:08:09` }));
    states.push(dates());
  }
  for (const [way, expected] of [
    ['undo', states.toReversed()],
    ['redo', states],
  ] as const) {
    for (const state of expected.slice(1)) {
      await call('history', { way });
      expect(dates()).toEqual(state);
    }
  }
});

test('a date that cannot be is refused, and changes none', async () => {
  const { call, ids, dates } = await libraryOfTwo();
  await call('correctDate', { ids: [ids[1]], to: '2199-01-01T00:00:00' });
  const before = dates();
  await expect(call('correctDate', { ids, to: '2023-02-29T00:00:00' })).rejects.toThrow('a real day');
  await expect(call('shiftDates', { ids, seconds: 1e8 })).rejects.toThrow(/1\.jpg would be from 2202.*2199/);
  expect(dates()).toEqual(before);
});

test('a correction outlasts a sidecar, a new save, a move and a merge, and counts as work', async () => {
  const { call, ids, dates, top, restart, folderId } = await libraryOfTwo();
  const at = (name: string) => join(top, name);
  await call('correctDate', { ids: [ids[0]], to: '1975-06-01T12:00:00' });
  expect(await call('photosWithWork', { id: folderId(top) })).toBe(1);
  for (const change of [
    async () => writeFileIn(top, '0.jpg', await retagged(await shot(0, { time: '2024:02:28 23:30:00' }))),
    () => renameSync(at('0.jpg'), at('moved.jpg')),
    () => copyFileSync(at('moved.jpg'), at('copy.jpg')),
    () => rmSync(at('moved.jpg')),
    () => writeFileIn(top, 'copy.xmp', xmp({ 'photoshop:DateCreated': '2001-01-01' })),
  ]) {
    await restart(change);
    expect(dates()[0]).toBe('1975-06-01T12:00:00');
  }
  await call('correctDate', { ids, to: null });
  expect(dates()).toEqual(['2001-01-01T00:00:00', '2024-03-31T01:30:00']);
});
