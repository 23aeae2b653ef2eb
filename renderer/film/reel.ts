import type { Photo } from '../../shared/api/library.ts';
import type { ShotList } from '../../shared/film/shot-list.ts';
import type { Score } from '../../shared/music/score.ts';
import type { Size } from '../../shared/photo/edits.ts';

/** Where one picture of a film comes from. */
export interface PictureSource extends Size {
  name: string;
  photo?: Pick<Photo, 'id' | 'fingerprint' | 'status'>;
  /** For a picture that is not in the library. */
  url?: string;
  /** From its top to its bottom. They stand for a picture that cannot be had. */
  colours: string[];
}

/** All that the painter needs. It is plain data, so it can be sent to a worker. */
export interface Reel {
  list: ShotList;
  /** One for each of the Score's photos. */
  sources: PictureSource[];
  /** With it, the playhead and the tune are drawn. */
  tune?: Score;
}
