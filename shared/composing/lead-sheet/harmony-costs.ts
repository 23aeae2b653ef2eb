import { mod, times } from '../../arithmetic.ts';
import { endOf, overlap, spanAt, type ChordSpan, type Span } from '../../music/score.ts';
import { rubs, tonesOf } from '../../theory/chords.ts';
import { scaleOf } from '../../theory/keys.ts';
import { beatLength, stressAt } from '../../theory/metre.ts';
import type { PitchClass } from '../../units.ts';
import type { MelodyBrief } from './melody.ts';
import { FORBIDDEN } from './melody-rules.ts';

/** A note that is pushed ahead of a change of chord belongs to the chord that it is held into. */
export function chordUnder(note: Span, chords: readonly ChordSpan[]): ChordSpan {
  const first = spanAt(chords, note.tick);
  const last = spanAt(chords, endOf(note) - 1);
  return overlap(note, last) > overlap(note, first) ? last : first;
}

function grinds(tone: PitchClass, tones: readonly PitchClass[], among = tones.length): boolean {
  for (let role = 0; role < among; role++) if (rubs(tone, tones[role])) return true;
  return false;
}

/** How each of the twelve pitch classes would sit on a note's chord, given how much the ear will dwell on it. */
export function harmonyCosts(
  { notes, chords, key, metre }: MelodyBrief,
  at: number,
  chord: ChordSpan,
): number[] {
  const note = notes[at];
  const tones = tonesOf(chord);
  const stress = stressAt(note.tick, metre);
  const beats = note.length / beatLength(metre);
  const isLastBeforeRest = at + 1 === notes.length || notes[at + 1].tick !== endOf(note);
  const mustBelong =
    beats > 1 || isLastBeforeRest || (at === 0 && note.tick >= 0) || note.close !== undefined;
  const others = chords.filter((other) => other !== chord && overlap(note, other) > 0);
  // Just after a chord on a lowered step, a passing note on the step as it was is a false relation.
  const { root: lowered } = spanAt(chords, chord.tick - 1);
  const contradiction = scaleOf(key.mode).includes(mod(lowered - key.tonic, 12)) ? -1 : (lowered + 1) % 12;

  return times(12, (tone) => {
    const [role, step] = [tones.indexOf(tone), mod(tone - key.tonic, 12)];
    if (note.close === 'full') return step === 0 ? 0 : 2 * FORBIDDEN;
    if (role < 0) {
      if (mustBelong) return FORBIDDEN;
      if (tone === contradiction) return stress >= 2 ? FORBIDDEN : 5;
      // On a strong beat only a leaning note will do: short, and a whole tone from its resolution.
      if (stress >= 2) return grinds(tone, tones, 3) ? FORBIDDEN : 1.3;
      return 0.1 + beats * (grinds(tone, tones, 3) ? 1.3 : 0.4);
    }

    let cost = 0;
    for (const other of others) {
      if (tonesOf(other).includes(tone)) continue;
      // A suspended fourth falls with its chord.
      const isLeftHanging = role === 1 && other.root === chord.root && other.tick > chord.tick;
      if (isLeftHanging || overlap(note, other) >= beatLength(metre))
        cost += grinds(tone, tonesOf(other)) ? 8 : 2.5;
      else if (grinds(tone, tonesOf(other))) cost += 1.5;
    }
    // The root over a major seventh, or the seventh over its bass, is a chord tone that still rubs.
    if (grinds(tone, tones)) cost += 0.6 * Math.min(beats, 3);
    if (role > 2 && !scaleOf(key.mode).includes(step)) cost += 2;
    if (role > 2 && (note.close || beats >= 2)) cost += 0.8;
    if (note.close === 'half' && step === 0) cost += 6;
    // A third or a sixth above the bass rings fuller than an octave, and a bass's third is not doubled.
    if (stress >= 2 && tone === chord.bass) cost += chord.bass === chord.root ? 0.5 : 1.6;
    return cost;
  });
}
