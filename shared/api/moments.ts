import type { Picture } from '../film/picture.ts';
import type { Normalized } from '../units.ts';
import type { Photo } from './library.ts';
import type { MomentScope } from './view.ts';

/** A trip or a day. `from` and `to` are the wall clocks of its first photo and its last. */
export interface Moment extends Omit<MomentScope, 'kind'> {
  kind: 'trip' | 'day';
  /** Where it was, if any of its photos says. */
  place?: string;
  /** For a search: the names of all its places, folded. */
  words: string;
  photos: number;
}

export function scopeOfMoment({ title, from, to }: Moment): MomentScope {
  return { kind: 'moment', title, from, to };
}

/** What a film needs to know of a photo, as it is now. */
export interface FilmPicture
  extends Picture, Pick<Photo, 'id' | 'name' | 'fingerprint' | 'status' | 'hidden' | 'video'> {
  content: string;
  strength: Normalized;
}
