import { relative } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { addRoots } from '../../main/indexer/add-roots.ts';
import { scan } from '../../main/indexer/scan.ts';
import { connect } from '../../main/library/database.ts';
import { eachPhoto } from '../../main/library/views.ts';
import { BorrowedDecoders } from './decoders.ts';
import { scratch } from './scratch.ts';

/** A real library and decoders, with an empty folder for photos. `decodes` watches the pool without changing it. */
export function openLibrary(library = scratch(), folder = scratch()) {
  const db = connect(library);
  const decoders = new BorrowedDecoders();
  const decodes = vi.spyOn(decoders, 'run');
  onTestFinished(() => {
    decoders.close();
    db.close();
  });
  return {
    db,
    library,
    folder,
    decoders,
    decodes,
    async scan({
      paths = [folder],
      retry = true,
      download = false,
      signal = new AbortController().signal,
      onChange = (_progress: { done: number }) => {},
    } = {}) {
      decodes.mockClear();
      return scan(
        { db, decoders, signal, onChange },
        (await addRoots(db, paths)).map((root) => ({ root })),
        { retry, download },
      );
    },
    /** By path within the folder. */
    photos: () =>
      Object.fromEntries(
        [...eachPhoto(db)].map((photo) => [relative(folder, photo.path).replaceAll('\\', '/'), photo]),
      ),
  };
}
