// Lays the skyline over 40 photos of a folder, for judging it by eye. With --auto, it names the style that Auto gives
// each of 100, and sorts them by that.
//   node main/scripts/contact-sheet.ts [--auto] FOLDER OUT.png [FIRST]
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import sharp from 'sharp';
import { compose } from '../../shared/composers/compose.ts';
import type { Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { examine } from '../decoding/examine.ts';
import { kindOfName } from '../decoding/formats.ts';
import { openFile } from '../decoding/open.ts';

const { values, positionals } = parseArgs({ options: { auto: { type: 'boolean' } }, allowPositionals: true });
const [COLUMNS, ROWS, WIDTH, HEIGHT] = values.auto ? [10, 10, 180, 135] : [8, 5, 240, 200];
const [folder, out, first = '0'] = positionals;

/** What is drawn over a photo, and what it is sorted by. */
function markOf(features: Features): { svg: string; group: string } {
  if (values.auto) {
    const { origin, tempos } = compose({ name: '', features }).score;
    const text = `<text x="4" y="16" fill="yellow" font-family="sans-serif" font-size="15">${origin.composer} ${tempos[0].bpm}</text>`;
    return { svg: `<rect width="120" height="22" fill="black"/>${text}`, group: origin.composer };
  }
  const points = features.skyline.map(
    (height, x, all) => `${((x + 0.5) / all.length) * WIDTH},${(1 - height) * HEIGHT}`,
  );
  const line = (colour: string, width: number): string =>
    `<polyline points="${points.join(' ')}" stroke="${colour}" stroke-width="${width}"/>`;
  return { svg: line('black', 5) + line('yellow', 2), group: '' };
}

const names = readdirSync(folder)
  .filter((name) => kindOfName(name) === 'picture')
  .sort();
const stride = Math.max(1, Math.floor(names.length / (COLUMNS * ROWS)));
const chosen = names
  .slice(Number(first))
  .filter((_, i) => i % stride === 0)
  .slice(0, COLUMNS * ROWS);

const marked = [];
for (const name of chosen) {
  const { thumbnail, packedFeatures } = await examine(await openFile(join(folder, name)));
  const { svg, group } = markOf(unpackFeatures(packedFeatures));
  const mark = `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}" fill="none">${svg}</svg>`;
  const input = await sharp(thumbnail)
    .resize(WIDTH, HEIGHT, { fit: 'fill' })
    .composite([{ input: Buffer.from(mark) }])
    .toBuffer();
  marked.push({ input, group });
}
const tiles = marked
  .sort((a, b) => a.group.localeCompare(b.group))
  .map(({ input }, i) => ({
    input,
    left: (i % COLUMNS) * (WIDTH + 4),
    top: Math.floor(i / COLUMNS) * (HEIGHT + 4),
  }));

await sharp({
  create: { width: COLUMNS * (WIDTH + 4), height: ROWS * (HEIGHT + 4), channels: 3, background: 'black' },
})
  .composite(tiles)
  .toFile(out);
