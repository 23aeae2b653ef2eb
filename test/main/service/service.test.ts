import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { startService } from '../../../main/service/service.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { halftone } from '../../support/halftone.ts';
import { writePhoto } from '../../support/pictures.ts';
import { pieceFor } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';
import { clientFor } from '../../support/service.ts';

const folder = scratch();
const dates = {
  'a.jpg': '2024:05:01 10:00:00',
  'b.jpg': '2024:05:01 10:00:00',
  'c.jpg': '2024:05:31 23:59:59',
  'd.jpg': '2023:01:01 00:00:00',
};
for (const [seed, [name, date]] of Object.entries(dates).entries())
  await writePhoto(folder, name, seed, date);
const service = await startService({ library: scratch(), paths: [folder] });
const { send, call, untilPhotos, photosOf, namesOf } = clientFor(service.url);
await untilPhotos(4);
afterAll(service.close);

describe('photos', () => {
  test('come newest first, by name within one time, and without their paths', async () => {
    expect(await namesOf()).toBe('c a b d');
    expect(JSON.stringify(await photosOf())).not.toContain(basename(folder));
  });

  test('have the features that the command line finds in the same file', async () => {
    const { stdout } = await halftone(['deconstruct', join(folder, 'c.jpg'), '--json']);
    expect(await call('features', { id: (await photosOf())[0].id })).toEqual(JSON.parse(stdout));
  });
});

describe('export', () => {
  const score = { ...pieceFor(1), title: 'a"b\r\n東京' };
  const exportTo = (path?: string) =>
    call('export', { job: randomUUID(), score, options: { ...DEFAULT_EXPORT, format: 'mid' }, path });

  test('to a download gives the file once, under a safe name', async () => {
    const { download } = await exportTo();
    const { body, headers } = await send('GET', download);
    expect(new Uint8Array(body)).toEqual(writeMidi(score));
    expect(headers['content-disposition']).toBe("attachment; filename*=UTF-8''a_b__%E6%9D%B1%E4%BA%AC.mid");
    expect((await send('GET', download)).status).toBe(404);
  });

  test('to a path writes that file and no other, and cannot be aimed at a photo', async () => {
    const out = scratch();
    await exportTo(join(out, 'piece.mid'));
    expect(readdirSync(out)).toEqual(['piece.mid']);
    expect(new Uint8Array(readFileSync(join(out, 'piece.mid')))).toEqual(writeMidi(score));
    await expect(exportTo(join(folder, 'a.jpg'))).rejects.toThrow('ends in .mid');
    await expect(exportTo(join(out, 'nowhere', 'piece.mid'))).rejects.toThrow('its folder does not exist');
  });
});
