import type { Decider } from '../calibration/decider.ts';
import type { Arrangement } from '../composing/arranging/arrangement.ts';
import type { Features } from '../deconstruct/deconstruct.ts';

/**
 * One style of music. `write` is pure:
 * every choice that it makes comes from the picture, through `decide`.
 */
export interface Composer {
  id: string;
  name: string;
  description: string;
  /** Raise it when the same picture would get other notes. */
  version: number;
  /** The earliest version whose tunes, chords and forms it still writes, and whose tracks it can so explain. */
  explainsSince?: number;
  write: (decide: Decider, features: Features) => Arrangement;
}
