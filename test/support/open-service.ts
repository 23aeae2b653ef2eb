import { readFileSync } from 'node:fs';
import { onTestFinished } from 'vitest';
import { fingerprintOf } from '../../main/decoding/fingerprint.ts';
import { eachPhoto } from '../../main/library/views.ts';
import { closeContext, createContext } from '../../main/service/context.ts';
import { createHandlers } from '../../main/service/handlers.ts';
import { NO_EDITS } from '../../shared/photo/edits.ts';
import { BorrowedDecoders } from './decoders.ts';
import { pieceFor } from './scores.ts';
import { scratch } from './scratch.ts';

export const ALL_WORK = 'favourite hidden album cover edits track';
export const CROP = { ...NO_EDITS, crop: { left: 0, top: 0, width: 0.5, height: 1 } };
const score = pieceFor(1);

/** The service without its server, so that a test can wait for a scan. Folders are watched as ever. */
export function openService(library = scratch()) {
  const open = () => {
    const made = createContext(library, new BorrowedDecoders());
    // Faces take most of a core, and play no part.
    made.indexer.findsFaces = false;
    return made;
  };
  let context = open();
  let handlers = createHandlers(context);
  let isOpen = true;
  const close = async () => {
    if (isOpen) await closeContext(context);
    isOpen = false;
  };
  onTestFinished(close);
  const call = async (name: string, body: object = {}) => handlers[name](body, new AbortController().signal);
  const scan = async () => {
    const failure = await context.indexer.rescan();
    if (failure) throw new Error(failure);
  };

  const photos = () =>
    [...eachPhoto(context.db)].map((photo) => {
      const held = context.db.one<Record<string, number>>(
        `SELECT favourite, hidden, id IN (SELECT photo_id FROM members) AS album, id IN (SELECT cover_id FROM albums) AS cover,
           edits NOTNULL AS edits, id IN (SELECT photo_id FROM tracks) AS track FROM photos WHERE id = ?`,
        photo.id,
      )!;
      const content = context.db.value<string>('SELECT content FROM photos WHERE id = ?', photo.id);
      return {
        ...photo,
        content,
        work: Object.keys(held)
          .filter((kind) => held[kind])
          .join(' '),
      };
    });
  const idAt = (path: string) => photos().find((photo) => photo.path === path && photo.status === 'ok')!.id;

  return {
    library,
    call,
    scan,
    close,
    photos,
    idAt,
    db: () => context.db,
    events: () => context.events,
    /** `whileClosed` does what the app must find out at its next start. */
    async restart(whileClosed?: () => unknown) {
      await close();
      await whileClosed?.();
      handlers = createHandlers((context = open()));
      isOpen = true;
      await scan();
    },
    add: async (...paths: string[]) => void (await (await context.indexer.add(paths)).scanned),
    folderId: (path: string) => context.db.value<number>('SELECT id FROM folders WHERE path = ?', path),
    /** Puts every kind of work on the photo at a path. */
    async workOn(path: string) {
      const id = idAt(path);
      for (const flag of ['favourite', 'hidden']) await call('setFlag', { ids: [id], flag, on: true });
      await call('setCover', { id: await call('createAlbum', { name: 'Best', ids: [id] }), photo: id });
      await call('editPhoto', { id, edits: CROP });
      await call('saveTrack', { score, photoId: id });
      return id;
    },
    /** Each photo as "path status work", with its path from `top` on. A present photo must have its file's bytes. */
    summary: (top: string) =>
      photos()
        .map(({ path, status, work, content }) => {
          const isStale = status === 'ok' && fingerprintOf(readFileSync(path)) !== content;
          return `${path.slice(top.length + 1).replaceAll('\\', '/')} ${isStale ? 'stale' : status} ${work}`.trim();
        })
        .sort(),
  };
}
