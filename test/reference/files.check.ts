import assert from 'node:assert/strict';
import { readFileSync, realpathSync } from 'node:fs';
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
}

const QUARTERS = [
  [RED, GREEN],
  [BLUE, WHITE],
];

for (const set of ['awkward', 'cameras']) {
  const folder = realpathSync(join(SHARED, 'photos', set));
  const expected: Record<string, Expected> = JSON.parse(readFileSync(join(folder, 'expected.json'), 'utf8'));

  for (const TZ of ['America/Los_Angeles', 'Pacific/Auckland']) {
    test(`every file of ${set} is as expected in ${TZ}`, async () => {
      const library = scratch();
      const json = async (...args: string[]) =>
        JSON.parse((await halftone([...args, '--json', '--library', library], { TZ })).stdout);
      const [report, photos] = [await json('import', folder), await json('list')];
      const db = connect(library);
      for (const [name, { outcome, width, height, takenAt, averageRgb, quarters }] of Object.entries(
        expected,
      )) {
        const among = (list) => list.find(({ path }) => path === join(folder, name));
        const photo = among(photos);
        const found = photo
          ? photo.status.replace('ok', 'photo')
          : (['failed', 'skipped'].find((kind) => among(report[kind])) ?? 'ignored');
        assert.equal(found, outcome, name);
        if (width) assert.deepEqual([photo.width, photo.height], [width, height], name);
        if (takenAt) assert.ok(photo.takenAt.startsWith(takenAt), `${name}: ${photo.takenAt}`);
        const isNear = (colour, wanted) =>
          assert.ok(
            wanted.every((level, i) => Math.abs(level - colour[i]) <= 0.04),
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
