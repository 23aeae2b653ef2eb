import { expect, test } from 'vitest';
import { heic } from '../../support/containers.ts';
import { dice } from '../../support/grids.ts';
import { picture } from '../../support/pictures.ts';
import { shown } from '../../support/shown.ts';

const roll = dice(1);
const noise = () => picture(() => [roll(), roll(), roll()].map((level) => 255 * level), 200, 200);
const FILES = {
  webp: await noise().webp({ quality: 95 }).toBuffer(),
  avif: await noise().avif({ effort: 0, quality: 90 }).toBuffer(),
  gif: await noise().gif({ effort: 1 }).toBuffer(),
  png: await noise().png().toBuffer(),
  jpeg: await noise().jpeg({ quality: 95 }).toBuffer(),
  // The data of its last item stands for the rest of a picture.
  heic: heic({ exif: Buffer.alloc(20_000, 1) }),
};
const outcomeOf = (bytes: Buffer) =>
  shown(bytes).then(
    ({ damaged }) => (damaged ? 'damaged' : 'whole'),
    ({ message }) => message,
  );

test.each(Object.entries(FILES))(
  'a %s that stops, or ends in zeros, is never taken for whole',
  async (_, file) => {
    const stop = Math.round(0.6 * file.length);
    for (const bytes of [file.subarray(0, stop), Buffer.from(file).fill(0, stop)])
      expect(await outcomeOf(bytes)).toMatch(/^damaged$|cut short/);
  },
);

test.each(Object.entries(FILES))('zeros after a whole %s are no damage', async (_, file) => {
  expect(await outcomeOf(Buffer.concat([file, Buffer.alloc(50_000)]))).toBe('whole');
});
