import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Exporter } from '../../../main/export/exporter.ts';
import { saveAlbum } from '../../../main/export/save-album.ts';
import { halftone } from '../../support/halftone.ts';
import { writeFileIn, writePhoto } from '../../support/pictures.ts';
import { partOf, scoreOf } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';

const NAME = 'a\n\t\x1b[2J\x7f\x9b\u202e東';
const SHOWN = String.raw`a\n\t\u001b[2J\u007f\u009b\u202e` + '東';

describe.skipIf(process.platform === 'win32')('control characters in a name', () => {
  test('are escaped by import and list, whose JSON keeps its values', async () => {
    const [folder, library] = [scratch(), ['--library', scratch()]];
    const path = await writePhoto(folder, `${NAME}.jpg`, 1);
    const bad = writeFileIn(folder, `${NAME}.png`, '');
    const imported = await halftone(['import', folder, '--json', ...library]);
    expect(imported.stderr).toBe(`${folder}/${SHOWN}.png: The file is empty.\n`);
    expect(JSON.parse(imported.stdout).failed[0].path).toBe(bad);
    expect((await halftone(['list', ...library])).stdout.split('\t').slice(4)).toEqual([
      `${folder}/${SHOWN}.jpg\n`,
    ]);
    const { stdout } = await halftone(['list', '--json', ...library]);
    expect([JSON.parse(stdout)[0].path, stdout]).toEqual([path, expect.stringContaining(SHOWN)]);
    const stats = await halftone(['stats', '--out', join(folder, NAME), ...library]);
    for (const line of stats.stdout.trimEnd().split('\n')) expect(line).toContain(`${folder}/${SHOWN}/`);
  });

  test('are escaped in printed paths and in errors', async () => {
    const [picture, out] = [await writePhoto(scratch(), `${NAME}.jpg`, 1), scratch()];
    expect(await halftone(['compose', picture, NAME, '--out', out])).toMatchObject({
      stdout: `${out}/${SHOWN}.mid\n`,
      stderr: expect.stringContaining(SHOWN),
    });
    for (const args of [
      ['render', NAME, '--out', 'a.wav'],
      ['deconstruct', NAME],
      [NAME],
      ['list', `--${NAME}`],
    ])
      expect((await halftone(args)).stderr.split('\n')).toEqual([expect.stringContaining(SHOWN), '']);
    expect((await halftone(['lisst'])).stderr).toBe("error: unknown command 'lisst'\n(Did you mean list?)\n");
  });
});

test('a playlist keeps a title to one line', async () => {
  const folder = scratch();
  const pieceAt = async () => ({
    score: scoreOf([partOf([{}])], { title: 'a\nb\x1bc\x85' }),
    cover: undefined,
  });
  await saveAlbum(new Exporter(), folder, { title: 'All', count: 1, pieceAt }, 'mid', {});
  expect(readFileSync(join(folder, 'All.m3u'), 'utf8').split('\n').slice(2)).toEqual([
    expect.stringMatching(/^#EXTINF:\d+,a b\\u001bc\\u0085$/),
    '01 a_b_c_.mid',
    '',
  ]);
});
