import { cheapest, mean, mod, sum } from '../../arithmetic.ts';
import { endOf, overlap, spanAt, type ChordSpan, type Span } from '../../music/score.ts';
import { rubs, scaleOver, tonesOf } from '../../theory/chords.ts';
import { isMinor, scaleOf, type Key } from '../../theory/keys.ts';
import { beatLength, stressAt, type Metre } from '../../theory/metre.ts';
import { QUARTER, type Pitch } from '../../units.ts';
import {
  continuationCost,
  FORBIDDEN,
  lineCost,
  type Candidate,
  type Degree,
  type Idiom,
  type PlannedNote,
  type Slot,
} from './melody-rules.ts';

/** A note of a lead sheet: no dynamics yet. */
export interface Tone extends Span {
  pitch: Pitch;
}

export interface MelodyBrief {
  notes: readonly PlannedNote[];
  chords: readonly ChordSpan[];
  key: Key;
  metre: Metre;
  range: readonly [low: Pitch, high: Pitch];
  idiom: Idiom;
  /** The pitch that the picture asks for at a tick. */
  contour: (tick: number) => number;
}

const BEAM = 40;
/** Lines that end on the same two notes have much the same future, so few of them are kept. */
const KEPT_PER_ENDING = 4;
/** The cost of each squared semitone between a note and the contour. */
const CONTOUR_COST = 0.042;
const FURTHEST_FROM_CONTOUR = 12;
/** The cost of a note other than the one that was given. */
const CHANGE_COST = 3;

/** A line, and a note that might come next. */
interface Step {
  line: Candidate[];
  next: Candidate;
  cost: number;
  /** Equal for steps whose last two notes are. */
  ending: number;
}

/** Puts a step among the best, which run from the cheapest, and drops any for which that leaves no room. */
function admit(steps: Step[], step: Step): void {
  let alike = 0;
  let free = steps.length;
  for (let at = 0; at < steps.length; at++)
    if (steps[at].ending === step.ending && ++alike === KEPT_PER_ENDING) free = at;
  if (free === BEAM) free--;
  if (free < steps.length && steps[free].cost <= step.cost) return;
  for (; free > 0 && steps[free - 1].cost > step.cost; free--) steps[free] = steps[free - 1];
  steps[free] = step;
}

/** A beam search for the line nearest the contour that keeps the rules in `melody-rules.ts`. */
export function writeMelody(brief: MelodyBrief): Tone[] {
  const slots = brief.notes.map((_, at) => slotFor(brief, at));
  let beam: { line: Candidate[]; cost: number }[] = [{ line: [], cost: 0 }];
  for (const slot of slots) {
    const steps: Step[] = [];
    for (const { line, cost: before } of beam) {
      const last = line.at(-1)?.degree ?? 0;
      for (const next of slot.candidates) {
        const bar = steps.length === BEAM ? steps[BEAM - 1].cost : Infinity;
        // No rule gives anything back, so most steps are out before the rules are asked.
        if (before + next.cost >= bar) continue;
        const cost = before + next.cost + continuationCost(slots, line, next);
        if (cost < bar) admit(steps, { line, next, cost, ending: last * 128 + next.degree });
      }
    }
    beam = steps.map(({ line, next, cost }) => ({ line: [...line, next], cost }));
  }
  const best = cheapest(beam, ({ line, cost }) => cost + lineCost(line));
  return slots.map(({ tick, length }, at) => ({ tick, length, pitch: best.line[at].pitch }));
}

export function pitchOf(degree: Degree, scale: readonly number[], key: Key): Pitch {
  return key.tonic + 12 * Math.floor(degree / 7) + scale[mod(degree, 7)];
}

/** The steps of a scale from one pitch to another, as near as their semitones tell. */
export function stepsBetween(from: Pitch, to: Pitch): number {
  return Math.sign(to - from) * Math.round((Math.abs(to - from) * 7) / 12 - 0.01);
}

function slotFor(brief: MelodyBrief, at: number): Slot {
  const { notes, chords, key, range, idiom, contour } = brief;
  const note = notes[at];
  const before = notes[at - 1];
  const chord = chordUnder(note, chords);
  const scale = scaleOver(chord, key);
  // A note that will come back exactly has to suit each place where it does.
  const places = notes.flatMap((other, index) =>
    index === at || (other.isExact && other.echoOf === at)
      ? [{ index, under: chordUnder(other, chords) }]
      : [],
  );
  const wanted = note.given ?? mean(places.map(({ index }) => contour(notes[index].tick)));
  const outsidePentatonic = isMinor(key.mode) ? [1, 5] : [3, 6];
  const candidates: Candidate[] = [];
  const [low, high] = note.isFixed
    ? [wanted, wanted]
    : [
        Math.max(range[0], wanted - FURTHEST_FROM_CONTOUR),
        Math.min(range[1], wanted + FURTHEST_FROM_CONTOUR),
      ];
  const tones = tonesOf(chord);
  for (
    let degree = 7 * Math.floor((low - key.tonic) / 12);
    candidates.length === 0 || pitchOf(degree, scale, key) <= high;
    degree++
  ) {
    if (pitchOf(degree, scale, key) < low) continue;
    const pitch = note.isFixed ? wanted : pitchOf(degree, scale, key);
    const discomfort = sum(
      places.map(({ index, under }) =>
        Math.min(index === at ? Infinity : 5, harmonyCost(brief, index, under, pitch)),
      ),
    );
    const cost =
      (note.isExact ? 0 : note.climbs ? 2 : 1) * CONTOUR_COST * (pitch - wanted) ** 2 +
      discomfort +
      (pitch === (note.given ?? pitch) ? 0 : CHANGE_COST) +
      (outsidePentatonic.includes(mod(degree, 7)) ? idiom.semitoneSteps : 0);
    const inChord = tones.includes(pitch % 12);
    candidates.push({ degree, pitch, inChord, leads: inChord && mod(pitch - key.tonic, 12) === 11, cost });
  }
  const least = Math.min(...candidates.map(({ cost }) => cost));
  return {
    // Field by field: a spread would give slots many shapes, which slows every rule that reads them.
    tick: note.tick,
    length: note.length,
    move: note.move,
    isExact: note.isExact,
    climbs: note.climbs,
    inMotif: note.inMotif,
    echoOf: note.echoOf,
    echoesMove: note.echoesMove,
    close: note.close,
    idiom,
    candidates: candidates.filter(({ cost }) => cost < least + FORBIDDEN / 2),
    bass: chord.bass,
    newChord: !before || chordUnder(before, chords) !== chord,
    afterBreath: !before || endOf(before) < note.tick || before.length >= 3 * QUARTER,
  };
}

/** A note that is pushed ahead of a change of chord belongs to the chord that it is held into. */
function chordUnder(note: Span, chords: readonly ChordSpan[]): ChordSpan {
  const first = spanAt(chords, note.tick);
  const last = spanAt(chords, endOf(note) - 1);
  return overlap(note, last) > overlap(note, first) ? last : first;
}

/** How a pitch sits on its chord, given how much the ear will dwell on it. */
function harmonyCost(
  { notes, chords, key, metre }: MelodyBrief,
  at: number,
  chord: ChordSpan,
  pitch: Pitch,
): number {
  const note = notes[at];
  const tones = tonesOf(chord);
  const role = tones.indexOf(pitch % 12);
  const stress = stressAt(note.tick, metre);
  const beats = note.length / beatLength(metre);
  const isLastBeforeRest = notes[at + 1]?.tick !== endOf(note);
  const step = mod(pitch - key.tonic, 12);

  if (note.close === 'full') return step === 0 ? 0 : 2 * FORBIDDEN;
  if (role < 0) {
    if (beats > 1 || isLastBeforeRest || (at === 0 && note.tick >= 0) || note.close) return FORBIDDEN;
    const grinds = tones.slice(0, 3).some((tone) => rubs(pitch, tone));
    // On a strong beat only a leaning note will do: short, and a whole tone from its resolution.
    if (stress >= 2) return grinds ? FORBIDDEN : 1.3;
    return 0.1 + beats * (grinds ? 1.3 : 0.4);
  }

  let cost = 0;
  for (const other of chords) {
    if (other === chord || !overlap(note, other) || tonesOf(other).includes(pitch % 12)) continue;
    const grinds = tonesOf(other).some((tone) => rubs(pitch, tone));
    if (overlap(note, other) >= beatLength(metre)) cost += grinds ? 8 : 2.5;
    else if (grinds) cost += 1.5;
  }
  // The root over a major seventh, or the seventh over its bass, is a chord tone that still rubs.
  if (tones.some((tone) => rubs(pitch, tone))) cost += 0.6 * Math.min(beats, 3);
  if (role > 2 && !scaleOf(key.mode).includes(step)) cost += 2;
  if (role > 2 && (note.close || beats >= 2)) cost += 0.8;
  if (note.close === 'half' && step === 0) cost += 6;
  // A third or a sixth above the bass rings fuller than an octave, and a bass's third is not doubled.
  if (stress >= 2 && pitch % 12 === chord.bass) cost += chord.bass === chord.root ? 0.5 : 1.6;
  return cost;
}
