import { basename } from 'node:path';
import type { Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { UserError } from '../../shared/errors.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import type { ScorePhoto } from '../../shared/music/score.ts';
import { featuresOf, storeInCache } from '../library/cache.ts';
import { originalOf, readable } from '../library/photos.ts';
import { photosById } from '../library/views.ts';
import type { ServiceContext } from './context.ts';

/** A photo's features. While the cache is being made again, it is read ahead of the rest. */
export async function featuresNow({ db, decoders, previews }: ServiceContext, id: number): Promise<Features> {
  const known = featuresOf(db, id);
  if (known) return known;
  const original = originalOf(db, id);
  const { path, edits, video } = original;
  const bytes = video && (await previews.posters.make(readable(original), 'tile'));
  const examined = await decoders.run('examine', path, { edits, bytes }, { isUrgent: true }).catch(() => {
    throw new UserError('This photo cannot play until its file can be read again.');
  });
  if (!video) db.transaction(() => storeInCache(db, examined));
  return unpackFeatures(examined.packedFeatures);
}

export async function scorePhotoOf(context: ServiceContext, id: number): Promise<ScorePhoto> {
  return {
    name: withoutSuffix(basename(originalOf(context.db, id).path)),
    features: await featuresNow(context, id),
  };
}

/** Each with the take that was chosen for it. */
export function suitePhotosOf(context: ServiceContext, ids: readonly number[]): Promise<ScorePhoto[]> {
  const takes = new Map(photosById(context.db, ids).map(({ id, take }) => [id, take]));
  return Promise.all(
    ids.map(async (id) => {
      const take = takes.get(id) ?? 1;
      return { ...(await scorePhotoOf(context, id)), ...(take > 1 && { take }) };
    }),
  );
}
