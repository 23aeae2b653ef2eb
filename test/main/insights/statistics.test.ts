import { rmSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  calibrateLibrary,
  faceInsightsOf,
  insightsOf,
  lineInsightsOf,
  spreadsOf,
} from '../../../main/insights/statistics.ts';
import { readCalibration, saveCalibration } from '../../../main/library/calibrations.ts';
import { storeFaces } from '../../../main/library/faces.ts';
import { countPhotos, eachPhoto } from '../../../main/library/views.ts';
import { sum, times } from '../../../shared/arithmetic.ts';
import { rankIn } from '../../../shared/calibration/quantiles.ts';
import { compose } from '../../../shared/composers/compose.ts';
import { LINES } from '../../../shared/insights/lines.ts';
import { SCALAR_IDS } from '../../../shared/insights/scales.ts';
import { BLACK, featuresOf, scene, WHITE, type Drawing } from '../../support/grids.ts';
import { openLibrary } from '../../support/library.ts';
import { picture, writeFileIn, writePhotos } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

const all = { kind: 'all' } as const;

async function libraryOf(drawings: Drawing[]) {
  const opened = openLibrary();
  for (const [index, drawing] of drawings.entries())
    writeFileIn(opened.folder, `${index}.png`, await picture(drawing, 50, 50).png().toBuffer());
  await opened.scan();
  return opened;
}

test('flat grays give the counts, median and peak that arithmetic does', async () => {
  const { db } = await libraryOf([0, 51, 51, 102, 255].map((level) => () => [level, level, level]));
  const expected = times(50, (bar) => ({ 0: 1, 10: 2, 20: 1, 49: 1 })[bar] ?? 0);
  expect(insightsOf(db, all).histograms.gray).toEqual({ counts: expected, photos: 5, median: 0.2, peak: 10 });
  expect(lineInsightsOf(db, all, 0).map(({ counts }) => counts)).toEqual(times(50, () => expected));
});

test('every run of bars leads to just the photos that it counts', async () => {
  const { db } = await libraryOf([() => BLACK, () => WHITE, ...times(40, scene)]);
  for (const [index, { fingerprint }] of [...eachPhoto(db)].entries())
    storeFaces(db, fingerprint, { faceCount: index % 13, faceShare: (index % 13) / 20 });
  const histograms = { ...insightsOf(db, all).histograms, ...faceInsightsOf(db, all) };
  const lines = LINES.map((_, line) => lineInsightsOf(db, all, line));
  const subject = fc.oneof(
    fc.constantFrom(...SCALAR_IDS),
    fc.record({ line: fc.nat(LINES.length - 1), place: fc.nat(49) }),
  );

  await fc.assert(
    fc.property(subject, fc.nat(), fc.nat(), (of, a, b) => {
      const { counts } = typeof of === 'string' ? histograms[of] : lines[of.line][of.place];
      const [from, to] = [a % counts.length, b % counts.length].sort((x, y) => x - y);
      expect(countPhotos(db, { ...all, band: { of, from, to } })).toBe(sum(counts.slice(from, to + 1)));
    }),
    { numRuns: 600 },
  );
});

test('photos that bunch spread best under their own calibration, and a folder has its own figures', async () => {
  const dusk =
    (seed: number): Drawing =>
    (x, y) =>
      scene(seed)(x, y).map((level, channel) => level * [0.5, 0.3, 0.2][channel]);
  const { db, scan } = await libraryOf(times(150, dusk));
  const variety = spreadsOf(db, all);
  const modes = ({ 1: { evenness } }: { evenness: number }[]) => evenness;
  expect(modes(variety.own)).toBeGreaterThan(modes(variety.default) + 0.3);

  await scan({ paths: [await writePhotos(scratch(), 3)] });
  expect([insightsOf(db, { kind: 'folder', id: 2 }).photos, insightsOf(db, all).photos]).toEqual([3, 153]);
});

describe('tuning', () => {
  test('refuses too few photos, and copies of one do not count', async () => {
    const { db } = await libraryOf(times(120, (index) => scene(index % 7)));
    expect(() => calibrateLibrary(db, 'Mine')).toThrow(
      'at least 100 different photos to learn from, and this library has 7',
    );
  });

  test('copes with screenshots whose measures are mostly equal, and what it saves never changes', async () => {
    const page =
      (index: number): Drawing =>
      (x, y) =>
        Math.floor(x * 50) === index % 50 && Math.floor(y * 10) === Math.floor(index / 50) ? BLACK : WHITE;
    const { db, scan } = await libraryOf(times(150, page));
    const { id } = saveCalibration(db, calibrateLibrary(db, 'Pages'));
    const calibration = readCalibration(db, id);
    const { decisions } = compose({ name: 'Page', features: featuresOf(page(3)) }, { calibration });
    expect(decisions.filter(({ rank }) => !(rank >= 0 && rank <= 1))).toEqual([]);
    expect(rankIn(calibration.measures.gray, 0.998)).toBe(0.5);

    await scan({ paths: [await writePhotos(scratch(), 20)] });
    expect(saveCalibration(db, calibrateLibrary(db, 'Pages'))).toMatchObject({
      name: 'Pages 2',
      photos: 170,
    });
    expect(readCalibration(db, id)).toEqual(calibration);
  });
});

test('after a change of algorithm an offline photo is still in Insights', async () => {
  const { db, folder, scan } = await libraryOf([scene(1)]);
  const before = insightsOf(db, all).histograms;
  db.run('PRAGMA cache.user_version = 0');
  db.run("UPDATE cache.digests SET digest = x'00'");
  rmSync(folder, { recursive: true });
  await scan();
  expect(insightsOf(db, all).histograms).toEqual(before);
});
