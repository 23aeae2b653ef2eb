import type { Normalized } from '../units.ts';
import type { ImportProgress } from './library.ts';
import type { PictureSize } from './pictures.ts';
import type { FrameOrder } from './videos.ts';

/** A request may name in this header the era that it was made in. After a restore it is then refused, with 409. */
export const ERA_HEADER = 'Halftone-Era';

/** What the service tells every open page, on the one stream at `/events`. */
export type ServiceEvent =
  /** Photos, folders or problems changed: ask again for what is on screen. */
  | { type: 'library' }
  /** No progress means that no import is running. Also the first event of every stream. */
  | { type: 'import'; progress?: ImportProgress }
  /** Which restore of the library this is. A page that knew another holds nothing true. It is the second event of every stream. */
  | { type: 'era'; era: number }
  /** A picture that was requested can now be fetched, or else cannot be made. */
  | { type: 'picture'; id: number; size: PictureSize; failure?: string }
  /** Only to one stream, of those at `/events?frames`. */
  | ({ type: 'frame' } & FrameOrder)
  | { type: 'job'; job: string; progress: Normalized }
  /** Work in the background did something that the user should know of. With no page open, it waits for one. */
  | { type: 'notice'; message: string }
  /** Work in the background stopped, and this is why. */
  | { type: 'failure'; message: string };
