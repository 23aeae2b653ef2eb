import { cheapest, mod, sum } from '../../arithmetic.ts';
import { endOf, overlap, type ChordSpan } from '../../music/score.ts';
import {
  chordOf,
  coloured,
  rubs,
  scaleFor,
  tonesOf,
  triadsOf,
  type Chord,
  type Colours,
} from '../../theory/chords.ts';
import type { Key } from '../../theory/keys.ts';
import { barLength, beatLength, stressAt, type Metre } from '../../theory/metre.ts';
import type { Ticks } from '../../units.ts';
import type { Passage } from '../lead-sheet/lead-sheet.ts';
import type { Tone } from '../lead-sheet/melody.ts';
import { tonicOf } from './assemble.ts';
import { mayFollow } from './succession.ts';

/** What a root's move costs, by its semitones upward. Falling fifths and thirds and rising steps sound meant. */
const ROOT_MOVES = [0.8, 0.1, 0.1, 0.7, 0.6, 0, 9, 0.3, 0.1, 0.1, 0.4, 0.4];
/** The cost of leaving a chord as it was, against the tune's discomfort on another. */
const UNCHANGED = 1.4;

function misfit(melody: readonly Tone[], chord: ChordSpan, key: Key, metre: Metre): number {
  const [tones, scale] = [tonesOf(chord), scaleFor(chord, key)];
  return sum(
    melody.map((note, at) => {
      const beats = overlap(note, chord) / beatLength(metre);
      if (beats === 0 || tones.includes(note.pitch % 12)) return 0;
      if (!scale.includes(mod(note.pitch - key.tonic, 12))) return 9;
      const passes =
        Math.abs((melody[at + 1]?.pitch ?? 0) - note.pitch) <= 2 && melody[at + 1].tick === endOf(note);
      const weight = (stressAt(note.tick, metre) >= 2 ? 2 : 0.6) * (passes ? 1 : 3);
      return beats * weight * (tones.slice(0, 3).some((tone) => rubs(tone, note.pitch)) ? 2.5 : 0.5);
    }),
  );
}

/**
 * The same tune over other chords of the key, each of which shares two notes with the one whose place it takes, and
 * so does much the same job. The cadences stay, and so does all before `from`.
 */
export function recoloured(
  { chords, melody }: Passage,
  key: Key,
  metre: Metre,
  colours: Colours = {},
  from: Ticks = 0,
): Passage {
  const palette: Chord[] = [
    ...triadsOf(key).filter(({ root }) => root !== (key.tonic + 7) % 12),
    chordOf(`${tonicOf(key)}/3`, key),
  ].map((chord) => coloured(chord, key, colours));
  const bar = barLength(metre);
  const cadence = Math.min(6 * bar, endOf(chords[chords.length - 1]) - 2 * bar);
  let paths: { chords: ChordSpan[]; cost: number }[] = [{ chords: [], cost: 0 }];
  for (const [at, was] of chords.entries()) {
    const isKin = (chord: Chord): boolean =>
      chord.bass !== was.bass &&
      tonesOf(chord)
        .slice(0, 3)
        .filter((tone) => tonesOf(was).slice(0, 3).includes(tone)).length >= 2;
    // A dominant seventh stays, and so does the chord that prepares it.
    const isPaired = [at, at + 1].some((index) => ['7', '9'].includes(chords[index]?.quality));
    const others =
      was.tick < from || was.tick >= cadence || endOf(was) === 4 * bar || isPaired
        ? []
        : palette.filter(isKin);
    const before = paths;
    paths = [was, ...others.map((chord) => ({ ...was, ...chord }))].map((chord) => {
      const reach = ({ chords: path, cost }: (typeof before)[number]): number => {
        const last = path.at(-1);
        if (!last || (last === chords[at - 1] && chord === was)) return cost + 0.2;
        const rocks = path.at(-2)?.root === chord.root ? 0.5 : 0;
        return cost + rocks + (mayFollow(last, chord, key) ? ROOT_MOVES[mod(chord.root - last.root, 12)] : 9);
      };
      const best = cheapest(before, reach);
      // The first chord is the one whose change is heard most.
      const own =
        misfit(melody, chord, key, metre) + (chord.root === was.root ? UNCHANGED * (at ? 1 : 2) : 0);
      return { chords: [...best.chords, chord], cost: reach(best) + own };
    });
  }
  return { melody, chords: cheapest(paths, ({ cost }) => cost).chords };
}

/** The tonic stays in the bass up to a tick, under each chord that can bear it. */
export function overPedal(chords: readonly ChordSpan[], { tonic }: Key, until: Ticks): ChordSpan[] {
  return chords.map((chord) =>
    chord.tick < until && !tonesOf(chord).some((tone) => rubs(tone, tonic))
      ? { ...chord, bass: tonic }
      : chord,
  );
}
