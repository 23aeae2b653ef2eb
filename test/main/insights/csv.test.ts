import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { textCell } from '../../../shared/insights/csv.ts';
import { BLUE, RED } from '../../support/grids.ts';
import { halftone } from '../../support/halftone.ts';
import { openLibrary } from '../../support/library.ts';
import { picture, writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

test('stats writes a header and a line for each photo, with names that stay text', async () => {
  const { library, folder, scan } = openLibrary();
  const names = ['+1.png', '-2.png', '=1+1.png', '@sum.png', "a,b 'c'; 東京.png"];
  const bytes = await picture((_, y) => (y < 0.2 ? RED : BLUE), 50, 50)
    .png()
    .toBuffer();
  for (const name of names) writeFileIn(folder, name, bytes);
  await scan();
  const out = join(scratch(), 'new');
  expect((await halftone(['stats', '--out', out, '--library', library])).code).toBe(0);

  const tables = Object.fromEntries(
    readdirSync(out).map((name) => [
      name,
      parse(readFileSync(join(out, name)), { bom: true, columns: true }),
    ]),
  );
  const lines = ['AverageGray', 'AverageRgb', 'AverageHsv', 'Derivative', 'EdgeStrength'].flatMap((name) => [
    `row${name}.csv`,
    `column${name}.csv`,
  ]);
  expect(Object.keys(tables).sort()).toEqual([...lines, 'measures.csv', 'skyline.csv'].sort());
  for (const rows of Object.values(tables)) {
    expect(rows.map(({ name }) => name).sort()).toEqual([
      ...names.slice(0, 4).map((name) => `'${name}`),
      names[4],
    ]);
  }
  expect(tables['measures.csv'][0]).toMatchObject({ red: '0.2', blue: '0.8', gray: '0.151', faceCount: '' });
  expect(tables['rowAverageRgb.csv'][0]).toMatchObject({
    row10R: '1',
    row10B: '0',
    row11R: '0',
    row50B: '1',
  });
});

test('any name is one cell, and never starts a formula', async () => {
  const name = fc.string({ unit: fc.constantFrom(...'=+-@",\r\n\t a'.split('')) });
  await fc.assert(
    fc.property(name, (text) => {
      const [[cell, next]] = parse(`${textCell(text)},1\r\n`);
      expect([cell.replace(/^'/, ''), next]).toEqual([text, '1']);
      expect(cell).not.toMatch(/^\s*[=+\-@]/);
    }),
  );
});
