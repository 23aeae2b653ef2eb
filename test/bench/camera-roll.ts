import { readFileSync } from 'node:fs';
import sharp from 'sharp';
import { times } from '../../shared/arithmetic.ts';
import { dice, scene } from '../support/grids.ts';
import { picture, writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';

/** A drawn 12-megapixel JPEG, with enough grain to be as large as a phone's: about 3.5 MB. */
export async function largeJpeg(seed: number) {
  const roll = dice(seed);
  const grain = Uint8Array.from({ length: 500 * 500 }, () => 116 + 24 * roll());
  const scenery = await picture(scene(seed), 400, 300).resize(4000, 3000).jpeg({ quality: 95 }).toBuffer();
  return sharp(scenery)
    .composite([
      {
        input: Buffer.from(grain),
        raw: { width: 500, height: 500, channels: 1 },
        tile: true,
        blend: 'hard-light',
      },
    ])
    .withExif({ IFD2: { DateTimeOriginal: '2024:06:01 12:00:00' } })
    .jpeg({ quality: 88 })
    .toBuffer();
}

/** A folder of such JPEGs. A few pictures repeat, and a trailer makes each file's content its own. */
export async function cameraRoll(count: number) {
  const folder = scratch();
  const pictures = await Promise.all(times(4, largeJpeg));
  const paths = times(count, (index) =>
    writeFileIn(folder, `IMG_${index}.jpg`, Buffer.concat([pictures[index % 4], Buffer.alloc(index)])),
  );
  return { folder, paths, megabytes: readFileSync(paths[0]).length / 1e6 };
}
