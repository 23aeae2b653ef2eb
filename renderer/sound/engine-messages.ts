import type { KeyAction } from '../../shared/edits/key-actions.ts';
import type { CompiledEngine } from '../../shared/engine/core/dsp.ts';
import type { Lane } from '../../shared/engine/core/lane.ts';
import type { Course } from '../../shared/engine/course.ts';
import type { Supply } from '../../shared/engine/samples/sample-store.ts';
import type { Sequence } from '../../shared/engine/sequence.ts';
import type { Frames, Seconds } from '../../shared/units.ts';

// The page sends a sequence to the audio thread, and its lanes to the loader, with one ticket. The loader sends
// samples straight to the audio thread, which acts on the sequence when it hears that the ticket has enough.
// Live keys wait for no ticket. The start of each sample is loaded beforehand, and the audio thread asks for the rest.

export const PROCESSOR = 'halftone-engine';

export type Slot = 'piece' | 'audition';

export type ToEngine =
  | { type: 'connect'; compiled: CompiledEngine<Uint8Array>; loader: MessagePort }
  | { type: 'start'; ticket: number; sequence: Sequence; course: Omit<Course, 'frame'>; lead: Frames }
  | { type: 'replace'; ticket: number; sequence: Sequence; course: Course; notBefore?: Frames }
  | { type: 'audition'; ticket: number; sequence: Sequence }
  | { type: 'steer'; course: Course }
  | { type: 'keys'; sound: Sequence | undefined }
  | { type: 'play'; action: KeyAction }
  | { type: 'stop' };

export type FromEngine =
  | { type: 'connected' }
  | { type: 'started'; ticket: number; course: Course }
  | { type: 'ended'; ticket: number }
  | { type: 'peaks'; peaks: [part: string, peak: number][]; master: number };

export type ToLoader =
  | { type: 'connect'; sampleRate: number; engine: MessagePort }
  | { type: 'load'; slot: Slot; ticket: number; lanes: Lane[]; from: Seconds }
  | { type: 'keys'; lane: Lane | undefined };

export interface LoaderFailure {
  /** Live keys have none. */
  ticket?: number;
  message: string;
}

export interface Delivery {
  supply: Supply;
  ready?: [Slot, ticket: number];
}
