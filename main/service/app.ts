import { existsSync } from 'node:fs';
import { serveStatic } from '@hono/node-server/serve-static';
import { Hono, type MiddlewareHandler } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { secureHeaders } from 'hono/secure-headers';
import { ERA_HEADER, type ServiceEvent } from '../../shared/api/events.ts';
import { Listing } from '../../shared/api/listing.ts';
import { PICTURE_SIZES } from '../../shared/api/pictures.ts';
import { REQUESTS, type RequestBody, type RequestName } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { byteSize } from '../../shared/words.ts';
import { causeOf } from '../file-errors.ts';
import { Outdated } from '../library/database.ts';
import { findOriginal, isOutdated } from '../library/photos.ts';
import { recordingPath, recordingsFolder } from '../library/places.ts';
import { checkRecording } from '../library/recording-file.ts';
import { coverOf } from '../library/tracks.ts';
import { PAGE_FOLDER, soundFontPath } from '../locations.ts';
import { isSound, readSound } from '../sound-files.ts';
import type { ServiceContext } from './context.ts';
import { guard } from './guard.ts';
import { createHandlers } from './handlers.ts';
import { storeUpload } from './store-upload.ts';
import { openTrackFile, withoutPhotoIds } from './track-handlers.ts';
import { addVideoRoutes } from './video-routes.ts';
import { writeChunk } from './write-chunk.ts';

const CONTENT_SECURITY_POLICY = {
  defaultSrc: ["'self'"],
  // Tone's clock is a worker made from a blob, and the sound engine is WebAssembly.
  scriptSrc: ["'self'", 'blob:', "'wasm-unsafe-eval'"],
  workerSrc: ["'self'", 'blob:'],
  imgSrc: ["'self'", 'blob:', 'data:'],
  mediaSrc: ["'self'", 'blob:'],
  connectSrc: ["'self'", 'data:'],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'none'"],
  frameAncestors: ["'none'"],
};

const UUID = '[0-9a-f-]+';

function limitTo(maxSize: number, inWords: string): MiddlewareHandler {
  return bodyLimit({
    maxSize,
    onError: (c) => c.json({ error: `The request is too large: the limit is ${inWords}.` }, 413),
  });
}

/** Every route of the service. All of them stand behind the guard. */
export function createApp(context: ServiceContext, token: string, port: () => number): Hono {
  const { db, events, indexer, previews, downloads, restores } = context;
  const handlers = createHandlers(context);
  const app = new Hono();

  app.use(secureHeaders({ contentSecurityPolicy: CONTENT_SECURITY_POLICY, strictTransportSecurity: false }));
  app.use(guard(token, port));

  const documentLimit = limitTo(LIMITS.documentBytes, `${LIMITS.documentBytes / 1024 ** 2} MB`);
  app.use('/api/*', documentLimit);
  for (const name of Object.keys(REQUESTS) as RequestName[]) {
    app.post(`/api/${name}`, async (c) => {
      const { data, error } = REQUESTS[name].safeParse(await c.req.json().catch(() => undefined));
      if (error)
        return c.json(
          {
            error: `Wrong request at ${error.issues[0].path.join('.') || 'its top'}: ${error.issues[0].message}.`,
          },
          400,
        );
      // A library that can no longer be opened can still be restored.
      await restores.catchUp().catch((failure: unknown) => name === 'restore' || Promise.reject(failure));
      const isStale = Number(c.req.header(ERA_HEADER) ?? db.era) !== db.era;
      if (isStale && name !== 'saveTrack') return c.json({ error: new Outdated().message }, 409);
      // An edit is never turned away. It becomes a track of its own, but its photo's id may now be another's.
      const body = isStale ? withoutPhotoIds(data as RequestBody<'saveTrack'>) : data;
      const answer: unknown = await handlers[name](body as never, c.req.raw.signal);
      if (answer instanceof Listing)
        return c.body(answer.words.buffer, 200, { 'Content-Type': 'application/octet-stream' });
      return c.body(JSON.stringify(answer ?? null), 200, { 'Content-Type': 'application/json' });
    });
  }

  app.get('/events', (c) => {
    const first: ServiceEvent[] = [
      { type: 'import', progress: indexer.progress },
      { type: 'era', era: db.era },
    ];
    if (c.req.query('frames') === undefined) return events.stream(...first);
    if (!indexer.progress) void previews.fillInPosters();
    return events.decodingStream(...first);
  });
  app.use('/frames/*', documentLimit);
  addVideoRoutes(app, context);
  app.get('/pictures/:size/:id{[0-9]+}', async (c) => {
    const size = PICTURE_SIZES.find((each) => each === c.req.param('size'));
    const original = findOriginal(db, Number(c.req.param('id')));
    if (!size || !original) return c.notFound();
    const jpeg =
      c.req.query('wait') === undefined
        ? previews.get(original, size)
        : await previews.make(original.id, size, c.req.raw.signal);
    if (!jpeg) return c.body(null, 204, { 'Cache-Control': 'no-store' });
    // An address from before an edit must not be remembered with the picture from after it, nor colours that are about to be mended.
    const isFinal = c.req.query('v') === original.fingerprint && !isOutdated(db, original.id);
    const life = isFinal ? 'private, max-age=86400, immutable' : 'no-store';
    return c.body(jpeg as Uint8Array<ArrayBuffer>, 200, {
      'Content-Type': 'image/jpeg',
      'Cache-Control': life,
    });
  });
  app.post('/arrivals', limitTo(LIMITS.uploadBytes, byteSize(LIMITS.uploadBytes)), async (c) =>
    c.json(
      await storeUpload(context, c.req.query('name') || 'Picture', Buffer.from(await c.req.arrayBuffer())),
    ),
  );
  app.post('/tracks', documentLimit, async (c) =>
    c.json(await openTrackFile(context, new Uint8Array(await c.req.arrayBuffer()))),
  );
  app.get('/covers/:id{[0-9]+}', (c) => {
    const jpeg = coverOf(db, Number(c.req.param('id')));
    return jpeg
      ? c.body(jpeg as Uint8Array<ArrayBuffer>, 200, { 'Content-Type': 'image/jpeg' })
      : c.body(null, 204);
  });
  const recordings = recordingsFolder(context.library);
  app.post(`/recordings/:id{${UUID}}`, documentLimit, async (c) => {
    const path = recordingPath(recordings, c.req.param('id')!);
    await writeChunk(path, Number(c.req.query('at')), await c.req.arrayBuffer(), true);
    return c.json(null);
  });
  app.post(`/films/:id{${UUID}}`, documentLimit, async (c) => {
    const bytes = await c.req.arrayBuffer();
    await downloads.addTo(c.req.param('id')!, (path) => writeChunk(path, Number(c.req.query('at')), bytes));
    return c.json(null);
  });
  app.get(`/recordings/:id{${UUID}}`, (c, next) => {
    const path = recordingPath(recordings, c.req.param('id')!);
    if (existsSync(path)) checkRecording(path);
    return serveStatic({ path })(c, next);
  });
  app.get('/downloads/:id', async (c) => (await downloads.take(c.req.param('id'))) ?? c.notFound());
  app.get('/sounds/:name', async (c) => {
    const name = c.req.param('name');
    return (await isSound(name)) ? c.body(await readSound(name)) : c.notFound();
  });
  app.get('/soundfont', serveStatic({ path: soundFontPath() }));
  app.get('*', serveStatic({ root: PAGE_FOLDER }));

  app.notFound((c) => c.json({ error: 'There is nothing at this address.' }, 404));
  app.onError((error, c) => {
    if (error instanceof UserError) return c.json({ error: error.message }, 422);
    if (db.mendCache(error)) {
      void indexer.rescan();
      return c.json(
        { error: 'The cache was damaged, and is being made again. None of your work is lost.' },
        422,
      );
    }
    if (!c.req.raw.signal.aborted) console.error(error);
    return c.json({ error: `That did not work, because ${causeOf(error)}.` }, 500);
  });
  return app;
}
