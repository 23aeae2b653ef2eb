import { createReadStream } from 'node:fs';
import { rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { clearTemporaryLeftovers, temporaryFolder } from '../files/leftovers.ts';
import { remove, removeSync } from '../system/disk.ts';

/** Exports that wait for a browser to fetch them. Each is deleted once it has been. */
export class Downloads {
  readonly #names = new Map<string, string>();
  readonly #discarded = new Set<string>();
  #folder: string | undefined;

  /** `id` must be safe as a file name. Returns the download's address. */
  async offer(id: string, name: string, write: (path: string) => Promise<void>): Promise<string> {
    await clearTemporaryLeftovers();
    await write(this.#pathOf(id));
    this.#names.set(id, name);
    return `/downloads/${id}`;
  }

  async take(id: string): Promise<Response | undefined> {
    const name = this.#names.get(id);
    if (name === undefined) return undefined;
    this.#names.delete(id);
    const path = this.#pathOf(id);
    const { size } = await stat(path);
    const file = createReadStream(path).on('close', () => void rm(path, { force: true }).catch(() => {}));
    const encoded = encodeURIComponent(name.toWellFormed()).replace(
      /['()*]/g,
      (mark) => `%${mark.charCodeAt(0).toString(16)}`,
    );
    return new Response(Readable.toWeb(file) as ReadableStream, {
      headers: {
        'Content-Type': 'application/octet-stream',
        'Content-Length': String(size),
        // Without this, Chromium reads all of a film's sound into memory, however slowly it is used.
        'Cache-Control': 'no-store',
        'Content-Disposition': `attachment; filename*=UTF-8''${encoded}`,
      },
    });
  }

  /** A place for a file that the page is still sending. */
  draft(id: string): string {
    return this.#pathOf(`${id}.draft`);
  }

  /** Removes a draft, with any piece of it that is still on its way. */
  discard(id: string): Promise<void> {
    this.#discarded.add(id);
    return remove(this.draft(id));
  }

  /** Has `write` add to a draft. */
  async addTo(id: string, write: (path: string) => Promise<void>): Promise<void> {
    await write(this.draft(id)).finally(() => this.#discarded.has(id) && this.discard(id));
  }

  #pathOf(name: string): string {
    return join((this.#folder ??= temporaryFolder()), name);
  }

  close(): void {
    if (this.#folder) removeSync(this.#folder);
  }
}
