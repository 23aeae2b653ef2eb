import assert from 'node:assert/strict';
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { featuresOf } from '../../main/library/cache.ts';
import { connect } from '../../main/library/database.ts';
import { BLUE, GREEN, RED, WHITE } from '../support/grids.ts';
import { halftone } from '../support/halftone.ts';
import { removeScratch, scratch } from '../support/scratch.ts';
import { SHARED } from './photos.ts';

interface Expected {
  outcome: string;
  width?: number;
  height?: number;
  takenAt?: string;
  averageRgb?: number[];
  quarters?: boolean;
  /** It has the file's time. */
  undated?: boolean;
  /** How far a colour may be out. */
  within?: number;
}

const QUARTERS = [
  [RED, GREEN],
  [BLUE, WHITE],
];

const FAR_ZONES = ['America/Los_Angeles', 'Pacific/Auckland'];
// Some dates of the libraries are Unix times, which are given as Greenwich shows them.
const ZONES = { awkward: FAR_ZONES, cameras: FAR_ZONES, libraries: ['UTC'] };

for (const [set, zones] of Object.entries(ZONES)) {
  const folder = realpathSync(join(SHARED, 'photos', set));
  const expected: Record<string, Expected> = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));

  for (const TZ of zones) {
    test(`every file of ${set} is as expected in ${TZ}`, async () => {
      const library = scratch();
      const json = async (...args: string[]) =>
        JSON.parse((await halftone([...args, '--json', '--library', library], { TZ })).stdout);
      const [report, photos] = [await json('import', folder), await json('list')];
      const db = connect(library);
      for (const [name, entry] of Object.entries(expected)) {
        const { outcome, width, height, takenAt, averageRgb, quarters, undated, within = 0.04 } = entry;
        const among = (list) => list.find(({ path }) => path === join(folder, name));
        const photo = among(photos);
        const found = photo
          ? photo.status.replace('ok', 'photo')
          : (['failed', 'skipped'].find((kind) => among(report[kind])) ?? 'ignored');
        const allowed = outcome === 'photo or listed' ? ['photo', 'failed', 'skipped'] : [outcome];
        assert.ok(allowed.includes(found), `${name}: ${found}`);
        if (!photo) continue;
        if (undated) assert.equal(photo.takenAt, statSync(photo.path).mtime.toISOString().slice(0, 19), name);
        if (width) assert.deepEqual([photo.width, photo.height], [width, height], name);
        if (takenAt) assert.ok(photo.takenAt.startsWith(takenAt), `${name}: ${photo.takenAt}`);
        const isNear = (colour, wanted) =>
          assert.ok(
            wanted.every((level, i) => Math.abs(level - colour[i]) <= within),
            `${name}: ${colour}`,
          );
        if (averageRgb) isNear(featuresOf(db, photo.id)!.averageRgb, averageRgb);
        if (!quarters) continue;
        const { rowAverageRgb, columnAverageRgb } = featuresOf(db, photo.id)!;
        const between = (a, b) => a.map((level, i) => (level + b[i]) / 510);
        for (const [half, line] of [12, 37].entries()) {
          isNear(rowAverageRgb[line], between(...QUARTERS[half]));
          isNear(columnAverageRgb[line], between(QUARTERS[0][half], QUARTERS[1][half]));
        }
      }
      db.close();
      removeScratch();
    });
  }
}
