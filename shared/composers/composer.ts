import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement, type Band, type Tuning } from '../composing/arranging/arrangement.ts';
import type { Brief } from '../composing/sheet/plan.ts';
import type { Style } from '../composing/sheet/style.ts';
import { writeLeadSheet } from '../composing/sheet/write-sheet.ts';
import type { Features } from '../deconstruct/deconstruct.ts';

/** What a style is for one picture: the grammar of its lead sheets, and the band that plays one. */
export interface Cast {
  style: Style;
  band: (tuning: Tuning) => Band;
}

/**
 * One style of music. `cast` and `write` are pure:
 * every choice that they make comes from the picture, through `decide`.
 */
export interface Composer {
  id: string;
  name: string;
  description: string;
  /** Raise it when the same picture would get other notes. */
  version: number;
  cast: (decide: Decider) => Cast;
  write: (decide: Decider, features: Features, brief?: Brief) => Arrangement;
}

export function composerOf(parts: Omit<Composer, 'write'>): Composer {
  return {
    ...parts,
    write(decide, features, brief) {
      const { style, band } = parts.cast(decide);
      const sheet = writeLeadSheet({ decide, features }, style, brief);
      return arrange(decide, sheet, band(sheet));
    },
  };
}
