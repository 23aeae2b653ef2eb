import { extname, isAbsolute } from 'node:path';
import type { Answers, RequestBody, RequestName } from '../../shared/api/requests.ts';
import { UserError } from '../../shared/errors.ts';
import { portableName } from '../../shared/file-names.ts';
import type { Exporter } from '../export/exporter.ts';
import type { Indexer } from '../indexer/indexer.ts';
import { featuresOf } from '../library/cache.ts';
import type { Connection } from '../library/connection.ts';
import { listFolders } from '../library/folders.ts';
import { countProblems, listProblems } from '../library/problems.ts';
import { readSettings, saveSettings } from '../library/settings.ts';
import { countPhotos, monthsOf, neighbourOf, photosIn } from '../library/views.ts';
import { browse } from './browse.ts';
import type { Downloads } from './downloads.ts';
import type { EventHub } from './event-hub.ts';

export interface Parts {
  db: Connection;
  events: EventHub;
  indexer: Indexer;
  exporter: Exporter;
  downloads: Downloads;
}

type Answer<Name extends RequestName> = Answers[Name] extends null ? void : Answers[Name];

/** `signal` aborts when the page stops waiting. */
export type Handlers = {
  [Name in RequestName]: (
    body: RequestBody<Name>,
    signal: AbortSignal,
  ) => Answer<Name> | Promise<Answer<Name>>;
};

const MOST_PROBLEMS_LISTED = 1000;

export function createHandlers({ db, events, indexer, exporter, downloads }: Parts): Handlers {
  return {
    overview: () => ({
      photos: countPhotos(db),
      folders: listFolders(db),
      failed: countProblems(db, 'failed'),
      skipped: countProblems(db, 'skipped'),
    }),
    months: ({ view }) => monthsOf(db, view),
    photos: ({ view, ...page }) => photosIn(db, view, page),
    neighbour: ({ view, id, step }) => neighbourOf(db, view, id, step) ?? null,
    features: ({ id }) => {
      const features = featuresOf(db, id);
      if (!features) throw new UserError('This photo cannot play until its file has been read again.');
      return features;
    },
    problems: () => listProblems(db, MOST_PROBLEMS_LISTED),
    browse: ({ path }) => browse(path),
    addPaths: ({ paths }) => indexer.add(paths),
    rescan: () => indexer.rescan({ retry: true }),
    cancelImport: () => indexer.cancel(),
    settings: () => readSettings(db),
    saveSettings: (changes) => saveSettings(db, changes),
    export: async ({ id, score, format, path }, signal) => {
      const save = (to: string): Promise<void> =>
        exporter.save(score, format, to, {
          signal,
          onProgress: (progress) => events.emit({ type: 'export', id, progress }),
        });
      if (path === undefined)
        return { download: await downloads.offer(id, `${portableName(score.title)}.${format}`, save) };
      // With its own suffix an export can never take the place of a photo or a database.
      if (!isAbsolute(path) || extname(path).toLowerCase() !== `.${format}`) {
        throw new UserError(`Choose a file whose name ends in .${format}.`);
      }
      await save(path);
      return {};
    },
  };
}
