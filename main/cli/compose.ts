import { mkdir, readdir } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { ExportFormat } from '../../shared/api/exports.ts';
import { times } from '../../shared/arithmetic.ts';
import { AUTO, compose, composerNamed } from '../../shared/composers/compose.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import { Exporter } from '../export/exporter.ts';
import { causeOf } from '../file-errors.ts';
import { checkForPictures } from '../indexer/admit.ts';
import { createDecoderPool } from '../indexer/decoder-pool.ts';
import { walk } from '../indexer/walk.ts';
import { about, EXIT, interruption, WrongCall } from './exit.ts';
import { showStatus } from './status-line.ts';

interface Options {
  composer: string;
  take: number;
  format: ExportFormat;
  out: string;
}

export async function main(paths: string[], options: Options): Promise<number> {
  checkComposer(options.composer);
  const signal = interruption();
  let failed = false;
  const complain = (error: unknown): void => {
    if (signal.aborted) return;
    failed = true;
    showStatus();
    console.error(messageOf(error));
  };

  const pictures = await findPictures(paths, complain);
  if (pictures.length === 0) return EXIT.failed;
  const freeName = await namerFor(options.out, options.format);
  const jobs = pictures.map((path) => ({ path, out: freeName(withoutSuffix(basename(path))) })).values();

  const decoders = createDecoderPool();
  const exporter = new Exporter();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const { path, out } of jobs) {
      if (signal.aborted) return;
      try {
        const { packedFeatures } = await decoders.run(path, { signal }).catch(about(path));
        const { score } = compose(
          { name: withoutSuffix(basename(path)), features: unpackFeatures(packedFeatures) },
          options,
        );
        await exporter.save(score, options.format, out, { signal });
        showStatus();
        console.log(out);
      } catch (error) {
        complain(error);
      }
      showStatus(`Composed ${++done} of ${pictures.length}`);
    }
  };
  await Promise.all(times(decoders.size + 1, work));
  decoders.close();
  exporter.close();
  showStatus();
  signal.throwIfAborted();
  return failed ? EXIT.failed : EXIT.ok;
}

function checkComposer(id: string): void {
  try {
    if (id !== AUTO) composerNamed(id);
  } catch (error) {
    throw new WrongCall(messageOf(error));
  }
}

async function findPictures(paths: string[], complain: (error: unknown) => void): Promise<string[]> {
  const pictures: string[] = [];
  for (const path of paths) {
    const kind = await checkForPictures(path).catch(complain);
    if (kind === 'file') pictures.push(path);
    if (kind !== 'folder') continue;
    for await (const batch of walk(path)) {
      for (const found of batch) {
        if (found.kind === 'picture') pictures.push(found.path);
        if (found.kind === 'unreadable') complain(`${found.path}: ${found.reason}`);
      }
    }
  }
  return pictures;
}

/** Makes the folder, and returns a function that gives out paths in it which nothing else has. */
async function namerFor(folder: string, suffix: string): Promise<(stem: string) => string> {
  const present = await mkdir(folder, { recursive: true })
    .then(() => readdir(folder))
    .catch((error: unknown) => {
      throw new UserError(`${folder} cannot be written to, because ${causeOf(error)}.`);
    });
  // Some disks tell neither case nor the two spellings of an accent apart.
  const folded = (name: string): string => name.normalize().toLowerCase();
  const taken = new Set(present.map(folded));
  return (stem) => {
    let name = `${stem}.${suffix}`;
    for (let number = 2; taken.has(folded(name)); number++) name = `${stem}-${number}.${suffix}`;
    taken.add(folded(name));
    return join(folder, name);
  };
}
