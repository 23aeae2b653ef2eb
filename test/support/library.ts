import { relative } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { admit } from '../../main/indexer/admit.ts';
import { createDecoderPool } from '../../main/indexer/decoder-pool.ts';
import { scan } from '../../main/indexer/scan.ts';
import { connect } from '../../main/library/database.ts';
import { eachPhoto } from '../../main/library/views.ts';
import { scratch } from './scratch.ts';

/** A real library and decoders, with an empty folder for photos. `decodes` watches the pool without changing it. */
export function openLibrary(library = scratch(), folder = scratch()) {
  const db = connect(library);
  const pool = createDecoderPool();
  const decodes = vi.spyOn(pool, 'run');
  onTestFinished(() => {
    pool.close();
    db.close();
  });
  return {
    db,
    library,
    folder,
    decodes,
    async scan({
      paths = [folder],
      retry = true,
      signal = new AbortController().signal,
      onChange = (_progress: { done: number }) => {},
    } = {}) {
      decodes.mockClear();
      return scan({ db, pool, signal, onChange }, await admit(db, paths), retry);
    },
    /** By path within the folder. */
    photos: () =>
      Object.fromEntries(
        [...eachPhoto(db)].map((photo) => [relative(folder, photo.path).replaceAll('\\', '/'), photo]),
      ),
  };
}
