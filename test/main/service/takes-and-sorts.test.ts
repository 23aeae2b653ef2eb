import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { SORTS } from '../../../shared/api/view.ts';
import { atTempo } from '../../../shared/edits/whole.ts';
import { openService } from '../../support/open-service.ts';
import { writeFileIn, writePhotos } from '../../support/pictures.ts';
import { pieceFor } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

async function withPhotos(count: number) {
  const [service, home] = [openService(), await writePhotos(scratch(), count)];
  await service.add(home);
  return { ...service, home };
}

test('a take counts as work, comes back with Undo, and follows its picture to a copy', async () => {
  const { call, home, idAt, scan, folderId } = await withPhotos(1);
  const path = join(home, 'photo-000.jpg');
  const takeAt = async (at: string) => (await call('photos', { ids: [idAt(at)] }))[0].take;
  await call('chooseTake', { id: idAt(path), take: 3 });
  expect(await call('photosWithWork', { id: folderId(home) })).toBe(1);
  await call('removeFolder', { id: folderId(home) });
  await call('history', { way: 'undo' });
  const copy = writeFileIn(home, 'copy.jpg', readFileSync(path));
  await scan();
  expect([await takeAt(path), await takeAt(copy)]).toEqual([3, 1]);
  rmSync(path);
  await scan();
  expect(await takeAt(copy)).toBe(3);
});

test("a photo's length and mood count as work, follow it to a copy, and are in its album's export", async () => {
  const { call, home, idAt, scan, folderId } = await withPhotos(1);
  const path = join(home, 'photo-000.jpg');
  await call('direct', { id: idAt(path), length: 20, mood: 'calm' });
  expect(await call('photosWithWork', { id: folderId(home) })).toBe(1);
  const copy = writeFileIn(home, 'copy.jpg', readFileSync(path));
  await scan();
  rmSync(path);
  await scan();
  const [id, out] = [idAt(copy), scratch()];
  await call('exportPhotos', {
    job: crypto.randomUUID(),
    path: out,
    title: 'All',
    ids: [id],
    options: { ...DEFAULT_EXPORT, format: 'json' },
  });
  const file = readdirSync(join(out, 'All')).find((name) => name.endsWith('.json'))!;
  expect(JSON.parse(readFileSync(join(out, 'All', file), 'utf8')).origin).toMatchObject({
    length: 20,
    mood: 'calm',
  });
  await call('direct', { id, mood: 'joyful' });
  expect((await call('photos', { ids: [id] }))[0].direction).toEqual({ mood: 'joyful' });
});

test('every sort reversed has the same photos, with their own days and shapes, backwards', async () => {
  const { call } = await withPhotos(4);
  await call('reorder', { scope: { kind: 'all' }, sort: 'taken', ids: [1], before: null });
  for (const sort of SORTS) {
    const [usual, reversed] = await Promise.all(
      [undefined, true].map(async (way) => {
        const listing = await call('listing', { view: { kind: 'all' }, sort, reversed: way });
        expect(listing).toMatchObject({ sort, hasCustomOrder: true, isReversed: way ?? false });
        return [...listing.ids].map((id, index) => [id, listing.day(index), listing.aspect(index)]);
      }),
    );
    expect(reversed).toEqual(usual.toReversed());
  }
});

test('copies of a track never share a title, unless a program that saves has not asked for that', async () => {
  const { call } = await withPhotos(1);
  const score = { ...pieceFor(1), title: 'Hill' };
  const from = await call('saveTrack', { score, photoId: 1 });
  const save = (bpm: number, namesCopy?: boolean) =>
    call('saveTrack', { from, score: atTempo(score, bpm), photoId: 1, namesCopy });
  await save(200, true);
  expect([(await save(201, true)).title, (await save(202, true)).title]).toEqual([
    'Hill copy',
    'Hill copy 2',
  ]);
  await call('duplicateTrack', from);
  await save(203);
  expect((await call('tracks')).map(({ title }) => title).sort()).toEqual([
    'Hill',
    'Hill',
    'Hill copy',
    'Hill copy 2',
    'Hill copy 3',
  ]);
});
