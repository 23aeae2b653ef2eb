import { cheapest, mod } from '../../arithmetic.ts';
import { endOf, shifted, spanAt } from '../../music/score.ts';
import { isChordTone, scaleFor } from '../../theory/chords.ts';
import type { Key } from '../../theory/keys.ts';
import { QUARTER, type Ticks } from '../../units.ts';
import type { Passage, SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Tone } from '../lead-sheet/melody.ts';
import { makeRoom } from '../tune/lay-out.ts';
import { ticksOf, type Place } from './place.ts';

/** A pick-up was written over a likely chord, and is bent to the one that is there. It stays in the key that it leads to. */
function bent(note: Tone, { chords }: SheetSection, key: Key, isAlone: boolean): Tone {
  const chord = spanAt(chords, note.tick);
  const suits = (pitch: number): boolean =>
    isAlone ? isChordTone(pitch, chord) : scaleFor(chord, key).includes(mod(pitch - key.tonic, 12));
  const by = cheapest([0, -1, 1], (each) => (suits(note.pitch + each) ? 0 : 1));
  return { ...note, pitch: note.pitch + by };
}

/** Puts passages end to end. Each makes room for the next one's pick-up, and the first loses its own. */
export function joined(places: readonly Place[], passages: readonly Passage[]): SheetSection[] {
  const sections: SheetSection[] = [];
  let tick: Ticks = 0;
  for (const [index, place] of places.entries()) {
    const { name, role, bars, energy, cue, episode, key, book } = place;
    const before = sections.at(-1);
    const written = shifted(passages[index].melody, tick);
    const early = written.filter((note) => note.tick < tick);
    // An arrival that comes late in its bar keeps a beat, and the pick-up loses what will not fit.
    const from = (before?.melody.at(-1)?.tick ?? -Infinity) + QUARTER;
    const kept = before ? early.filter((note) => note.tick >= from) : [];
    const leadIn = kept.map((note) => bent(note, before!, key, kept.length === 1));
    const chords = shifted(passages[index].chords, tick);
    if (before) Object.assign(before, { leadsTo: chords[0], leadIn });
    if (before && leadIn.length > 0) before.melody = makeRoom(before.melody, leadIn[0].tick);
    const melody = [...leadIn, ...written.slice(early.length)];
    const length = ticksOf(place);
    sections.push({
      name,
      role,
      tick,
      length,
      key,
      metre: book.style.metre,
      photo: 0,
      bars,
      energy,
      cue,
      episode,
      chords,
      melody,
    });
    tick = endOf({ tick, length });
  }
  return sections;
}
