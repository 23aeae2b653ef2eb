import { basename } from 'node:path';
import type { ExportFormat } from '../../shared/api/exports.ts';
import { times } from '../../shared/arithmetic.ts';
import { AUTO, compose, composerNamed } from '../../shared/composers/compose.ts';
import { messageOf } from '../../shared/errors.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import { Exporter } from '../export/exporter.ts';
import { namerFor } from '../export/namer.ts';
import { Decoders } from '../images/decoders.ts';
import { checkForPictures } from '../indexer/admit.ts';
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
  const freeName = await namerFor(options.out);
  const jobs = pictures
    .map((path) => ({ path, out: freeName(withoutSuffix(basename(path)), options.format) }))
    .values();

  const decoders = new Decoders();
  const exporter = new Exporter();
  let done = 0;
  const work = async (): Promise<void> => {
    for (const { path, out } of jobs) {
      if (signal.aborted) return;
      try {
        const features = await decoders.featuresOf(path, { signal }).catch(about(path));
        const { score } = compose({ name: withoutSuffix(basename(path)), features }, options);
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
    for await (const { files, unreadable } of walk(path)) {
      for (const file of files) if (file.kind === 'picture') pictures.push(file.path);
      for (const problem of unreadable) complain(`${problem.path}: ${problem.reason}`);
    }
  }
  return pictures;
}
