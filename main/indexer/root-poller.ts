import { stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import type { Connection } from '../library/connection.ts';
import { allRoots, type Root } from '../library/roots.ts';
import { holdsFile } from './walk.ts';

const AWAY = 'away';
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
  async mark(root: Root): Promise<boolean> {
    const mark = await lookAt(root);
    const before = this.#marks.get(root.id);
    this.#marks.set(root.id, mark);
    return mark !== before;
  }

  /** For a root that a scan found offline. It may be back before the next look, and must not seem unchanged then. */
  markAway({ id }: Root): void {
    this.#marks.set(id, AWAY);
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
      try {
        if (seen !== (seen = othersVersion())) onWritten();
        const changed: number[] = [];
        for (const root of allRoots(this.#db)) if (await this.mark(root)) changed.push(root.id);
        if (changed.length > 0) onChanged(changed);
      } catch {
        // The library is damaged, which each request says. Polling goes on, for when it has been restored.
      }
    }
  }
}

async function lookAt({ path, kind, online }: Root): Promise<string> {
  const found = await stat(path).catch(() => undefined);
  if (kind === 'folder')
    return found && (online || (await holdsFile(path))) ? [found.dev, found.ino].join() : AWAY;
  if (found) return [found.dev, found.ino, found.size, found.mtimeMs].join();
  return (await stat(dirname(path)).catch(() => undefined)) ? 'missing' : AWAY;
}
