import { cheapest, mod, sum, times } from '../arithmetic.ts';
import { pitchOf } from '../composing/lead-sheet/melody.ts';
import type { Degree } from '../composing/lead-sheet/melody-rules.ts';
import { QUALITIES, tonesOf, type Chord, type Quality } from '../theory/chords.ts';
import { scaleOf, type Key } from '../theory/keys.ts';
import type { Pitch, PitchClass } from '../units.ts';

export function isInKey(pitch: Pitch, key: Key): boolean {
  return scaleOf(key.mode).includes(mod(pitch - key.tonic, 12));
}

/** The step of the key that a pitch is on, or just above. */
export function degreeOf(pitch: Pitch, key: Key): Degree {
  const above = pitch - key.tonic;
  return 7 * Math.floor(above / 12) + scaleOf(key.mode).findLastIndex((step) => step <= mod(above, 12));
}

/** So many steps along the key. From outside it, the first step is onto it. */
export function alongKey(pitch: Pitch, steps: number, key: Key): Pitch {
  return pitchOf(
    degreeOf(pitch, key) + steps + Number(steps < 0 && !isInKey(pitch, key)),
    scaleOf(key.mode),
    key,
  );
}

/** The same step of another key, by the shorter way. A note outside the first keeps its distance from the tonic. */
export function carriedOver(pitch: Pitch, from: Key, to: Key): Pitch {
  const inMode = isInKey(pitch, from) ? pitchOf(degreeOf(pitch, from), scaleOf(to.mode), from) : pitch;
  return inMode + mod(to.tonic - from.tonic + 6, 12) - 6;
}

/** The chord that those notes make in the other key. Where they make none that is known, the plain triad nearest to it. */
export function chordCarriedOver<T extends Chord>(chord: T, from: Key, to: Key): T {
  const carry = (tone: PitchClass): PitchClass => mod(carriedOver(tone + 60, from, to), 12);
  const [root, tones] = [carry(chord.root), tonesOf(chord).map(carry)];
  const misses = (quality: Quality): number => {
    const own = tonesOf({ root, quality, bass: root });
    return (
      own.filter((tone) => !tones.includes(tone)).length * 3 +
      tones.filter((tone) => !own.includes(tone)).length
    );
  };
  return {
    ...chord,
    root,
    bass: carry(chord.bass),
    quality: cheapest([chord.quality, ...QUALITIES], misses),
  };
}

/** A note of one chord, moved as little as it can be to do the same job in another. */
export function refitted(pitch: Pitch, from: Chord, to: Chord, isBass: boolean): Pitch {
  const toward = (tone: PitchClass): Pitch => pitch + mod(tone - pitch + 6, 12) - 6;
  const [old, fresh] = [tonesOf(from), tonesOf(to)];
  const role = old.indexOf(pitch % 12);
  if (isBass && pitch % 12 === from.bass) return toward(to.bass);
  if (role < 0) return pitch;
  if (isBass) return toward(fresh[role] ?? to.root);
  // Of the three ways to lay one triad on the other, the one in which the voices move least.
  const turn = cheapest([0, 1, 2], (by) =>
    sum(times(3, (voice) => Math.abs(mod(fresh[(voice + by) % 3] - old[voice] + 6, 12) - 6))),
  );
  return role < 3
    ? toward(fresh[(role + turn) % 3])
    : toward(cheapest(fresh.length > 3 ? fresh.slice(3) : fresh, (tone) => Math.abs(toward(tone) - pitch)));
}
