import { cheapest, mean, mod, times } from '../../arithmetic.ts';
import { endOf, type ChordSpan, type Span } from '../../music/score.ts';
import { scaleFor, tonesOf } from '../../theory/chords.ts';
import { isMinor, type Key } from '../../theory/keys.ts';
import type { Metre } from '../../theory/metre.ts';
import { QUARTER, type Pitch } from '../../units.ts';
import { chordUnder, harmonyCosts } from './harmony-costs.ts';
import {
  continuationCost,
  FORBIDDEN,
  lineCost,
  type Candidate,
  type Degree,
  type Idiom,
  type Line,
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
  /** Where the chords turn to another key. From there the line keeps to notes which that key has too. */
  turn?: { tick: number; key: Key };
}

const BEAM = 28;
/** A line that costs this much more than the best is not followed up. */
const HOPELESS = 9;
/** Lines that end on the same two notes have much the same future, so few of them are kept. */
const KEPT_PER_ENDING = 4;
/** The cost of each squared semitone between a note and the contour. */
const CONTOUR_COST = 0.042;
const FURTHEST_FROM_CONTOUR = 12;
/** The cost of a note other than the one that was given. */
const CHANGE_COST = 3;
/** The cost of a note that contradicts the key to which the chords have turned. */
const BACKWARD_COST = 9;

/** A line, and a note that might come next. */
interface Step {
  line: Line;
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
  const grounds = groundsOf(brief);
  const slots = grounds.map((_, at) => slotFor(brief, grounds, at));
  // Two sets of lines take turns, so that none is made for each note.
  const stores = [0, 1].map(() => times(BEAM, () => new Int8Array(slots.length)));
  let beam: Step[] = slots[0].candidates
    .slice(0, BEAM)
    .map((next, at) => ({ line: stores[0][at], next, cost: next.cost, ending: 0 }));
  for (let at = 1; ; at++) {
    for (const [index, step] of beam.entries()) {
      stores[at % 2][index].set(step.line);
      step.line = stores[at % 2][index];
      step.line[at - 1] = step.next.degree;
    }
    if (at === slots.length) break;
    const steps: Step[] = [];
    let bar = Infinity;
    for (const { line, next: last, cost: before } of beam) {
      for (const next of slots[at].candidates) {
        // No rule gives anything back, so most steps are out before the rules are asked.
        if (before + next.cost >= bar) break;
        const cost = before + next.cost + continuationCost(slots, at, line, last, next);
        if (cost >= bar) continue;
        admit(steps, { line, next, cost, ending: last.degree * 128 + next.degree });
        bar = Math.min(steps[0].cost + HOPELESS, steps.length === BEAM ? steps[BEAM - 1].cost : Infinity);
      }
    }
    beam = steps;
  }
  const best = cheapest(beam, ({ line, cost }) => cost + lineCost(line));
  return slots.map(({ tick, length, candidates }, at) => ({
    tick,
    length,
    pitch: candidates.find(({ degree }) => degree === best.line[at])!.pitch,
  }));
}

export function pitchOf(degree: Degree, scale: readonly number[], key: Key): Pitch {
  return key.tonic + 12 * Math.floor(degree / 7) + scale[mod(degree, 7)];
}

/** The steps of a scale from one pitch to another, as near as their semitones tell. */
export function stepsBetween(from: Pitch, to: Pitch): number {
  return Math.sign(to - from) * Math.round((Math.abs(to - from) * 7) / 12 - 0.01);
}

/** What is settled about a note before any pitch is chosen. */
interface Ground {
  chord: ChordSpan;
  /** By pitch class. */
  costs: number[];
  /** The pitches that the contour asks for, at each place where the note will be heard. */
  heights: number[];
}

/** A note that will come back exactly has to suit each place where it does, though less than its own. */
function groundsOf(brief: MelodyBrief): Ground[] {
  const grounds = brief.notes.map((note, at) => {
    const chord = chordUnder(note, brief.chords);
    const costs = harmonyCosts(brief, at, chord);
    if (brief.turn && endOf(note) > brief.turn.tick) {
      const { key } = brief.turn;
      const scale = scaleFor(chord, key);
      for (let tone = 0; tone < 12; tone++)
        if (!scale.includes(mod(tone - key.tonic, 12))) costs[tone] += BACKWARD_COST;
    }
    return { chord, costs, heights: [note.given ?? brief.contour(note.tick)] };
  });
  for (const [at, { isExact, echoOf }] of brief.notes.entries()) {
    if (!isExact) continue;
    const model = grounds[echoOf!];
    for (let tone = 0; tone < 12; tone++) model.costs[tone] += Math.min(5, grounds[at].costs[tone]);
    model.heights.push(grounds[at].heights[0]);
  }
  return grounds;
}

function slotFor({ notes, key, range, idiom }: MelodyBrief, grounds: readonly Ground[], at: number): Slot {
  const [note, before] = [notes[at], at > 0 ? notes[at - 1] : undefined];
  const { chord, costs, heights } = grounds[at];
  const [scale, tones, wanted] = [scaleFor(chord, key), tonesOf(chord), mean(heights)];
  const { given, isFixed } = note;
  const outsidePentatonic = isMinor(key.mode) ? [1, 5] : [3, 6];
  const pull = CONTOUR_COST * (note.isExact ? 0 : note.climbs ? 2 : 1);
  const low = isFixed ? wanted : Math.max(range[0], wanted - FURTHEST_FROM_CONTOUR);
  const high = isFixed ? wanted : Math.min(note.most ?? range[1], wanted + FURTHEST_FROM_CONTOUR);
  const candidates: Candidate[] = [];
  for (let degree = 7 * Math.floor((low - key.tonic) / 12); ; degree++) {
    const onScale = pitchOf(degree, scale, key);
    if (onScale > high && candidates.length > 0) break;
    if (onScale < low) continue;
    const pitch = isFixed ? given! : onScale;
    const cost =
      pull * (pitch - wanted) ** 2 +
      costs[pitch % 12] +
      (pitch === (given ?? pitch) ? 0 : CHANGE_COST) +
      (outsidePentatonic.includes(mod(degree, 7)) ? idiom.semitoneSteps : 0);
    const inChord = tones.includes(pitch % 12);
    candidates.push({ degree, pitch, inChord, leads: inChord && mod(pitch - key.tonic, 12) === 11, cost });
  }
  candidates.sort((a, b) => a.cost - b.cost);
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
    candidates: candidates.filter(({ cost }) => cost < candidates[0].cost + FORBIDDEN / 2),
    bass: chord.bass,
    newChord: !before || grounds[at - 1].chord !== chord,
    afterBreath: !before || endOf(before) < note.tick || before.length >= 3 * QUARTER,
  };
}
