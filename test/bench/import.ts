import { execFile, spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Decoders } from '../../main/decoding/decoders.ts';
import { PROJECT } from '../../main/scripts/project.ts';
import { PICTURE_SIDES } from '../../shared/api/pictures.ts';
import { times } from '../../shared/arithmetic.ts';
import { SHARED } from '../reference/photos.ts';
import { box } from '../support/containers.ts';
import { LAUNCHER } from '../support/halftone.ts';
import { writeFileIn } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { cameraRoll, GRAINS } from './camera-roll.ts';
import { importInto, median, race, type Figure } from './measure.ts';

const PHOTOS = 600;
const ROUNDS = 5;
/** The user's own Node, from which the launcher may have to move to a newer one. */
const NODE = process.env.npm_node_execpath ?? process.execPath;

/** The least that any importer must do: one thumbnail of each file, with the quickest settings. It prints its own time, so its start is free. */
const BARE_LOOP = `
  import { readdirSync } from 'node:fs';
  import sharp from 'sharp';
  const [folder, inFlight] = process.argv.slice(1);
  sharp.cache(false);
  sharp.concurrency(1);
  const [queue, start] = [readdirSync(folder).values(), performance.now()];
  await Promise.all(Array.from({ length: Number(inFlight) }, async () => {
    for (const name of queue)
      await sharp(folder + '/' + name).autoOrient().resize(${PICTURE_SIDES.tile}, ${PICTURE_SIDES.tile}, { fit: 'inside' }).jpeg({ optimiseCoding: false }).toBuffer();
  }));
  console.log(performance.now() - start);`;

async function bareLoop(folder: string) {
  // With one picture for each core, a core waits for the next. With more than two, nothing is gained.
  const inFlight = String(2 * availableParallelism());
  const { stdout } = await promisify(execFile)(
    process.execPath,
    ['--input-type=module', '-e', BARE_LOOP, folder, inFlight],
    {
      cwd: PROJECT,
      env: { ...process.env, UV_THREADPOOL_SIZE: inFlight },
    },
  );
  return Number(stdout);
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

async function* jpegs(grain: number): AsyncGenerator<Figure> {
  const { folder, paths, megabytes } = await cameraRoll(PHOTOS, grain);
  const hasVips = spawnSync('vipsthumbnail', ['--help']).status === 0;
  const loops: number[] = [];
  const [, ours, vips] = await race(
    ROUNDS,
    async () => loops.push(await bareLoop(folder)),
    () => promisify(execFile)(NODE, [LAUNCHER, 'import', folder, '--library', scratch()]),
    () => hasVips && vipsThumbnails(paths),
  );
  const bare = median(loops);
  const rate = (ms: number) => `${((PHOTOS * 1000) / ms).toFixed(1)} a second`;
  yield {
    task: `A bare sharp loop over ${PHOTOS} 12-megapixel JPEGs of ${megabytes.toFixed(1)} MB`,
    result: rate(bare),
  };
  yield {
    task: `halftone import, start-up on Node ${String(spawnSync(NODE, ['-v']).stdout).trim()} included`,
    result: `${rate(ours)}, ${(bare / ours).toFixed(2)} of the loop`,
    target: { text: '0.85', isMet: bare / ours >= 0.85 },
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
  yield* jpegs(GRAINS[1.8]);
  yield* jpegs(GRAINS[3]);
  yield* heics();
}
