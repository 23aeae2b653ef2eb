import { afterAll, expect, test } from 'vitest';
import { fetchPicture } from '../../../main/service/fetch-picture.ts';
import { webSite } from '../../support/web-site.ts';

const site = await webSite();
afterAll(site.close);

test('five redirects are followed to the picture', async () => {
  expect(await fetchPicture(`${site.origin}/hops/5`, {})).toEqual({ name: 'sea view.jpg', bytes: site.jpeg });
});

test.each([
  ['/hops/6', 'limit of 5 times'],
  ['/nowhere', '404'],
  ['/page', 'not a picture'],
  ['/elsewhere', 'must start with http'],
  ['/huge', 'limit is 100 MB'],
  ['/silent', 'silent for 1 s'],
])('%s gets its own message', async (path, message) => {
  await expect(fetchPicture(site.origin + path, {}, 1)).rejects.toThrow(message);
});
