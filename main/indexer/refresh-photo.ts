// Brings a photo's description up to date without decoding it: after a change to its sidecars, or in an older library.
import { detailsOf, storeDescription } from '../library/descriptions.ts';
import { evidenceOfPhoto, setShotAt } from '../library/likenesses.ts';
import { isOutdated } from '../library/photos.ts';
import type { Stated } from '../metadata/own-metadata.ts';
import { describePhoto, keepingOldDate } from './describe-photo.ts';
import type { Reading, ScanContext } from './reading-queue.ts';
import { tally } from './report.ts';
import { isThere, standingOf } from './standing.ts';

/** Returns what writes the result. Undefined if the picture must be decoded: of old photos, only JPEGs are sure to look as they did. */
export async function refreshPhoto(
  context: ScanContext,
  { file, id, outcome }: Reading & { id: number },
  signal: AbortSignal,
): Promise<(() => void) | undefined> {
  const { db, decoders, report } = context;
  const { own: stored, ...details } = detailsOf(db, id);
  const own = isOutdated(db, id) ? undefined : stored;
  const stated: (Partial<Stated> & Omit<Stated, 'shotAt'>) | undefined = own
    ? { facts: own, details }
    : await decoders.run('statedInJpeg', file.path, {}, { signal });
  if (!stated) return undefined;
  const evidence = { ...evidenceOfPhoto(db, id)!, ...(!own && { shotAt: stated.shotAt }) };
  const description = await describePhoto(context, file, stated, () => evidence, signal);
  return () => {
    const photo = standingOf(db, id);
    // Whatever has moved or changed it meanwhile will describe it too.
    if (photo?.path !== file.path || photo.modifiedMs !== file.modifiedMs || !isThere(photo)) return;
    const isNew = storeDescription(db, id, keepingOldDate(db, id, file, description), file.sidecarStamp);
    if (!own) setShotAt(db, id, stated.shotAt);
    tally(report, file, outcome === 'unchanged' && own && isNew ? 'updated' : outcome);
  };
}
