import { randomUUID } from 'node:crypto';
import { readdirSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { thinnedOut } from '../../../main/library/thinning.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { retaken, withComposer } from '../../../shared/composers/retake.ts';
import { withClip, withoutPart } from '../../../shared/edits/parts.ts';
import { atTempo } from '../../../shared/edits/whole.ts';
import type { Score } from '../../../shared/music/score.ts';
import { writeFileIn, writePhotos } from '../../support/pictures.ts';
import { runningService } from '../../support/running-service.ts';
import { pieceFor } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

const [MINUTE, DAY] = [60_000, 86_400_000];
const original = pieceFor(1);

afterEach(() => void vi.useRealTimers());
function wait(ms: number) {
  vi.setSystemTime(Date.now() + ms);
}

async function withTrack(first = atTempo(original, 70), paths: string[] = []) {
  const service = await runningService(paths);
  const { call } = service;
  if (paths.length > 0) await service.untilPhotos(1);
  let from = await call('saveTrack', { score: first, original, photoId: 1 });
  return {
    ...service,
    save: async (score: Score) => void (from = await call('saveTrack', { from, score, photoId: null })),
    /** From the oldest. */
    past: async () => {
      const versions = (await call('versions', { id: 1 })).toReversed();
      return Promise.all(
        versions.map(async ({ id, reason, name }) => [name ?? reason, await call('version', { id })]),
      );
    },
  };
}

test('a version is kept before another composer, a take, a revert and a deletion, and not before small edits', async () => {
  const { save, past } = await withTrack();
  const edited = atTempo(original, 75);
  const lofi = withComposer(edited, 'lofi', DEFAULT_CALIBRATION);
  const taken = retaken(lofi, DEFAULT_CALIBRATION);
  const thinner = withoutPart(taken, 'melody');
  for (const score of [edited, lofi, taken, thinner, original]) await save(score);
  expect(await past()).toEqual([
    ['composer', edited],
    ['take', lofi],
    ['removal', taken],
    ['revert', thinner],
  ]);
});

test('a version that an undo leaves is not named after the edit that was undone', async () => {
  const lofi = withComposer(original, 'lofi', DEFAULT_CALIBRATION);
  const { call, past } = await withTrack(lofi);
  const { id, revision } = await call('track', { id: 1 });
  await call('saveTrack', { from: { id, revision }, score: original, photoId: null, isUndo: true });
  expect(await past()).toEqual([
    ['composer', original],
    ['undo', lofi],
  ]);
});

test("a window cannot give its name to another window's music", async () => {
  const { call, save, past } = await withTrack();
  const playing = withClip(original, 'new', { tick: 0, recording: randomUUID(), offset: 0, duration: 1 });
  await save(playing);
  await expect(call('keepVersion', { id: 1, name: 'Stale', revision: 1 })).rejects.toThrow('another window');
  await call('keepVersion', { id: 1, name: 'Sung', revision: 2 });
  expect(await past()).toEqual([['Sung', playing]]);
  expect((await call('versions', { id: 1 }))[0].summary).toMatch(/ · 1 recording$/);
});

test('a first edit that replaces the piece keeps that piece', async () => {
  const { past } = await withTrack(withComposer(original, 'club', DEFAULT_CALIBRATION));
  expect(await past()).toEqual([['composer', original]]);
});

test('each sitting leaves one, with the time at which it ended', async () => {
  const { save, call, close, library } = await withTrack();
  wait(29 * MINUTE);
  await save(atTempo(original, 71));
  const ended = Date.now();
  wait(31 * MINUTE);
  for (const bpm of [72, 73]) await save(atTempo(original, bpm));
  expect(await call('versions', { id: 1 })).toMatchObject([
    { reason: 'sitting', madeMs: ended, summary: expect.stringContaining('71 bpm') },
  ]);

  await close();
  wait(MINUTE);
  const again = await runningService([], library);
  await again.call('saveTrack', {
    from: await again.call('track', { id: 1 }),
    score: atTempo(original, 74),
    photoId: null,
  });
  expect(await again.call('versions', { id: 1 })).toMatchObject([
    { summary: expect.stringContaining('73 bpm') },
    {},
  ]);
});

test('a named version can be restored, which keeps what it replaces, or made a track', async () => {
  const { save, call, past } = await withTrack();
  const id = await call('keepVersion', { id: 1, name: 'Slow' });
  await save(atTempo(original, 140));
  expect((await call('restoreVersion', { id })).score).toEqual(atTempo(original, 70));
  expect(await past()).toEqual([
    ['Slow', atTempo(original, 70)],
    ['restore', atTempo(original, 140)],
  ]);
  // The window that has not heard of it does not save over it.
  await save(atTempo(original, 150));
  expect((await call('track', { id: 1 })).score).toEqual(atTempo(original, 70));

  await call('copyVersion', { id });
  expect((await call('track', { id: 3 })).score).toEqual({
    ...atTempo(original, 70),
    title: 'Scene 1 (Slow)',
  });
  await expect(call('restoreVersion', { id: 99 })).rejects.toThrow(
    'That version is no longer in the library.',
  );
});

test('a year of daily work stays small, and keeps what has a name', async () => {
  const { save, call } = await withTrack();
  await call('keepVersion', { id: 1, name: 'First' });
  for (let sitting = 0; sitting < 2 * 365; sitting++) {
    wait(DAY / 2);
    await save(atTempo(original, 60 + (sitting % 100)));
  }
  const versions = await call('versions', { id: 1 });
  expect([versions.length > 50, versions.length < 70, versions.at(-1).name]).toEqual([true, true, 'First']);
});

test('thinning keeps the last two days whole, and one version near each that goes', () => {
  const now = 1000 * DAY;
  fc.assert(
    fc.property(fc.array(fc.nat(400 * 24), { maxLength: 200, size: 'max' }), (hours) => {
      const versions = hours.map((age) => ({ madeMs: now - (age * DAY) / 24 }));
      const gone = thinnedOut(versions, now);
      const kept = versions.filter((version) => !gone.includes(version));
      expect(thinnedOut(kept, now)).toEqual([]);
      for (const { madeMs } of gone) {
        expect(now - madeMs).toBeGreaterThanOrEqual(2 * DAY);
        expect(kept.some((each) => each.madeMs >= madeMs && each.madeMs - madeMs < (now - madeMs) / 2)).toBe(
          true,
        );
      }
    }),
  );
});

test('a deleted track waits 30 days with its versions, out of sight', async () => {
  const { call, close, library, photosOf } = await withTrack(undefined, [await writePhotos(scratch(), 1)]);
  await call('keepVersion', { id: 1, name: 'Kept' });
  await call('deleteTrack', { id: 1 });
  expect([await call('tracks'), (await call('overview')).counts.tracks]).toEqual([[], 0]);
  expect([
    await photosOf(),
    await photosOf({ kind: 'all', search: { traits: { track: true } } }),
  ]).toMatchObject([[{ hasTrack: false, trackId: null }], []]);
  await close();

  wait(29.9 * DAY);
  const later = await runningService([], library);
  await later.call('recoverTrack', { id: 1 });
  expect([await later.photosOf(), await later.call('versions', { id: 1 })]).toMatchObject([
    [{ trackId: 1 }],
    [{ name: 'Kept' }],
  ]);
  await later.call('deleteTrack', { id: 1 });
  await later.close();

  wait(30.1 * DAY);
  const last = await runningService([], library);
  expect([await last.call('deletedTracks'), await last.call('versions', { id: 1 })]).toEqual([[], []]);
});

test('only a recording that nothing plays is cleared, and only on request', async () => {
  const { save, call, library } = await withTrack();
  const ids = ['version', 'track', 'deleted', 'page', 'fresh', 'unused'].map(() => randomUUID());
  for (const [index, id] of ids.entries()) {
    const path = writeFileIn(library, `Recordings/${id}.wav`, Buffer.alloc(1000 + index));
    if (index !== 4) utimesSync(path, 1e9, 1e9);
  }
  const playing = (recording: string) =>
    withClip(original, 'new', { tick: 0, recording, offset: 0, duration: 1 });
  for (const id of ids.slice(0, 2)) await save(playing(id));
  await call('deleteTrack', await call('saveTrack', { score: playing(ids[2]), photoId: null }));

  const files = () => readdirSync(join(library, 'Recordings')).sort();
  expect([await call('unusedRecordings', { keep: [ids[3]] }), files().length]).toEqual([
    { count: 1, bytes: 1005 },
    6,
  ]);
  await call('clearRecordings', { keep: [ids[3]] });
  expect(files()).toEqual(
    ids
      .slice(0, 5)
      .map((id) => `${id}.wav`)
      .sort(),
  );
});
