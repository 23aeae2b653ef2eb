import { times } from '../../arithmetic.ts';
import { endOf, shifted, spanAt, type Span } from '../../music/score.ts';
import { barLength } from '../../theory/metre.ts';
import { EIGHTH, type Ticks } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Tone } from '../lead-sheet/melody.ts';
import type { Voicings } from './voicing.ts';

/**
 * A bar of accompaniment in equal steps. Digits are notes of the voicing, several at once for a chord;
 * "-" holds, "." rests, and a leading ">" accents or "," softens.
 * A "|" starts another bar; the bars take turns.
 */
export type Figure = string;

/** A figure for each section. */
export type Figures = (section: SheetSection) => Figure;

/** A note for a part to play. Its velocity comes later, from the section, the phrase and `accent`. */
export interface Stroke extends Tone {
  /** Added to the velocity. */
  accent?: number;
}

export interface Hit extends Span {
  voices: number[];
  accent: number;
}

/** From one note to the next in a rolled chord. */
const ROLL: Ticks = 15;
const ACCENTS: Record<string, number> = { '>': 10, ',': -14 };

export function hitsOf(figure: Figure, bar: Ticks): Hit[] {
  const steps = figure.trim().split(/\s+/);
  const step = bar / steps.length;
  const hits: Hit[] = [];
  for (const [index, word] of steps.entries()) {
    if (word === '-') hits[hits.length - 1].length += step;
    else if (word !== '.') {
      hits.push({
        tick: index * step,
        length: step,
        voices: word.match(/\d/g)!.map(Number),
        accent: ACCENTS[word[0]] ?? 0,
      });
    }
  }
  return hits;
}

/** Plays a figure from its start on each chord, as a hand does with a broken chord. */
export function broken(section: SheetSection, voicings: Voicings, figure: Figure): Stroke[] {
  const bar = barLength(section.metre);
  const bars = figure.split('|').map((each) => hitsOf(each, bar));
  return section.chords.flatMap((chord, index) =>
    bars[Math.floor((chord.tick - section.tick) / bar) % bars.length]
      .filter(({ tick }) => tick < chord.length)
      .flatMap((hit) => strike({ ...hit, tick: chord.tick + hit.tick }, voicings[index], endOf(chord))),
  );
}

/**
 * Keeps a figure's rhythm through the bar, whatever the chords do.
 * A note held into a new chord is struck again.
 */
export function comped(section: SheetSection, voicings: Voicings, figure: Figure): Stroke[] {
  const bar = barLength(section.metre);
  const bars = figure.split('|').map((each) => hitsOf(each, bar));
  const strokes: Stroke[] = [];
  for (let index = 0; index < section.bars; index++) {
    for (const hit of bars[index % bars.length]) {
      const start = section.tick + index * bar + hit.tick;
      for (let tick = start; tick < Math.min(start + hit.length, endOf(section));) {
        const chord = spanAt(section.chords, tick);
        const rest = { ...hit, tick, length: start + hit.length - tick };
        strokes.push(...strike(rest, voicings[section.chords.indexOf(chord)], endOf(chord)));
        tick = endOf(chord);
      }
    }
  }
  return strokes;
}

/**
 * Like `comped`, but a chord that is struck an eighth before a change is already the new one, and is held over.
 * A chord that the figure would miss is struck where it starts.
 */
export function anticipated(section: SheetSection, voicings: Voicings, figure: Figure): Stroke[] {
  const early = section.chords.map((chord, index) =>
    index ? { ...chord, tick: chord.tick - EIGHTH } : chord,
  );
  const bar = barLength(section.metre);
  const bars = figure.split('|').map((each) => hitsOf(each, bar));
  const figured = times(Math.ceil(section.bars), (index) =>
    shifted(bars[index % bars.length], section.tick + index * bar),
  ).flat();
  const missed = section.chords
    .filter((_, index) => !figured.some(({ tick }) => spanAt(early, tick) === early[index]))
    .map(({ tick }) => ({ ...figured[0], tick, length: 3 * EIGHTH }));
  const hits = [...figured, ...missed].sort((a, b) => a.tick - b.tick);
  return hits.flatMap((hit, at) => {
    const index = early.indexOf(spanAt(early, hit.tick));
    const isAhead = hit.tick < section.chords[index].tick;
    const length = isAhead ? Math.min(3 * EIGHTH, (hits[at + 1]?.tick ?? Infinity) - hit.tick) : hit.length;
    return strike({ ...hit, length }, voicings[index], endOf(section.chords[index]));
  });
}

/** Holds each chord, and ties the notes that the next one shares. */
export function sustained(section: SheetSection, voicings: Voicings): Stroke[] {
  const strokes: Stroke[] = [];
  for (const [index, { tick, length }] of section.chords.entries()) {
    for (const pitch of new Set(voicings[index])) {
      // Tied for two bars at most, since a sampled note fades.
      const held = strokes.find(
        (each) => each.pitch === pitch && endOf(each) === tick && each.length < 2 * barLength(section.metre),
      );
      if (held) held.length += length;
      else strokes.push({ tick, length, pitch });
    }
  }
  return strokes;
}

/** A digit past the top of a voicing goes round again an octave up. */
function strike({ tick, length, voices, accent }: Hit, voicing: number[], until: Ticks): Stroke[] {
  const pitches = voices.map(
    (voice) => voicing[voice % voicing.length] + 12 * Math.floor(voice / voicing.length),
  );
  return [...new Set(pitches)].map((pitch) => ({
    tick,
    length: Math.min(length, until - tick),
    pitch,
    accent,
  }));
}

/** The strokes that start within some bars of a section. Negative bars count from its end. */
export function inBars<T extends Span>(
  section: SheetSection,
  strokes: readonly T[],
  from: number,
  to: number = section.bars,
): T[] {
  const [start, end] = [from, to].map(
    (bar) => section.tick + (bar < 0 ? section.bars + bar : bar) * barLength(section.metre),
  );
  return strokes
    .filter(({ tick }) => tick >= start && tick < end)
    .map((each) => ({ ...each, length: Math.min(each.length, end - each.tick) }));
}

/** Lays a figure over a section's chords. */
export type Hand = (section: SheetSection, voicings: Voicings, figure: Figure) => Stroke[];

export interface Accompanist {
  hand: Hand;
  voice: (section: SheetSection) => Voicings;
  /** The notes of the last chord, as a figure names them, and the time between them. */
  lands: readonly [voices: string, spread?: Ticks];
}

/** Plays figures through a piece, and in the ending stops at the last chord and holds it. */
export function accompanist({
  hand,
  voice,
  lands: [voices, spread = 0],
}: Accompanist): (figure?: Figure | Figures) => (section: SheetSection) => Stroke[] {
  return (figure = '') =>
    (section) => {
      const voicings = voice(section);
      const strokes = hand(section, voicings, typeof figure === 'string' ? figure : figure(section));
      if (section.role !== 'ending') return strokes;
      const last = section.chords[section.chords.length - 1];
      const held = strike(
        {
          ...last,
          voices: voices
            .split('')
            .map(Number)
            .filter((each) => each < voicings[voicings.length - 1].length),
          accent: 0,
        },
        voicings[voicings.length - 1],
        endOf(last),
      );
      const apart = Math.min(spread, Math.floor(last.length / (2 * held.length)));
      return [
        ...inBars(section, strokes, 0, (last.tick - section.tick) / barLength(section.metre)),
        ...held.map((stroke, i) => ({
          ...stroke,
          tick: stroke.tick + i * apart,
          length: stroke.length - i * apart,
        })),
      ];
    };
}

/** A chord that is wider than a hand's ninth is rolled up from the bass. */
export function withinReach(strokes: readonly Stroke[]): Stroke[] {
  return [...Map.groupBy(strokes, ({ tick }) => tick).values()].flatMap((chord) => {
    const rising = chord.toSorted((a, b) => a.pitch - b.pitch);
    const lag = rising[rising.length - 1].pitch - rising[0].pitch > 14 ? ROLL : 0;
    return rising.map((stroke, at) => ({
      ...stroke,
      tick: stroke.tick + at * lag,
      length: stroke.length - at * lag,
    }));
  });
}
