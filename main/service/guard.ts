import type { MiddlewareHandler } from 'hono';
import { getCookie, setCookie } from 'hono/cookie';
import { createHash, timingSafeEqual } from 'node:crypto';

/**
 * Lets in only our own page. The Host check stops DNS rebinding, the Origin check stops other sites,
 * and the token stops other programs. It arrives once, in the first URL, and is then kept as a cookie.
 */
export function guard(token: string, port: () => number): MiddlewareHandler {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
  const isToken = (given: string | undefined): boolean =>
    given !== undefined && timingSafeEqual(digest(given), digest(token));

  return async (c, next) => {
    const host = c.req.header('host');
    const origin = c.req.header('origin');
    if (host !== `127.0.0.1:${port()}` && host !== `localhost:${port()}`)
      return c.json({ error: 'This Host is not served.' }, 403);
    if (origin !== undefined && origin !== `http://${host}`)
      return c.json({ error: 'This Origin is not served.' }, 403);

    // Cookies do not tell ports apart, and two libraries may be open at once.
    const cookie = `halftone-${port()}`;
    if (c.req.method === 'GET' && c.req.path === '/' && isToken(c.req.query('token'))) {
      setCookie(c, cookie, token, { httpOnly: true, sameSite: 'Strict', path: '/' });
    } else if (!isToken(getCookie(c, cookie))) {
      return c.json(
        { error: 'Open the address that Halftone printed when it started, with its token.' },
        401,
      );
    }
    return next();
  };
}
