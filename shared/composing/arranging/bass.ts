import { mean, mod, times } from '../../arithmetic.ts';
import { endOf, overlap, spanAt } from '../../music/score.ts';
import { rubs, scaleFor, tonesOf } from '../../theory/chords.ts';
import type { Register } from '../../theory/register.ts';
import { QUARTER } from '../../units.ts';
import type { Passage, SheetSection } from '../lead-sheet/lead-sheet.ts';
import { hitsIn, type Groove } from './drums.ts';
import { comped, type Figure, type Stroke } from './figures.ts';
import { bassLine, type Voicings } from './voicing.ts';

/** For a figure: 0 is the bass note, 1 the next chord tone a fourth or more up, and 2 the octave. */
export function bassRungs(passage: Passage, register: Register): Voicings {
  return bassLine(passage, register).map((pitch, index) => {
    const chord = passage.chords[index];
    const up = [7, 8, 5, 6, 9].find((semitones) =>
      tonesOf(chord)
        .slice(0, 3)
        .includes((pitch + semitones) % 12),
    );
    return [pitch, pitch + (up ?? 12), pitch + 12];
  });
}

/**
 * A figure that strikes with the kick drum, taking its notes in turn from `rungs`, and ends its
 * second bar with a pick-up.
 */
export function withKick({ kick, push }: Groove, rungs: string): Figure {
  const bar = (steps: number[]): string => {
    const hits = [...new Set(steps)].sort((a, b) => a - b);
    // A note is let go a sixteenth before the next, which leaves the kick room.
    return times(16, (step) => {
      if (hits.includes(step)) return (step % 2 ? ',' : '') + rungs[hits.indexOf(step) % rungs.length];
      return hits.includes(step + 1) && !hits.includes(step - 1) ? '.' : '-';
    }).join(' ');
  };
  const [kicks, pushes] = [kick, push].map((line) => hitsIn(line).map(({ step }) => step));
  const withPickUp = pushes.some((step) => step >= 12) ? pushes : [...pushes, 14];
  return `${bar(kicks)} | ${bar([...kicks, ...withPickUp])}`;
}

/** Like `comped`, but the first note under each chord is its bass, wherever the figure has got to. */
export function rooted(section: SheetSection, voicings: Voicings, figure: Figure): Stroke[] {
  return comped(section, voicings, figure).map((stroke, index, strokes) => {
    const chord = spanAt(section.chords, stroke.tick);
    const isFirst = index === 0 || strokes[index - 1].tick < chord.tick;
    return isFirst ? { ...stroke, pitch: voicings[section.chords.indexOf(chord)][0] } : stroke;
  });
}

/** Like `rooted`, but a short last note under a chord steps into the bass note of the next, if that is within reach. */
export function walked(section: SheetSection, voicings: Voicings, figure: Figure): Stroke[] {
  const { chords, melody, key } = section;
  return rooted(section, voicings, figure).map((stroke, index, strokes) => {
    const chord = spanAt(chords, stroke.tick);
    const at = chords.indexOf(chord);
    const next = chords[at + 1] ?? section.leadsTo;
    const isLast = (strokes[index + 1]?.tick ?? Infinity) >= endOf(chord);
    if (
      !next ||
      next.bass === chord.bass ||
      !isLast ||
      (strokes[index - 1]?.tick ?? -1) < chord.tick ||
      endOf(chord) - stroke.tick > QUARTER
    )
      return stroke;

    const [from] = voicings[at];
    // The next section will start about the middle of the register.
    const middle = Math.round(mean(voicings.map(([bass]) => bass)));
    const goal = voicings[at + 1]?.[0] ?? middle + mod(next.bass - middle + 6, 12) - 6;
    const scale = scaleFor(chord, key);
    const pitch = [1, 2]
      .map((semitones) => goal - Math.sign(goal - from) * semitones)
      .find(
        (each) =>
          scale.includes(mod(each - key.tonic, 12)) &&
          !melody.some((note) => overlap(note, stroke) && rubs(note.pitch, each)),
      );
    return pitch === undefined || Math.abs(pitch - strokes[index - 1].pitch) > 9
      ? stroke
      : { ...stroke, pitch };
  });
}
