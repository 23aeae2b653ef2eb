import { basename, dirname, relative, sep } from 'node:path';
import type { ServiceEvent } from '../../shared/api/events.ts';
import type { ImportProgress } from '../../shared/api/library.ts';
import { messageOf } from '../../shared/errors.ts';
import type { Decoders } from '../decoding/decoders.ts';
import { findFaces } from '../faces/find-faces.ts';
import type { Connection } from '../library/connection.ts';
import { Outdated } from '../library/database.ts';
import { allRoots, rootHolding } from '../library/roots.ts';
import { isWithin } from '../paths.ts';
import { addRoots } from './add-roots.ts';
import type { Place, ScanOptions } from './find-changes.ts';
import { stemOf } from './names.ts';
import type { ScanContext } from './reading-queue.ts';
import { foldedInWords } from './report.ts';
import { reunite } from './reunite.ts';
import { RootPoller } from './root-poller.ts';
import { scan } from './scan.ts';
import { Watcher, type WatcherOptions } from './watcher.ts';

/** Keeps the library in step with the disk in the background, and tells the pages how that goes. */
export class Indexer {
  progress: ImportProgress | undefined;
  findsFaces: boolean = true;
  readonly #db: Connection;
  readonly #decoders: Decoders;
  readonly #emit: (event: ServiceEvent) => void;
  readonly #watcher: Watcher;
  readonly #poller: RootPoller;
  /** Whole scans wait for each other, and so do the watcher's, but a change does not wait for a long import. */
  readonly #lanes: Record<'whole' | 'watched' | 'faces', Promise<string | void>> = {
    whole: Promise.resolve(),
    watched: Promise.resolve(),
    faces: Promise.resolve(),
  };
  readonly #running = new Map<symbol, ImportProgress>();
  /** Folders whose watches have lost some events, until their scan starts. */
  readonly #overflowed = new Map<string, undefined>();
  #waiting = 0;

  #cancel = new AbortController();
  /** Faces are looked for when no scan is waiting, and give way to the next one. */
  #idle = new AbortController();
  #pause: PromiseWithResolvers<void> | undefined;
  #isClosed = false;

  constructor(
    db: Connection,
    decoders: Decoders,
    emit: (event: ServiceEvent) => void,
    watchFolder?: WatcherOptions['watchFolder'],
  ) {
    [this.#db, this.#decoders, this.#emit] = [db, decoders, emit];
    this.#poller = new RootPoller(
      db,
      (ids) => void this.rescan({}, ids),
      () => emit({ type: 'library' }),
    );
    this.#watcher = new Watcher({
      watchFolder,
      onChanges: (changes) => this.#follow(changes),
      onExhausted: () =>
        emit({
          type: 'failure',
          message:
            'This system cannot watch so many folders, so Halftone will look for changes whenever you come back to its window.',
        }),
    });
  }

  /** Resolves once the paths are in the library. Their photos follow, and `scanned` resolves then. */
  async add(paths: readonly string[]): Promise<{ scanned: Promise<string | void> }> {
    this.#decoders.prepare();
    const ids = (await addRoots(this.#db, paths)).map(({ id }) => id);
    this.#emit({ type: 'library' });
    return { scanned: this.rescan({ retry: true }, ids) };
  }

  rescan(options: ScanOptions = {}, rootIds?: number[]): Promise<string | void> {
    // A root may have been taken over by a wider one while this scan waited.
    return this.#enqueue(
      'whole',
      () =>
        allRoots(this.#db)
          .filter(({ id }) => !rootIds || rootIds.includes(id))
          .map((root) => ({ root })),
      options,
    );
  }

  /** Takes in one file now, ahead of any import. Resolves to the reason, if the scan failed. */
  takeIn(path: string): Promise<string | void> {
    return this.#enqueue(
      'watched',
      () => this.#placesOf(new Map([[dirname(path), new Set([stemOf(basename(path))])]])),
      {},
    );
  }

  /** Merges missing photos with their pictures now, without waiting for a scan. */
  async reunite(): Promise<void> {
    await reunite(this.#db, this.#cancel.signal).catch(this.#fail);
    this.#emit({ type: 'library' });
  }

  onFocus(): void {
    if (this.#waiting > 0) return;
    const spared = [...this.#watcher.spared].flatMap((folder) => rootHolding(this.#db, folder)?.id ?? []);
    if (this.#watcher.isExhausted) void this.rescan();
    else if (spared.length > 0) void this.rescan({}, spared);
  }

  setPaused(isPaused: boolean): void {
    if (!isPaused) this.#pause?.resolve();
    this.#pause = isPaused ? (this.#pause ?? Promise.withResolvers()) : undefined;
    this.#announce();
  }

  /** Stops the running scans and those that wait. The photos read so far stay. */
  async cancel(): Promise<void> {
    this.#cancel.abort();
    this.#cancel = new AbortController();
    this.#overflowed.clear();
    this.setPaused(false);
    await Promise.all([this.#lanes.whole, this.#lanes.watched]);
  }

  /** Makes a change to the roots or folders with no scan under way, then takes up the work again. */
  async rearrange<Result>(paths: string[] | 'all', change: () => Result | Promise<Result>): Promise<Result> {
    const { era } = this.#db;
    this.#idle.abort();
    const changing = this.cancel().then(() => {
      if (this.#db.era !== era) throw new Outdated();
      if (paths === 'all') this.#watcher.close();
      else for (const path of paths) this.#watcher.remove(path);
      return change();
    });
    this.#lanes.whole = this.#lanes.watched = Promise.allSettled([changing]).then(() => {});
    try {
      return await changing;
    } finally {
      void this.rescan();
    }
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    this.#poller.close();
    this.#idle.abort();
    await this.cancel();
    this.#watcher.close();
    await this.#lanes.faces;
  }

  /** On Windows an import's own reads can overflow a watch. The whole scan which that calls for must not run beside it. */
  #follow(changes: Map<string, Set<string> | undefined>): void {
    const named = new Map([...changes].filter(([, stems]) => stems));
    if (named.size > 0) void this.#enqueue('watched', () => this.#placesOf(named), {});

    const isScanWaiting = this.#overflowed.size > 0;
    for (const folder of changes.keys()) if (!named.has(folder)) this.#overflowed.set(folder, undefined);
    if (isScanWaiting || this.#overflowed.size === 0) return;
    const takeOverflowed = (): Place[] => {
      const folders = new Map(this.#overflowed);
      this.#overflowed.clear();
      return this.#placesOf(folders);
    };
    void this.#enqueue('whole', takeOverflowed, {});
  }

  #placesOf(changes: Map<string, Set<string> | undefined>): Place[] {
    const isCovered = (folder: string): boolean =>
      [...changes].some(
        ([above, stems]) =>
          above !== folder &&
          isWithin(folder, above) &&
          (stems?.has(stemOf(relative(above, folder).split(sep)[0])) ?? true),
      );
    return [...changes].flatMap(([folder, stems]) => {
      const root = rootHolding(this.#db, folder);
      return !root || isCovered(folder)
        ? []
        : [{ root, part: stems && root.online ? { folder, stems } : undefined }];
    });
  }

  #enqueue(lane: 'whole' | 'watched', places: () => Place[], options: ScanOptions): Promise<string | void> {
    if (this.#isClosed) return Promise.resolve();
    const { signal } = this.#cancel;
    const self = Symbol();
    const onChange = (progress: ImportProgress): void => {
      this.#running.set(self, progress);
      this.#announce();
    };
    this.#waiting++;
    this.#idle.abort();
    return (this.#lanes[lane] = this.#lanes[lane].then(async () => {
      const context = {
        db: this.#db,
        decoders: this.#decoders,
        signal,
        onChange,
        pause: () => this.#pause?.promise,
      };
      const failure = signal.aborted
        ? undefined
        : await this.#scan(context, places, options).catch(this.#fail);
      this.#running.delete(self);
      this.#announce();
      if (--this.#waiting === 0) this.lookForFaces();
      return failure;
    }));
  }

  async #scan(
    context: Omit<ScanContext, 'report'>,
    find: () => Place[],
    options: ScanOptions,
  ): Promise<void> {
    const places = find();
    if (places.length === 0) return;
    for (const { root, part } of places) if (!part) await this.#poller.mark(root);
    const onFolder = (path: string): void => this.#watcher.add(path);
    let folded = 0;
    const { offline } = await scan({ ...context, onFold: () => folded++ }, places, { ...options, onFolder });
    if (folded > 0) this.#emit({ type: 'notice', message: foldedInWords(folded) });
    for (const { root } of places) if (offline.includes(root.path)) this.#poller.markAway(root);
  }

  lookForFaces(): void {
    if (!this.findsFaces || this.#isClosed || this.#waiting > 0) return;
    this.#idle.abort();
    const { signal } = (this.#idle = new AbortController());
    const context = { db: this.#db, decoders: this.#decoders };
    this.#lanes.faces = this.#lanes.faces.then(() =>
      findFaces(context, signal, () => this.#emit({ type: 'library' })).catch(this.#fail),
    );
  }

  readonly #fail = (error: unknown): string => {
    // After a restore everything is scanned again.
    if (!(error instanceof Outdated)) this.#emit({ type: 'failure', message: messageOf(error) });
    return messageOf(error);
  };

  #announce(): void {
    const [longest] = [...this.#running.values()].sort((a, b) => b.total - a.total);
    this.progress = longest && { ...longest, isPaused: this.#pause !== undefined };
    this.#emit({ type: 'import', progress: this.progress });
    this.#emit({ type: 'library' });
  }
}
