import { sum } from '../../arithmetic.ts';
import type { SectionRole } from '../../music/score.ts';
import type { Normalized } from '../../units.ts';

/**
 * What is done with a section's material.
 * - A theme may be `recoloured` by other chords, `raised` an octave, or stand on a `pedal`.
 * - In a contrast's place there may be a `solo` on the theme's chords, a `development` of its hook, or a `vamp`.
 * - An intro may be the theme's `turnaround`, and an ending a `tag` on its cadence.
 */
export type Treatment =
  'recoloured' | 'raised' | 'pedal' | 'solo' | 'development' | 'vamp' | 'turnaround' | 'tag';

export interface FormSection {
  name: string;
  role: SectionRole;
  bars: number;
  /** From a whisper to the climax. */
  energy: Normalized;
  /** Words that tell the players what to do, as in "tune keys beat". With ">" after it, one starts halfway. */
  cue: string;
  as?: Treatment;
  /** Of an ending's bars, those that the last chord takes. One, if it is left out. */
  hold?: number;
  /** A theme's last bar is left to the ending, whose last chord it becomes. */
  isCut?: boolean;
  /** From 1, in the middle of a long piece. Each has other figures, and some another theme. */
  episode?: number;
}

export type Form = readonly FormSection[];

/** What a style's forms are put together from. A piece has one of each of the first five, in this order. */
export interface Forms {
  waysIn: readonly Form[];
  statements: readonly Form[];
  middles: readonly Form[];
  /** Each has the climax, and ends with a theme. */
  returns: readonly Form[];
  waysOut: readonly Form[];
  /** What a long piece has before its return. Each starts with a theme and ends with a contrast. */
  episodes: readonly Form[];
  /** The theme, in a piece so short that it is heard once. */
  alone: FormSection;
  /** The cue of an ending that is only the last chord. */
  button: string;
}

type Maker = (
  bars: number,
  energy: Normalized,
  cue: string,
  more?: string | Partial<Pick<FormSection, 'name' | 'as' | 'hold'>>,
) => FormSection;

function maker(role: SectionRole, name: string): Maker {
  return (bars, energy, cue, more) => ({
    name,
    role,
    bars,
    energy,
    cue,
    ...(typeof more === 'string' ? { name: more } : more),
  });
}

/** Its tune is a foretaste of the hook. */
export const intro: Maker = maker('intro', 'Intro');
/** Eight bars are the whole of it. Fewer go from the hook to the cadence, and more take the cadence again. */
export const theme: Maker = maker('theme', 'Theme');
export const contrast: Maker = maker('contrast', 'Contrast');
/** A run-up to the theme, whose tune is the hook, climbing. It ends louder than the section before. */
export const link: Maker = maker('link', 'Build');
export const ending: Maker = maker('ending', 'Ending');

export function barsIn(form: Form): number {
  return sum(form.map(({ bars }) => bars));
}
