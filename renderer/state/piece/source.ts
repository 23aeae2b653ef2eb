import { pictureUrl } from '../../../shared/api/pictures.ts';
import type { Track, TrackEntry } from '../../../shared/api/tracks.ts';
import { compose, type ComposeOptions } from '../../../shared/composers/compose.ts';
import type { SuiteDirection } from '../../../shared/composers/suite.ts';
import { withoutSuffix } from '../../../shared/file-names.ts';
import type { Score, ScorePhoto } from '../../../shared/music/score.ts';
import { call } from '../../service/call.ts';
import { fetchPhoto } from '../../service/photos.ts';
import type { Suite } from './suite-source.ts';
import { rememberDirection } from './takes.ts';
import { hasOwnPiece, videoRecipe } from './video-recipe.ts';

/** Something that can be played, with its picture. */
export interface Source {
  /** A photo's id, or a name for anything else. */
  id: number | string;
  name: string;
  imageUrl: string;
  /** The library's id for each photo of its Score, where it has one. */
  photoIds: readonly number[];
  /** The track that a photo was last known to play. */
  trackId?: number;
  /** A saved track, or else a way to compose it, with the take and the direction to start from. */
  music: (
    signal?: AbortSignal,
  ) => Promise<Track | { recipe: Recipe; take?: number; direction?: SuiteDirection }>;
  suite?: Suite;
  /** Keeps a direction for the next time that it is played. */
  remember?: (direction: SuiteDirection) => void;
}

export type Recipe = (options: ComposeOptions & SuiteDirection) => Score;

export function pictureRecipe(photo: ScorePhoto): Recipe {
  return (options) => compose(photo, options).score;
}

/** A photo plays its chosen track, if it has one. */
export async function photoSource(id: number): Promise<Source> {
  const photo = await fetchPhoto(id);
  const name = withoutSuffix(photo.name);
  return {
    id,
    name,
    imageUrl: pictureUrl(photo),
    photoIds: [id],
    trackId: photo.trackId ?? undefined,
    remember: (direction) => rememberDirection(id, direction),
    music: async (signal) => {
      // Asked for again, since a track may have been saved a moment ago. One that has a track needs no features.
      const features = photo.trackId || photo.video ? undefined : call('features', { id });
      features?.catch(() => {});
      const [now = photo] = await call('photos', { ids: [id] });
      const { trackId, take, direction } = now;
      if (trackId) return call('track', { id: trackId });
      if (hasOwnPiece(now))
        return { take, direction: { mood: direction?.mood }, recipe: await videoRecipe(now, signal) };
      return {
        take,
        direction,
        recipe: pictureRecipe({ name, features: await (features ?? call('features', { id })) }),
      };
    },
  };
}

export function trackSource({ id, title, photoId }: Pick<TrackEntry, 'id' | 'title' | 'photoId'>): Source {
  return {
    id: `track ${id}`,
    name: title,
    imageUrl: `/covers/${id}`,
    photoIds: photoId ? [photoId] : [],
    music: () => call('track', { id }),
  };
}
