import type { FoundFaces } from '../../shared/deconstruct/faces.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Decoders } from '../decoding/decoders.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import type { Connection } from '../library/connection.ts';
import { awaitingBoxes, awaitingFaces, storeFaces } from '../library/faces.ts';
import { originalOf, type Original } from '../library/photos.ts';
import { storedPicture } from '../library/stored-pictures.ts';
import { FACE_SCRIPT } from '../locations.ts';
import { ProcessPool } from '../processes/process-pool.ts';

const BATCH = 24;
/** One failure may be the picture's fault. This many in a row are the detector's. */
const MOST_FAILURES = 3;

interface Tools {
  db: Connection;
  decoders: Decoders;
}

type Batch = { id: number; fingerprint: Fingerprint }[];

/** Looks for faces in every thumbnail not yet looked at. The detector is loaded only if there is one. */
export function findFaces(
  tools: Tools,
  signal: AbortSignal,
  onBatch: (done: number) => void,
  script: string = FACE_SCRIPT,
): Promise<void> {
  return lookAt(tools, (after) => awaitingFaces(tools.db, after, BATCH), signal, onBatch, script);
}

/** The same for some photos, which a film needs now. */
export function placeFaces(
  tools: Tools,
  ids: readonly number[],
  signal: AbortSignal,
  onBatch: (done: number) => void,
): Promise<void> {
  const waiting = awaitingBoxes(tools.db, ids);
  return lookAt(tools, () => waiting.splice(0, BATCH / 4), signal, onBatch, FACE_SCRIPT);
}

/** `nextBatch` is given the last fingerprint of the one before. */
async function lookAt(
  { db, decoders }: Tools,
  nextBatch: (after: Fingerprint) => Batch,
  signal: AbortSignal,
  onBatch: (done: number) => void,
  script: string,
): Promise<void> {
  const pool = new ProcessPool<Uint8Array, FoundFaces>({
    script,
    size: 1,
    activity: 'Looking for faces',
    priority: 'PRIORITY_LOW',
    timeLimit: LIMITS.decodeSeconds,
  });
  let [after, done, failures] = ['', 0, 0];
  try {
    for (let batch; (batch = nextBatch(after)).length > 0; onBatch(done)) {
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
  { path, edits, status, video }: Original,
  signal: AbortSignal,
): Promise<Uint8Array | undefined> {
  if (video || status === 'offline' || status === 'missing') return undefined;
  return decoders.run('picture', path, { size: 'tile', edits }, { signal }).catch(() => undefined);
}
