import { stat } from 'node:fs/promises';
import { setTimeout } from 'node:timers/promises';
import type { Connection } from '../library/connection.ts';
import { allRoots, type Root } from '../library/roots.ts';
import { holdsFile } from './walk.ts';

const POLL_MS = 1000;
/** The first look finds every root new, and so starts the scan at start-up. The page of a large library gets its first tiles before that. */
const FIRST_POLL_MS = 2000;

/** Looks each second for what no watch reports: a drive that came or went, a changed single file, and another process's work. */
export class RootPoller {
  readonly #db: Connection;
  /** How each root looked when it was last scanned or polled. */
  readonly #marks = new Map<number, string>();
  readonly #closing = new AbortController();

  constructor(db: Connection, onChanged: (rootIds: number[]) => void, onWritten: () => void) {
    this.#db = db;
    void this.#poll(onChanged, onWritten).catch(() => {});
  }

  /** Returns whether the root looks different, or is new. */
  async mark({ id, path, kind, online }: Root): Promise<boolean> {
    const found = await stat(path).catch(() => undefined);
    const mark = [
      found?.dev,
      found?.ino,
      ...(kind === 'file'
        ? [found?.size, found?.mtimeMs]
        : [Boolean(found && (online || (await holdsFile(path))))]),
    ].join();
    const before = this.#marks.get(id);
    this.#marks.set(id, mark);
    return mark !== before;
  }

  close(): void {
    this.#closing.abort();
  }

  async #poll(onChanged: (rootIds: number[]) => void, onWritten: () => void): Promise<void> {
    const othersVersion = (): number => this.#db.value('PRAGMA main.data_version');
    for (
      let [seen, wait] = [
        othersVersion(),
        this.#db.value<number>('SELECT max(id) FROM photos') > 20_000 ? FIRST_POLL_MS : 0,
      ];
      ;
      wait = POLL_MS
    ) {
      await setTimeout(wait, undefined, { signal: this.#closing.signal, ref: false });
      if (seen !== (seen = othersVersion())) onWritten();
      const changed: number[] = [];
      for (const root of allRoots(this.#db)) if (await this.mark(root)) changed.push(root.id);
      if (changed.length > 0) onChanged(changed);
    }
  }
}
