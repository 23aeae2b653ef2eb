import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { startService } from '../../../main/service/service.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { REQUESTS } from '../../../shared/api/requests.ts';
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
const { port, cookie, send, call, untilPhotos, photosOf, namesOf } = clientFor(service.url);
await untilPhotos(4);
afterAll(service.close);

describe('the guard', () => {
  const routes = [
    ...['/arrivals', '/tracks', '/recordings/a', '/films/a'].map((path) => ['POST', path]),
    ...Object.keys(REQUESTS).map((name) => ['POST', `/api/${name}`]),
    ...[
      '/',
      '/index.html',
      '/events',
      '/pictures/tile/1',
      '/soundfont',
      '/covers/1',
      '/recordings/a',
      '/downloads/x',
      '/unknown',
    ].map((path) => ['GET', path]),
  ];

  test.each([
    ['no token', {}, 401],
    ['a wrong token', { cookie: `halftone-${port}=guess` }, 401],
    ['a foreign Host', { cookie, host: `photos.example:${port}` }, 403],
    ['a foreign Origin', { cookie, origin: 'http://photos.example' }, 403],
    ['the Origin of another port', { cookie, origin: 'http://127.0.0.1:1' }, 403],
  ])('every route refuses %s', async (_, headers, status) => {
    for (const [method, path] of routes)
      expect([path, (await send(method, path, headers)).status]).toEqual([path, status]);
  });

  test('the token in the first address becomes a cookie that scripts and other sites cannot use', async () => {
    const { status, headers } = await send('GET', `/${new URL(service.url).search}`, {});
    expect(status).toBe(200);
    expect(headers['set-cookie']).toEqual([`${cookie}; Path=/; HttpOnly; SameSite=Strict`]);
    expect(headers['content-security-policy']).toContain("default-src 'self'");
  });

  test("no address reaches outside the page's own files", async () => {
    for (const path of [
      '/../main/halftone.js',
      '/%2e%2e/main/halftone.js',
      '/assets/..%2f..%2fmain/halftone.js',
      '/downloads/..%2f..',
    ]) {
      expect([400, 404]).toContain((await send('GET', path)).status);
    }
  });

  test('a wrong or oversized body is refused', async () => {
    await expect(call('features', { id: 'one' })).rejects.toThrow('400 Wrong request at id');
    expect((await send('POST', '/api/overview', { cookie }, '{')).status).toBe(400);
    expect(
      (await send('POST', '/api/overview', { cookie, 'content-length': String(33 * 2 ** 20) })).status,
    ).toBe(413);
  });
});

describe('photos', () => {
  test('come newest first, by name within one time, and without their paths', async () => {
    expect(await namesOf()).toBe('c a b d');
    expect(JSON.stringify(await photosOf())).not.toContain(folder);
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
