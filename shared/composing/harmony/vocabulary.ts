import type { Mode } from '../../theory/keys.ts';
import type { Progression } from '../lead-sheet/progressions.ts';

/** The pieces from which a style's progressions are put together, in one mode. Each is two bars, unless it says. */
export interface Vocabulary {
  /** They start a theme. */
  openings: readonly Progression[];
  /** They carry an opening on, and pause. */
  onwards: readonly Progression[];
  /** They start away from home, from the nearest to the furthest. */
  departures: readonly Progression[];
  /** They come home. */
  closes: readonly Progression[];
  /** They end on the chord that asks for the theme. */
  turns: readonly Progression[];
  /** They can go round and round. */
  vamps: readonly Progression[];
  /** Four bars that gather tension. Their last two will do alone. */
  climbs: readonly Progression[];
  /** They lead to the last chord. */
  codas: readonly Progression[];
}

/** A style must have major and minor. */
export type Vocabularies = Partial<Record<Mode, Vocabulary>> & Record<'major' | 'minor', Vocabulary>;

/** Each list is written as one string, with a bar line between its entries. */
export function vocabulary<Name extends keyof Vocabulary>(
  lists: Record<Name, string>,
): Pick<Vocabulary, Name> {
  return Object.fromEntries(
    Object.entries<string>(lists).map(([name, list]) => [name, list.split('|').map((each) => each.trim())]),
  ) as Record<Name, Progression[]>;
}
