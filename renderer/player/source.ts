import { pictureUrl } from '../../shared/api/pictures.ts';
import type { Features } from '../../shared/deconstruct/deconstruct.ts';
import { withoutSuffix } from '../../shared/file-names.ts';
import { call } from '../service/call.ts';
import { fetchPhoto } from '../service/photos.ts';

/** A picture that can be played, and the way to those beside it. */
export interface Source {
  /** A photo's id, or a sample's name. */
  id: number | string;
  name: string;
  imageUrl: string;
  features: () => Promise<Features>;
  neighbour: (step: 1 | -1) => Promise<Source | undefined>;
}

/** `order` is the photos among which it was chosen. */
export async function photoSource(id: number, order: Uint32Array): Promise<Source> {
  const photo = await fetchPhoto(id);
  return {
    id,
    name: withoutSuffix(photo.name),
    imageUrl: pictureUrl(photo),
    features: () => call('features', { id }),
    neighbour: async (step) => {
      const next = order[order.indexOf(id) + step];
      return next === undefined ? undefined : photoSource(next, order);
    },
  };
}
