import { basename } from 'node:path';
import type { ImportProgress } from '../../shared/api/library.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import { grouped } from '../../shared/words.ts';
import { causeOf } from '../file-errors.ts';
import { fileTime, nameTime } from '../images/capture-time.ts';
import type { Examined } from '../images/examine.ts';
import { storeInCache } from '../library/cache.ts';
import type { Connection } from '../library/connection.ts';
import { savePhoto, type FileState } from '../library/photos.ts';
import { forgetProblem, saveProblem } from '../library/problems.ts';
import { countPhotos } from '../library/views.ts';
import type { DecoderPool } from './decoder-pool.ts';
import type { ScanReport } from './report.ts';

/** A file to decode, and what it will count as in the report. */
export interface Reading extends FileState {
  folderId: number;
  outcome: 'added' | 'updated' | 'moved' | 'unchanged';
}

export interface ScanContext {
  db: Connection;
  pool: DecoderPool;
  report: ScanReport;
  signal: AbortSignal;
  /** Called after each write to the library. */
  onChange: (progress: ImportProgress) => void;
}

/** Results are written together this often: tiles still fill in, and the disk is not synced for each. */
const WRITE_MS = 250;

/** Decodes files while the walk is still finding more, and writes them to the library in batches. */
export class ReadingQueue {
  readonly #context: ScanContext;
  readonly #failure = new AbortController();
  readonly #signal: AbortSignal;
  readonly #queue: (Reading | undefined)[] = [];
  readonly #readers = new Set<Promise<void>>();
  #read: [Reading, Examined | string][] = [];
  #timer: NodeJS.Timeout | undefined;
  #next = 0;
  #done = 0;
  #room: number;
  #startedMs = 0;
  #allFound = false;

  constructor(context: ScanContext) {
    this.#context = context;
    this.#signal = AbortSignal.any([context.signal, this.#failure.signal]);
    this.#room = LIMITS.libraryPhotos - countPhotos(context.db);
  }

  add(reading: Reading): void {
    if (reading.outcome === 'added' && --this.#room < 0) {
      throw new UserError(`The library is full: the limit is ${grouped(LIMITS.libraryPhotos)} photos.`);
    }
    if (this.#queue.push(reading) === 1) {
      this.#startedMs = performance.now();
      this.#context.onChange(this.#progress());
    }
    if (this.#readers.size < this.#context.pool.size) {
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
    while (this.#next < this.#queue.length && !this.#signal.aborted) {
      const reading = this.#queue[this.#next]!;
      this.#queue[this.#next++] = undefined;
      const result = await this.#context.pool.run(reading.path, { signal: this.#signal }).catch(messageOf);
      if (this.#signal.aborted) return;
      this.#read.push([reading, result]);
      this.#timer ??= setTimeout(() => this.#write(), WRITE_MS);
    }
  }

  #write(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const batch = this.#read;
    this.#read = [];
    if (batch.length === 0) return;
    try {
      this.#context.db.transaction(() => batch.forEach(([reading, result]) => this.#store(reading, result)));
      this.#done += batch.length;
      this.#context.onChange(this.#progress());
    } catch (error) {
      this.#failure.abort(new UserError(`The import stopped, because ${causeOf(error)}.`));
    }
  }

  #store({ outcome, ...file }: Reading, result: Examined | string): void {
    const { db, report } = this.#context;
    if (typeof result === 'string') {
      saveProblem(db, { ...file, kind: 'failed', reason: result });
      report.failed.push({ path: file.path, reason: result });
      return;
    }
    storeInCache(db, result);
    savePhoto(db, {
      ...file,
      ...result,
      takenAt: result.takenAt ?? nameTime(basename(file.path)) ?? fileTime(file.modifiedMs),
    });
    forgetProblem(db, file.path);
    report[outcome]++;
  }

  #progress(): ImportProgress {
    const [done, total] = [this.#done, this.#queue.length];
    if (!this.#allFound || done === 0) return { done, total };
    return {
      done,
      total,
      secondsLeft: ((performance.now() - this.#startedMs) / 1000 / done) * (total - done),
    };
  }
}
