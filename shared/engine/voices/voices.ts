import type { PatchValues } from '../../instruments/patch.ts';
import type { Zone } from '../../instruments/zone.ts';
import { INSTRUMENTS } from '../../music/instruments.ts';
import type { Pitch, Seconds } from '../../units.ts';
import type { Dsp } from '../core/dsp.ts';
import type { Lane, LaneNote } from '../core/lane.ts';
import { isSampled, strokeOf, type SampleStore } from '../samples/sample-store.ts';
import { ModulatedVoice } from './modulated-voice.ts';
import { SampledVoice } from './sampled-voice.ts';
import { SubtractiveVoice } from './subtractive-voice.ts';
import type { Entry, Stage, Voice } from './voice.ts';
import type { Wavetables } from './wavetables.ts';

/** What the voices of every part on one thread draw on. */
export interface Resources {
  dsp: Dsp;
  samples: SampleStore;
  wavetables: Wavetables;
}

/** Of one part. Past it the oldest makes room. */
const MOST_VOICES = 96;
/** Notes that start within this are one chord. */
const TOGETHER: Seconds = 0.012;

function pitchesOf(voice: Voice): readonly Pitch[] {
  return voice instanceof SubtractiveVoice ? voice.pitches : [voice.note.pitch];
}

/** The voices of one part. */
export class Voices {
  readonly #resources: Resources;
  #sounding: Voice[] = [];

  constructor(resources: Resources) {
    this.#resources = resources;
  }

  get isSilent(): boolean {
    return this.#sounding.length === 0;
  }

  start({ instrument, patch }: Lane, entry: Entry): void {
    const { dsp, samples, wavetables } = this.#resources;
    const { voice: design } = INSTRUMENTS[instrument];
    const { note } = entry;
    if (design?.kind === 'modulated') return this.#add(new ModulatedVoice(dsp, entry, design, patch));
    if (design?.kind === 'subtractive') {
      const last = this.#sounding.at(-1);
      const isChord =
        design.isArpeggio &&
        last instanceof SubtractiveVoice &&
        last.seconds < last.held &&
        Math.abs(note.time - last.note.time) < TOGETHER;
      if (!isChord || last.isCut)
        return this.#add(new SubtractiveVoice(dsp, entry, design, patch, wavetables));
      last.pitches.push(note.pitch);
      last.held = Math.max(last.held, note.held);
      return;
    }
    const stroke = strokeOf(note, patch);
    this.#strike(entry, samples.zonesOf(instrument, stroke), stroke, patch);
  }

  /** Starts a note whose end is not known. Returns the stroke that plays it, if it is sampled. */
  press(lane: Lane, note: LaneNote): number | undefined {
    const [{ samples }, entry] = [this.#resources, { note, age: 0, offset: 0 }];
    if (!isSampled(lane.instrument)) return void this.start(lane, entry);
    const stroke = samples.readyStroke(lane.instrument, strokeOf(note, lane.patch));
    const zones = samples.zonesOf(lane.instrument, stroke).filter(({ timing }) => timing !== 'lifted');
    this.#strike(entry, zones, stroke, lane.patch);
    return stroke;
  }

  /** Sounds what a key that was pressed makes as it comes up. */
  lift({ instrument, patch }: Lane, note: LaneNote, stroke: number): void {
    const zones = this.#resources.samples
      .zonesOf(instrument, stroke)
      .filter(({ timing }) => timing === 'lifted');
    this.#strike({ note: { ...note, length: 0, held: 0 }, age: 0, offset: 0 }, zones, stroke, patch);
  }

  releaseAllBut(isHeld: (pitch: Pitch) => boolean): void {
    for (const voice of this.#sounding) if (!pitchesOf(voice).some(isHeld)) voice.release();
  }

  #strike(entry: Entry, zones: readonly Zone<number>[], stroke: number, patch: PatchValues): void {
    const [{ dsp, samples }, { note }] = [this.#resources, entry];
    for (const voice of this.#sounding)
      if (
        voice instanceof SampledVoice &&
        voice.zone.group &&
        voice.note.time !== note.time &&
        zones.some(({ group }) => group === voice.zone.group)
      )
        voice.choke(entry.age / dsp.sampleRate);
    for (const zone of zones) {
      const sample = samples.sample(zone.sample);
      if (sample)
        this.#add(
          new SampledVoice(dsp, entry, zone, sample, (note.velocity / (stroke & 127)) ** 2, 100 * patch.tune),
        );
    }
  }

  /** Gives each held voice the length of the note that `find` has for it, or else releases it. */
  carry(find: (note: LaneNote) => Seconds | undefined): void {
    for (const voice of this.#sounding) {
      if (voice.seconds >= voice.held) continue;
      const left = find(voice.note);
      if (left === undefined) voice.release();
      else voice.holdFor(left);
    }
  }

  holds(pitch: Pitch): boolean {
    return this.#sounding.some((voice) => voice.seconds < voice.held && pitchesOf(voice).includes(pitch));
  }

  cut(): void {
    for (const voice of this.#sounding) voice.cut();
  }

  render(stage: Stage): void {
    let kept = 0;
    for (const voice of this.#sounding) {
      voice.render(stage);
      if (voice.isOver) voice.free();
      else this.#sounding[kept++] = voice;
    }
    this.#sounding.length = kept;
  }

  free(): void {
    for (const voice of this.#sounding.splice(0)) voice.free();
  }

  #add(voice: Voice): void {
    const all = this.#sounding;
    if (all.push(voice) > MOST_VOICES) all[all.length - MOST_VOICES - 1].cut();
    // A flood of notes leaves no time for a fade.
    if (all.length > 2 * MOST_VOICES) all.shift()!.free();
  }
}
