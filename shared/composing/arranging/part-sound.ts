import type { Automation } from '../../music/automation.ts';
import type { NotePart, Production } from '../../music/score.ts';
import type { Decibels, Normalized } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';

/** What a producer does with one part. */
export interface PartSound extends Pick<NotePart, 'patch' | 'effects' | 'duck'> {
  /** `level` is how loud the part is heard while it plays, against the melody. */
  mix: { level: Decibels; pan?: number; reverb: Normalized; delay?: Normalized };
  /** Its automation in a section. A lane that is left out rests there. */
  moves?: (section: SheetSection) => Automation;
}

/** A style's sound for one picture. */
export interface StyleSound<Name extends string> {
  production: Production;
  parts: Record<Name, PartSound>;
}
