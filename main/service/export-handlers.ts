import { mkdtemp, rm } from 'node:fs/promises';
import { dirname, extname, isAbsolute, join } from 'node:path';
import type { Delivery, FileKind } from '../../shared/api/exports.ts';
import { UserError } from '../../shared/errors.ts';
import { portableName } from '../../shared/file-names.ts';
import { writeWhole } from '../export/write-whole.ts';
import type { Report } from '../processes/protocol.ts';
import type { Handlers, Parts } from './parts.ts';

export function exportHandlers({
  events,
  analyst,
  exporter,
  downloads,
}: Parts): Handlers<'export' | 'exportStatistics'> {
  /** Has `write` make a file: at the path that the user chose, or else for a download. */
  async function deliver(
    { id, path }: { id: string; path?: string },
    title: string,
    kind: FileKind,
    write: (path: string, onProgress: Report) => Promise<void>,
  ): Promise<Delivery> {
    const save = (to: string): Promise<void> =>
      write(to, (progress) => events.emit({ type: 'export', id, progress }));
    if (path === undefined)
      return { download: await downloads.offer(id, `${portableName(title)}.${kind}`, save) };
    // With its own suffix an export can never take the place of a photo or a database.
    if (!isAbsolute(path) || extname(path).toLowerCase() !== `.${kind}`) {
      throw new UserError(`Choose a file whose name ends in .${kind}.`);
    }
    await save(path);
    return {};
  }

  return {
    export: ({ score, format, ...to }, signal) =>
      deliver(to, score.title, format, (path, onProgress) =>
        exporter.save(score, format, path, { signal, onProgress }),
      ),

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
