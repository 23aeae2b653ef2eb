import { basename, resolve } from 'node:path';
import type { ExportFormat } from '../../shared/api/exports.ts';
import { times } from '../../shared/arithmetic.ts';
import { AUTO, compose, composerNamed } from '../../shared/composers/compose.ts';
import { composeSuite, MOST_IN_SUITE, type PassageLength } from '../../shared/composers/suite.ts';
import { checkTimedSuite } from '../../shared/composers/timed-suite.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { messageOf } from '../../shared/errors.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import { checkDirection, type Direction } from '../../shared/music/direction.ts';
import type { Score, ScorePhoto } from '../../shared/music/score.ts';
import { Decoders } from '../decoding/decoders.ts';
import { Exporter, type SaveOptions } from '../export/exporter.ts';
import { codeOf } from '../file-errors.ts';
import { namerFor } from '../files/namer.ts';
import { audioOf, type AudioFlags } from './audio-flags.ts';
import { about, EXIT, interruption, WrongCall } from './exit.ts';
import { findPictures } from './find-pictures.ts';
import { print, printError } from './print.ts';
import { showProgress, showStatus } from './status-line.ts';

interface Options extends AudioFlags, Direction {
  suite?: boolean;
  passage: PassageLength;
  composer: string;
  take: number;
  format: ExportFormat;
  out: string;
}

type AlbumPhoto = ScorePhoto & { cover: Uint8Array };

export async function main(paths: string[], options: Options): Promise<number> {
  checkCall(options);
  const signal = interruption();
  let [failed, skipped] = [false, 0];
  const complain = (error: unknown): void => {
    if (signal.aborted) return;
    // A folder may hold pictures in formats that are not read. They are named, and are no failure.
    const isGiven = paths.some((path) => messageOf(error).startsWith(`${path}: `));
    if (codeOf((error as Error).cause) === 'UNSUPPORTED' && !isGiven) skipped++;
    else failed = true;
    showStatus();
    printError(messageOf(error));
  };

  const decoders = new Decoders();
  const pictures = await findPictures(paths, { decoders, signal, complain });
  const freeName = pictures.length > 0 && (await namerFor(options.out).catch(complain));
  if (!freeName) {
    decoders.close();
    signal.throwIfAborted();
    return EXIT.failed;
  }
  const exporter = new Exporter();
  const examine = async (path: string): Promise<AlbumPhoto> => {
    const { packedFeatures, thumbnail } = await decoders
      .run('examine', path, {}, { signal })
      .catch(about(path));
    return {
      name: withoutSuffix(basename(path)),
      features: unpackFeatures(packedFeatures),
      cover: thumbnail,
    };
  };
  const save = async (score: Score, out: string, how: SaveOptions): Promise<void> => {
    await exporter.save(score, options.format, out, { signal, audio: audioOf(options), ...how });
    showStatus();
    print(out);
  };

  const writeSuite = async (): Promise<void> => {
    if (options.length !== undefined) checkTimedSuite(pictures.length, options.length);
    // Of too many for passages, the first are enough to say how many would fit.
    const tried = options.length === undefined ? pictures.slice(0, MOST_IN_SUITE) : pictures;
    const photos = (await Promise.all(tried.map((path) => examine(path).catch(complain)))).filter(
      (photo) => photo !== undefined,
    );
    const title = paths.length === 1 ? withoutSuffix(basename(resolve(paths[0]))) : 'Suite';
    const score = composeSuite(
      photos.map(({ name, features }) => ({ name, features })),
      { ...options, title, outOf: photos.length + pictures.length - tried.length },
    );
    await save(score, freeName(title, options.format), {
      tags: { cover: photos[0].cover },
      onProgress: (progress) => showProgress('Rendering', progress),
    });
  };
  const jobs = (options.suite ? [] : pictures)
    .map((path) => ({ path, out: freeName(withoutSuffix(basename(path)), options.format) }))
    .entries();
  const writeEach = async (): Promise<void> => {
    for (const [index, { path, out }] of jobs) {
      if (signal.aborted) return;
      showProgress(`Composing ${index + 1} of ${pictures.length}`, index / pictures.length);
      await examine(path)
        .then(({ cover, ...photo }) =>
          save(compose(photo, options).score, out, {
            isOneOfMany: pictures.length >= exporter.size,
            tags: { cover, album: 'Halftone', trackNumber: index + 1 },
          }),
        )
        .catch(complain);
    }
  };
  await (options.suite ? writeSuite().catch(complain) : Promise.all(times(decoders.size + 1, writeEach)));
  decoders.close();
  exporter.close();
  showStatus();
  signal.throwIfAborted();
  return failed || skipped === pictures.length ? EXIT.failed : EXIT.ok;
}

function checkCall(options: Options): void {
  try {
    if (options.composer !== AUTO) composerNamed(options.composer);
    checkDirection(options, options.suite ? 'suite' : 'piece');
  } catch (error) {
    throw new WrongCall(messageOf(error));
  }
}
