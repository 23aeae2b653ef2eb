import { availableParallelism } from 'node:os';
import sharp from 'sharp';
import { times } from '../../shared/arithmetic.ts';
import { halftone } from '../support/halftone.ts';
import { scratch } from '../support/scratch.ts';
import { cameraRoll } from './camera-roll.ts';
import { race, type Figure } from './measure.ts';

const PHOTOS = 300;

/** The least that any importer must do: one thumbnail of each file, on every core. */
async function bareSharpLoop(paths: string[]) {
  sharp.cache(false);
  sharp.concurrency(1);
  const queue = paths.values();
  await Promise.all(
    times(availableParallelism(), async () => {
      for (const path of queue)
        await sharp(path).autoOrient().resize(512, 512, { fit: 'inside' }).jpeg().toBuffer();
    }),
  );
}

async function importInto(library: string, folder: string) {
  const { code, stderr } = await halftone(['import', folder, '--library', library]);
  if (code !== 0 || stderr) throw new Error(stderr);
}

export async function* run(): AsyncGenerator<Figure> {
  const { folder, paths, megabytes } = await cameraRoll(PHOTOS);
  const [bare, ours] = await race(
    3,
    () => bareSharpLoop(paths),
    () => importInto(scratch(), folder),
  );
  const rate = (ms: number) => `${((PHOTOS * 1000) / ms).toFixed(1)} a second`;
  yield {
    task: `A bare sharp loop over ${PHOTOS} 12-megapixel JPEGs of ${megabytes.toFixed(1)} MB`,
    result: rate(bare),
  };
  yield {
    task: 'halftone import, start-up included',
    result: `${rate(ours)}, ${(bare / ours).toFixed(2)} of the loop`,
  };
}
