import { unescape } from 'node:querystring';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Seconds } from '../../shared/units.ts';
import { byteSize } from '../../shared/words.ts';
import { sniffFormat, Unsupported } from '../decoding/formats.ts';
import { unreadFormatOf } from '../decoding/unread-formats.ts';
import type { RunOptions } from '../processes/process-pool.ts';

function parsed(address: string, base?: URL): URL {
  const url = URL.parse(address.trim(), base?.href);
  if (url?.protocol !== 'http:' && url?.protocol !== 'https:')
    throw new UserError('The address must start with http:// or https://.');
  return url;
}

/** Downloads the picture at an address that the user gave. This is the only request that Halftone makes to a network. */
export async function fetchPicture(
  address: string,
  { signal, onProgress }: RunOptions,
  silence: Seconds = LIMITS.silenceSeconds,
): Promise<{ name: string; bytes: Buffer }> {
  let url = parsed(address);
  const stop = new AbortController();
  const timer = setTimeout(
    () => stop.abort(new UserError(`The site was silent for ${silence} s, so the download was stopped.`)),
    silence * 1000,
  );
  const get = (): Promise<Response> =>
    fetch(url, {
      redirect: 'manual',
      headers: { accept: 'image/*' },
      signal: AbortSignal.any(signal ? [signal, stop.signal] : [stop.signal]),
    });
  try {
    let response = await get();
    for (
      let redirects = 0;
      response.status >= 300 && response.status < 400 && response.headers.has('location');
      redirects++
    ) {
      if (redirects === LIMITS.redirects)
        throw new UserError(`The address redirects more than the limit of ${LIMITS.redirects} times.`);
      url = parsed(response.headers.get('location')!, url);
      timer.refresh();
      response = await get();
    }
    if (response.status === 404) throw new UserError('There is nothing at that address (404).');
    if (!response.ok) throw new UserError(`The site refused the request (${response.status}).`);

    const stated = Number(response.headers.get('content-length'));
    const chunks: Uint8Array[] = [];
    let size = 0;
    for await (const chunk of response.body ?? []) {
      timer.refresh();
      size += chunk.length;
      if (Math.max(size, stated) > LIMITS.uploadBytes)
        throw new UserError(`The picture is too large: the limit is ${byteSize(LIMITS.uploadBytes)}.`);
      // With no length stated, the bar creeps towards the end.
      if (chunks.push(chunk) % 8 === 1) onProgress?.(Math.min(1, size / (stated || size + 2e6)));
    }
    const bytes = Buffer.concat(chunks);
    if (!sniffFormat(bytes)) {
      const format = unreadFormatOf(bytes, '');
      throw format
        ? new Unsupported(format)
        : new UserError('That address holds a page or a file that is not a picture.');
    }
    return { name: unescape(url.pathname.split('/').at(-1) || url.hostname), bytes };
  } catch (error) {
    if (error instanceof UserError || signal?.aborted) throw error;
    throw new UserError(`${url.host} cannot be reached, or broke off the download.`);
  } finally {
    clearTimeout(timer);
    stop.abort();
  }
}
