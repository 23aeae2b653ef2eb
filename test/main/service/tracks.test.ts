import { expect, test } from 'vitest';
import { atTempo } from '../../../shared/edits/whole.ts';
import { writePhotos } from '../../support/pictures.ts';
import { runningService } from '../../support/running-service.ts';
import { pieceFor } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

test('two windows never overwrite each other, a save may be repeated, and a track outlives its photo', async () => {
  const { call, send, untilPhotos, photosOf } = await runningService([await writePhotos(scratch(), 1)]);
  await untilPhotos(1);
  const score = pieceFor(1);
  const save = (from: object | undefined, bpm: number) =>
    call('saveTrack', { from, score: atTempo(score, bpm), photoId: 1 });
  const from = await save(undefined, 80);
  expect([await save(from, 90), await save(from, 90), await save(from, 100)]).toEqual([
    { id: 1, revision: 2, isCopy: false },
    { id: 1, revision: 2, isCopy: false },
    { id: 2, revision: 1, isCopy: true },
  ]);
  expect((await call('track', { id: 1 })).score).toEqual(atTempo(score, 90));

  const chosen = async () => (await photosOf())[0].trackId;
  expect(await chosen()).toBe(1);
  await call('deleteTrack', { id: 1 });
  expect(await chosen()).toBe(2);
  await call('history', { way: 'undo' });
  expect(await chosen()).toBe(1);

  await call('removeFolder', { id: (await call('overview')).folders[0].id });
  await call('clearCache');
  expect([(await call('tracks')).length, (await send('GET', '/covers/1')).status]).toEqual([2, 200]);
});

test('a track file opens whatever its encoding and line ends, and a newer one is refused by name', async () => {
  const { call, send, cookie } = await runningService();
  const score = pieceFor(2, 'club');
  const text = JSON.stringify(score, null, 2).replaceAll('\n', '\r\n');
  for (const bytes of [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text, 'utf16le').swap16(),
  ]) {
    const { body } = await send('POST', '/tracks', { cookie }, bytes);
    expect((await call('track', { id: Number(body) })).score).toEqual(score);
  }
  expect(
    String((await send('POST', '/tracks', { cookie }, JSON.stringify({ ...score, version: 3 }))).body),
  ).toContain('from a newer Halftone');
});
