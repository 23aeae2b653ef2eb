// Libraries of version 1, which knew a photo by its path and its bytes alone.
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { expect, test } from 'vitest';
import { migrate, MIGRATIONS } from '../../../main/library/migrations.ts';
import { ALL_WORK, openService } from '../../support/open-service.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { RESAVES, retagged, RETOUCHES, shot } from '../../support/retouching.ts';
import { scratch } from '../../support/scratch.ts';

const NOON = { time: '2024:06:01 12:00:00', camera: 'D750' };

/** Writes a closed library again with only what version 1 stored, and runs `sql` on that. */
function toFirstVersion(library: string, sql = '') {
  const [path, newer] = [join(library, 'library.db'), join(scratch(), 'newer.db')];
  renameSync(path, newer);
  const db = new Sqlite(path);
  migrate(db, MIGRATIONS.slice(0, 1));
  const tables = db
    .prepare("SELECT name FROM sqlite_schema WHERE type = 'table' AND name NOT LIKE 'sqlite%'")
    .pluck()
    .all();
  db.prepare('ATTACH ? AS newer').run(newer);
  for (const table of tables) {
    const columns = db
      .prepare("SELECT group_concat(name) FROM pragma_table_info(?, 'main')")
      .pluck()
      .get(table);
    db.exec(`INSERT INTO main.${table} (${columns}) SELECT ${columns} FROM newer.${table}`);
  }
  db.exec(sql).close();
}

async function libraryOf(files: Record<string, Buffer>) {
  const top = scratch();
  const [first] = Object.entries(files).map(([name, bytes]) => writeFileIn(top, name, bytes));
  const service = openService();
  await service.add(top);
  await service.workOn(first);
  return { ...service, top, first };
}

const STRAND = "UPDATE photos SET missing = 1 WHERE name = 'a.jpg'";

test.each([
  ['a copy', (jpeg: Buffer) => jpeg],
  ['a tagged copy', retagged],
  ['a smaller copy', RESAVES['at half the size']],
])('work that is stranded beside %s is mended at the next scan', async (_, change) => {
  const [original, frame] = [await shot(1, NOON), await shot(1, NOON, { walker: 0.02 })];
  const { restart, library, first, summary, top } = await libraryOf({
    'a.jpg': original,
    'burst.jpg': frame,
    'copy.jpg': await change(original),
  });
  await restart(() => {
    rmSync(first);
    toFirstVersion(library, STRAND);
  });
  expect(summary(top)).toEqual(['burst.jpg ok', `copy.jpg ok ${ALL_WORK}`]);
});

test("so is work that an editor's temporary file pushed aside", async () => {
  const retouched = await RETOUCHES['with a spot painted out'](await shot(1));
  const { restart, library, first, summary, top } = await libraryOf({
    'a.jpg': await shot(1),
    'tmp.jpg': retouched,
  });
  await restart(() => {
    renameSync(join(top, 'tmp.jpg'), first);
    toFirstVersion(library, `${STRAND}; UPDATE photos SET name = 'a.jpg' WHERE name = 'tmp.jpg'`);
  });
  expect(summary(top)).toEqual([`a.jpg ok ${ALL_WORK}`]);
});

test.each([true, false])(
  'a file that changed before the upgrade is told from another picture (thumbnails kept: %s)',
  async (hasThumbnails) => {
    for (const [bytes, expected] of [
      [retagged(await shot(1, NOON)), [`a.jpg ok ${ALL_WORK}`]],
      [await shot(2, { ...NOON, time: '2020:01:01 09:00:00' }), [`a.jpg missing ${ALL_WORK}`, 'a.jpg ok']],
    ] as const) {
      const { call, restart, library, summary, top } = await libraryOf({ 'a.jpg': await shot(1, NOON) });
      if (!hasThumbnails) await call('clearCache');
      await restart(() => {
        writeFileIn(top, 'a.jpg', bytes);
        toFirstVersion(library);
      });
      expect(summary(top)).toEqual(expected);
    }
  },
);
