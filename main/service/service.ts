import { getRequestListener } from '@hono/node-server';
import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { UserError } from '../../shared/errors.ts';
import { Exporter } from '../export/exporter.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import { Indexer } from '../indexer/indexer.ts';
import { Analyst } from '../insights/analyst.ts';
import { connect } from '../library/database.ts';
import { createApp } from './app.ts';
import { Downloads } from './downloads.ts';
import { EventHub } from './event-hub.ts';

export interface ServiceOptions {
  library: string;
  /** Any free one, if not given. */
  port?: number;
  /** Given only on a restart, so that an open page can carry on. */
  token?: string;
  /** Folders and pictures to add. */
  paths?: readonly string[];
}

export interface Service {
  /** With the token. */
  url: string;
  close: () => Promise<void>;
}

/** Starts the library service on the loopback address, and catches up with the disk in the background. */
export async function startService(options: ServiceOptions): Promise<Service> {
  const { token = randomBytes(24).toString('base64url'), port = 0, paths = [] } = options;
  const db = connect(options.library);
  const events = new EventHub();
  const indexer = new Indexer(db, (event) => events.emit(event));
  const parts = {
    db,
    events,
    indexer,
    analyst: new Analyst(options.library),
    exporter: new Exporter(),
    downloads: new Downloads(),
  };

  let boundPort = port;
  const server = createServer(
    getRequestListener(createApp(parts, token, () => boundPort).fetch, { overrideGlobalObjects: false }),
  );
  const close = async (): Promise<void> => {
    server.close();
    server.closeAllConnections();
    parts.exporter.close();
    parts.analyst.close();
    await indexer.close();
    parts.downloads.close();
    db.close();
  };

  try {
    await once(server.listen(port, '127.0.0.1'), 'listening').catch((error: unknown) => {
      const cause = codeOf(error) === 'EADDRINUSE' ? 'another program is using it' : causeOf(error);
      throw new UserError(`Port ${port} cannot be used, because ${cause}.`);
    });
    boundPort = (server.address() as AddressInfo).port;
    if (paths.length > 0) await indexer.add(paths);
  } catch (error) {
    await close();
    throw error;
  }
  indexer.rescan({ retry: false });
  return { url: `http://127.0.0.1:${boundPort}/?token=${token}`, close };
}
