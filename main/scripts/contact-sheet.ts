// Lays the skyline over 40 photos of a folder, for judging it by eye.
//   node main/scripts/contact-sheet.ts FOLDER OUT.png [FIRST]
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import sharp from 'sharp';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { examine } from '../decoding/examine.ts';
import { kindOfName } from '../decoding/formats.ts';
import { openFile } from '../decoding/open.ts';

const [COLUMNS, ROWS, WIDTH, HEIGHT] = [8, 5, 240, 200];
const [folder, out, first = '0'] = process.argv.slice(2);

const names = readdirSync(folder)
  .filter((name) => kindOfName(name) === 'picture')
  .sort();
const stride = Math.max(1, Math.floor(names.length / (COLUMNS * ROWS)));
const chosen = names
  .slice(Number(first))
  .filter((_, i) => i % stride === 0)
  .slice(0, COLUMNS * ROWS);

const tiles = [];
for (const [i, name] of chosen.entries()) {
  const { thumbnail, packedFeatures } = await examine(await openFile(join(folder, name)));
  const points = unpackFeatures(packedFeatures).skyline.map(
    (height, x, all) => `${((x + 0.5) / all.length) * WIDTH},${(1 - height) * HEIGHT}`,
  );
  const line = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" fill="none">
    <polyline points="${points.join(' ')}" stroke="black" stroke-width="5"/>
    <polyline points="${points.join(' ')}" stroke="yellow" stroke-width="2"/></svg>`;
  const input = await sharp(thumbnail)
    .resize(WIDTH, HEIGHT, { fit: 'fill' })
    .composite([{ input: Buffer.from(line) }])
    .toBuffer();
  tiles.push({ input, left: (i % COLUMNS) * (WIDTH + 4), top: Math.floor(i / COLUMNS) * (HEIGHT + 4) });
}

await sharp({
  create: { width: COLUMNS * (WIDTH + 4), height: ROWS * (HEIGHT + 4), channels: 3, background: 'black' },
})
  .composite(tiles)
  .toFile(out);
