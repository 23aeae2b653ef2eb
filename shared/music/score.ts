import type { Features } from '../deconstruct/deconstruct.ts';
import type { Insert, Reverb } from '../effects/effects.ts';
import type { Patch } from '../instruments/patch.ts';
import type { Chord } from '../theory/chords.ts';
import type { Key } from '../theory/keys.ts';
import type { Metre } from '../theory/metre.ts';
import type { Decibels, Hertz, Normalized, Pitch, Seconds, Ticks } from '../units.ts';
import type { Action, ScoredVideo } from './action.ts';
import type { Automated, Automation } from './automation.ts';
import type { Direction } from './direction.ts';
import type { Film } from './film.ts';
import type { InstrumentId } from './instruments.ts';

export const SCORE_VERSION = 2;
export const MASTER_RANGE = [-60, 12] as const;

/** A piece of music as plain data. `docs/track-format.md` describes it for other programs. */
export interface Score {
  format: 'halftone-score';
  version: 1 | typeof SCORE_VERSION;
  title: string;
  origin: Origin;
  /** With their features, so that another take needs neither file nor cache. */
  photos: ScorePhoto[];
  /** Ascending; the first is at tick 0. */
  tempos: Tempo[];
  feel: Feel;
  /** End to end, from tick 0. */
  sections: Section[];
  chords: ChordSpan[];
  parts: Part[];
  /** Without it a track has General MIDI's reverb, no delay and no master chain, as in version 1. */
  production?: Production;
  /** The master fader, between the master chain and the limiter. Without it, 0. */
  volume?: Decibels;
  /** How long the sound rings on after the last bar. Without it, as long as its reverb and echoes need. */
  tail?: Seconds;
  /** Only within a library, whose photos it names. A track file has the music alone. */
  film?: Film;
  /** Of a piece for a clip, whose one photo is the frame that gave the theme. */
  action?: Action;
  /** That clip. Like a film, it is only within a library. */
  video?: ScoredVideo;
}

/** What all the parts share: the two effects that they send to, and the master chain. */
export interface Production {
  reverb: Reverb;
  delay: { time: Ticks; feedback?: Normalized; tone?: Hertz };
  /** The whole mix goes through these, and then a limiter. */
  master: Insert[];
  ceiling: Decibels;
}

export interface Origin extends Direction {
  composer: string;
  composerVersion: number;
  calibration: string;
  take: number;
  /** How many further takes of it, or of a piece of it, have been asked for. */
  retakes?: number;
}

export interface ScorePhoto {
  name: string;
  features: Features;
  /** In a suite, the photo's own take. The Score's take counts on from it. */
  take?: number;
  /** In a suite, its passage is from its saved track. */
  fromTrack?: boolean;
}

export interface Span {
  tick: Ticks;
  length: Ticks;
}

export interface Tempo {
  tick: Ticks;
  /** Quarter notes a minute, in every metre. */
  bpm: number;
  /** It is one of the small steps of a line, from the last tempo without this to the next. */
  ramp?: boolean;
}

/** How the notes leave the grid on their way to sound. The Score's own notes stay on it. */
export interface Feel {
  /** 0 is straight; 1 delays every second `swingUnit` as far as a triplet. */
  swing: Normalized;
  swingUnit: Ticks;
  /** 0 is a machine; 1 is a relaxed player. */
  looseness: Normalized;
}

export const SECTION_ROLES = ['intro', 'theme', 'contrast', 'link', 'ending'] as const;
export type SectionRole = (typeof SECTION_ROLES)[number];

export interface Section extends Span {
  name: string;
  role: SectionRole;
  key: Key;
  metre: Metre;
  /** An index into `Score.photos`. */
  photo: number;
  /** It is more of the section before, under another photo, and may start within a bar. */
  continues?: boolean;
}

export interface ChordSpan extends Span, Chord {}

export interface Note extends Span {
  pitch: Pitch;
  /** 1 to 127. */
  velocity: number;
}

export interface Control {
  tick: Ticks;
  kind: 'pedal' | 'expression';
  value: Normalized;
}

export interface Mix {
  volume: Normalized;
  /** From -1, left, to 1, right. */
  pan: number;
  reverb: Normalized;
  delay?: Normalized;
  mute: boolean;
  solo: boolean;
}

export const PART_ROLES = ['melody', 'counter', 'harmony', 'arpeggio', 'bass', 'drums', 'texture'] as const;
export type PartRole = (typeof PART_ROLES)[number];

interface PartBase {
  id: string;
  name: string;
  mix: Mix;
  /** Another take leaves it as it is. */
  locked?: boolean;
  /** Stretches in which it is silent, whatever it holds there. */
  mutedBars?: Span[];
}

export interface NotePart extends PartBase {
  kind: 'notes';
  role: PartRole;
  instrument: InstrumentId;
  notes: Note[];
  controls: Control[];
  patch?: Patch;
  /** In order, between the instrument and the fader. */
  effects?: Insert[];
  duck?: Duck;
  automation?: Automation;
  /** The lanes and controllers that the user has drawn in, which another take leaves alone. */
  drawn?: (Automated | Control['kind'])[];
}

/** The part makes way for each note of another, as under a side-chained compressor. */
export interface Duck {
  /** The other part's id. */
  by: string;
  /** Only for this key of it, such as the kick. */
  pitch?: Pitch;
  depth: Decibels;
  /** The time that it takes to come back. */
  release: Seconds;
}

export interface Clip {
  tick: Ticks;
  /** The id of a recording in the library. */
  recording: string;
  /** The stretch of the recording that plays. */
  offset: Seconds;
  duration: Seconds;
}

export interface AudioPart extends PartBase {
  kind: 'audio';
  clips: Clip[];
}

export type Part = NotePart | AudioPart;

export function endOf({ tick, length }: Span): Ticks {
  return tick + length;
}

export function overlap(a: Span, b: Span): Ticks {
  return Math.max(0, Math.min(endOf(a), endOf(b)) - Math.max(a.tick, b.tick));
}

/** The last of ascending spans to have begun by a tick, or else the first. */
export function spanAt<T extends { tick: Ticks }>(spans: readonly T[], tick: Ticks): T {
  return spans.findLast((span) => span.tick <= tick) ?? spans[0];
}

export function shifted<T extends { tick: Ticks }>(items: readonly T[], by: Ticks): T[] {
  return items.map((item) => ({ ...item, tick: item.tick + by }));
}

export function noteParts(score: Score): NotePart[] {
  return score.parts.filter((part) => part.kind === 'notes');
}

/** The end of the last section, or of a note that outlasts it. */
export function scoreLength(score: Score): Ticks {
  const spans = [...score.sections, ...noteParts(score).flatMap((part) => part.notes)];
  return spans.reduce((end, span) => Math.max(end, endOf(span)), 0);
}

/** The top line of the melody parts, which may hand the tune to each other. */
export function tuneOf(score: Score): Note[] {
  const notes = noteParts(score).flatMap((part) => (part.role === 'melody' ? part.notes : []));
  return notes
    .toSorted((a, b) => a.tick - b.tick || b.pitch - a.pitch)
    .filter((note, i, all) => all[i - 1]?.tick !== note.tick);
}
