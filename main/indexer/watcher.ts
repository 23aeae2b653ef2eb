import {
  existsSync,
  lstatSync,
  realpathSync,
  statSync,
  watch,
  type FSWatcher,
  type WatchEventType,
} from 'node:fs';
import { basename, dirname, sep } from 'node:path';
import { clamp } from '../../shared/arithmetic.ts';
import { codeOf } from '../file-errors.ts';
import { inside, isWithin } from '../paths.ts';
import { thisSystem } from '../system/system.ts';
import { ReadFilter } from './read-filter.ts';
import { isLitter, stemOf } from './names.ts';

/** Changes are gathered until the disk has been quiet this long, or for the longest wait at most. */
const [QUIET_MS, LONGEST_WAIT_MS] = [250, 1000];

/** How Windows starts the name in the events that a deleted folder's watch sends without end. */
const OWN_PATH = '\\\\?\\';

interface Watch {
  watcher: FSWatcher;
  /** For a tree: which folder on which disk it was begun on. */
  mark?: string;
}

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
 * Elsewhere one watch covers a tree, and the walk supplies the links and the drives that lead out of it.
 */
export class Watcher {
  readonly #options: WatcherOptions;
  readonly #watches = new Map<string, Watch>();
  readonly #system = thisSystem();
  #changes = new Map<string, Set<string> | undefined>();
  #timer: NodeJS.Timeout | undefined;
  #firstMs = 0;
  /** Some changes will go unseen. */
  isExhausted = false;
  /** Folders that are left unwatched, with all under them, so that their drives can be ejected. */
  readonly spared: Set<string> = new Set();

  constructor(options: WatcherOptions) {
    this.#options = options;
  }

  /** Watching a folder again may replace its watch, since the name may now be another folder's. */
  add(folder: string): void {
    const before = this.#watches.get(folder);
    this.#watches.delete(folder);
    this.spared.delete(folder);
    try {
      if (!this.#system.watchesTrees) this.#watch(folder);
      else if (!this.#isInKnownTree(folder)) this.#watchTree(folder, before);
    } catch (error) {
      if (['ENOSPC', 'EMFILE'].includes(codeOf(error)) && !this.isExhausted) {
        this.isExhausted = true;
        this.#options.onExhausted();
      }
    }
    if (this.#watches.get(folder) !== before) before?.watcher.close();
  }

  /** Ends the watches on a folder and those inside it. */
  remove(path: string): void {
    for (const [folder, { watcher }] of this.#watches) {
      if (!isWithin(folder, path)) continue;
      watcher.close();
      this.#watches.delete(folder);
    }
    for (const folder of this.spared) if (isWithin(folder, path)) this.spared.delete(folder);
  }

  close(): void {
    clearTimeout(this.#timer);
    for (const { watcher } of this.#watches.values()) watcher.close();
    this.#watches.clear();
    this.spared.clear();
    [this.#changes, this.#timer] = [new Map(), undefined];
  }

  #isInKnownTree(folder: string): boolean {
    if (![...this.#watches.keys(), ...this.spared].some((top) => isWithin(folder, top))) return false;
    return !lstatSync(folder).isSymbolicLink() && statSync(folder).dev === statSync(dirname(folder)).dev;
  }

  #watchTree(folder: string, before: Watch | undefined): void {
    const { dev, ino } = statSync(folder, { bigint: true });
    const mark = [dev, ino].join();
    // A new watch would lose the events that are on their way to the old one.
    if (before?.mark === mark) this.#watches.set(folder, before);
    else if (this.#system.watchPinsDrive(realpathSync.native(folder))) this.spared.add(folder);
    else this.#watch(folder, mark);
  }

  #watch(folder: string, mark?: string): void {
    const reads = this.#system.watchesReads ? new ReadFilter() : undefined;
    const onEnd = (): void => {
      this.remove(folder);
      this.#note(folder, null);
    };
    const onEvent = (event: WatchEventType, given: string | null): void => {
      if (given?.startsWith(OWN_PATH)) return onEnd();
      // Under the root of a drive or a share, Windows puts a separator first.
      const name = given?.startsWith(sep) ? given.slice(1) : given;
      if (name?.split(sep).some(isLitter)) return;
      if (!name || (reads?.isChange(event, inside(folder, name)) ?? true)) this.#note(folder, name);
    };
    const options = { recursive: this.#system.watchesTrees, persistent: false };
    const watcher = (this.#options.watchFolder ?? watch)(folder, options, onEvent);
    this.#watches.set(folder, { watcher: watcher.on('error', onEnd), mark });
  }

  #note(watched: string, name: string | null): void {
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
