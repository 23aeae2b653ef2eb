import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { BIT_RATES, EXPORT_FORMATS } from '../../shared/api/exports.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { MOODS, secondsIn } from '../../shared/music/direction.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import { EXIT, WrongCall } from './exit.ts';
import { printError } from './print.ts';

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Expected a whole number from ${least} to ${most}.`);
  };
}

function seconds(text: string): number {
  try {
    return secondsIn(text);
  } catch (error) {
    throw new InvalidArgumentError(messageOf(error));
  }
}

function bars(text: string): [first: number, last: number] {
  const [, first, last = first] = /^([1-9]\d*)(?:-(\d+))?$/.exec(text) ?? [];
  if (Number(last) >= Number(first)) return [Number(first), Number(last)];
  throw new InvalidArgumentError('Expected a bar or a run of bars, counted from 1, such as 5-12.');
}

/** Runs one command and returns its exit code. Each command's code loads only when it is called. */
export async function run(argv: string[]): Promise<number> {
  let code: number = EXIT.ok;
  const program = new Command('halftone')
    .description('Hear your photos as music.')
    .version(manifest.version)
    .option(
      '--library <dir>',
      'the library folder (default: HALFTONE_LIBRARY, or the usual place for application data)',
    )
    .configureHelp({ showGlobalOptions: true })
    .configureOutput({
      // Only a suggestion is Commander's own second line.
      outputError: (text) =>
        text
          .replace(/\n$/, '')
          .split(/\n(?=\(Did you mean )/)
          .forEach(printError),
    })
    .exitOverride();

  const command = <Options>(
    usage: string,
    description: string,
    load: () => Promise<{ main: (values: string[], options: Options) => Promise<number> | number }>,
  ): Command =>
    program
      .command(usage)
      .description(description)
      .action(async function () {
        code = await (await load()).main(this.args, this.optsWithGlobals() as Options);
      });
  const withAudioFlags = (to: Command): Command =>
    to
      .addOption(new Option('--rate <hertz>', 'the sample rate').choices(['44100', '48000']).default('44100'))
      .addOption(new Option('--bits <n>', 'of WAV and FLAC').choices(['16', '24']).default('16'))
      .addOption(
        new Option('--bit-rate <kbps>', 'of MP3 and M4A').choices(BIT_RATES.map(String)).default('256'),
      )
      .option('--no-level', 'do not bring the sound to -16 LUFS');
  const json = (): Option => new Option('--json', 'print JSON');

  command(
    'serve [path...]',
    'open the app in a browser, adding any folders given',
    () => import('./serve.ts'),
  )
    .option('--port <n>', 'the port on 127.0.0.1 (default: any free one)', wholeNumber(0, 65_535))
    .option('--no-open', 'only print the address')
    .option('--no-faces', 'do not look for faces in the background');
  command(
    'import <path...>',
    'add folders, pictures or clips to the library, or scan them again',
    () => import('./import.ts'),
  )
    .option('--download', 'also read files that are online only, which downloads them')
    .option('--faces', 'then look for faces, which the app does in the background')
    .addOption(json());
  command(
    'stats',
    "write the library's deconstructor results as CSV files",
    () => import('./stats.ts'),
  ).requiredOption('--out <dir>', 'the folder to write to');
  command(
    'backup',
    "copy the library's albums, tracks, edits and recordings",
    () => import('./backup.ts'),
  ).requiredOption('--out <dir>', 'the folder to put the backup in');
  command('restore <backup>', 'make the library what it was at a backup', () => import('./restore.ts'));
  command('list', "list the library's photos", () => import('./list.ts'))
    .option('--videos', 'list its clips instead, with their lengths in seconds')
    .addOption(json());
  command('moments', "list the library's trips and days", () => import('./moments.ts')).addOption(json());
  command(
    'deconstruct <image>',
    'print what is measured in a picture',
    () => import('./deconstruct.ts'),
  ).addOption(json());
  command('composers', 'list the composers', () => import('./composers.ts')).addOption(json());
  withAudioFlags(
    command(
      'compose <path...>',
      "write a piece for each picture, without the library's saved tracks",
      () => import('./compose.ts'),
    ),
  )
    .option('--suite', 'make one continuous piece of them all')
    .addOption(
      new Option('--passage <length>', 'how much of a suite each picture gets')
        .choices(['short', 'medium', 'long'])
        .default('medium')
        .conflicts('length'),
    )
    .option('--length <seconds>', 'how long it lasts: from 10 to 600, or for a suite to 3600', seconds)
    .addOption(new Option('--mood <mood>', 'in place of the one that the picture has').choices(MOODS))
    .option(
      '--composer <id>',
      'one that "halftone composers" lists, or auto for the one that suits each picture',
      'auto',
    )
    .option('--take <n>', 'a numbered variation', wholeNumber(1, 9999), 1)
    .addOption(new Option('--format <format>', 'what to write').choices(EXPORT_FORMATS).default('mid'))
    .requiredOption('--out <dir>', 'the folder to write to');
  withAudioFlags(
    command(
      'render <file>',
      'turn a track (.json) or a MIDI file into audio or sheet music',
      () => import('./render.ts'),
    ),
  )
    .option('--loop <bars>', 'only these bars of a track, such as 5-12, made to repeat without a seam', bars)
    .requiredOption('--out <file>', 'the .wav, .flac, .mp3, .m4a or .musicxml file to write');

  // A reader such as `head` may leave before the end.
  process.stdout.on('error', (error) => process.exit(codeOf(error) === 'EPIPE' ? EXIT.ok : EXIT.failed));
  try {
    await program.parseAsync(argv);
    return code;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.ok : EXIT.wrongCall;
    if (error instanceof Error && error.name === 'AbortError') return EXIT.interrupted;
    printError(error instanceof UserError ? error.message : `That did not work, because ${causeOf(error)}.`);
    return error instanceof WrongCall ? EXIT.wrongCall : EXIT.failed;
  }
}
