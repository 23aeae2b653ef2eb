import type { Overview } from '../../shared/api/library.ts';
import { listAlbums } from '../curation/albums.ts';
import { folderTree } from '../library/folder-tree.ts';
import { countProblems } from '../library/problems.ts';
import { readSettings, saveSettings } from '../library/settings.ts';
import { storedBytes } from '../library/stored-pictures.ts';
import { builtInCounts, infoOf, photosById } from '../library/views.ts';
import type { Handlers, ServiceContext } from './context.ts';
import { curationHandlers } from './curation-handlers.ts';
import { exportHandlers } from './export-handlers.ts';
import { featuresNow, suitePhotosOf } from './features-now.ts';
import { folderHandlers } from './folder-handlers.ts';
import { insightHandlers } from './insight-handlers.ts';
import { momentHandlers } from './moment-handlers.ts';
import { trackHandlers } from './track-handlers.ts';
import { videoHandlers } from './video-handlers.ts';

export function overviewOf({ db, lister, history }: ServiceContext, withVideos = false): Overview {
  const known = lister.remember(`overview ${withVideos}`, () => ({
    counts: builtInCounts(db, withVideos),
    films: db.value<number>('SELECT count(*) FROM tracks WHERE film_photos NOTNULL AND deleted_ms ISNULL'),
    albums: listAlbums(db, withVideos),
    folders: folderTree(db, withVideos),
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
    ...momentHandlers(context),
    ...trackHandlers(context),
    ...exportHandlers(context),
    ...videoHandlers(context),
    overview: ({ withVideos }) => overviewOf(context, withVideos),
    listing: ({ view, sort, reversed, withVideos }) => {
      const listing = lister.list({ ...view, withVideos }, sort);
      return reversed ? listing.reversed() : listing;
    },
    photos: ({ ids, withVideos }) => photosById(db, ids).filter(({ video }) => withVideos || !video),
    info: ({ id }) => infoOf(db, id),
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
