import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import { UserError } from '../../shared/errors.ts';
import { causeOf, codeOf } from '../file-errors.ts';
import type { Connection } from '../library/connection.ts';
import { dropSpareLikenesses } from '../library/likenesses.ts';
import { readSettings } from '../library/settings.ts';
import { expire } from '../library/upkeep.ts';
import { createApp } from './app.ts';
import { closeContext, createContext } from './context.ts';
import { overviewOf } from './handlers.ts';

export interface ServiceOptions {
  library: string;
  /** Any free one, if not given. */
  port?: number;
  /** Given only on a restart, so that an open page can carry on. */
  token?: string;
  /** Folders and pictures to add. */
  paths?: readonly string[];
  /** False leaves new photos unsearched for faces. */
  faces?: boolean;
}

export interface Service {
  /** With the token. */
  url: string;
  close: () => Promise<void>;
}

const UPKEEP_MS = 60 * 60_000;

function tidy(db: Connection, ...chores: ((db: Connection) => void)[]): void {
  try {
    for (const chore of chores) chore(db);
  } catch {
    // A library must open on a disk that has no room for this. It is done another time.
  }
}

/** Starts the library service on the loopback address, and catches up with the disk in the background. */
export async function startService(options: ServiceOptions): Promise<Service> {
  const { token = randomBytes(24).toString('base64url'), port = 0, paths = [], faces = true } = options;
  const context = createContext(options.library);
  const { indexer } = context;
  indexer.findsFaces = faces;
  let boundPort = port;
  const upkeep = setInterval(() => tidy(context.db, expire), UPKEEP_MS).unref();
  tidy(context.db, expire, dropSpareLikenesses);
  const server = createServer(
    getRequestListener(createApp(context, token, () => boundPort).fetch, { overrideGlobalObjects: false }),
  );
  const close = async (): Promise<void> => {
    clearInterval(upkeep);
    server.close();
    server.closeAllConnections();
    await closeContext(context);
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
  // While the window opens, the answers to its first questions are made ready. It always asks for clips too.
  setImmediate(() => {
    try {
      if (!server.listening) return;
      overviewOf(context, true);
      context.lister.list({ kind: 'all', withVideos: true }, readSettings(context.db).sorts.all ?? 'taken');
    } catch {
      // The page will ask again, and be told.
    }
  });
  return { url: `http://127.0.0.1:${boundPort}/?token=${token}`, close };
}
