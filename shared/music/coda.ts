import { lerp } from '../arithmetic.ts';
import { writeMelody, type MelodyBrief, type Tone } from './melody.ts';
import { barLength } from './metre.ts';
import type { PlannedNote } from './phrase-plan.ts';

/** The motif once more, a held note, and the tonic over the last chord. */
export function writeCoda(theme: readonly Tone[], brief: Omit<MelodyBrief, 'notes' | 'contour'>): Tone[] {
  const bar = barLength(brief.metre);
  const last = brief.chords[brief.chords.length - 1];
  const motif = theme.filter(({ tick }) => tick < bar);
  const notes: PlannedNote[] = [
    ...motif.map(({ tick, length, pitch }, i) => ({
      tick,
      length,
      inMotif: true,
      move: i ? Math.round(((pitch - motif[i - 1].pitch) * 7) / 12) : undefined,
    })),
    { tick: bar, length: last.tick - bar },
    { tick: last.tick, length: last.length, close: 'full' },
  ];
  const home = theme[theme.length - 1].pitch;
  return writeMelody({ ...brief, notes, contour: (tick) => lerp(home + 4, home, tick / last.tick) });
}
