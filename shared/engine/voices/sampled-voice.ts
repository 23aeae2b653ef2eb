import { amplitude, clamp } from '../../arithmetic.ts';
import type { Envelope, Zone } from '../../instruments/zone.ts';
import type { Cents, Normalized, Seconds } from '../../units.ts';
import { BLOCK, type Dsp } from '../core/dsp.ts';
import type { Address } from '../core/heap.ts';
import type { StoredSample } from '../samples/sample-store.ts';
import { leftGain, STAGE_CHANNEL, Voice, type Entry, type Stage } from './voice.ts';

/** Loudness falls by 96 dB over an envelope's whole way, and is taken as silent for the last 6. */
const WHOLE_WAY = (96 / 20) * Math.LN10;
const SILENT: Normalized = 90 / 96;
const SHORTEST: Seconds = 0.03;
const QUICKEST_RELEASE: Seconds = 1 / 64;
/** A voice that its group silences has sounded for at least this long, and is released as quickly as that. */
const CHOKE = { after: 0.07, release: 0.262 };

/** How far an envelope has fallen since its attack, while the key is down. */
function fallenAt({ delay, attack, hold, decay, fall }: Envelope, time: Seconds): Normalized {
  const falling = time - delay - attack - hold;
  return falling <= 0 ? 0 : Math.min(fall, falling / decay);
}

/** The envelope that moves pitch and cutoff. It rises along a SoundFont's convex curve, and falls in straight lines. */
function shapeAt(envelope: Envelope, time: Seconds, held: Seconds): Normalized {
  const down = Math.min(time, held);
  const rise = (down - envelope.delay) / envelope.attack;
  const level = rise < 1 ? (rise > 0 ? 1 + (40 / 96) * Math.log10(rise) : 0) : 1 - fallenAt(envelope, down);
  return Math.max(0, level - (time - down) / envelope.release);
}

/** Plays one zone. For the SoundFont's it does what a General MIDI synthesizer does, and a test holds it to one. */
export class SampledVoice extends Voice {
  readonly zone: Zone<number>;
  readonly #sample: StoredSample;
  readonly #loudness: number;
  readonly #cents: Cents;
  /** From the note's start to the sample's. */
  readonly #lag: Seconds;
  #position = 0;
  #chokedAt: Seconds = Infinity;
  /** The filter's Q, and the gain that makes up for its peak. */
  readonly #q: number;
  readonly #passed: number;
  /** Each of these is worked out again only when the pitch, the cutoff or the pan after it has moved. */
  #step = 0;
  #steppedAt: Cents = NaN;
  #tangent = 0;
  #openedAt: Cents = NaN;
  #left = 0;
  #right = 0;
  #pan = NaN;
  /** At the end of the last block: left, right, and the two sends. */
  readonly #gains = new Float64Array(4);

  constructor(dsp: Dsp, entry: Entry, zone: Zone<number>, sample: StoredSample, gain: number, cents: Cents) {
    super(dsp, entry);
    const { timing, lag = 0, start = 0 } = zone;
    const { time, length } = entry.note;
    this.zone = zone;
    this.#sample = sample;
    this.#loudness = zone.gain * gain;
    this.#cents = zone.cents + cents;
    const pace = sample.rate * 2 ** (this.#cents / 1200);
    const lead = timing === 'swelling' ? length - sample.length / pace : timing === 'lifted' ? length : lag;
    this.#q = amplitude((zone.filter?.resonance ?? 0) - 0.301);
    this.#passed = amplitude(-(zone.filter?.resonance ?? 0) / 2);
    this.#lag = Math.max(0, lead);
    // The kernel reads from the second of its four samples.
    this.#position =
      start + (this.seconds + (timing === 'running' ? time : -lead)) * pace - (zone.sends ? 0 : 2);
  }

  /** A later note of its group began `ago`. */
  choke(ago: Seconds): void {
    this.#chokedAt = Math.min(this.#chokedAt, Math.max(CHOKE.after, this.seconds - ago));
  }

  override release(): void {
    // What was to start or end with the key would now be out of its place.
    const { timing } = this.zone;
    if ((timing === 'lifted' || timing === 'swelling') && this.seconds < this.note.length) this.cut();
    super.release();
  }

  protected sound(stage: Stage, out: Address, end: Seconds, fade: Normalized): void {
    const { shape, wobbles, excess } = this.zone;
    const time = end - this.#lag;
    let cents = this.#cents + stage.bend;
    let opening = 0;
    let level = this.#loudness * fade * this.#levelAt(time);
    if (excess && stage.channel) level *= Math.min(excess, 1 / stage.channel.gain);
    if (shape) {
      const height = shapeAt(shape.envelope, this.seconds, Math.max(SHORTEST, this.held));
      cents += height * shape.toPitch;
      opening += height * shape.toCutoff;
    }
    if (wobbles)
      for (const { delay, rate, toPitch, toCutoff, toGain } of wobbles) {
        const turns = (time - delay) * rate + 0.25;
        const swing = time < delay ? 0 : 1 - 4 * Math.abs(turns - Math.floor(turns) - 0.5);
        cents += swing * toPitch;
        opening += swing * toCutoff;
        if (toGain) level *= amplitude(swing * toGain);
      }
    if (cents !== this.#steppedAt) {
      this.#steppedAt = cents;
      this.#step = (this.#sample.rate / this.dsp.sampleRate) * Math.exp((Math.LN2 * cents) / 1200);
    }
    this.#play(stage, out, level, opening);
  }

  #play({ channel }: Stage, out: Address, level: number, opening: Cents): void {
    const { kernel, scratch } = this.dsp;
    const { filter, sends, timing, loop, envelope } = this.zone;
    const { channels, gains, length } = this.#sample;
    // A sample that was decoded only as far as the piece needs may stop short of its loop.
    const isLooped = loop !== undefined && loop[1] <= length;
    const last = isLooped ? loop[1] : length;
    const span = isLooped ? last - loop[0] : timing === 'running' ? length : 0;
    if (span > 0 && this.#position >= last) this.#position = last - span + ((this.#position - last) % span);
    const position = this.#position;
    this.#position += BLOCK * this.#step;
    if (position >= last || length === 0) return void (this.isOver = true);
    if (this.#position <= -4) return;

    const pan = this.zone.pan + (channel?.pan ?? 0);
    if (pan !== this.#pan) {
      this.#pan = pan;
      this.#left = leftGain(pan);
      this.#right = leftGain(-pan);
    }
    // General MIDI's filter steps, where ours glides.
    const before = channel ? 0 : this.#tangent;
    if (filter && opening !== this.#openedAt) {
      this.#openedAt = opening;
      this.#tangent = this.dsp.tangentOf(filter.cutoff * Math.exp((Math.LN2 * opening) / 1200));
    }
    // A hit begins from silence by itself, and a fade would blunt it.
    const isOnset = position <= 0 && !sends && envelope.attack === 0;
    for (let side = 0; side < 2; side++) {
      if (side < channels.length) {
        kernel.readSample(channels[side], position, this.#step, last, span, scratch);
        if (filter)
          kernel.filter(
            this.states + 8 * side,
            scratch,
            before || this.#tangent,
            this.#tangent,
            this.#q,
            this.#passed,
            0,
          );
      }
      this.#add(
        side,
        out,
        level * (side ? gains[gains.length - 1] * this.#right : gains[0] * this.#left),
        isOnset,
      );
    }
    if (!channel || !sends) return;
    this.#add(2, out, level * gains[0] * clamp(sends[0] + channel.reverb), false);
    this.#add(3, out, level * gains[0] * sends[1], false);
  }

  #add(channel: number, out: Address, gain: number, isOnset: boolean): void {
    this.dsp.kernel.add(
      this.dsp.scratch,
      out + channel * STAGE_CHANNEL,
      isOnset ? gain : this.#gains[channel],
      gain,
    );
    this.#gains[channel] = gain;
  }

  /** It also finds when the voice is over. */
  #levelAt(time: Seconds): number {
    const { envelope, timing } = this.zone;
    const { delay, attack, release } = envelope;
    const up = timing && timing !== 'running' ? Infinity : Math.max(SHORTEST, this.held);
    const choked = this.#chokedAt - this.#lag;
    const down = Math.min(time, up, choked);
    const fallen =
      fallenAt(envelope, down) +
      Math.max(0, Math.min(time, choked) - up) / Math.max(QUICKEST_RELEASE, release) +
      Math.max(0, time - choked) / CHOKE.release;
    if (fallen >= SILENT) this.isOver = true;
    const risen = down < delay + attack ? Math.max(0, (down - delay) / attack) : 1;
    return this.isOver || down < delay ? 0 : risen * Math.exp(-WHOLE_WAY * fallen);
  }
}
