import { access } from 'node:fs/promises';
import type { FilmPicture } from '../../shared/api/moments.ts';
import type { FaceBox } from '../../shared/deconstruct/faces.ts';
import { strengthOf } from '../../shared/moments/best-of.ts';
import { ranked } from '../../shared/moments/place-name.ts';
import { placeFaces } from '../faces/find-faces.ts';
import { candidatesOf } from '../library/candidates.ts';
import { detailsOf } from '../library/descriptions.ts';
import { filterOf } from '../library/filters.ts';
import { findPhoto } from '../library/merge.ts';
import { fromOldest, listMoments } from '../library/moments.ts';
import { originalOf } from '../library/photos.ts';
import { placeOf, visitsIn } from '../library/towns.ts';
import { photosById } from '../library/views.ts';
import { appraiseAll, bestPhotos } from './best-photos.ts';
import type { Handlers, ServiceContext } from './context.ts';

type Names = 'towns' | 'moments' | 'cover' | 'bestOf' | 'fromOldest' | 'filmPictures' | 'placeFaces';

/** A cover is chosen among so many. */
const COVER_CHOICE = 40;

async function filmPictures(
  context: ServiceContext,
  ids: number[],
  signal: AbortSignal,
): Promise<Map<number, FilmPicture>> {
  const { db } = context;
  const candidates = candidatesOf(db, ids);
  await appraiseAll(context, candidates, signal);
  const weighed = new Map(candidates.map((candidate) => [candidate.id, candidate]));
  return new Map(
    photosById(db, ids).map(({ id, name, fingerprint, status, hidden, width, height, takenAt, video }) => {
      const { content, boxes, isCorrected } = db.one<{
        content: string;
        boxes: string | null;
        isCorrected: 0 | 1;
      }>(
        `SELECT content, json AS boxes, uncorrected_at NOTNULL AS isCorrected
         FROM photos LEFT JOIN cache.face_boxes USING (fingerprint) WHERE id = ?`,
        id,
      )!;
      const candidate = weighed.get(id)!;
      const picture = {
        id,
        name,
        fingerprint,
        content,
        status,
        hidden,
        width,
        height,
        strength: Math.round(1000 * strengthOf(candidate)) / 1000,
        subject: candidate.appraisal!.subject,
        faces: boxes === null ? undefined : (JSON.parse(boxes) as FaceBox[]),
        takenAt: isCorrected || detailsOf(db, id).dateSource !== 'time' ? takenAt : undefined,
        place: placeOf(db, id),
        video,
      };
      return [id, picture];
    }),
  );
}

export function momentHandlers(context: ServiceContext): Handlers<Names> {
  const { db, lister, events } = context;
  return {
    towns: ({ view, month, withVideos }) =>
      ranked(visitsIn(db, filterOf(db, { ...view, withVideos }), month), 'town').map(([name]) => name),
    moments: ({ withVideos = false }) =>
      lister.remember(`moments ${withVideos}`, () =>
        listMoments(db, withVideos).map(({ ids: _ids, ...moment }) => moment),
      ),
    cover: async ({ view, withVideos }, signal) => {
      const { where, values } = filterOf(db, { ...view, withVideos });
      // The fingerprint shuffles them, and always in one way.
      const ids = db
        .all<{ id: number }>(
          `SELECT id FROM photos WHERE ${where} ORDER BY favourite DESC, people DESC, +fingerprint LIMIT ${COVER_CHOICE}`,
          values,
        )
        .map(({ id }) => id);
      return (await bestPhotos(context, { ids, count: 1 }, signal)).ids.at(0) ?? ids.at(0) ?? null;
    },
    bestOf: (asked, signal) => bestPhotos(context, asked, signal),
    fromOldest: ({ ids }) => fromOldest(db, ids),
    filmPictures: async ({ photos, isChecked }, signal) => {
      const ids = photos.map((photo) => findPhoto(db, photo));
      const pictures = await filmPictures(
        context,
        ids.filter((id) => id !== undefined),
        signal,
      );
      for (const picture of isChecked ? pictures.values() : [])
        await access(originalOf(db, picture.id).path).catch(() => {
          if (picture.status !== 'offline') picture.status = 'missing';
        });
      return ids.map((id) => pictures.get(id ?? 0) ?? null);
    },
    placeFaces: ({ ids }, signal) => placeFaces(context, ids, signal, () => events.emit({ type: 'library' })),
  };
}
