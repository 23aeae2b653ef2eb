import { statSync, type Stats, type WatchEventType } from 'node:fs';

/** Past this all are forgotten, at the cost of one needless look at each that is read again. */
const MOST_REMEMBERED = 100_000;

/** Windows reports that a file was read as it reports that one was written. The file's times tell which it was. */
export class ReadFilter {
  readonly #startMs = Date.now();
  /** How each file stood at its last event that was a change. */
  readonly #states = new Map<string, string>();

  isChange(event: WatchEventType, path: string): boolean {
    let stats: Stats;
    try {
      stats = statSync(path);
    } catch {
      this.#states.delete(path);
      return true;
    }
    const { ino, size, atimeMs, mtimeMs, ctimeMs } = stats;
    const [before, state] = [this.#states.get(path), [ino, size, mtimeMs, ctimeMs].join()];
    if (event === 'change') {
      // What happens in a folder has events of its own, so only its permissions count.
      if (stats.isDirectory() && ctimeMs <= mtimeMs) return false;
      // A share's clock may be behind ours, so being older than the watch is not enough.
      const wasOnlyRead = ctimeMs < this.#startMs && ctimeMs < atimeMs;
      if (before ? before === state : wasOnlyRead) return false;
    }
    if (this.#states.size >= MOST_REMEMBERED) this.#states.clear();
    this.#states.set(path, state);
    return true;
  }
}
