import type { Cents, Frames, Normalized, Seconds } from '../../units.ts';
import { BLOCK, BUFFER, type Dsp } from '../core/dsp.ts';
import type { Address } from '../core/heap.ts';
import type { LaneNote } from '../core/lane.ts';

/** Each channel of a stage is two blocks long, since a voice's own blocks start wherever its note did. */
export const STAGE_CHANNEL: number = 2 * BUFFER;

/** Where a part's voices play, and what they all follow. */
export interface Stage {
  /** Left and right, then the sends to General MIDI's reverb and chorus. */
  buffers: Address;
  bend: Cents;
  /** Only where a SoundFont's voices place and send themselves, as General MIDI has them do. */
  channel?: { gain: Normalized; pan: number; reverb: Normalized };
}

/** A note as it starts. After a seek it may be part of the way through. */
export interface Entry {
  note: LaneNote;
  age: Frames;
  /** Into the block. */
  offset: Frames;
}

/** A voice that must make room is gone in this many blocks. */
const CUT = 8;

/** One sounding note, or one layer of it. */
export abstract class Voice {
  readonly note: LaneNote;
  isOver = false;
  /** From its start to its release. */
  held: Seconds;
  protected readonly dsp: Dsp;
  /** At the start of the block that is being made. */
  protected age: Frames;
  /** Room for two filters' states. */
  protected readonly states: Address;
  readonly #offset: Frames;
  #cutLeft = Infinity;

  constructor(dsp: Dsp, { note, age, offset }: Entry) {
    this.dsp = dsp;
    this.note = note;
    this.held = note.held;
    this.age = age;
    this.#offset = offset;
    this.states = dsp.heap.take(16);
  }

  get seconds(): Seconds {
    return this.age / this.dsp.sampleRate;
  }

  get isCut(): boolean {
    return this.#cutLeft < Infinity;
  }

  /** Lets go of the key now, if it is still down. */
  release(): void {
    this.held = Math.min(this.held, this.seconds);
  }

  /** Keeps the key down for so long from the start of the stage's next block. */
  holdFor(left: Seconds): void {
    this.held = (this.age - this.#offset) / this.dsp.sampleRate + left;
  }

  cut(): void {
    this.#cutLeft = Math.min(this.#cutLeft, CUT);
  }

  render(stage: Stage): void {
    const fade = Math.min(1, --this.#cutLeft / CUT);
    this.sound(stage, stage.buffers + 4 * this.#offset, (this.age + BLOCK) / this.dsp.sampleRate, fade);
    this.age += BLOCK;
    if (fade === 0) this.isOver = true;
  }

  free(): void {
    this.dsp.heap.free(this.states);
  }

  /** Adds a block at `out`, moving to where it should be at `end`, times `fade`. */
  protected abstract sound(stage: Stage, out: Address, end: Seconds, fade: Normalized): void;
}

/** The left gain for a pan from -1 to 1, at equal power. The right is that of the opposite pan. */
export function leftGain(pan: number): number {
  return Math.cos(((Math.min(1, Math.max(-1, pan)) + 1) * Math.PI) / 4);
}
