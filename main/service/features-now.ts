import { basename } from 'node:path';
import type { Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { UserError } from '../../shared/errors.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import type { ScorePhoto } from '../../shared/music/score.ts';
import { featuresOf, storeInCache } from '../library/cache.ts';
import { originalOf } from '../library/photos.ts';
import type { ServiceContext } from './context.ts';

/** A photo's features. While the cache is being made again, it is read ahead of the rest. */
export async function featuresNow({ db, decoders }: ServiceContext, id: number): Promise<Features> {
  const known = featuresOf(db, id);
  if (known) return known;
  const { path, edits } = originalOf(db, id);
  const examined = await decoders.run('examine', path, { edits }, { isUrgent: true }).catch(() => {
    throw new UserError('This photo cannot play until its file can be read again.');
  });
  db.transaction(() => storeInCache(db, examined));
  return unpackFeatures(examined.packedFeatures);
}

export async function scorePhotoOf(context: ServiceContext, id: number): Promise<ScorePhoto> {
  return {
    name: withoutSuffix(basename(originalOf(context.db, id).path)),
    features: await featuresNow(context, id),
  };
}
