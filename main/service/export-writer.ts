import { mkdir } from 'node:fs/promises';
import { dirname, extname, isAbsolute } from 'node:path';
import type { ExportResult, FileKind } from '../../shared/api/exports.ts';
import { UserError } from '../../shared/errors.ts';
import { portableName } from '../../shared/file-names.ts';
import { clearLeftovers } from '../files/leftovers.ts';
import { namerFor } from '../files/namer.ts';
import { writeWhole } from '../files/write-whole.ts';
import { zipFolder } from '../files/zip-folder.ts';
import { isOriginal } from '../library/photos.ts';
import type { Report } from '../processes/protocol.ts';
import { reveal } from '../system-open.ts';
import { realPath, remove } from '../system/disk.ts';
import type { ServiceContext } from './context.ts';

export interface Destination {
  job: string;
  /** Where the user chose. With none, it is kept for a download. */
  path?: string;
}

type Write = (path: string, onProgress: Report) => Promise<void>;

/** Brings finished work to the user, whole or not at all. */
export class ExportWriter {
  readonly #context: ServiceContext;
  readonly #placed = new Map<string, string>();

  constructor(context: ServiceContext) {
    this.#context = context;
  }

  async file({ job, path }: Destination, title: string, kind: FileKind, write: Write): Promise<ExportResult> {
    const { db, downloads } = this.#context;
    if (path === undefined)
      return {
        download: await downloads.offer(job, `${portableName(title)}.${kind}`, (to) =>
          write(to, this.#reporter(job)),
        ),
      };
    // With its own suffix an export can never take the place of a database.
    if (!isAbsolute(path) || extname(path).toLowerCase() !== `.${kind}`)
      throw new UserError(`Choose a file whose name ends in .${kind}.`);
    if (isOriginal(db, await realPath(path).catch(() => path)))
      throw new UserError(
        'That is a photo in the library, and Halftone never replaces one. Choose another name.',
      );
    await clearLeftovers(dirname(path));
    await write(path, this.#reporter(job));
    this.#placed.set(job, path);
    return {};
  }

  /** A new folder inside the chosen one, under a name that is free; or else an archive to download. */
  async folder({ job, path }: Destination, title: string, fill: Write): Promise<ExportResult> {
    const filled = async (folder: string): Promise<void> => {
      await mkdir(folder);
      await fill(folder, this.#reporter(job));
    };
    if (path === undefined) {
      return this.file({ job }, title, 'zip', (to) =>
        writeWhole(to, (partPath) =>
          filled(`${partPath}.files`)
            .then(() => zipFolder(`${partPath}.files`, partPath))
            .finally(() => remove(`${partPath}.files`)),
        ),
      );
    }
    if (!isAbsolute(path)) throw new UserError('Choose a folder.');
    const place = (await namerFor(path))(portableName(title), '');
    await clearLeftovers(path);
    await writeWhole(place, filled);
    this.#placed.set(job, place);
    return {};
  }

  show(job: string): void {
    const path = this.#placed.get(job);
    if (path) reveal(path);
  }

  #reporter(job: string): Report {
    let last = 0;
    return (progress) => {
      if (progress - last >= 0.005)
        this.#context.events.emit({ type: 'job', job, progress: (last = progress) });
    };
  }
}
