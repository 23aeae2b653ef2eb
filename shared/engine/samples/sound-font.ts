import {
  DEFAULT_DRUM_REVERB,
  GeneratorLimits,
  GeneratorTypes,
  SoundBankLoader,
  type BasicSoundBank,
} from 'spessasynth_core';
import { amplitude, clamp } from '../../arithmetic.ts';
import type { Instrument } from '../../instruments/instrument.ts';
import type { Envelope, Zone } from '../../instruments/zone.ts';
import { SYNTH_GAIN } from '../../sound/levels.ts';
import type { Cents, Hertz, Pitch, Seconds } from '../../units.ts';
import { toWholeNumbers } from './recorded-sample.ts';
import type { Sample } from './sample-store.ts';
import { decodeVorbis } from './vorbis.ts';

type Generator = keyof typeof GeneratorTypes;
type Voice = ReturnType<BasicSoundBank['presets'][number]['getVoiceParameters']>[number];
type Source = Voice['modulators'][number]['primarySource'];

/** The General MIDI synthesizer's own gain, which saved tracks were balanced with. */
const GAIN = 0.6 * SYNTH_GAIN;
const OPEN: Cents = 13_500;

/** A channel at rest, with volume and expression full. The engine applies those, and pan, itself. */
const CONTROLLERS = new Int16Array(128);
for (const full of [7, 11]) CONTROLLERS[full] = 127 << 7;
for (const middle of [10, 71, 72, 73, 74, 75]) CONTROLLERS[middle] = 64 << 7;
const CHANNEL = { midiControllers: CONTROLLERS, midiParameters: { pressure: 0, pitchWheelRange: 2 } };

const secondsOf = (timecents: number): Seconds => 2 ** (timecents / 1200);
const hertzOf = (cents: Cents): Hertz => 440 * 2 ** ((cents - 6900) / 1200);

/** Reads a voice's generators, as its modulators leave them for this key and velocity. */
function generatorsOf(
  { generators, modulators }: Voice,
  pitch: Pitch,
  velocity: number,
): (name: Generator) => number {
  const note = { velocity, targetKey: pitch, pressure: 0 };
  const read = (source: Source): number =>
    source.getValue(...([CHANNEL, 8192, note] as unknown as Parameters<Source['getValue']>));
  const values = Int32Array.from(generators);
  for (const { destination, transformAmount, primarySource, secondarySource } of modulators)
    values[destination] += transformAmount * read(primarySource) * read(secondarySource);
  return (name) => {
    const type = GeneratorTypes[name];
    const { min = -Infinity, max = Infinity } = GeneratorLimits[type] ?? {};
    // The fader's attenuation is added to this one before its limit applies.
    return name === 'initialAttenuation' ? values[type] : clamp(values[type], min, max);
  };
}

function envelopeOf(of: (name: Generator) => number, kind: 'Vol' | 'Mod', pitch: Pitch): Envelope {
  // The envelope that moves pitch and cutoff skips a stage that is shorter than a block.
  const stage = (timecents: number): Seconds =>
    kind === 'Mod' && timecents <= -10_114 ? 0 : secondsOf(timecents);
  return {
    delay: stage(of(`delay${kind}Env`)),
    attack: stage(of(`attack${kind}Env`)),
    hold: stage(of(`hold${kind}Env`) + (60 - pitch) * of(`keyNumTo${kind}EnvHold`)),
    decay: stage(of(`decay${kind}Env`) + (60 - pitch) * of(`keyNumTo${kind}EnvDecay`)),
    fall: clamp(of(`sustain${kind}Env`) / (kind === 'Vol' ? 960 : 1000)),
    release: secondsOf(Math.max(-7200, of(`release${kind}Env`))),
  };
}

/** The General MIDI bank, as zones and samples. spessasynth reads the file. */
export class SoundFont {
  readonly #bank: BasicSoundBank;
  readonly #indexes: Map<Voice['sample'], number>;

  constructor(file: Uint8Array) {
    const isWhole = file.byteLength === file.buffer.byteLength;
    this.#bank = SoundBankLoader.fromArrayBuffer(
      (isWhole ? file : Uint8Array.from(file)).buffer as ArrayBuffer,
    );
    this.#indexes = new Map(this.#bank.samples.map((sample, index) => [sample, index]));
  }

  zonesOf({ program, drums = undefined }: Instrument, pitch: Pitch, velocity: number): Zone[] {
    const preset = this.#bank.presets.find(
      (each) =>
        each.program === program && (drums ? each.isGMGSDrum : !each.isGMGSDrum && each.bankMSB === 0),
    )!;
    const zones = preset
      .getVoiceParameters(pitch, velocity)
      .map((voice) => this.#zoneOf(voice, pitch, velocity));
    // A kit has no chorus, and its kicks no reverb, whatever the channel adds.
    return drums
      ? zones.map((zone) => ({ ...zone, sends: [DEFAULT_DRUM_REVERB[pitch] ? zone.sends![0] : -1, 0] }))
      : zones;
  }

  async sample(index: number, seconds: Seconds): Promise<Sample> {
    const sample = this.#bank.samples[index];
    const { channels } = await decodeVorbis(sample.getRawData(true), seconds);
    return { channels: [toWholeNumbers(channels[0], 32_768)], gains: [1 / 32_768], rate: sample.sampleRate };
  }

  #zoneOf(voice: Voice, pitch: Pitch, velocity: number): Zone {
    const { originalKey, pitchCorrection, loopStart, loopEnd } = voice.sample;
    const of = generatorsOf(voice, pitch, velocity);
    const root = of('overridingRootKey') >= 0 ? of('overridingRootKey') : originalKey;
    const shape = {
      envelope: envelopeOf(of, 'Mod', pitch),
      toPitch: of('modEnvToPitch'),
      toCutoff: of('modEnvToFilterFc'),
    };
    const wobbles = [
      {
        delay: secondsOf(of('delayVibLFO')),
        rate: hertzOf(of('freqVibLFO')),
        toPitch: of('vibLfoToPitch'),
        toCutoff: 0,
        toGain: 0,
      },
      {
        delay: secondsOf(of('delayModLFO')),
        rate: hertzOf(of('freqModLFO')),
        toPitch: of('modLfoToPitch'),
        toCutoff: of('modLfoToFilterFc'),
        toGain: of('modLfoToVolume') / 10,
      },
    ].filter(({ toPitch, toCutoff, toGain }) => toPitch || toCutoff || toGain);
    const gain = amplitude(-of('initialAttenuation') / 10);
    const isFiltered = of('initialFilterFc') < OPEN || of('initialFilterQ') > 0 || shape.toCutoff < 0;
    return {
      sample: { bank: this.#indexes.get(voice.sample)! },
      cents: (pitch - root) * of('scaleTuning') + 100 * of('coarseTune') + of('fineTune') + pitchCorrection,
      gain: GAIN * Math.min(1, gain),
      excess: gain > 1 ? gain : undefined,
      pan: of('pan') / 500,
      envelope: envelopeOf(of, 'Vol', pitch),
      start: of('startAddrsOffset') + 32_768 * of('startAddrsCoarseOffset'),
      loop:
        of('sampleModes') & 1
          ? [loopStart + of('startloopAddrsOffset'), loopEnd + of('endloopAddrsOffset')]
          : undefined,
      filter: isFiltered
        ? { cutoff: hertzOf(of('initialFilterFc')), resonance: of('initialFilterQ') / 10 }
        : undefined,
      shape: shape.toPitch || shape.toCutoff ? shape : undefined,
      wobbles: wobbles.length > 0 ? wobbles : undefined,
      group: of('exclusiveClass') || undefined,
      sends: [of('reverbEffectsSend') / 1000, of('chorusEffectsSend') / 1000],
    };
  }
}
