import { execFile, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import sharp from 'sharp';
import { Decoders } from '../../main/decoding/decoders.ts';
import { PICTURE_SIDES } from '../../shared/api/pictures.ts';
import { times } from '../../shared/arithmetic.ts';
import { SHARED } from '../reference/photos.ts';
import { box } from '../support/containers.ts';
import { writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { cameraRoll } from './camera-roll.ts';
import { importInto, race, type Figure } from './measure.ts';

const PHOTOS = 500;

/** The least that any importer must do: one thumbnail of each file, on every core. */
async function bareSharpLoop(paths: string[]) {
  sharp.cache(false);
  sharp.concurrency(1);
  const queue = paths.values();
  await Promise.all(
    times(availableParallelism(), async () => {
      for (const path of queue)
        await sharp(path)
          .autoOrient()
          .resize(PICTURE_SIDES.tile, PICTURE_SIDES.tile, { fit: 'inside' })
          .jpeg()
          .toBuffer();
    }),
  );
}

async function vipsThumbnails(paths: string[]) {
  const [cores, out] = [availableParallelism(), scratch()];
  const share = (core: number) => paths.filter((_, index) => index % cores === core);
  await Promise.all(
    times(cores, (core) =>
      promisify(execFile)('vipsthumbnail', [
        ...share(core),
        '--size',
        String(PICTURE_SIDES.tile),
        '--vips-concurrency=1',
        '-o',
        join(out, '%s.jpg'),
      ]),
    ),
  );
}

async function* jpegs(): AsyncGenerator<Figure> {
  const { folder, paths, megabytes } = await cameraRoll(PHOTOS);
  const hasVips = spawnSync('vipsthumbnail', ['--help']).status === 0;
  const [bare, ours, vips] = await race(
    3,
    () => bareSharpLoop(paths),
    () => importInto(scratch(), folder),
    () => hasVips && vipsThumbnails(paths),
  );
  const rate = (ms: number) => `${((PHOTOS * 1000) / ms).toFixed(1)} a second`;
  yield {
    task: `A bare sharp loop over ${PHOTOS} 12-megapixel JPEGs of ${megabytes.toFixed(1)} MB`,
    result: rate(bare),
  };
  yield {
    task: 'halftone import, start-up included',
    result: `${rate(ours)}, ${(bare / ours).toFixed(2)} of the loop`,
    target: { text: '0.8', isMet: bare / ours >= 0.8 },
  };
  yield {
    task: 'vipsthumbnail on all cores',
    ...(hasVips
      ? { result: rate(vips), target: { text: 'slower than halftone', isMet: vips > ours } }
      : { result: 'not installed' }),
  };
}

async function* heics(): AsyncGenerator<Figure> {
  const sample = join(SHARED, 'photos/cameras/iphone_13_pro_max.HEIC');
  if (!existsSync(sample))
    return yield { task: 'Phone HEICs', result: `skipped, since there is no ${sample}` };
  const [folder, bytes, decoders] = [scratch(), readFileSync(sample), new Decoders()];
  const paths = times(200, (index) =>
    writeFileIn(folder, `${index}.heic`, Buffer.concat([bytes, box('free', String(index))])),
  );
  const few = paths.slice(0, 2 * decoders.size);
  const [full, ours] = await race(
    3,
    () => Promise.all(few.map((path) => decoders.run('picture', path, { size: 'large' }))),
    () => importInto(scratch(), folder),
  );
  decoders.close();
  const [slow, fast] = [(few.length * 1000) / full, (paths.length * 1000) / ours];
  yield {
    task: 'Import of phone HEICs',
    result: `${fast.toFixed(1)} a second, ${(fast / slow).toFixed(0)} times the ${slow.toFixed(1)} of decoding in full`,
    target: { text: '20 times', isMet: fast >= 20 * slow },
  };
}

export async function* run(): AsyncGenerator<Figure> {
  yield* jpegs();
  yield* heics();
}
