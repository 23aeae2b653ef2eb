import { basename } from 'node:path';
import { forgetFolder, forgetMissing, includeFolder, photosWithWork } from '../curation/forget.ts';
import { together, type Change } from '../curation/history.ts';
import { locateFolder } from '../indexer/locate.ts';
import { restore, withBackup } from '../library/backup.ts';
import { folderPath } from '../library/folders.ts';
import { originalOf } from '../library/photos.ts';
import { listProblems } from '../library/problems.ts';
import { reveal } from '../system-open.ts';
import { browse } from './browse.ts';
import type { Handlers, ServiceContext } from './context.ts';
import { fetchPicture } from './fetch-picture.ts';
import { replaceLibrary } from './restores.ts';
import { storeUpload } from './store-upload.ts';

const MOST_PROBLEMS_LISTED = 1000;

type Names =
  | 'problems'
  | 'browse'
  | 'addPaths'
  | 'addAddress'
  | 'rescan'
  | 'pauseImport'
  | 'cancelImport'
  | 'focus'
  | 'removeFolder'
  | 'includeFolder'
  | 'locateFolder'
  | 'restore'
  | 'clearMissing'
  | 'photosWithWork'
  | 'showInFolder';

export function folderHandlers(context: ServiceContext): Handlers<Names> {
  const { db, library, indexer, history, events } = context;
  // Undoing or redoing a change of folders needs a scan too.
  const rescan: Change = () => {
    void indexer.rescan();
    return rescan;
  };
  return {
    problems: () => listProblems(db, MOST_PROBLEMS_LISTED),
    browse: ({ path, withVideos }) => browse(path, withVideos),
    addPaths: async ({ paths }) => void (await indexer.add(paths)),
    addAddress: async ({ job, address }, signal) => {
      const { name, bytes } = await fetchPicture(address, {
        signal,
        onProgress: (progress) => events.emit({ type: 'job', job, progress }),
      });
      return storeUpload(context, name, bytes);
    },
    rescan: ({ download }) => void indexer.rescan({ retry: true, download }),
    pauseImport: ({ isPaused }) => indexer.setPaused(isPaused),
    cancelImport: () => indexer.cancel(),
    focus: () => indexer.onFocus(),
    removeFolder: ({ id }) => {
      const path = folderPath(db, id);
      return indexer.rearrange([path], () =>
        history.do(`Remove “${basename(path)}” from the library`, together(forgetFolder(db, id), rescan)),
      );
    },
    includeFolder: ({ id }) =>
      history.do(`Include “${basename(folderPath(db, id))}”`, together(includeFolder(id), rescan)),
    locateFolder: ({ id, path }) => locateFolder(db, indexer, id, path),
    restore: ({ path }) =>
      withBackup(path, (database) => replaceLibrary(context, () => restore(db, library, path, database))),
    clearMissing: () => history.do('Clear missing photos', together(forgetMissing(), rescan)),
    photosWithWork: ({ id, withVideos }) => photosWithWork(db, id, withVideos),
    showInFolder: ({ id }) => reveal(originalOf(db, id).path),
  };
}
