import { endOf } from '../../music/score.ts';
import { barLength } from '../../theory/metre.ts';
import type { LeadSheet, SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { ActionPlan } from './action-plan.ts';
import { joined } from './join.ts';
import { passagesFor } from './passages.ts';
import type { Place } from './place.ts';

/** The tune and the chords go on from one part to the next. */
function divided(whole: SheetSection, parts: readonly Place[]): SheetSection[] {
  let tick = whole.tick;
  const sections = parts.map(({ name, bars, energy, cue }, at): SheetSection => {
    const from = tick;
    const to = (tick = at === parts.length - 1 ? endOf(whole) : from + bars * barLength(whole.metre));
    const chords = whole.chords.flatMap((chord) => {
      const [start, end] = [Math.max(from, chord.tick), Math.min(to, endOf(chord))];
      return start < end ? [{ ...chord, tick: start, length: end - start }] : [];
    });
    const melody = whole.melody.filter((note) => (at === 0 || note.tick >= from) && note.tick < to);
    return { ...whole, name, bars, energy, cue, tick: from, length: to - from, chords, melody };
  });
  return sections.map((section, at) =>
    sections[at + 1] ? { ...section, leadsTo: sections[at + 1].chords[0], leadIn: [] } : section,
  );
}

export function writeActionSheet({ key, bpm, places, parts, tail }: ActionPlan): LeadSheet {
  const sections = joined(places, passagesFor(places)).flatMap((whole, at) => divided(whole, parts[at]));
  return { key, bpm, tempos: [{ tick: 0, bpm }], sections, tail };
}
