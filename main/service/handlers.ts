import type { Overview } from '../../shared/api/library.ts';
import { listAlbums } from '../curation/albums.ts';
import { folderTree } from '../library/folder-tree.ts';
import { countProblems } from '../library/problems.ts';
import { readSettings, saveSettings } from '../library/settings.ts';
import { storedBytes } from '../library/stored-pictures.ts';
import { builtInCounts, infoOf, photosById } from '../library/views.ts';
import { curationHandlers } from './curation-handlers.ts';
import { exportHandlers } from './export-handlers.ts';
import { featuresNow, scorePhotoOf } from './features-now.ts';
import { folderHandlers } from './folder-handlers.ts';
import { insightHandlers } from './insight-handlers.ts';
import type { Handlers, Parts } from './parts.ts';
import { trackHandlers } from './track-handlers.ts';

export function overviewOf({ db, lister, history }: Parts): Overview {
  const known = lister.remember('overview', () => ({
    counts: builtInCounts(db),
    albums: listAlbums(db),
    folders: folderTree(db),
    problems: countProblems(db),
  }));
  return { ...known, history: history.labels };
}

export function createHandlers(parts: Parts): Handlers {
  const { db, lister, pictures } = parts;
  return {
    ...folderHandlers(parts),
    ...curationHandlers(parts),
    ...insightHandlers(parts),
    ...trackHandlers(parts),
    ...exportHandlers(parts),
    overview: () => overviewOf(parts),
    listing: ({ view, sort }) => lister.list(view, sort),
    photos: ({ ids }) => photosById(db, ids),
    info: ({ id }) => infoOf(db, id),
    features: ({ id }) => featuresNow(parts, id),
    scorePhotos: ({ ids }) => Promise.all(ids.map((id) => scorePhotoOf(parts, id))),
    wish: ({ page, wishes }) => pictures.wish(page, wishes),
    cacheSize: () => storedBytes(db),
    clearCache: () => pictures.clear(),
    settings: () => readSettings(db),
    saveSettings: async (changes) => {
      const saved = saveSettings(db, changes);
      if (changes.cacheLimit) await pictures.tidy();
      return saved;
    },
  };
}
