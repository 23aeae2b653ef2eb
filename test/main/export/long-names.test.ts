import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { namerFor } from '../../../main/files/namer.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { portableName, shortened } from '../../../shared/file-names.ts';
import { halftone } from '../../support/halftone.ts';
import { writePhoto } from '../../support/pictures.ts';
import { runningService } from '../../support/running-service.ts';
import { scratch } from '../../support/scratch.ts';

test('shortening splits no character', () => {
  expect(
    ['abc', 'ab🎵', 'abe\u0301', 'a👩‍👧', 'e\u0301\u0301\u0301'].map((text) => shortened(text, 3)),
  ).toEqual(['abc', 'ab', 'ab', 'a', 'e\u0301\u0301']);
});

test('a portable name leaves room for a number and a suffix', () => {
  expect(portableName('a'.repeat(230))).toBe('a'.repeat(60));
  expect(Buffer.byteLength(`10000 ${portableName('🎵'.repeat(230))}.flac`)).toBe(251);
});

describe.runIf(process.platform === 'linux')('where a name is 255 bytes', () => {
  test('a name is shortened only as far as its number and suffix need', async () => {
    const freePath = await namerFor(scratch());
    const stem = 'a'.repeat(251);
    expect([stem, stem, `${stem}b`].map((each) => basename(freePath(each, 'mid')))).toEqual([
      `${stem}.mid`,
      `${stem.slice(2)}-2.mid`,
      `${stem.slice(2)}-3.mid`,
    ]);
  });

  test('compose shortens the names of pictures and of a folder', async () => {
    const [folder, out] = [join(scratch(), 'f'.repeat(255)), scratch()];
    for (const stem of ['a'.repeat(251), `${'東'.repeat(83)}é`]) await writePhoto(folder, `${stem}.jpg`, 1);
    for (const flags of [[], [], ['--suite']])
      expect(await halftone(['compose', folder, '--format', 'json', '--out', out, ...flags])).toMatchObject({
        code: 0,
        stderr: '',
      });
    expect(readdirSync(out).sort()).toEqual(
      [`${'a'.repeat(248)}-2`, 'a'.repeat(250), 'f'.repeat(250), `${'東'.repeat(82)}-2`, '東'.repeat(83)].map(
        (stem) => `${stem}.json`,
      ),
    );
  });

  test('the app shortens an album, its export, and an added picture', async () => {
    const [out, title] = [scratch(), '🎵'.repeat(230)];
    const { call, send } = await runningService();
    const picture = readFileSync(await writePhoto(scratch(), 'a.jpg', 1));
    const added = await send('POST', `/arrivals?name=${encodeURIComponent(title)}.jpg`, undefined, picture);
    const ids = [JSON.parse(String(added.body))];
    await call('createAlbum', { name: title, ids });
    expect((await call('overview')).albums[0].name).toBe('🎵'.repeat(100));

    const options = { ...DEFAULT_EXPORT, format: 'mid' };
    for (const _ of [1, 2]) await call('exportPhotos', { job: randomUUID(), path: out, title, ids, options });
    const short = '🎵'.repeat(60);
    expect(readdirSync(out).sort()).toEqual([short, `${short}-2`]);
    expect(readdirSync(join(out, short)).sort()).toEqual([`01 ${short}.mid`, `${short}.m3u`]);
  });
});
