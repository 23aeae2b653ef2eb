import { serveStatic } from '@hono/node-server/serve-static';
import { Hono } from 'hono';
import { bodyLimit } from 'hono/body-limit';
import { secureHeaders } from 'hono/secure-headers';
import { REQUESTS, type RequestName } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { causeOf } from '../file-errors.ts';
import { thumbnailOf } from '../library/cache.ts';
import { PAGE_FOLDER, soundFontPath } from '../locations.ts';
import { guard } from './guard.ts';
import { createHandlers } from './handlers.ts';
import type { Parts } from './parts.ts';

const CONTENT_SECURITY_POLICY = {
  defaultSrc: ["'self'"],
  // Tone's clock is a worker made from a blob, and the synthesizer decodes its samples in WebAssembly.
  scriptSrc: ["'self'", 'blob:', "'wasm-unsafe-eval'"],
  workerSrc: ["'self'", 'blob:'],
  imgSrc: ["'self'", 'blob:', 'data:'],
  objectSrc: ["'none'"],
  baseUri: ["'none'"],
  formAction: ["'none'"],
  frameAncestors: ["'none'"],
};

/** Every route of the service. All of them stand behind the guard. */
export function createApp(parts: Parts, token: string, port: () => number): Hono {
  const { db, events, indexer, downloads } = parts;
  const handlers = createHandlers(parts);
  const app = new Hono();

  app.use(secureHeaders({ contentSecurityPolicy: CONTENT_SECURITY_POLICY, strictTransportSecurity: false }));
  app.use(guard(token, port));

  const tooLarge = `The request is too large: the limit is ${LIMITS.documentBytes / 1024 ** 2} MB.`;
  app.use(
    '/api/*',
    bodyLimit({ maxSize: LIMITS.documentBytes, onError: (c) => c.json({ error: tooLarge }, 413) }),
  );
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
      const answer: unknown = await handlers[name](data as never, c.req.raw.signal);
      return c.body(JSON.stringify(answer ?? null), 200, { 'Content-Type': 'application/json' });
    });
  }

  app.get('/events', () => events.stream({ type: 'import', progress: indexer.progress }));
  app.get('/thumbnails/:id{[0-9]+}', (c) => {
    const jpeg = thumbnailOf(db, Number(c.req.param('id')));
    if (!jpeg) return c.notFound();
    return c.body(new Uint8Array(jpeg), 200, {
      'Content-Type': 'image/jpeg',
      'Cache-Control': 'private, max-age=31536000, immutable',
    });
  });
  app.get('/downloads/:id', async (c) => (await downloads.take(c.req.param('id'))) ?? c.notFound());
  app.get('/soundfont', serveStatic({ path: soundFontPath() }));
  app.get('*', serveStatic({ root: PAGE_FOLDER }));

  app.notFound((c) => c.json({ error: 'There is nothing at this address.' }, 404));
  app.onError((error, c) => {
    if (error instanceof UserError) return c.json({ error: error.message }, 422);
    if (!c.req.raw.signal.aborted) console.error(error);
    return c.json({ error: `That did not work, because ${causeOf(error)}.` }, 500);
  });
  return app;
}
