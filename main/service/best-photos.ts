import { appraise, type Appraisal } from '../../shared/moments/appraise.ts';
import { bestOf, type Best } from '../../shared/moments/best-of.ts';
import { storeAppraisal } from '../library/appraisals.ts';
import { candidatesOf, shortlist, type StoredCandidate } from '../library/candidates.ts';
import { currentIds } from '../library/merge.ts';
import type { ServiceContext } from './context.ts';

/** Up to so many photos are all looked at, so that the account of what was left out is whole. Of more, only the likely ones are. */
const ALL_APPRAISED = 150;
const ALL_WEIGHED = 2000;
const AT_ONCE = 4;

/** For a picture that has no thumbnail, and cannot be given one. */
const UNSEEN: Appraisal = { sharpness: 0.5, highlights: 1, subject: [0.5, 0.5] };

/** Gives each photo its appraisal. Thumbnails are our own JPEGs, so they need no decoder process. */
export async function appraiseAll(
  { db, previews }: ServiceContext,
  photos: readonly StoredCandidate[],
  signal: AbortSignal,
): Promise<void> {
  const waiting = [...new Set(photos)].filter(({ appraisal }) => !appraisal);
  if (waiting.length === 0) return;
  const { default: sharp } = await import('sharp');
  const made: StoredCandidate[] = [];
  const work = async (): Promise<void> => {
    for (let photo; (photo = waiting.pop()) && !signal.aborted;) {
      try {
        const { data, info } = await sharp(await previews.make(photo.id, 'tile', signal))
          .toColourspace('srgb')
          .raw()
          .toBuffer({ resolveWithObject: true });
        photo.appraisal = appraise({ rgb: data, width: info.width, height: info.height });
        made.push(photo);
      } catch {
        photo.appraisal = UNSEEN;
      }
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  try {
    db.transaction(() =>
      made.forEach(({ fingerprint, appraisal }) => storeAppraisal(db, fingerprint, appraisal!)),
    );
  } catch {
    // A full disk only means that they are looked at again.
  }
  signal.throwIfAborted();
}

/** The best of some photos, in the order in which they were given. */
export async function bestPhotos(
  context: ServiceContext,
  asked: { ids: readonly number[]; count: number; keep?: readonly number[] },
  signal: AbortSignal,
): Promise<Best> {
  const { db } = context;
  const [ids, keep] = [asked.ids, asked.keep ?? []].map((some) => currentIds(db, some));
  const size = Math.max(ALL_WEIGHED, 3 * asked.count);
  const brief = ids.length > size ? shortlist(db, ids, size) : { ids, screenshot: [], broken: [] };
  const photos = candidatesOf(db, [...brief.ids, ...keep]);
  const kept = new Set(keep);
  // A clip may have no thumbnail yet, which is slow to make, so only those that are chosen are looked at.
  if (asked.count > 1 && photos.length <= ALL_APPRAISED)
    await appraiseAll(
      context,
      photos.filter(({ isVideo }) => !isVideo),
      signal,
    );
  for (;;) {
    const { ids: chosen, leftOut, unsure } = bestOf(photos, asked.count, kept);
    if (unsure.length > 0) {
      await appraiseAll(context, unsure as StoredCandidate[], signal);
      continue;
    }
    const isChosen = new Set(chosen);
    for (const why of ['screenshot', 'broken'] as const)
      leftOut[why] = [...leftOut[why], ...brief[why].filter((id) => !kept.has(id))];
    return { ids: ids.filter((id) => isChosen.has(id)), leftOut };
  }
}
