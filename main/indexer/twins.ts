// Whether a RAW and a JPEG of its name are one shot. Two cameras may count to the same number, so a name is not enough.
import { statSync } from 'node:fs';
import { basename } from 'node:path';
import { isSamePhoto, type Evidence } from '../../shared/identity/same-photo.ts';
import type { Decoders } from '../decoding/decoders.ts';
import { evidenceOfFile } from '../library/likenesses.ts';
import { nameDate } from '../metadata/name-time.ts';
import { secondsOf } from '../metadata/wall-clock.ts';

/** A phone may take a moment between the two. */
const SAME_SECONDS = 2;

/** A name that holds an id or a time to the second is given to one shot only. */
function isUnique(name: string): boolean {
  return /^[\da-f]{8}-[\da-f-]{27}[._]/i.test(name) || nameDate(name)?.clock.length === 19;
}

/** A phone writes "Google Pixel 8" in one file and "Pixel 8" in the other. */
function areOneCamera(a = '', b = ''): boolean {
  const [one, other] = [a, b].map((name) =>
    name
      .toLowerCase()
      .split(/[\s_-]+/)
      .filter(Boolean),
  );
  return [one, other].some((words) =>
    words.slice(1).every((word) => one.includes(word) && other.includes(word)),
  );
}

/** By their clocks and cameras, and without those by their look. A RAW that cannot be read is taken at its name. */
export async function areTwins(
  decoders: Decoders,
  developed: Evidence,
  rawPath: string,
  signal?: AbortSignal,
): Promise<boolean> {
  const { shotAt, details } = await decoders.run('statedInRaw', rawPath, {}, { signal });
  const apart = shotAt && developed.shotAt ? Math.abs(secondsOf(shotAt) - secondsOf(developed.shotAt)) : NaN;
  if (isUnique(basename(rawPath))) return !(apart >= 60);
  if (apart > SAME_SECONDS) return false;
  // Clocks that were never set agree too, and one camera may go by two names. Where only one of the two tells, the look decides.
  const [isOneTime, isOneCamera] = [apart <= SAME_SECONDS, areOneCamera(details.camera, developed.camera)];
  if (isOneTime === isOneCamera) return isOneTime;
  const raw = await decoders.run('examine', rawPath, {}, { signal }).catch(() => signal?.throwIfAborted());
  if (!raw) return true;
  const found = evidenceOfFile({ path: rawPath, size: statSync(rawPath).size }, raw);
  return isSamePhoto({ ...found, name: developed.name, camera: developed.camera }, developed, {
    isInPlace: true,
  });
}
