import { request } from 'node:http';
import { setTimeout } from 'node:timers/promises';
import { Listing } from '../../shared/api/listing.ts';
import { withoutSuffix } from '../../shared/file-names.ts';

/** Talks to a running service. Plain `node:http`, since `fetch` will not send a Host of our choosing. */
export function clientFor(url: string) {
  const { port, searchParams } = new URL(url);
  const cookie = `halftone-${port}=${searchParams.get('token')}`;

  const send = (
    method: string,
    path: string,
    headers: Record<string, string> = { cookie },
    body?: string | Uint8Array,
  ) =>
    new Promise<{ status: number; headers: Record<string, unknown>; body: Buffer }>((resolve, reject) => {
      const sent = request(
        { host: '127.0.0.1', port, method, path, headers, agent: false },
        async (response) =>
          resolve({
            status: response.statusCode!,
            headers: response.headers,
            body: Buffer.concat(await response.toArray()),
          }),
      );
      sent.on('error', reject).end(body);
    });

  const call = async (name: string, body: object = {}) => {
    const answer = await send('POST', `/api/${name}`, { cookie }, JSON.stringify(body));
    if (name === 'listing' && answer.status === 200)
      return new Listing(new Uint32Array(new Uint8Array(answer.body).buffer));
    const json = JSON.parse(answer.body.toString());
    if (answer.status !== 200) throw new Error(`${answer.status} ${json.error}`);
    return json;
  };

  const untilPhotos = async (count: number) => {
    while ((await call('overview')).counts.all !== count) await setTimeout(50);
  };
  /** A view's photos, in order. */
  const photosOf = async (view: object = { kind: 'all' }, sort = 'taken') => {
    const ids = [...(await call('listing', { view, sort })).ids];
    const photos = await call('photos', { ids });
    return ids.map((id) => photos.find((photo) => photo.id === id));
  };
  const namesOf = async (view?: object, sort?: string) =>
    (await photosOf(view, sort)).map(({ name }) => withoutSuffix(name)).join(' ');
  return { port, cookie, send, call, untilPhotos, photosOf, namesOf };
}
