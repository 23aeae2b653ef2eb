import type { Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { UserError } from '../../shared/errors.ts';
import { featuresOf, storeInCache } from '../library/cache.ts';
import { originalOf } from '../library/photos.ts';
import type { Parts } from './parts.ts';

/** A photo's features. While the cache is being made again, it is read ahead of the rest. */
export async function featuresNow({ db, decoders }: Parts, id: number): Promise<Features> {
  const known = featuresOf(db, id);
  if (known) return known;
  const { path, edits } = originalOf(db, id);
  const examined = await decoders.run('examine', path, { edits }, { isUrgent: true }).catch(() => {
    throw new UserError('This photo cannot play until its file can be read again.');
  });
  db.transaction(() => storeInCache(db, examined));
  return unpackFeatures(examined.packedFeatures);
}
