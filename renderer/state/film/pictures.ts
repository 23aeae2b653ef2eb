// What is known of a piece's pictures, and the reel that is made from it.
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useEffect, useMemo } from 'react';
import type { FilmPicture } from '../../../shared/api/moments.ts';
import { toHex } from '../../../shared/colour.ts';
import { wholeLengthOf } from '../../../shared/engine/sequence.ts';
import type { Picture } from '../../../shared/film/picture.ts';
import { shotListOf } from '../../../shared/film/shot-list.ts';
import type { Score } from '../../../shared/music/score.ts';
import type { Size } from '../../../shared/photo/edits.ts';
import type { Reel } from '../../film/reel.ts';
import { call } from '../../service/call.ts';
import { queryClient } from '../../service/queries.ts';
import type { Source } from '../piece/source.ts';

export interface Shown {
  score: Score;
  source: Pick<Source, 'photoIds' | 'imageUrl'>;
}

export interface Pictures {
  /** By `keyOf`. Null for a photo that is no longer in the library. */
  photos: Map<string, FilmPicture | null>;
  /** The source's own picture, where the first photo is not in the library. */
  cover?: Size & { url: string };
}

interface Reference {
  id: number;
  content?: string;
}

const keyOf = ({ id, content }: Reference): string => `${id} ${content}`;

function referencesOf({ score, source }: Shown): Reference[] {
  return (
    score.film?.photos.map(({ id, content }) => ({ id, content })) ?? source.photoIds.map((id) => ({ id }))
  );
}

async function coverAt(url: string): Promise<Pictures['cover']> {
  const image = Object.assign(new Image(), { src: url });
  return image.decode().then(
    () => ({ url, width: image.naturalWidth, height: image.naturalHeight }),
    () => undefined,
  );
}

/** With `isChecked`, each file is looked for on its disk. */
export async function fetchPictures(shown: Shown, isChecked?: boolean): Promise<Pictures> {
  const photos = referencesOf(shown);
  const found = await call('filmPictures', { photos, isChecked });
  return {
    photos: new Map(photos.map((photo, at) => [keyOf(photo), found[at]])),
    cover: found[0] || shown.score.film ? undefined : await coverAt(shown.source.imageUrl),
  };
}

/** For each of the Score's photos. */
export function inOrder(shown: Shown, { photos }: Pictures): (FilmPicture | undefined)[] {
  const references = referencesOf(shown);
  return shown.score.photos.map(
    (_, at) => (references[at] && photos.get(keyOf(references[at]))) ?? undefined,
  );
}

export function reelOf(shown: Shown, pictures: Pictures, aspect: number, hasTune: boolean): Reel {
  const { score } = shown;
  const found = inOrder(shown, pictures);
  const all = found.map(
    (photo, at): Picture & { url?: string } =>
      photo ?? { width: aspect, height: 1, ...(at === 0 && pictures.cover), subject: [0.5, 0.5] },
  );
  return {
    list: shotListOf(score, all, { aspect, seconds: wholeLengthOf(score) }),
    sources: score.photos.map(({ name, features }, at) => {
      const [{ width, height, url }, photo] = [all[at], found[at]];
      return {
        name,
        width,
        height,
        url,
        photo: photo && { id: photo.id, fingerprint: photo.fingerprint, status: photo.status },
        colours: features.rowAverageRgb.filter((_, row) => row % 7 === 0).map(toHex),
      };
    }),
    tune: hasTune ? score : undefined,
  };
}

function queryKeyOf(shown: Shown): unknown[] {
  const keys = referencesOf(shown).map(keyOf);
  return ['pictures', keys.toSorted(), keys.length === 0 && shown.source.imageUrl];
}

/** What `usePictures` has of each photo by now, which may be nothing. */
export function knownPictures(shown: Shown): (FilmPicture | undefined)[] {
  const pictures = queryClient.getQueryData<Pictures>(queryKeyOf(shown));
  return pictures ? inOrder(shown, pictures) : [];
}

/** Before the detector is started, so that the music and the first pictures have the cores. */
const FACES_AFTER_MS = 1200;

/** Kept up to date, and undefined until all are known. Faces that have not been looked for are, and then they are here too. */
export function usePictures(shown: Shown): Pictures | undefined {
  const keys = referencesOf(shown).map(keyOf);
  const { data } = useQuery({
    queryKey: queryKeyOf(shown),
    queryFn: () => fetchPictures(shown),
    placeholderData: keepPreviousData,
  });
  const pictures = data && keys.every((key) => data.photos.has(key)) ? data : undefined;
  const isWaiting = pictures && [...pictures.photos.values()].some((photo) => photo && !photo.faces);
  const asked =
    isWaiting && JSON.stringify([...pictures.photos.values()].flatMap((photo) => photo?.id ?? []));
  useEffect(() => {
    if (!asked) return undefined;
    const stop = new AbortController();
    // If it fails, the export says so.
    const ask = (): void =>
      void call('placeFaces', { ids: JSON.parse(asked) as number[] }, stop.signal).catch(() => {});
    const timer = setTimeout(ask, FACES_AFTER_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
    };
  }, [asked]);
  return pictures;
}

export function useReel(
  { score, source }: Shown,
  pictures: Pictures | undefined,
  aspect: number,
  hasTune: boolean,
): Reel | undefined {
  return useMemo(
    () => pictures && reelOf({ score, source }, pictures, aspect, hasTune),
    [score, source, pictures, aspect, hasTune],
  );
}
