import type { ImportProgress } from '../../shared/api/library.ts';
import { UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { grouped } from '../../shared/words.ts';
import type { Decoders } from '../decoding/decoders.ts';
import type { Connection } from '../library/connection.ts';
import type { Root } from '../library/roots.ts';
import { pairNewcomers } from './live-photos.ts';
import { readPhoto } from './read-photo.ts';
import { readVideo } from './read-video.ts';
import type { Outcome, ScanReport } from './report.ts';
import type { FoundFile } from './stat-files.ts';

/** A file to decode, and what it will count as in the report. */
export interface Reading {
  file: FoundFile;
  root: Root;
  /** The photo that stood at its path, if there was one. */
  id: number | undefined;
  outcome: Outcome;
  /** The file is as the library knows it, so it may need no decoding. */
  isRefresh?: boolean;
}

export interface ScanContext {
  db: Connection;
  decoders: Decoders;
  /** While this gives a promise, no further file is started. */
  pause?: () => Promise<void> | undefined;
  report: ScanReport;
  signal: AbortSignal;
  /** Called after each write to the library. */
  onChange: (progress: ImportProgress) => void;
  /** Called for each preview or twin that stops being a photo of its own, beside an original that was one too. */
  onFold?: () => void;
}

/** Results are written together this often: tiles still fill in, and the disk is not synced for each. */
const WRITE_MS = 600;
/** The first are written sooner, so that there is something to see. */
const FIRST_WRITE_MS = 40;

/** Decodes files while the walk is still finding more, and writes them to the library in batches. */
export class ReadingQueue {
  readonly #context: ScanContext;
  readonly #failure = new AbortController();
  readonly #signal: AbortSignal;
  readonly #queue: (Reading | undefined)[] = [];
  readonly #readers = new Set<Promise<void>>();
  #read: (() => void)[] = [];
  #timer: NodeJS.Timeout | undefined;
  #next = 0;
  #done = 0;
  #room: number;
  /** From when the pace is measured. */
  #since = { ms: 0, done: 0 };
  #allFound = false;

  constructor(context: ScanContext) {
    this.#context = context;
    this.#signal = AbortSignal.any([context.signal, this.#failure.signal]);
    this.#room = LIMITS.libraryPhotos - context.db.value<number>('SELECT count(*) FROM photos');
  }

  add(reading: Reading): void {
    if (reading.outcome === 'added' && --this.#room < 0) {
      throw new UserError(`The library is full: the limit is ${grouped(LIMITS.libraryPhotos)} photos.`);
    }
    if (this.#queue.push(reading) === 1) {
      this.#since.ms = performance.now();
      this.#context.onChange(this.#progress());
    }
    // One more than there are decoders, so that none waits for its next file.
    if (this.#readers.size < this.#context.decoders.size + 1) {
      const reader: Promise<void> = this.#readAll().then(() => void this.#readers.delete(reader));
      this.#readers.add(reader);
    }
  }

  /** Waits for all that was added. What was read before a cancellation is kept. */
  async finish(): Promise<void> {
    this.#allFound = true;
    await Promise.all(this.#readers);
    // A file may have been added just as the last reader left.
    await this.#readAll();
    this.#write();
    this.#failure.signal.throwIfAborted();
  }

  async #readAll(): Promise<void> {
    const { pause } = this.#context;
    while (this.#next < this.#queue.length && !this.#signal.aborted) {
      const reading = this.#queue[this.#next]!;
      this.#queue[this.#next++] = undefined;
      const pausing = pause?.();
      if (pausing) await this.#leaveOutOfPace(pausing);
      const read = reading.file.kind === 'video' ? readVideo : readPhoto;
      const write = await read(this.#context, reading, this.#signal);
      if (this.#signal.aborted) return;
      this.#read.push(write);
      this.#timer ??= setTimeout(() => this.#write(), Math.min(WRITE_MS, FIRST_WRITE_MS + this.#done));
    }
  }

  async #leaveOutOfPace(pausing: Promise<void>): Promise<void> {
    await pausing;
    this.#since = { ms: performance.now(), done: this.#done };
  }

  #write(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const batch = this.#read;
    this.#read = [];
    if (batch.length === 0) return;
    try {
      // A flush can take as long as several photos, and no decoder gets its next file meanwhile. The last one covers the rest.
      const isLast = this.#done + batch.length === this.#queue.length;
      this.#context.db[isLast ? 'transaction' : 'unflushedTransaction'](() => {
        for (const write of batch) write();
        pairNewcomers(this.#context.db);
      });
      this.#done += batch.length;
      this.#context.onChange(this.#progress());
    } catch (error) {
      this.#failure.abort(error);
    }
  }

  #progress(): ImportProgress {
    const [done, total] = [this.#done, this.#queue.length];
    if (!this.#allFound || done === this.#since.done) return { done, total };
    const pace = (performance.now() - this.#since.ms) / 1000 / (done - this.#since.done);
    return { done, total, secondsLeft: pace * (total - done) };
  }
}
