// Keeps an open app in step with restores, its own and those of another process.
import type { History } from '../curation/history.ts';
import type { Indexer } from '../indexer/indexer.ts';
import type { Connection } from '../library/connection.ts';
import { Outdated } from '../library/database.ts';
import type { EventHub } from './event-hub.ts';

/** What holds on to the library's ids. */
interface Holders {
  db: Connection;
  indexer: Indexer;
  history: History;
  events: EventHub;
}

const POLL_MS = 500;

/** Runs `replace`, which leaves the connection on another library, and lets go of all that belonged to the old one. */
export function replaceLibrary(
  { db, indexer, history, events }: Holders,
  replace: () => unknown,
): Promise<void> {
  return indexer.rearrange('all', async () => {
    await replace();
    history.forget();
    events.emit({ type: 'era', era: db.era });
  });
}

export class RestoreWatch {
  readonly #holders: Holders;
  readonly #timer = setInterval(() => void this.catchUp().catch(() => {}), POLL_MS).unref();
  #catching: Promise<void> | undefined;

  constructor(holders: Holders) {
    this.#holders = holders;
  }

  /** Resolves once the service is on the library that is on the disk. */
  async catchUp(): Promise<void> {
    const { db } = this.#holders;
    if (!this.#catching && !db.isOutdated()) return;
    await (this.#catching ??= replaceLibrary(this.#holders, () => db.reopen())
      .catch((error: unknown) => {
        if (!(error instanceof Outdated)) throw error;
      })
      .finally(() => (this.#catching = undefined)));
  }

  close(): void {
    clearInterval(this.#timer);
  }
}
