import { cheapest, lerp, mean } from '../../arithmetic.ts';
import { endOf, spanAt } from '../../music/score.ts';
import { barLength } from '../../theory/metre.ts';
import { pitchesIn } from '../../theory/register.ts';
import type { Ticks } from '../../units.ts';
import { writeMelody, type MelodyBrief, type Tone } from './melody.ts';
import type { PlannedNote } from './phrase-plan.ts';

type Brief = Omit<MelodyBrief, 'notes' | 'contour'>;

/** The theme's first bar and a long note after it, ready to be fitted to other chords. */
function motifOf(theme: readonly Tone[], bar: Ticks, until: Ticks): PlannedNote[] {
  const motif = theme.filter((tone) => endOf(tone) <= bar);
  const next = theme[motif.length];
  const tick = Math.min(next.tick, bar);
  return [...motif, { ...next, tick, length: until - tick }].map(({ pitch, ...span }, i) => ({
    ...span,
    inMotif: true,
    move: i ? Math.round(((pitch - theme[i - 1].pitch) * 7) / 12) : undefined,
  }));
}

/** The motif alone, in an intro's first two bars. */
export function writeForetaste(theme: readonly Tone[], brief: Brief): Tone[] {
  const bar = barLength(brief.metre);
  return writeMelody({
    ...brief,
    notes: motifOf(theme, bar, 1.5 * bar),
    contour: (tick) => spanAt(theme, Math.min(tick, bar)).pitch,
  });
}

/** The motif once more, a held note, and the tonic over the last chord. */
export function writeCoda(theme: readonly Tone[], brief: Brief): Tone[] {
  const bar = barLength(brief.metre);
  const last = brief.chords[brief.chords.length - 1];
  // Where the bar before the last has two chords, the line steps down with them.
  const turn = brief.chords[brief.chords.length - 2].tick;
  const notes: PlannedNote[] = [
    ...motifOf(theme, bar, turn > bar ? turn : last.tick),
    ...(turn > bar ? [{ tick: turn, length: last.tick - turn }] : []),
    { tick: last.tick, length: last.length, close: 'full' },
  ];
  // The tonic nearest to where the motif lies, so that it comes back in its own register.
  const motif = mean(theme.slice(0, 4).map(({ pitch }) => pitch));
  const home = cheapest(pitchesIn(brief.key.tonic, brief.range), (pitch) => Math.abs(pitch + 2 - motif));
  return writeMelody({ ...brief, notes, contour: (tick) => lerp(motif, home, tick / last.tick) });
}
