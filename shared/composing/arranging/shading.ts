// What the photos of a suite do to the music that is playing while each is on show.
import { cheapest, lerp } from '../../arithmetic.ts';
import { endOf, overlap, spanAt, type PartRole } from '../../music/score.ts';
import { rubs, tonesOf } from '../../theory/chords.ts';
import { barLength } from '../../theory/metre.ts';
import { pitchesIn, type Register } from '../../theory/register.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Stroke } from './figures.ts';

/** The velocity between the darkest photo and the lightest. */
const LIGHT_RANGE = 14;
/** Under a photo with less detail than this, strokes that are softer than that are left out. */
export const PLAIN = 0.3;
/** The energy of a climax. */
const FULL = 0.8;
const SOFTEST: Partial<Record<PartRole, number>> = { harmony: -12, arpeggio: -12, drums: -26 };

/** A light photo is played out, and a plain one with fewer notes. A build or an ending goes its own way, and no photo dims a climax. */
export function shaded(section: SheetSection, strokes: readonly Stroke[], role: PartRole): readonly Stroke[] {
  const { shades } = section;
  if (!shades || section.role === 'link' || section.role === 'ending') return strokes;
  return strokes.flatMap((stroke) => {
    const [{ light: own, busy }, { accent = 0 }] = [spanAt(shades, stroke.tick), stroke];
    const light = section.energy >= FULL ? Math.max(0.5, own) : own;
    if (busy < PLAIN && accent < (SOFTEST[role] ?? -Infinity)) return [];
    return [{ ...stroke, accent: accent + (role === 'melody' ? 0.4 : 1) * LIGHT_RANGE * (light - 0.5) }];
  });
}

/** A slow line with a note of the chord for each photo, which is the higher the lighter that is. */
export function photoLine(section: SheetSection, register: Register): Stroke[] {
  const { shades = [], chords, melody } = section;
  return shades.flatMap(({ tick, light }, at) => {
    if (tick < section.tick) return [];
    const chord = spanAt(chords, tick);
    const end = Math.min(shades[at + 1]?.tick ?? Infinity, endOf(chord), tick + barLength(section.metre));
    const span = { tick, length: end - tick };
    const over = melody.filter((note) => overlap(note, span));
    const pitch = cheapest(
      tonesOf(chord)
        .slice(0, 3)
        .flatMap((tone) => pitchesIn(tone, register)),
      (each) =>
        Math.abs(each - lerp(...register, light)) +
        (over.some((note) => rubs(note.pitch, each)) ? 12 : 0) +
        (over.some((note) => note.pitch <= each) ? 6 : 0),
    );
    return [{ ...span, pitch, accent: -10 }];
  });
}
