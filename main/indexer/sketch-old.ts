// A library of version 1 has no sketches. They are made from its thumbnails, so that photos whose files have gone get one too.
import { stat } from 'node:fs/promises';
import { times } from '../../shared/arithmetic.ts';
import type { Sketch } from '../../shared/identity/sketch.ts';
import { storeSketch } from '../library/likenesses.ts';
import { findOriginal } from '../library/photos.ts';
import { storedPicture } from '../library/stored-pictures.ts';
import type { ScanContext } from './reading-queue.ts';

const BATCH = 200;

async function sketchFor({ db, decoders, signal }: ScanContext, id: number): Promise<Sketch | undefined> {
  const photo = db.one<{ content: string; size: number; modifiedMs: number }>(
    'SELECT content, size, modified_ms AS modifiedMs FROM photos JOIN likenesses ON photo_id = id WHERE id = ? AND look ISNULL AND video ISNULL',
    id,
  );
  if (!photo) return undefined;
  const { path, status } = findOriginal(db, id)!;
  const bytes = storedPicture(db, photo.content, 'tile');
  if (!bytes) {
    const file = status === 'ok' ? await stat(path).catch(() => undefined) : undefined;
    // With no blocks it is in a cloud, and reading it would download it.
    if (!file?.blocks || file.size !== photo.size || Math.floor(file.mtimeMs) !== photo.modifiedMs)
      return undefined;
  }
  return decoders.run('sketch', bytes ? '' : path, { bytes }, { signal }).catch(() => undefined);
}

export async function sketchOldPhoto(context: ScanContext, id: number): Promise<void> {
  const sketch = await sketchFor(context, id);
  if (sketch) storeSketch(context.db, id, sketch);
}

/** Gives a sketch to every photo that lacks one and can have one. */
export async function sketchOldPhotos(context: ScanContext): Promise<void> {
  const { db, decoders, signal, pause } = context;
  const ids = JSON.parse(
    db.value(
      'SELECT json_group_array(photo_id) FROM likenesses INDEXED BY likenesses_unsketched WHERE look ISNULL AND pixels ISNULL',
    ),
  ) as number[];
  for (let done = 0; done < ids.length && !signal.aborted; done += BATCH) {
    await pause?.();
    const [turns, made] = [ids.slice(done, done + BATCH).values(), new Map<number, Sketch>()];
    await Promise.all(
      times(decoders.size + 1, async () => {
        for (const id of turns) {
          const sketch = await sketchFor(context, id);
          if (sketch) made.set(id, sketch);
        }
      }),
    );
    if (made.size === 0) continue;
    db.transaction(() => made.forEach((sketch, id) => storeSketch(db, id, sketch)));
    context.onChange({ done: Math.min(done + BATCH, ids.length), total: ids.length });
  }
}
