import { expect, onTestFinished, test } from 'vitest';
import { stalePhotos } from '../../../main/library/cache.ts';
import { originalOf } from '../../../main/library/photos.ts';
import { hasPicture, storedBytes } from '../../../main/library/stored-pictures.ts';
import { MemoryTier } from '../../../main/previews/memory-tier.ts';
import { PreviewPipeline } from '../../../main/previews/pipeline.ts';
import type { PictureSize } from '../../../shared/api/pictures.ts';
import { times } from '../../../shared/arithmetic.ts';
import { openLibrary } from '../../support/library.ts';
import { writePhoto, writePhotos } from '../../support/pictures.ts';
import { PATIENTLY } from '../../support/running-service.ts';

async function pipelineOf(count: number) {
  const opened = openLibrary();
  await writePhotos(opened.folder, count);
  await opened.scan();
  opened.decodes.mockClear();
  const ready: number[] = [];
  const pipeline = new PreviewPipeline(
    opened.db,
    opened.decoders,
    (event) => event.type === 'picture' && ready.push(event.id),
  );
  onTestFinished(() => pipeline.close());
  const get = (id: number, size: PictureSize = 'tile') => pipeline.get(originalOf(opened.db, id), size);
  const isStored = (id: number, size: PictureSize = 'tile') =>
    hasPicture(opened.db, originalOf(opened.db, id).fingerprint, size);
  return { ...opened, pipeline, ready, get, isStored };
}

test('equal requests share a decode, the first go first, and what is no longer wanted is not made', async () => {
  const { pipeline, ready, decodes, decoders, db, get } = await pipelineOf(30);
  await pipeline.clear();
  const tiles = (...ids: number[]) => ids.map((id) => ({ id, size: 'tile' as const }));
  pipeline.request('one', tiles(...times(20, (index) => index + 1)));
  pipeline.request('one', tiles(30, 29));
  pipeline.request('two', tiles(30));
  await expect.poll(() => ready, PATIENTLY).toEqual(expect.arrayContaining([29, 30]));

  const expected = [...times(decoders.size, (index) => index + 1), 30, 29];
  expect(decodes.mock.calls.map(([, path]) => path)).toEqual(expected.map((id) => originalOf(db, id).path));
  expect([get(30), get(20)].map(Boolean)).toEqual([true, false]);
});

test("a picture from a file that has changed is not stored as the old photo's", async () => {
  const { pipeline, folder, isStored } = await pipelineOf(2);
  await writePhoto(folder, 'photo-000.jpg', 9);
  const ids = [1, 2].map((id) => pipeline.fetch(id, 'large').then(() => isStored(id, 'large')));
  expect((await Promise.all(ids)).sort()).toEqual([false, true]);
});

test('the least recently used go first, large pictures expire, and results are never touched', async () => {
  const { db, pipeline, get, isStored } = await pipelineOf(6);
  await pipeline.fetch(2, 'preview');
  db.run('UPDATE cache.pictures SET used_ms = id');
  const kept = get(1)!.length + get(4)!.length;
  await pipeline.tidy(1e9);
  expect([isStored(2, 'preview'), isStored(2)]).toEqual([false, true]);
  await pipeline.tidy(kept);
  expect([1, 2, 3, 4, 5, 6].filter((id) => isStored(id))).toEqual([1, 4]);
  expect([storedBytes(db), stalePhotos(db).size]).toEqual([kept, 0]);
});

test('the memory tier keeps to its limit', () => {
  const tier = new MemoryTier(25);
  for (const key of 'abac') if (!tier.get(key)) tier.set(key, new Uint8Array(10));
  expect(['a', 'b', 'c'].filter((key) => tier.get(key))).toEqual(['a', 'c']);
});
