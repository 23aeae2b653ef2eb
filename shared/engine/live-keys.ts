import type { KeyAction } from '../edits/key-actions.ts';
import type { Frames, Pitch, Seconds } from '../units.ts';
import { BLOCK, BUFFER } from './core/dsp.ts';
import { packNotes, type Lane, type LaneNote } from './core/lane.ts';
import { Master } from './master.ts';
import { SILENCE } from './rack.ts';
import type { Sequence } from './sequence.ts';
import { Strip } from './strip.ts';
import type { Resources } from './voices/voices.ts';

/** It sleeps after a silence longer than the wait for any echo. */
const QUIET: Seconds = 4.5;
/** A riser or a swell needs to know its length beforehand, and is given this. */
const RISE: Seconds = 2;
/** More of a held note's sample is asked for this long before it is reached. */
const NOTICE: Seconds = 1.5;
/** The sample of a note that is held longer has been loaded whole. */
const LONGEST: Seconds = 32;

interface Sounding {
  note: LaneNote;
  /** That of the zones which play it, if it is sampled. */
  stroke: number | undefined;
  /** How much of it the loader has been told of. */
  asked: Seconds;
  isDown: boolean;
}

/**
 * A part that is played by hand. It has a master of its own, so the piece can start, stop and fade under a held
 * chord, and sounds as it is exported whatever is played over it.
 */
export class LiveKeys {
  readonly #resources: Resources;
  readonly #master: Master;
  readonly #sounding = new Map<Pitch, Sounding>();
  /** Each is one point, which is moved. */
  readonly #curves = { bend: new Float64Array(2), pedal: new Float64Array(2) };
  #strip: Strip | undefined;
  /** Those of parts that were chosen before, until they have rung out. */
  #leaving: Strip[] = [];
  #clock: Frames = 0;
  #quiet: Seconds = QUIET;

  constructor(resources: Resources) {
    this.#resources = resources;
    this.#master = new Master(resources.dsp);
  }

  get isAwake(): boolean {
    return this.#quiet < QUIET;
  }

  /** Takes the sound of a sequence's one lane. Held notes go on through any change but of the part or its instrument. */
  load(sequence: Sequence | undefined): void {
    const lane = sequence && { ...sequence.lanes[0], curves: this.#curves };
    const isProduced = Boolean(sequence?.production);
    if (sequence) this.#master.load({ ...sequence, duration: Infinity });
    if (lane && this.#strip?.suits(lane, isProduced)) return this.#strip.adopt(lane);
    for (const pitch of this.#sounding.keys()) this.#damp(pitch);
    if (this.isAwake && this.#strip) this.#leaving.push(this.#strip);
    else this.#strip?.free();
    this.#strip = lane && new Strip(this.#resources, lane, isProduced);
  }

  /** It is heard from the next block. */
  play(action: KeyAction): void {
    const { bend, pedal } = this.#curves;
    if (action.type === 'press') this.#press(action.pitch, action.velocity);
    else if (action.type === 'lift') this.#lift(action.pitch);
    else if (action.type === 'bend') bend[1] = action.semitones;
    else {
      pedal[1] = Number(action.isDown);
      if (!action.isDown) for (const [pitch, { isDown }] of this.#sounding) if (!isDown) this.#damp(pitch);
    }
  }

  /** The parts' peaks, with what has been played by hand since the last call. */
  addPeak(peaks: [id: string, peak: number][]): [id: string, peak: number][] {
    const strip = this.#strip;
    if (!strip) return peaks;
    const own = strip.peak;
    strip.peak = 0;
    return peaks.map(([id, peak]) => [id, id === strip.lane.id ? Math.max(peak, own) : peak]);
  }

  /** The sampled notes that sound, each as long as it may soon be. Undefined unless one needs more than was last said. */
  takeNeeds(): Lane | undefined {
    // It is asked in every block, where even an iterator is garbage.
    if (this.#sounding.size === 0) return undefined;
    let isMore = false;
    for (const each of this.#sounding.values()) {
      const reach = Math.min(LONGEST, this.#now - each.note.time + NOTICE);
      if (each.stroke === undefined || reach <= each.asked) continue;
      each.asked = 2 ** Math.ceil(Math.log2(reach));
      isMore = true;
    }
    if (!isMore) return undefined;
    const { lane } = this.#strip!;
    const notes = [...this.#sounding.values()].flatMap(({ note, stroke, asked }) =>
      stroke === undefined ? [] : { ...note, time: 0, held: asked, velocity: stroke & 127 },
    );
    return { ...lane, patch: { ...lane.patch, hardness: 0 }, curves: {}, notes: packNotes(notes) };
  }

  /** Adds a block to what the piece has made. */
  addTo(left: Float32Array, right: Float32Array): void {
    if (!this.isAwake) return;
    const [{ dsp }, master] = [this.#resources, this.#master];
    this.#clock += BLOCK;
    this.#strip?.render(this.#now, master.bus);
    for (const strip of this.#leaving) strip.render(this.#now, master.bus);
    if (this.#leaving[0]?.isAsleep) this.#leaving.shift()!.free();
    master.render(this.#now);
    for (const [side, out] of [left, right].entries()) {
      const samples = dsp.samplesAt(master.output + side * BUFFER);
      for (let at = 0; at < BLOCK; at++) out[at] += samples[at];
    }
    const isSilent =
      this.#leaving.length === 0 &&
      (this.#strip?.isAsleep ?? true) &&
      dsp.kernel.peak(master.output, 2) < SILENCE;
    this.#quiet = isSilent ? this.#quiet + BLOCK / dsp.sampleRate : 0;
  }

  get #now(): Seconds {
    return this.#clock / this.#resources.dsp.sampleRate;
  }

  #press(pitch: Pitch, velocity: number): void {
    if (!this.#strip) return;
    this.#damp(pitch);
    const note = { time: this.#now, length: RISE, held: Infinity, pitch, velocity };
    const stroke = this.#strip.voices.press(this.#strip.lane, note);
    this.#sounding.set(pitch, { note, stroke, asked: 0, isDown: true });
    this.#quiet = 0;
  }

  #lift(pitch: Pitch): void {
    const sounding = this.#sounding.get(pitch);
    if (!sounding?.isDown) return;
    sounding.isDown = false;
    if (sounding.stroke !== undefined)
      this.#strip!.voices.lift(this.#strip!.lane, sounding.note, sounding.stroke);
    this.#quiet = 0;
    if (!this.#curves.pedal[1]) this.#damp(pitch);
  }

  #damp(pitch: Pitch): void {
    if (this.#sounding.delete(pitch)) this.#strip!.voices.releaseAllBut((each) => this.#sounding.has(each));
  }
}
