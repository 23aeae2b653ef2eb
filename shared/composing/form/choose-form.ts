import { clamp, mean, sum } from '../../arithmetic.ts';
import type { Decider } from '../../calibration/decider.ts';
import type { Stream } from '../../calibration/streams.ts';
import type { Features } from '../../deconstruct/deconstruct.ts';
import type { Seconds } from '../../units.ts';
import { barsIn, type Form, type Forms } from '../lead-sheet/form.ts';

/** In the order in which they are heard. */
export const SLOTS = ['waysIn', 'statements', 'middles', 'returns', 'waysOut'] as const;
export type Slot = (typeof SLOTS)[number];
export type Parts = Record<Slot, Form>;

/** In the order in which they are chosen: what matters most has first call on the time. */
const CHOICES: readonly (readonly [Slot, Stream])[] = [
  ['returns', 'return'],
  ['statements', 'form'],
  ['middles', 'middle'],
  ['waysOut', 'wayOut'],
  ['waysIn', 'wayIn'],
];

/** Inside the promised 45 to 120 seconds, with room left for slowing down. */
const [SHORTEST, LONGEST]: Seconds[] = [52, 108];

/** A dramatic piece builds to its climax, and a calm one does not. */
export function optionsFor({ mood }: Decider, forms: Forms, slot: Slot): readonly Form[] {
  if (slot !== 'returns' || (mood !== 'dramatic' && mood !== 'calm')) return forms[slot];
  const suiting = forms.returns.filter(([{ role }]) => (role === 'link') === (mood === 'dramatic'));
  return suiting.length > 0 ? suiting : forms.returns;
}

/** One of each part of a form, which together last a fitting time at this tempo. */
export function chooseParts(decide: Decider, forms: Forms, barSeconds: Seconds): Parts {
  const parts: Partial<Parts> = {};
  for (const [at, [slot, stream]] of CHOICES.entries()) {
    const later = CHOICES.slice(at + 1).map(([each]) => optionsFor(decide, forms, each).map(barsIn));
    const [least, most] = [Math.min, Math.max].map(
      (end) => barsIn(Object.values(parts).flat()) + sum(later.map((lengths) => end(...lengths))),
    );
    const excess = (form: Form): Seconds =>
      Math.max(
        0,
        SHORTEST - (most + barsIn(form)) * barSeconds,
        (least + barsIn(form)) * barSeconds - LONGEST,
      );
    const options = optionsFor(decide, forms, slot);
    const best = Math.min(...options.map(excess));
    parts[slot] = decide.any(
      stream,
      options.filter((form) => excess(form) === best),
    );
  }
  return parts as Parts;
}

/** With each whole theme stretched to one of these lengths, if there is time for that. */
export function chooseForm(
  decide: Decider,
  forms: Forms,
  barSeconds: Seconds,
  themeLengths: readonly number[],
): Form {
  const parts = chooseParts(decide, forms, barSeconds);
  const form = SLOTS.flatMap((slot) => parts[slot]);
  const bars = decide.any('themeLength', themeLengths);
  const stretched = form.map((section) =>
    section.role === 'theme' && section.bars === 8 ? { ...section, bars } : section,
  );
  return barsIn(stretched) * barSeconds <= LONGEST ? stretched : form;
}

/** The sections read the picture in bands from the top. A lighter or busier band is played with more life. */
export function bandLift(
  { rowAverageGray, rowEdgeStrength, averageGray, edgeStrength }: Features,
  band: number,
  bands: number,
): number {
  const inBand = (rows: number[]): number =>
    mean(rows.slice(Math.floor((band * rows.length) / bands), Math.ceil(((band + 1) * rows.length) / bands)));
  const lift = 0.25 * (inBand(rowAverageGray) - averageGray) + (inBand(rowEdgeStrength) - edgeStrength);
  return clamp(lift, -0.04, 0.04);
}
