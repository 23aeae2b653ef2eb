import { cheapest, mean, mod, sum } from '../../arithmetic.ts';
import { overlap, type ChordSpan } from '../../music/score.ts';
import { rubs, tonesOf } from '../../theory/chords.ts';
import { pitchesIn, type Register } from '../../theory/register.ts';
import { EIGHTH, type Pitch, type PitchClass } from '../../units.ts';
import type { Passage } from '../lead-sheet/lead-sheet.ts';

/** For each chord of a passage, the pitches that a figure plays from, counted from 0. */
export type Voicings = Pitch[][];

/** The closest that two notes may stand without turning to mud, by the lower one. */
function closestAbove(pitch: Pitch): number {
  return pitch < 43 ? 7 : pitch < 48 ? 5 : pitch < 55 ? 3 : 2;
}

/** The lowest melody note over a chord. The accompaniment keeps under it. */
function ceilingOver(chord: ChordSpan, { melody }: Passage): Pitch {
  return Math.min(...melody.filter((tone) => overlap(tone, chord)).map(({ pitch }) => pitch));
}

/** A chord's tones, less any added one that would rub against the melody for more than an eighth. */
function safeTones(chord: ChordSpan, { melody }: Passage): PitchClass[] {
  const rubbing = (tone: PitchClass): number =>
    sum(melody.map((note) => (rubs(note.pitch, tone) ? overlap(note, chord) : 0)));
  return tonesOf(chord).filter((tone, role) => role < 3 || rubbing(tone) <= EIGHTH);
}

/** Each chord's bass note, in the octave that keeps the line smooth. The register must span an octave. */
export function bassLine({ chords }: Passage, register: Register): Pitch[] {
  const middle = mean(register);
  let before = middle;
  return chords.map(({ bass }) => {
    before = cheapest(
      pitchesIn(bass, register),
      (pitch) => Math.abs(pitch - before) + 0.7 * Math.abs(pitch - middle),
    );
    return before;
  });
}

/** The tones above a root. An added one takes the octave's place, where every figure plays it. Where that would be muddy, it lies above the tenth. */
function aboveRoot(bass: Pitch, tones: readonly PitchClass[]): PitchClass[] {
  const [root, third, fifth, added] = tones;
  if (tones.length === 3) return [fifth, root, third, fifth];
  const lower = bass + mod(fifth - root, 12);
  const inner = lower + mod(added - fifth, 12);
  const isClear = inner - lower >= closestAbove(lower) && mod(third - inner, 12) >= closestAbove(inner);
  if (isClear) return [fifth, added, third, fifth];
  return mod(added - root, 12) > 7 ? [fifth, third, added, third] : [fifth, root, third, added];
}

/**
 * Five rungs up from the bass, wide at the bottom as the overtones are:
 * root, fifth, octave, tenth and twelfth.
 */
export function openChords(passage: Passage, bassRegister: Register): Voicings {
  const basses = bassLine(passage, bassRegister);
  return passage.chords.map((chord, index) => {
    const tones = safeTones(chord, passage);
    const [root, third, fifth] = tones;
    const upward =
      chord.bass === root
        ? aboveRoot(basses[index], tones)
        : chord.bass === third
          ? [root, fifth, root, third]
          : chord.bass === fifth
            ? [third, fifth, root, third]
            : [root, third, fifth, root];
    const ceiling = ceilingOver(chord, passage);
    const rungs = [basses[index]];
    for (const tone of upward) {
      const lowest = rungs[rungs.length - 1] + closestAbove(rungs[rungs.length - 1]);
      rungs.push(lowest + mod(tone - lowest, 12));
    }
    // A rung that would reach the tune drops an octave, or else falls back on the one two below.
    for (let rung = 2; rung < rungs.length; rung++) {
      if (rungs[rung] < ceiling - 1) continue;
      const dropped = rungs[rung] - 12;
      const fits =
        dropped >= 48 &&
        dropped < ceiling - 1 &&
        rungs.slice(0, rung).every((other) => Math.abs(other - dropped) >= (dropped < 60 ? 3 : 2));
      rungs[rung] = fits ? dropped : rungs[Math.max(1, rung - 2)];
    }
    return rungs;
  });
}

/**
 * Close chords whose voices each move as little as they can, so that common tones are held.
 * When there are more tones than voices the root goes first, since the bass has it, and then the fifth.
 */
export function closeChords(
  passage: Passage,
  register: Register,
  voices: number,
  place: 'under' | 'around' = 'under',
): Voicings {
  const middle = mean(register);
  let before: Pitch[] | undefined;
  return passage.chords.map((chord) => {
    const [root, third, fifth, ...added] = safeTones(chord, passage);
    const tones = [third, ...added, fifth, root, root, fifth].slice(0, voices);
    const ceiling = place === 'under' ? ceilingOver(chord, passage) : Infinity;
    before = cheapest(arrangements(tones, register), (pitches) => {
      let cost = 0.6 * Math.abs(mean(pitches) - middle) + 4 * Math.max(0, pitches[voices - 1] + 2 - ceiling);
      for (let voice = 0; voice < voices; voice++) {
        if (before) cost += 0.7 * Math.abs(pitches[voice] - before[voice]);
        if (pitches.includes(pitches[voice] + 13)) cost += 14;
        if (voice === 0) continue;
        const gap = pitches[voice] - pitches[voice - 1];
        if (gap === 0) cost += 100;
        else if (gap < closestAbove(pitches[voice - 1]))
          cost += gap === 1 && pitches[voice] > 62 && voice < voices - 1 ? 5 : 30;
        else if (gap > 7) cost += gap - 7;
      }
      return cost;
    });
    return before;
  });
}

/**
 * Drops the second voice from the top by an octave, where there is room, so that a held chord
 * leaves air for other parts.
 */
export function spread(voicings: Voicings): Voicings {
  return voicings.map((pitches) => {
    const dropped = pitches[pitches.length - 2] - 12;
    const isClear = dropped >= 46 && pitches[0] - dropped >= closestAbove(dropped);
    return isClear ? [dropped, ...pitches.toSpliced(-2, 1)] : pitches;
  });
}

/** Every way to put the tones into the register, each from low to high. */
function arrangements(tones: PitchClass[], register: Register): Pitch[][] {
  return tones
    .reduce<Pitch[][]>(
      (ways, tone) => ways.flatMap((way) => pitchesIn(tone, register).map((pitch) => [...way, pitch])),
      [[]],
    )
    .map((way) => way.sort((a, b) => a - b));
}
