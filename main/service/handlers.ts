import { UserError } from '../../shared/errors.ts';
import { featuresOf } from '../library/cache.ts';
import { listFolders } from '../library/folders.ts';
import { countProblems, listProblems } from '../library/problems.ts';
import { readSettings, saveSettings } from '../library/settings.ts';
import { countPhotos, monthsOf, neighbourOf, photosIn } from '../library/views.ts';
import { browse } from './browse.ts';
import { exportHandlers } from './export-handlers.ts';
import { insightHandlers } from './insight-handlers.ts';
import type { Handlers, Parts } from './parts.ts';

const MOST_PROBLEMS_LISTED = 1000;

export function createHandlers(parts: Parts): Handlers {
  const { db, indexer } = parts;
  return {
    ...insightHandlers(parts),
    ...exportHandlers(parts),
    overview: () => ({
      photos: countPhotos(db),
      people: countPhotos(db, { kind: 'people' }),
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
  };
}
