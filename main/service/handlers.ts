import type { Overview } from '../../shared/api/library.ts';
import { ranked } from '../../shared/moments/place-name.ts';
import { listAlbums } from '../curation/albums.ts';
import { filterOf } from '../library/filters.ts';
import { folderTree } from '../library/folder-tree.ts';
import { listMoments } from '../library/moments.ts';
import { countProblems } from '../library/problems.ts';
import { readSettings, saveSettings } from '../library/settings.ts';
import { storedBytes } from '../library/stored-pictures.ts';
import { visitsIn } from '../library/towns.ts';
import { builtInCounts, infoOf, photosById } from '../library/views.ts';
import type { Handlers, ServiceContext } from './context.ts';
import { curationHandlers } from './curation-handlers.ts';
import { exportHandlers } from './export-handlers.ts';
import { featuresNow, suitePhotosOf } from './features-now.ts';
import { folderHandlers } from './folder-handlers.ts';
import { insightHandlers } from './insight-handlers.ts';
import { trackHandlers } from './track-handlers.ts';

export function overviewOf({ db, lister, history }: ServiceContext): Overview {
  const known = lister.remember('overview', () => ({
    counts: builtInCounts(db),
    albums: listAlbums(db),
    folders: folderTree(db),
    problems: countProblems(db),
  }));
  return { ...known, history: history.labels };
}

export function createHandlers(context: ServiceContext): Handlers {
  const { db, lister, previews } = context;
  return {
    ...folderHandlers(context),
    ...curationHandlers(context),
    ...insightHandlers(context),
    ...trackHandlers(context),
    ...exportHandlers(context),
    overview: () => overviewOf(context),
    listing: ({ view, sort, reversed }) =>
      reversed ? lister.list(view, sort).reversed() : lister.list(view, sort),
    photos: ({ ids }) => photosById(db, ids),
    info: ({ id }) => infoOf(db, id),
    towns: ({ view, month }) => ranked(visitsIn(db, filterOf(db, view), month), 'town').map(([name]) => name),
    moments: () =>
      lister.remember('moments', () => listMoments(db).map(({ ids: _ids, ...moment }) => moment)),
    features: ({ id }) => featuresNow(context, id),
    scorePhotos: ({ ids }) => suitePhotosOf(context, ids),
    wish: ({ page, wishes }) => previews.request(page, wishes),
    cacheSize: () => storedBytes(db),
    clearCache: () => previews.clear(),
    settings: () => readSettings(db),
    saveSettings: async (changes) => {
      const saved = saveSettings(db, changes);
      if (changes.cacheLimit) await previews.tidy();
      return saved;
    },
  };
}
