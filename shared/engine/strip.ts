import { clamp } from '../arithmetic.ts';
import { INSTRUMENTS } from '../music/instruments.ts';
import type { Frames, Hertz, Seconds } from '../units.ts';
import { readCurve } from './core/curve.ts';
import { BLOCK, BUFFER } from './core/dsp.ts';
import { Fader } from './fader.ts';
import type { Address } from './core/heap.ts';
import { isHeldAt, noteAt, startOf, type Lane, type LaneNote } from './core/lane.ts';
import { QUIET_BLOCKS, Rack, SILENCE } from './rack.ts';
import { FreeStrings } from './voices/free-strings.ts';
import { STAGE_CHANNEL, type Stage } from './voices/voice.ts';
import { Voices, type Resources } from './voices/voices.ts';

const VIBRATO: Hertz = 5.6;
/** The share of the way to a new value that is gone in a block. */
const CUTOFF_EASE = 0.15;
const BEND_EASE = 0.4;
/** A note that an edit puts under the playhead is heard, if this much of it is left. */
const WORTH_JOINING: Seconds = 0.05;

function eased(last: number | undefined, wanted: number, share: number): number {
  return last === undefined || Math.abs(wanted - last) < 1e-4 ? wanted : last + share * (wanted - last);
}

/** One part: its notes, its instrument, its effects and its fader. */
export class Strip {
  /** The highest sample that it has put on the bus since this was last zeroed. */
  peak = 0;
  readonly #resources: Resources;
  readonly #voices: Voices;
  readonly #rack: Rack;
  readonly #fader: Fader;
  readonly #stage: Stage;
  readonly #sends: Address;
  readonly #strings: FreeStrings | undefined;
  #lane: Lane;
  #isProduced: boolean;
  /** The index of the first note that has not been started. */
  #next = 0;
  #quiet = QUIET_BLOCKS;
  #cutoff: number | undefined;
  #bend: number | undefined;

  constructor(resources: Resources, lane: Lane, isProduced: boolean) {
    const { dsp } = resources;
    const { voice } = INSTRUMENTS[lane.instrument];
    [this.#resources, this.#lane, this.#isProduced] = [resources, lane, isProduced];
    this.#voices = new Voices(resources);
    this.#rack = new Rack(dsp);
    this.#rack.change(lane.effects);
    this.#fader = new Fader(dsp);
    this.#stage = { buffers: dsp.heap.take(4 * STAGE_CHANNEL + 2 * BUFFER), bend: 0, channel: undefined };
    this.#sends = this.#stage.buffers + 4 * STAGE_CHANNEL;
    this.#strings =
      voice?.kind === 'sampled' && voice.freeStrings ? new FreeStrings(dsp, voice.freeStrings) : undefined;
  }

  get lane(): Lane {
    return this.#lane;
  }

  /** For notes that are played by hand, and so are in no lane. */
  get voices(): Voices {
    return this.#voices;
  }

  get isAsleep(): boolean {
    return this.#voices.isSilent && this.#quiet >= QUIET_BLOCKS;
  }

  /** Whether it can go on as another lane without a break in its sound. */
  suits(lane: Lane, isProduced: boolean): boolean {
    return (
      lane.id === this.#lane.id &&
      lane.instrument === this.#lane.instrument &&
      isProduced === this.#isProduced &&
      isGeneralMidi(lane, isProduced) === isGeneralMidi(this.#lane, isProduced)
    );
  }

  /** Takes a lane's patch, effects and mix, and leaves what is sounding as it is. */
  adopt(lane: Lane): void {
    this.#lane = lane;
    this.#rack.change(lane.effects);
  }

  /** After an edit. Notes that the lane still holds at `position` carry on or join in, and the rest are released. */
  change(lane: Lane, position: Frames): void {
    const time = position / this.#resources.dsp.sampleRate;
    this.adopt(lane);
    const held = this.#moveTo(position);
    const left = new Map(held.map((note) => [note.pitch, note.time + note.held - time]));
    this.#voices.carry(({ pitch }) => left.get(pitch));
    if (INSTRUMENTS[lane.instrument].drums) return;
    const joining = held.filter(
      ({ pitch }) => left.get(pitch)! > WORTH_JOINING && !this.#voices.holds(pitch),
    );
    for (const note of joining) this.#join(note, position, 0);
  }

  /** What was held is released, and what is held at `position` joins in as far through as it would be. */
  seek(position: Frames, offset: Frames): void {
    this.#voices.carry(() => undefined);
    for (const note of this.#moveTo(position)) this.#join(note, position, offset);
  }

  /** Starts the notes from one position up to another. The first position falls `offset` into the block. */
  advance(from: Frames, to: Frames, offset: Frames): void {
    for (let frame; (frame = this.#frameOf(startOf(this.#lane, this.#next))) < to; this.#next++)
      this.#voices.start(this.#lane, {
        note: noteAt(this.#lane, this.#next),
        age: 0,
        offset: offset + frame - from,
      });
  }

  /** Fades its voices out. Its effects ring on. */
  cut(): void {
    this.#voices.cut();
  }

  /** Adds a block to the bus. `time` is the piece's, at the block's end. */
  render(time: Seconds, bus: Address): void {
    const { kernel } = this.#resources.dsp;
    const rack = this.#rack;
    const stage = this.#stage;
    if (this.isAsleep) {
      this.#cutoff = this.#bend = undefined;
      this.#fader.rest();
      return rack.rest();
    }
    const { curves, mix } = this.#lane;
    const isSilent = this.#voices.isSilent;
    const vibrato = readCurve(curves.vibrato, time, 0);
    this.#bend = eased(this.#bend, readCurve(curves.bend, time, 0), BEND_EASE);
    stage.bend = 100 * this.#bend + (vibrato && vibrato * Math.sin(2 * Math.PI * VIBRATO * time));
    stage.channel = isGeneralMidi(this.#lane, this.#isProduced)
      ? {
          gain: (mix.volume * readCurve(curves.expression, time, 1)) ** 2,
          pan: Math.round(63.5 * (clamp(mix.pan + readCurve(curves.pan, time, 0), -1, 1) + 1)) / 64 - 1,
          reverb: Math.round(127 * clamp(mix.reverb + readCurve(curves.reverb, time, 0))) / 128,
        }
      : undefined;
    this.#voices.render(stage);
    kernel.takeBlocks(stage.buffers, rack.buffer, 2);
    if (stage.channel) kernel.takeBlocks(stage.buffers + 2 * STAGE_CHANNEL, this.#sends, 2);
    this.#strings?.add(rack.buffer, readCurve(curves.pedal, time, 0));

    rack.prepare();
    this.#cutoff = eased(this.#cutoff, readCurve(curves.cutoff, time, 0), CUTOFF_EASE);
    rack.modulate('filter', 'cutoff', Math.exp(Math.LN2 * this.#cutoff));
    rack.process();

    const sends = stage.channel && this.#sends;
    const gain = this.#fader.send(this.#lane, time, this.#isProduced, rack.buffer, sends, bus);
    const peak = kernel.peak(rack.buffer, 2);
    this.peak = Math.max(this.peak, gain * peak);
    this.#quiet = isSilent && peak < SILENCE ? this.#quiet + 1 : 0;
  }

  free(): void {
    this.#voices.free();
    this.#rack.free();
    this.#strings?.free();
    this.#resources.dsp.heap.free(this.#stage.buffers);
  }

  #join(note: LaneNote, position: Frames, offset: Frames): void {
    this.#voices.start(this.#lane, { note, age: position - this.#frameOf(note.time), offset });
  }

  /** General MIDI starts a note with a block. That decides how the partials that two notes share add up. */
  #frameOf(time: Seconds): Frames {
    const frame = time * this.#resources.dsp.sampleRate;
    return isGeneralMidi(this.#lane, this.#isProduced) ? BLOCK * Math.ceil(frame / BLOCK) : Math.round(frame);
  }

  /** Returns the notes that began before the position and are still held. */
  #moveTo(position: Frames): LaneNote[] {
    const [lane, { sampleRate }] = [this.#lane, this.#resources.dsp];
    const held = [];
    for (this.#next = 0; this.#frameOf(startOf(lane, this.#next)) < position; this.#next++)
      if (isHeldAt(lane, this.#next, (position + 1) / sampleRate)) held.push(noteAt(lane, this.#next));
    return held;
  }
}

/** A SoundFont's instrument in a track with no production is mixed voice by voice, as General MIDI has it. */
function isGeneralMidi({ instrument, effects }: Lane, isProduced: boolean): boolean {
  return !isProduced && effects.length === 0 && !INSTRUMENTS[instrument].voice;
}
