import type { Faces } from '../../shared/deconstruct/faces.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Decoders } from '../decoding/decoders.ts';
import type { Connection } from '../library/connection.ts';
import { awaitingFaces, storeFaces } from '../library/faces.ts';
import { originalOf, type Original } from '../library/photos.ts';
import { storedPicture } from '../library/stored-pictures.ts';
import { FACE_SCRIPT } from '../locations.ts';
import { ProcessPool } from '../processes/process-pool.ts';

const BATCH = 24;
/** One failure may be the picture's fault. This many in a row are the detector's. */
const MOST_FAILURES = 3;

/** Looks for faces in every thumbnail not yet looked at. The detector is loaded only if there is one. */
export async function findFaces(
  { db, decoders }: { db: Connection; decoders: Decoders },
  signal: AbortSignal,
  onBatch: (done: number) => void,
  script: string = FACE_SCRIPT,
): Promise<void> {
  const pool = new ProcessPool<Uint8Array, Faces>({
    script,
    size: 1,
    activity: 'Looking for faces',
    priority: 'PRIORITY_LOW',
    timeLimit: LIMITS.decodeSeconds,
  });
  let [after, done, failures] = ['', 0, 0];
  try {
    for (let batch; (batch = awaitingFaces(db, after, BATCH)).length > 0; onBatch(done)) {
      for (const { id, fingerprint } of batch) {
        after = fingerprint;
        const thumbnail =
          storedPicture(db, fingerprint, 'tile') ??
          (await evictedThumbnail(decoders, originalOf(db, id), signal));
        if (signal.aborted) return;
        if (!thumbnail) continue;
        try {
          storeFaces(db, fingerprint, await pool.run(thumbnail, { signal }));
          [done, failures] = [done + 1, 0];
        } catch (error) {
          if (signal.aborted) return;
          if (++failures === MOST_FAILURES)
            throw new UserError(`Faces cannot be found, so People may be incomplete (${messageOf(error)})`);
        }
      }
    }
  } finally {
    pool.close();
  }
}

/** It is not stored again, or it would push out pictures that are in use. */
async function evictedThumbnail(
  decoders: Decoders,
  { path, edits, status }: Original,
  signal: AbortSignal,
): Promise<Uint8Array | undefined> {
  if (status === 'offline' || status === 'missing') return undefined;
  return decoders.run('picture', path, { size: 'tile', edits }, { signal }).catch(() => undefined);
}
