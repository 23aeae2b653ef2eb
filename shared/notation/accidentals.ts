import type { Entry, Head } from './entries.ts';
import { alterIn, octaveOf, type Spelt } from './spelling.ts';
import type { Struck } from './strikes.ts';

/** Follows one staff from bar to bar, and says which notes need a sharp, a flat or a natural. */
export class Accidentals {
  readonly #names: ReadonlyMap<Struck, Spelt>;
  /** How each line or space was last written in the bar before. */
  #before = new Map<string, number>();

  constructor(names: ReadonlyMap<Struck, Spelt>) {
    this.#names = names;
  }

  /** For the entries of all the voices in the next bar. A note that was altered in the last one gets a reminder. */
  in(entries: readonly Entry[], sharps: number): Set<Head> {
    const marked = new Set<Head>();
    const [stated, written] = [new Map<string, number>(), new Map<string, number>()];
    for (const head of entries.toSorted((a, b) => a.tick - b.tick).flatMap(({ heads }) => heads)) {
      const name = this.#names.get(head.note)!;
      const place = name.step + octaveOf(head.note.pitch, name);
      const signed = alterIn(sharps, name.step);
      const last = written.get(place) ?? this.#before.get(place) ?? signed;
      written.set(place, name.alter);
      // A tie carries its accidental over the bar line for that note alone.
      if (head.continues) continue;
      if (name.alter !== (stated.get(place) ?? signed) || name.alter !== last) marked.add(head);
      stated.set(place, name.alter);
    }
    this.#before = written;
    return marked;
  }
}
