import { setTimeout } from 'node:timers/promises';
import type { ServiceEvent } from '../../shared/api/events.ts';
import type { PictureSize, PictureRequest } from '../../shared/api/pictures.ts';
import { messageOf } from '../../shared/errors.ts';
import type { Decoders } from '../decoding/decoders.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import { isThere, standingOf } from '../indexer/standing.ts';
import type { Connection } from '../library/connection.ts';
import { findOriginal, isOutdated, originalOf, readable, type Original } from '../library/photos.ts';
import { readSettings } from '../library/settings.ts';
import { evict, hasPicture, noteUse, storedPicture, storePicture } from '../library/stored-pictures.ts';
import { nextUnseen } from '../library/videos.ts';
import { MemoryTier } from './memory-tier.ts';
import { Posters, type Pages } from './posters.ts';

const MEMORY_BYTES = 64 * 2 ** 20;
/** Uses are written down, and the disk tier trimmed, this often. */
const TIDY_MS = 20_000;
/** Between two clips that nobody is waiting for. */
const FILL_PAUSE_MS = 400;

interface Task {
  original: Original;
  size: PictureSize;
  /** Copies of a photo share a task, and each is announced. */
  ids: Set<number>;
  running?: AbortController;
}

/** Serves tiles and previews from memory or the disk, and makes those that the pages request, the most wanted first. */
export class PreviewPipeline {
  readonly posters: Posters;
  readonly #db: Connection;
  readonly #decoders: Decoders;
  readonly #emit: (event: ServiceEvent) => void;
  readonly #memory = new MemoryTier(MEMORY_BYTES);
  readonly #uses = new Map<string, [Fingerprint, PictureSize, ms: number]>();
  readonly #requests = new Map<string, PictureRequest[]>();
  readonly #closing = new AbortController();
  readonly #timer = setInterval(() => void this.tidy().catch(() => {}), TIDY_MS).unref();
  /** In order of priority. */
  #tasks = new Map<string, Task>();
  #isFilling = false;

  constructor(
    db: Connection,
    decoders: Decoders,
    emit: (event: ServiceEvent) => void,
    order: Pages['order'] = () => undefined,
  ) {
    [this.#db, this.#decoders, this.#emit] = [db, decoders, emit];
    this.posters = new Posters(db, decoders, { emit, order });
  }

  /** Never waits for a decode. */
  get({ id, fingerprint }: Pick<Original, 'id' | 'fingerprint'>, size: PictureSize): Uint8Array | undefined {
    const key = size + fingerprint;
    const jpeg = this.#memory.get(key) ?? storedPicture(this.#db, fingerprint, size);
    if (!jpeg) return undefined;
    // A scan may yet replace what an older library has stored.
    if (!isOutdated(this.#db, id)) this.#memory.set(key, jpeg);
    this.#uses.set(key, [fingerprint, size, Date.now()]);
    return jpeg;
  }

  /** For work that has no page to tell, and can wait. Undefined if the picture cannot be made. */
  async fetch(id: number, size: PictureSize): Promise<Uint8Array | undefined> {
    const original = originalOf(this.#db, id);
    return (
      this.get(original, size) ??
      (await this.#make(original, size, this.#closing.signal).catch(() => this.get(original, 'tile')))
    );
  }

  /** The same, but it fails with the cause. */
  async make(id: number, size: PictureSize, signal: AbortSignal): Promise<Uint8Array> {
    const original = originalOf(this.#db, id);
    return this.get(original, size) ?? this.#make(original, size, signal);
  }

  /** Replaces all that one page requests. What no page wants any longer is cancelled. */
  request(page: string, requests: PictureRequest[]): void {
    this.#requests.delete(page);
    this.#requests.set(page, requests);
    const before = this.#tasks;
    this.#tasks = new Map();
    for (const { id, size } of [...this.#requests.values()].reverse().flat()) {
      const original = findOriginal(this.#db, id);
      if (!original) continue;
      const key = size + original.fingerprint;
      if (hasPicture(this.#db, original.fingerprint, size))
        this.#settle({ original, size, ids: new Set([id]) });
      else {
        const task = this.#tasks.get(key) ?? before.get(key) ?? { original, size, ids: new Set() };
        task.ids.add(id);
        this.#tasks.set(key, task);
      }
    }
    for (const [key, task] of before) {
      if (this.#tasks.has(key) || !task.running) continue;
      // Finishing a tile is quicker than starting a new decoder.
      if (task.size === 'tile') this.#tasks.set(key, task);
      else task.running.abort();
    }
    this.#startNext();
  }

  /** Gives a tile to each clip that has never been on screen, so that it sorts by its colour. It makes way for all that a page waits for. */
  async fillInPosters(): Promise<void> {
    if (this.#isFilling) return;
    this.#isFilling = true;
    const { signal } = this.#closing;
    try {
      for (let id = nextUnseen(this.#db, 0); id; id = nextUnseen(this.#db, id)) {
        do await setTimeout(FILL_PAUSE_MS, undefined, { signal, ref: false });
        while (this.#tasks.size > 0);
        const original = findOriginal(this.#db, id);
        if (original && !this.get(original, 'tile'))
          await this.#make(original, 'tile', signal).catch(() => {});
        signal.throwIfAborted();
      }
    } catch {
      // The rest get theirs when they are shown.
    } finally {
      this.#isFilling = false;
    }
  }

  async tidy(limit: number = readSettings(this.#db).cacheLimit): Promise<void> {
    if (this.#uses.size > 0)
      this.#db.transaction(() => this.#uses.forEach((use) => noteUse(this.#db, ...use)));
    this.#uses.clear();
    await evict(this.#db, limit, this.#closing.signal);
  }

  async clear(): Promise<void> {
    this.#memory.clear();
    await this.tidy(0);
  }

  close(): void {
    clearInterval(this.#timer);
    this.#closing.abort();
    for (const { running } of this.#tasks.values()) running?.abort();
    this.#tasks.clear();
  }

  #startNext(): void {
    let free = this.#decoders.size - [...this.#tasks.values()].filter(({ running }) => running).length;
    for (const [key, task] of this.#tasks) {
      if (task.running) continue;
      if (free-- <= 0) return;
      const { signal } = (task.running = new AbortController());
      void this.#make(task.original, task.size, signal, true)
        .then(() => undefined, messageOf)
        .then((failure) => {
          if (signal.aborted) return;
          this.#tasks.delete(key);
          this.#settle(task, failure);
          this.#startNext();
        });
    }
  }

  async #make(
    original: Original,
    size: PictureSize,
    signal: AbortSignal,
    isFetchedLater = false,
  ): Promise<Uint8Array> {
    const { id, path, edits, fingerprint, video } = readable(original);
    const jpeg = video
      ? await this.posters.make(original, size, signal)
      : await this.#decoders.run(
          'picture',
          path,
          { size, edits: size === 'unedited' ? undefined : edits },
          { signal, isUrgent: true },
        );
    if (isFetchedLater) this.#memory.set(size + fingerprint, jpeg);
    // If the file has changed since the last scan, this may be another picture.
    const photo = standingOf(this.#db, id);
    if (photo && isThere(photo)) this.#db.transaction(() => storePicture(this.#db, fingerprint, size, jpeg));
    return jpeg;
  }

  #settle({ ids, size }: Task, failure?: string): void {
    for (const [page, requests] of this.#requests)
      this.#requests.set(
        page,
        requests.filter((each) => each.size !== size || !ids.has(each.id)),
      );
    for (const id of ids) this.#emit({ type: 'picture', id, size, failure });
  }
}
