import { execFileSync } from 'node:child_process';
import { LAUNCHER } from '../support/halftone.ts';
import { race, type Figure } from './measure.ts';

export async function* run(): AsyncGenerator<Figure> {
  const [bare, ours] = await race(
    21,
    ...[
      ['-e', '0'],
      [LAUNCHER, '--help'],
    ].map((args) => () => execFileSync(process.execPath, args)),
  );
  yield {
    task: 'halftone --help',
    result: `${ours.toFixed(0)} ms, ${(ours / bare).toFixed(2)} times a bare Node's start`,
    target: { text: '3 times', isMet: ours <= 3 * bare },
  };
}
