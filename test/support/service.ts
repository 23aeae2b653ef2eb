import { request } from 'node:http';
import { vi } from 'vitest';

/** Talks to a running service. Plain `node:http`, since `fetch` will not send a Host of our choosing. */
export function clientFor(url: string) {
  const { port, searchParams } = new URL(url);
  const cookie = `halftone-${port}=${searchParams.get('token')}`;

  const send = (method: string, path: string, headers: Record<string, string> = { cookie }, body?: string) =>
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
    const json = JSON.parse(answer.body.toString());
    if (answer.status !== 200) throw new Error(`${answer.status} ${json.error}`);
    return json;
  };

  const untilPhotos = (count: number) =>
    vi.waitUntil(async () => (await call('overview')).photos === count, { timeout: 50_000 });
  return { port, cookie, send, call, untilPhotos };
}
