import sharp from 'sharp';
import { sum, times } from '../../shared/arithmetic.ts';
import { dice, scene } from '../support/grids.ts';
import { CAMERA_EXIF, picture, writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';

/** How much grain gives a file of so many megabytes. */
export const GRAINS = { 1.8: 14, 3: 24 };

/** A drawn 12-megapixel JPEG with a camera's tags, and with enough grain to be as large as a phone's. */
export async function largeJpeg(seed: number, depth = GRAINS[3], exif: sharp.Exif = CAMERA_EXIF) {
  const roll = dice(seed);
  const grain = Uint8Array.from({ length: 500 * 500 }, () => 128 + depth * (roll() - 0.5));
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
    .withExif(exif)
    .jpeg({ quality: 88 })
    .toBuffer();
}

/** A folder of such JPEGs. A few pictures repeat, and a trailer makes each file's content its own. */
export async function cameraRoll(count: number, depth = GRAINS[3]) {
  const folder = scratch();
  const pictures = await Promise.all(times(4, (seed) => largeJpeg(seed, depth)));
  const paths = times(count, (index) =>
    writeFileIn(folder, `IMG_${index}.jpg`, Buffer.concat([pictures[index % 4], Buffer.alloc(index)])),
  );
  return { folder, paths, megabytes: sum(pictures.map(({ length }) => length)) / 4e6 };
}
