import { cheapest, lerp, mod, times } from '../../arithmetic.ts';
import { cutAt, withChord } from '../../edits/chords.ts';
import { isInKey } from '../../edits/pitches.ts';
import { excerpt } from '../../edits/sections.ts';
import { noteParts, spanAt, type Score } from '../../music/score.ts';
import { chordOf, isChordTone, tonesOf, triadsOf, type Chord } from '../../theory/chords.ts';
import type { Key } from '../../theory/keys.ts';
import { barLength, beatLength } from '../../theory/metre.ts';

/**
 * A chord that leads to the new key's dominant, and is at home in the old key too, or as nearly as
 * can be.
 */
function pivotChord(from: Key, to: Key): Chord {
  const choices = [...triadsOf(to), chordOf('iv', to), chordOf('bVI', to)].filter(
    ({ root }) => root !== (to.tonic + 7) % 12,
  );
  const approach = [5, 2, 9, 8];
  const strangers = (chord: Chord, key: Key): number =>
    tonesOf(chord).filter((tone) => !isInKey(tone, key)).length;
  return cheapest(
    choices,
    (chord) =>
      10 * strangers(chord, from) +
      5 * strangers(chord, to) +
      mod(approach.indexOf(mod(chord.root - to.tonic, 12)), 5),
  );
}

/**
 * Two bars of one passage's accompaniment, on a pivot chord and the next key's dominant, easing
 * into the next tempo. A track with no chords there goes straight on.
 */
export function bridge(from: Score, to: Score): Score | undefined {
  const theme = from.sections.findLast(({ role }) => role === 'theme') ?? from.sections[0];
  const [{ key }] = to.sections;
  const [bar, beat] = [barLength(theme.metre), beatLength(theme.metre)];
  const bars = excerpt(from, { tick: theme.tick, length: 2 * bar });
  if (bars.chords.length === 0 || theme.length < 2 * bar) return undefined;
  const parts = noteParts(bars).map((part) => ({
    ...part,
    notes: ['melody', 'counter'].includes(part.role)
      ? []
      : cutAt(part.notes, 2 * bar).filter(({ tick }) => tick < 2 * bar),
  }));
  const turned = [pivotChord(theme.key, key), chordOf('V7', key)].reduce<Score>(
    (score, chord, index) => withChord(score, { tick: index * bar, length: bar }, chord),
    { ...bars, parts },
  );
  const beats = (2 * bar) / beat;
  return {
    ...turned,
    // Passing notes of the old key have no place here.
    parts: noteParts(turned).map((part) => ({
      ...part,
      notes: part.notes.filter(
        (note) => part.role === 'drums' || isChordTone(note.pitch, spanAt(turned.chords, note.tick)),
      ),
    })),
    sections: [{ ...bars.sections[0], name: 'Bridge', role: 'link', key }],
    tempos: times(beats, (index) => ({
      tick: index * beat,
      bpm: Math.round(10 * lerp(from.tempos[0].bpm, to.tempos[0].bpm, (index + 1) / (beats + 1))) / 10,
    })),
  };
}
