import type { Faces } from '../../shared/deconstruct/faces.ts';
import { messageOf, UserError } from '../../shared/errors.ts';
import { LIMITS } from '../../shared/limits.ts';
import type { Connection } from '../library/connection.ts';
import { awaitingFaces, storeFaces } from '../library/faces.ts';
import { FACE_SCRIPT } from '../locations.ts';
import { ProcessPool } from '../processes/process-pool.ts';

const BATCH = 24;
/** One failure may be the picture's fault. This many in a row are the detector's. */
const MOST_FAILURES = 3;

/** Looks for faces in every thumbnail not yet looked at. The detector is loaded only if there is one. */
export async function findFaces(
  db: Connection,
  signal: AbortSignal,
  onBatch: (done: number) => void,
  script: string = FACE_SCRIPT,
): Promise<void> {
  const pool = new ProcessPool<Uint8Array, Faces>({
    script,
    size: 1,
    activity: 'Looking for faces',
    timeLimit: LIMITS.decodeSeconds,
  });
  let [after, done, failures] = ['', 0, 0];
  try {
    for (let batch; (batch = awaitingFaces(db, after, BATCH)).length > 0; onBatch(done)) {
      for (const { fingerprint, thumbnail } of batch) {
        after = fingerprint;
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
