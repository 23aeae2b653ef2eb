import { mkdtemp, realpath, rm } from 'node:fs/promises';
import { basename, dirname, extname, isAbsolute, join } from 'node:path';
import type { Delivery, FileKind } from '../../shared/api/exports.ts';
import { UserError } from '../../shared/errors.ts';
import { portableName, withoutSuffix } from '../../shared/file-names.ts';
import { writeWhole } from '../export/write-whole.ts';
import { isOriginal, originalOf } from '../library/photos.ts';
import type { Report } from '../processes/protocol.ts';
import type { Handlers, Parts } from './parts.ts';

export function exportHandlers({
  db,
  decoders,
  events,
  analyst,
  exporter,
  downloads,
}: Parts): Handlers<'export' | 'exportStatistics' | 'saveCopy'> {
  /** Has `write` make a file: at the path that the user chose, or else for a download. */
  async function deliver(
    { job, path }: { job: string; path?: string },
    title: string,
    kind: FileKind,
    write: (path: string, onProgress: Report) => Promise<void>,
  ): Promise<Delivery> {
    const save = (to: string): Promise<void> =>
      write(to, (progress) => events.emit({ type: 'job', job, progress }));
    if (path === undefined)
      return { download: await downloads.offer(job, `${portableName(title)}.${kind}`, save) };
    // With its own suffix an export can never take the place of a database.
    if (!isAbsolute(path) || extname(path).toLowerCase() !== `.${kind}`) {
      throw new UserError(`Choose a file whose name ends in .${kind}.`);
    }
    if (isOriginal(db, await realpath(path).catch(() => path)))
      throw new UserError(
        'That is a photo in the library, and Halftone never replaces one. Choose another name.',
      );
    await save(path);
    return {};
  }

  return {
    export: ({ score, format, ...to }, signal) =>
      deliver(to, score.title, format, (path, onProgress) =>
        exporter.save(score, format, path, { signal, onProgress }),
      ),

    saveCopy: ({ id, withLocation, ...to }, signal) => {
      const { path, edits } = originalOf(db, id);
      return deliver(to, `${withoutSuffix(basename(path))} copy`, 'jpg', (place) =>
        writeWhole(place, (partPath) =>
          decoders.run('copy', path, { to: partPath, edits, withLocation }, { signal, isUrgent: true }),
        ),
      );
    },
    exportStatistics: ({ view, ...to }, signal) =>
      deliver(to, 'Halftone statistics', 'zip', (place, onProgress) =>
        writeWhole(place, async (path) => {
          const draft = await mkdtemp(join(dirname(path), '.halftone-'));
          await analyst
            .run('archive', { view, path, draft }, { signal, onProgress })
            .finally(() => rm(draft, { recursive: true, force: true }));
        }),
      ),
  };
}
