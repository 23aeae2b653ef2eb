import type { FaceBox } from '../deconstruct/faces.ts';
import type { PlaceName } from '../moments/place-name.ts';
import type { Normalized } from '../units.ts';

/** What a shot list is made from, for each photo. Sizes and places are those after its edits. */
export interface Picture {
  width: number;
  height: number;
  subject: readonly [x: Normalized, y: Normalized];
  /** Absent until they have been looked for. */
  faces?: readonly FaceBox[];
  /** A wall clock. Absent if only its file's time is known, which a caption must not state. */
  takenAt?: string;
  place?: PlaceName;
}
