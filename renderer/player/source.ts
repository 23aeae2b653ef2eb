import { thumbnailUrl, type Photo } from '../../shared/api/library.ts';
import type { View } from '../../shared/api/view.ts';
import type { Features } from '../../shared/deconstruct/deconstruct.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import { call } from '../service/call.ts';

/** A picture that can be played, and the way to those beside it. */
export interface Source {
  /** A photo's id, or a sample's name. */
  id: number | string;
  name: string;
  imageUrl: string;
  features: () => Promise<Features>;
  neighbour: (step: 1 | -1) => Promise<Source | undefined>;
}

export function photoSource(photo: Photo, view: View): Source {
  const { id } = photo;
  return {
    id,
    name: withoutSuffix(photo.name),
    imageUrl: thumbnailUrl(photo),
    features: () => call('features', { id }),
    neighbour: async (step) => {
      const found = await call('neighbour', { view, id, step });
      return found ? photoSource(found, view) : undefined;
    },
  };
}
