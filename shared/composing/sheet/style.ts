import type { Features } from '../../deconstruct/deconstruct.ts';
import type { Colours } from '../../theory/chords.ts';
import type { Metre } from '../../theory/metre.ts';
import type { Pitch, Seconds } from '../../units.ts';
import type { Vocabularies } from '../harmony/vocabulary.ts';
import type { Forms } from '../lead-sheet/form.ts';
import type { Gesture } from '../lead-sheet/gestures.ts';
import type { Idiom } from '../lead-sheet/melody-rules.ts';
import type { Rubato } from '../lead-sheet/tempos.ts';
import type { Feet, Plan } from '../tune/motifs.ts';

/** What a style tells the grammar. */
export interface Style {
  metre: Metre;
  tempo: readonly [slow: number, fast: number];
  /** For the pictures that Auto gives it, if they bunch in pace: the ranks that they have, which get all its tempos. */
  paceAmong?: (features: Features) => readonly [low: number, high: number] | undefined;
  forms: Forms;
  harmonies: Vocabularies;
  colours?: Colours;
  plans: Record<'theme' | 'contrast', readonly Plan[]> & { development?: Plan };
  feet: Feet;
  /** For a solo, if it runs more than the busiest tune. */
  runs?: Feet;
  /** The shapes that a hook may take. */
  gestures: readonly Gesture[];
  idiom: Idiom;
  /** Where the tune lies. About two octaves, so that it has room for a high point. */
  range: readonly [low: Pitch, high: Pitch];
  /** The highest note of a theme that is raised an octave, if that is above the range. */
  ceiling?: Pitch;
  /** In the climax, another player has the tune an octave up. */
  isDoubledAbove?: boolean;
  /** Its themes always have eight bars, as dancers need. */
  isSquare?: boolean;
  /** Its tunes would rather repeat a bar exactly than as a sequence. */
  loops?: boolean;
  rubato?: Rubato;
  /** How long its last chord likes to ring. */
  ring: Seconds;
}
