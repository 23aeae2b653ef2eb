import { INSTRUMENTS } from '../../music/instruments.ts';
import type { Pitch, Seconds } from '../../units.ts';
import type { Dsp } from '../core/dsp.ts';
import type { Lane, LaneNote } from '../core/lane.ts';
import { strokeOf, type SampleStore } from '../samples/sample-store.ts';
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
    const zones = samples.zonesOf(instrument, stroke);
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
    return this.#sounding.some(
      (voice) =>
        voice.seconds < voice.held &&
        (voice instanceof SubtractiveVoice ? voice.pitches.includes(pitch) : voice.note.pitch === pitch),
    );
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
