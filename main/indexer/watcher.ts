import { existsSync, watch, type FSWatcher } from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { clamp } from '../../shared/arithmetic.ts';
import { codeOf } from '../file-errors.ts';
import { inside, isWithin } from '../paths.ts';
import { isLitter, stemOf } from './walk.ts';

/** Changes are gathered until the disk has been quiet this long, or for the longest wait at most. */
const [QUIET_MS, LONGEST_WAIT_MS] = [250, 1000];

export interface WatcherOptions {
  /** The stems of the names that changed in each folder. Undefined where the system did not say which. */
  onChanges: (changes: Map<string, Set<string> | undefined>) => void;
  /** Called once, when the system has no more watches to give. */
  onExhausted: () => void;
  watchFolder?: typeof watch;
}

/**
 * Linux needs a watch on every folder, and our own walk supplies them. So folders that are made several
 * deep at once are not missed, and those that are left out or closed to us are not touched.
 */
export class Watcher {
  readonly #options: WatcherOptions;
  readonly #watches = new Map<string, FSWatcher>();
  readonly #isRecursive = process.platform !== 'linux';
  #changes = new Map<string, Set<string> | undefined>();
  #timer: NodeJS.Timeout | undefined;
  #firstMs = 0;
  /** Some changes will go unseen. */
  isExhausted = false;

  constructor(options: WatcherOptions) {
    this.#options = options;
  }

  /** Watching a folder again replaces its watch, since the name may now be another folder's. */
  add(folder: string): void {
    if (
      this.#isRecursive &&
      [...this.#watches.keys()].some((each) => each !== folder && isWithin(folder, each))
    )
      return;
    const before = this.#watches.get(folder);
    try {
      const watcher = (this.#options.watchFolder ?? watch)(
        folder,
        { recursive: this.#isRecursive, persistent: false },
        (_, name) => this.#note(folder, name),
      );
      this.#watches.set(
        folder,
        watcher.on('error', () => this.#note(folder, null)),
      );
    } catch (error) {
      this.#watches.delete(folder);
      if (['ENOSPC', 'EMFILE'].includes(codeOf(error)) && !this.isExhausted) {
        this.isExhausted = true;
        this.#options.onExhausted();
      }
    }
    before?.close();
  }

  /** Ends the watches on a folder and those inside it. */
  remove(path: string): void {
    for (const [folder, watcher] of this.#watches) {
      if (!isWithin(folder, path)) continue;
      watcher.close();
      this.#watches.delete(folder);
    }
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const watcher of this.#watches.values()) watcher.close();
    this.#watches.clear();
    [this.#changes, this.#timer] = [new Map(), undefined];
  }

  #note(watched: string, name: string | null): void {
    if (name?.split(sep).some(isLitter)) return;
    const path = inside(watched, name ?? '');
    // On Linux a watch follows its folder to a new name, and would go on reporting under the old one.
    if (name && this.#watches.has(path) && !existsSync(path)) this.remove(path);
    const folder = name ? dirname(path) : watched;
    if (!name) this.#changes.set(folder, undefined);
    else if (this.#changes.has(folder)) this.#changes.get(folder)?.add(stemOf(basename(name)));
    else this.#changes.set(folder, new Set([stemOf(basename(name))]));

    if (!this.#timer) this.#firstMs = performance.now();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(
      () => this.#report(),
      clamp(this.#firstMs + LONGEST_WAIT_MS - performance.now(), 0, QUIET_MS),
    );
  }

  #report(): void {
    const changes = this.#changes;
    [this.#changes, this.#timer] = [new Map(), undefined];
    this.#options.onChanges(changes);
  }
}
