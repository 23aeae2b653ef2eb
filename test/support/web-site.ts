import { once } from 'node:events';
import { createServer } from 'node:http';
import { scene } from './grids.ts';
import { picture } from './pictures.ts';

/** A site on loopback with one picture, and the ways in which a site can fail to give it. */
export async function webSite() {
  const jpeg = await picture(scene(9)).jpeg().toBuffer();
  const server = createServer(({ url = '' }, response) => {
    const hops = Number(/^\/hops\/(\d+)/.exec(url)?.[1]);
    if (hops > 0)
      response.writeHead(302, { location: hops === 1 ? '/sea%20view.jpg' : `/hops/${hops - 1}` }).end();
    else if (url === '/sea%20view.jpg') response.end(jpeg);
    else if (url === '/page') response.end('<html>Hello</html>');
    else if (url === '/elsewhere') response.writeHead(302, { location: 'ftp://127.0.0.1/a.jpg' }).end();
    else if (url === '/huge') response.writeHead(200, { 'content-length': 2e8 }).write(jpeg);
    else if (url === '/silent') response.write(jpeg.subarray(0, 100));
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    origin: `http://127.0.0.1:${server.address().port}`,
    jpeg,
    close: () => server.close().closeAllConnections(),
  };
}
