// Serves clips and their frames, by id.
import { open } from 'node:fs/promises';
import { Readable } from 'node:stream';
import type { Context, Hono } from 'hono';
import { PICTURE_SIDES } from '../../shared/api/pictures.ts';
import { clamp } from '../../shared/arithmetic.ts';
import { UserError } from '../../shared/errors.ts';
import { causeOf } from '../file-errors.ts';
import { findPhoto } from '../library/merge.ts';
import { findOriginal, readable, type Original } from '../library/photos.ts';
import type { ServiceContext } from './context.ts';

/** The first byte and the last that a Range header asks for. Undefined for one that is ignored. */
function rangeIn(header: string | undefined, size: number): [first: number, last: number] | undefined {
  const [, from, to] = /^bytes=(\d*)-(\d*)$/.exec(header ?? '') ?? [];
  if (!from) return to ? [Math.max(0, size - Number(to)), size - 1] : undefined;
  return [Number(from), Math.min(size - 1, Number(to || Infinity))];
}

async function served(c: Context, path: string): Promise<Response> {
  const file = await open(path).catch((error: unknown) => {
    throw new UserError(`The clip cannot be read, because ${causeOf(error)}.`);
  });
  const { size } = await file.stat();
  const range = rangeIn(c.req.header('Range'), size);
  const [start, end] = range ?? [0, size - 1];
  const headers = {
    'Accept-Ranges': 'bytes',
    // A browser would keep a second copy of every clip that is played.
    'Cache-Control': 'no-store',
    'Content-Type': /\.webm$/i.test(path) ? 'video/webm' : 'video/mp4',
    'Content-Length': String(Math.max(0, end - start + 1)),
    ...(range && { 'Content-Range': start > end ? `bytes */${size}` : `bytes ${start}-${end}/${size}` }),
  };
  const status = start > end ? 416 : range ? 206 : 200;
  if (start > end || c.req.method === 'HEAD') return file.close().then(() => c.body(null, status, headers));
  const stream = file.createReadStream({ start, end, highWaterMark: 2 ** 19 });
  const strategy = new ByteLengthQueuingStrategy({ highWaterMark: 2 ** 20 });
  return c.body(Readable.toWeb(stream, { strategy }) as ReadableStream, status, headers);
}

export function addVideoRoutes(app: Hono, { db, decoders, previews }: ServiceContext): void {
  const videoAt = (c: Context): Original => {
    const id = findPhoto(db, { id: Number(c.req.param('id')), content: c.req.query('v') });
    const original = findOriginal(db, id ?? 0);
    if (!original?.video) throw new UserError('That clip is no longer in the library.');
    return readable(original);
  };
  app.get('/videos/:id{[0-9]+}', (c) => served(c, videoAt(c).path));
  app.get('/videos/:id{[0-9]+}/frame', async (c) => {
    const time = Math.max(0, Number(c.req.query('at')) || 0);
    const side = clamp(Number(c.req.query('side')) || PICTURE_SIDES.large, 16, PICTURE_SIDES.full);
    const jpeg = await decoders.run('keyFrame', videoAt(c).path, { time, side }, { isUrgent: true });
    return c.body(jpeg as Uint8Array<ArrayBuffer>, 200, {
      'Content-Type': 'image/jpeg',
      'Cache-Control': 'no-store',
    });
  });
  app.post('/frames/:id{[0-9a-f-]{36}}', async (c) => {
    previews.posters.deliver(
      c.req.param('id'),
      new Uint8Array(await c.req.arrayBuffer()),
      c.req.query('failure'),
    );
    return c.json(null);
  });
}
