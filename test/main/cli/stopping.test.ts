import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { halftone, LAUNCHER } from '../../support/halftone.ts';
import { writeCopies, writeFileIn, writePhotos } from '../../support/pictures.ts';
import { pieceFor, shortPiece } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

/** Runs a command on a real terminal, and types Ctrl+C at its first progress bar. */
async function interrupted(...args: string[]) {
  const line = [process.execPath, LAUNCHER, ...args].map((word) => `'${word}'`).join(' ');
  const terminal = spawn('script', ['--quiet', '--return', '--command', `exec ${line}`, '/dev/null']);
  let shown = '';
  terminal.stdout.setEncoding('utf8').on('data', (text: string) => {
    if (!shown.includes('░') && text.includes('░')) terminal.stdin.write('\x03');
    shown += text;
  });
  const [code] = await once(terminal, 'close');
  expect({ code, shown }).toEqual({ code: 130, shown: expect.stringContaining('░') });
  expect(shown).not.toMatch(/Error|did not work/);
}

const hasTerminal = !spawnSync('script', ['--version']).error;

// These need Linux: its `script`, which a bare system may lack, and its limit on a file's size.
describe.runIf(process.platform === 'linux')('a command that cannot finish', () => {
  test.runIf(hasTerminal)('render and compose stop at Ctrl+C, and leave no file', async () => {
    const out = scratch();
    await interrupted(
      'render',
      writeFileIn(scratch(), 'a.mid', writeMidi(pieceFor(1, 'cinematic'))),
      '--out',
      join(out, 'a.wav'),
    );
    await interrupted('compose', await writePhotos(scratch(), 4), '--format', 'mp3', '--out', out);
    expect(readdirSync(out)).toEqual([]);
  });

  test.runIf(hasTerminal)('an import stops at Ctrl+C, and the next one finishes the job', async () => {
    const [folder, library] = [scratch(), ['--library', scratch()]];
    await writeCopies(folder, 1000);
    await interrupted('import', folder, ...library);
    const { added, unchanged } = JSON.parse(
      (await halftone(['import', folder, '--json', ...library])).stdout,
    );
    expect([added > 0, added + unchanged]).toEqual([true, 1000]);
  });

  test.each([['wav'], ['wav', '--no-level'], ['flac', '--no-level'], ['mp3', '--no-level']])(
    'an export to %s that runs out of room gives the cause, and leaves no file',
    (format, ...flags) => {
      const out = scratch();
      const args = [
        LAUNCHER,
        'render',
        writeFileIn(scratch(), 'a.mid', writeMidi(shortPiece('lofi'))),
        '--out',
        join(out, `a.${format}`),
        ...flags,
      ];
      const { status, stderr } = spawnSync(
        'sh',
        ['-c', 'ulimit -f 100; exec "$@"', 'sh', process.execPath, ...args],
        { encoding: 'utf8' },
      );
      expect([status, stderr, readdirSync(out)]).toEqual([
        1,
        expect.stringMatching(/cannot be written, because the file is too large/),
        [],
      ]);
    },
  );
});
