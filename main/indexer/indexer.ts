import type { ServiceEvent } from '../../shared/api/events.ts';
import type { ImportProgress } from '../../shared/api/library.ts';
import { messageOf } from '../../shared/errors.ts';
import { findFaces } from '../faces/find-faces.ts';
import type { Connection } from '../library/connection.ts';
import { allRoots } from '../library/folders.ts';
import { admit } from './admit.ts';
import { createDecoderPool } from './decoder-pool.ts';
import { scan } from './scan.ts';

/** Runs the service's scans in the background, one after another, and tells the pages how they go. */
export class Indexer {
  progress: ImportProgress | undefined;
  readonly #db: Connection;
  readonly #emit: (event: ServiceEvent) => void;
  readonly #pool = createDecoderPool();
  #cancel = new AbortController();
  #scans: Promise<void> = Promise.resolve();
  /** Faces are looked for when no scan is waiting, and give way to the next one. */
  #idle = new AbortController();

  constructor(db: Connection, emit: (event: ServiceEvent) => void) {
    this.#db = db;
    this.#emit = emit;
  }

  /** Resolves once the paths are in the library. Their photos follow. */
  async add(paths: readonly string[]): Promise<void> {
    const roots = await admit(this.#db, paths);
    this.#emit({ type: 'library' });
    this.#enqueue(
      roots.map(({ id }) => id),
      true,
    );
  }

  rescan({ retry }: { retry: boolean }): void {
    this.#enqueue(
      allRoots(this.#db).map(({ id }) => id),
      retry,
    );
  }

  /** Stops the running scan and those that wait. The photos read so far stay. */
  cancel(): void {
    this.#cancel.abort();
    this.#cancel = new AbortController();
  }

  async close(): Promise<void> {
    this.#cancel.abort();
    this.#idle.abort();
    await this.#scans;
    this.#pool.close();
  }

  #enqueue(rootIds: number[], retry: boolean): void {
    const { signal } = this.#cancel;
    this.#idle.abort();
    const idle = (this.#idle = new AbortController()).signal;
    this.#scans = this.#scans.then(async () => {
      if (signal.aborted) return;
      try {
        // A root may have been taken over by a wider one while this scan waited.
        const roots = allRoots(this.#db).filter(({ id }) => rootIds.includes(id));
        await scan(
          { db: this.#db, pool: this.#pool, signal, onChange: (progress) => this.#announce(progress) },
          roots,
          retry,
        );
      } catch (error) {
        this.#emit({ type: 'failure', message: messageOf(error) });
      }
      this.#announce(undefined);
      if (idle.aborted) return;
      await findFaces(this.#db, idle, () => this.#emit({ type: 'library' })).catch((error: unknown) =>
        this.#emit({ type: 'failure', message: messageOf(error) }),
      );
    });
  }

  #announce(progress: ImportProgress | undefined): void {
    this.progress = progress;
    this.#emit({ type: 'import', progress });
    this.#emit({ type: 'library' });
  }
}
