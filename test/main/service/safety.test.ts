import { randomUUID } from 'node:crypto';
import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { readdirSync, readFileSync } from 'node:fs';
import type { Socket } from 'node:net';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { z } from 'zod';
import { createApp } from '../../../main/service/app.ts';
import { closeContext, createContext } from '../../../main/service/context.ts';
import { startService } from '../../../main/service/service.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { REQUESTS } from '../../../shared/api/requests.ts';
import { withClip } from '../../../shared/edits/parts.ts';
import { writeTrack } from '../../../shared/music/track-file.ts';
import { writeFileIn, writePhoto, writePhotos } from '../../support/pictures.ts';
import { runningService } from '../../support/running-service.ts';
import { shortPiece } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';
import { clientFor } from '../../support/service.ts';

const around = scratch();
const library = join(around, 'library');
writeFileIn(around, 'secret.wav', 'a secret');
const service = await startService({ library, paths: [await writePhotos(scratch(), 2)] });
const { port, cookie, send, call, untilPhotos } = clientFor(service.url);
await untilPhotos(2);
afterAll(service.close);

/** From the router's own table, so that a new route cannot be forgotten. */
const context = createContext(scratch());
const routes = createApp(context, '', () => 0)
  .routes.filter(({ method }) => method !== 'ALL')
  .map(({ method, path }) => ({ method, pattern: path, path: path.replaceAll(/:\w+(\{.*?\})?|\*/g, '1') }));
await closeContext(context);

test.each([
  ['no token', {}, 401],
  ['a wrong token', { cookie: `halftone-${port}=guess` }, 401],
  ['a foreign Host', { cookie, host: `photos.example:${port}` }, 403],
  ['a foreign Origin', { cookie, origin: 'http://photos.example' }, 403],
  ['the Origin of another port', { cookie, origin: 'http://127.0.0.1:1' }, 403],
])('every route refuses %s', async (_, headers, status) => {
  expect(routes.length).toBeGreaterThan(Object.keys(REQUESTS).length);
  for (const { method, path } of [...routes, { method: 'GET', path: '/' }])
    expect([path, (await send(method, path, headers)).status]).toEqual([path, status]);
});

test('the token in the first address becomes a cookie that scripts and other sites cannot use', async () => {
  const { status, headers } = await send('GET', `/${new URL(service.url).search}`, {});
  expect(status).toBe(200);
  expect(headers['set-cookie']).toEqual([`${cookie}; Path=/; HttpOnly; SameSite=Strict`]);
  expect(headers['content-security-policy']).toContain("default-src 'self'");
  expect(headers['content-security-policy']).not.toMatch(/'unsafe-|http|\*/);
});

test('every route that takes a body refuses one that is too large, or wrong', async () => {
  for (const { path } of routes.filter(({ method }) => method === 'POST')) {
    const length = String((path === '/arrivals' ? 101 : 33) * 2 ** 20);
    expect([path, (await send('POST', path, { cookie, 'content-length': length })).status]).toEqual([
      path,
      413,
    ]);
  }
  await expect(call('features', { id: 'one' })).rejects.toThrow('400 Wrong request at id');
  expect((await send('POST', '/api/overview', { cookie }, '{')).status).toBe(400);
});

test('only the requests that choose, add, restore or export take a path', () => {
  const takesPath = ([, schema]) =>
    /"paths?":/.test(JSON.stringify(z.toJSONSchema(schema, { unrepresentable: 'any', io: 'input' })));
  expect(
    Object.entries(REQUESTS)
      .filter(takesPath)
      .map(([name]) => name)
      .sort(),
  ).toEqual([
    'addPaths',
    'backUp',
    'browse',
    'export',
    'exportPhotos',
    'exportStatistics',
    'finishFilm',
    'locateFolder',
    'restore',
    'saveCopy',
  ]);
});

test('no id or name reaches a file outside the library', async () => {
  const escapes = [
    '../../secret',
    '..%2f..%2fsecret',
    '%2e%2e/%2e%2e/secret',
    '..%5c..%5csecret',
    '../main/halftone.js',
    '..%2fmain%2fhalftone.js',
  ];
  for (const { method, pattern } of routes.filter((route) => /[:*]/.test(route.pattern)))
    for (const escape of escapes) {
      const path = pattern.replace(/(:id.*|:name|\*)$/, escape).replace(':size', 'tile');
      expect([400, 404], path).toContain((await send(method, `${path}?at=0`)).status);
    }

  const score = withClip(shortPiece('piano', 1), 'voice', {
    tick: 0,
    recording: '../../secret',
    offset: 0,
    duration: 1,
  });
  await expect(
    call('export', { job: randomUUID(), score, options: { ...DEFAULT_EXPORT, format: 'json' } }),
  ).rejects.toThrow('400');
  await expect(call('finishFilm', { job: '../secret', title: '', isAbandoned: true })).rejects.toThrow('400');
  expect(
    (await send('POST', '/tracks', { cookie }, writeTrack(score, { '../../secret': 'AAAA' }))).status,
  ).toBe(422);
  await send('POST', '/tracks', { cookie }, writeTrack(shortPiece('piano', 1), { '../../planted': 'AAAA' }));
  const picture = readFileSync(await writePhoto(scratch(), 'a.jpg', 7));
  expect((await send('POST', '/arrivals?name=../../planted.jpg', { cookie }, picture)).status).toBe(200);
  expect(readdirSync(around).sort()).toEqual(['library', 'secret.wav']);
});

test('names stay text in SQL, and in the names of exported files', async () => {
  const name = `../'); DROP TABLE photos; -- "%_`;
  const id = await call('createAlbum', { name, ids: [1, 2] });
  await call('renameTrack', {
    id: (await call('saveTrack', { score: shortPiece('piano', 1), photoId: 1 })).id,
    name,
  });
  expect((await call('overview')).albums).toMatchObject([{ id, name, photos: 2 }]);
  expect((await call('tracks'))[0].title).toBe(name);
  const found = async (text: string) =>
    (await call('listing', { view: { kind: 'all', search: { text } }, sort: 'name' })).size;
  // The album's own name finds its two photos, and no others.
  expect([await found(name), await found('%')]).toEqual([2, 2]);
  for (const text of ['%%', '__', "' OR 1 --"]) expect(await found(text)).toBe(0);

  const out = scratch();
  await call('exportPhotos', {
    job: randomUUID(),
    path: join(out, 'here'),
    title: name,
    ids: [1],
    options: { ...DEFAULT_EXPORT, format: 'mid' },
  });
  expect([readdirSync(out), readdirSync(join(out, 'here')).length]).toEqual([['here'], 1]);
});

test('importing, measuring and exporting open no connection', async () => {
  const reached = new Set<string>();
  const watch = (message: unknown) => {
    const { socket } = message as { socket: Socket };
    socket.on('lookup', (_error, _address, _family, host) => reached.add(host));
    socket.on('connectionAttempt', (address, to) => reached.add(`${address}:${to}`));
  };
  subscribe('net.client.socket', watch);
  const own = await runningService([await writePhotos(scratch(), 2)]);
  await own.untilPhotos(2);
  await own.call('insights', { view: { kind: 'all' } });
  await own.call('exportPhotos', {
    job: randomUUID(),
    title: 'Two',
    ids: [1, 2],
    options: { ...DEFAULT_EXPORT, format: 'mid' },
  });
  unsubscribe('net.client.socket', watch);
  // The one address is that of this test's own requests.
  expect([...reached]).toEqual([`127.0.0.1:${own.port}`]);
});
