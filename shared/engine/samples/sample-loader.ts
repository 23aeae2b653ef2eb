import { sum, times } from '../../arithmetic.ts';
import { keysOf } from '../../edits/key-actions.ts';
import { UserError } from '../../errors.ts';
import type { Source, Zone } from '../../instruments/zone.ts';
import { INSTRUMENTS, type InstrumentId } from '../../music/instruments.ts';
import type { Hertz, Seconds } from '../../units.ts';
import { noteAt, noteCount, packNotes, type Lane, type LaneNote } from '../core/lane.ts';
import { madeSample } from './made-sample.ts';
import { builtName, recordedSample } from './recorded-sample.ts';
import { isSampled, KEY_VELOCITIES, strokeOf, type Sample, type Supply } from './sample-store.ts';
import type { SoundFont } from './sound-font.ts';
import { SOUND_FONT_FILE, soundFault, type ReadSound } from './sound-names.ts';

/** Of decoded samples. Past it, those that have gone unplayed longest are dropped, but never the piece's own. */
const BUDGET = 112 * 2 ** 20;
/** Longer than any sample. */
const WHOLE: Seconds = 32;
/** So much of every sample waits for a key. The rest is decoded while that much plays. */
const HEAD: Seconds = 1;

interface Need {
  id: number;
  /** How much of the sample is played. */
  seconds: Seconds;
  /** How soon. */
  wait: Seconds;
  /** It plays to its end, however short the note. */
  isTimed: boolean;
}

function secondsById(needs: readonly Need[]): Map<number, Seconds> {
  return new Map(needs.map(({ id, seconds }) => [id, seconds]));
}

function lifeOf({ envelope, timing }: Zone<number>, { held }: LaneNote): Seconds {
  const { delay, attack, hold, decay, fall, release } = envelope;
  return Math.min(timing ? Infinity : held + release, fall === 1 ? delay + attack + hold + decay : Infinity);
}

/** Finds the samples that lanes play, and decodes those that its engine lacks. It runs apart from the audio thread. */
export class SampleLoader {
  readonly #read: ReadSound;
  readonly #sampleRate: Hertz;
  readonly #budget: number;
  readonly #zones = new Map<InstrumentId, Map<number, Zone<number>[]>>();
  readonly #ids = new Map<string, number>();
  readonly #sources: Source[] = [];
  /** What the engine has, the least lately wanted first. */
  readonly #held = new Map<number, { seconds: Seconds; bytes: number; bytesEachSecond: number }>();
  #unsent: NonNullable<Supply['zones']> = [];
  /** How much of each sample must stay: for the piece, for keys that may be played, and for those that sound. */
  #kept = new Map<number, Seconds>();
  #heads = new Map<number, Seconds>();
  #sounding = new Map<number, Seconds>();
  #soundFont: Promise<SoundFont> | undefined;

  constructor(read: ReadSound, sampleRate: Hertz, budget: number = BUDGET) {
    [this.#read, this.#sampleRate, this.#budget] = [read, sampleRate, budget];
  }

  /** Read when it is first needed, since many pieces do without it. */
  soundFont(): Promise<SoundFont> {
    this.#soundFont ??= Promise.all([this.#read(SOUND_FONT_FILE), import('./sound-font.ts')])
      .then(([file, { SoundFont }]) => this.#naming(SOUND_FONT_FILE, () => new SoundFont(file)))
      .catch((error: unknown) => {
        this.#soundFont = undefined;
        throw error;
      });
    return this.#soundFont;
  }

  /**
   * Supplies in the order in which they are played, starting at `from`. With each comes how long the piece can play
   * on what has been given. An `aside` takes nothing away from the piece that was asked for before it.
   */
  async *supply(
    lanes: readonly Lane[],
    from: Seconds = 0,
    isAside = false,
  ): AsyncGenerator<[Supply, enough: Seconds]> {
    const needs = await this.#needsOf(lanes, from);
    if (!isAside) this.#kept = new Map();
    for (const { id, seconds } of needs) this.#kept.set(id, Math.max(seconds, this.#kept.get(id) ?? 0));
    yield* this.#deliver(needs);
  }

  /** The start of every sample that a lane's instrument has, until it is called for another, or for none. */
  async *supplyKeys(lane: Lane | undefined): AsyncGenerator<Supply> {
    const heads = (this.#heads = new Map());
    this.#sounding = new Map();
    if (!lane) return;
    const [low, high] = keysOf(lane.instrument);
    const patch = { ...lane.patch, hardness: 0 };
    for (const velocity of KEY_VELOCITIES) {
      // As if they were played outwards from middle C, which is the order in which they are loaded.
      const notes = times(high - low + 1, (at) => low + at).map((pitch): LaneNote => ({
        time: Math.abs(pitch - 60),
        length: HEAD,
        held: HEAD,
        pitch,
        velocity,
      }));
      const needs = await this.#needsOf([{ ...lane, patch, curves: {}, notes: packNotes(notes) }], 0);
      for (const need of needs) {
        if (!need.isTimed) need.seconds = Math.min(HEAD, need.seconds);
        heads.set(need.id, Math.max(need.seconds, heads.get(need.id) ?? 0));
      }
      for await (const [supply] of this.#deliver(needs)) {
        yield supply;
        if (heads !== this.#heads) return;
      }
    }
  }

  /** The rest of what the keys that are sounding will play. */
  async *supplySounding(lane: Lane): AsyncGenerator<Supply> {
    const needs = await this.#needsOf([lane], 0);
    this.#sounding = secondsById(needs);
    for await (const [supply] of this.#deliver(needs)) yield supply;
  }

  async *#deliver(needs: Need[]): AsyncGenerator<[Supply, enough: Seconds]> {
    for (const { id } of needs) {
      const held = this.#held.get(id);
      if (held && this.#held.delete(id)) this.#held.set(id, held);
    }
    const isLacking = ({ id, seconds }: Need): boolean => (this.#held.get(id)?.seconds ?? 0) < seconds;
    const lacking = needs.filter(isLacking).sort((a, b) => a.wait - b.wait);
    yield [{ zones: this.#unsent.splice(0) }, lacking[0]?.wait ?? Infinity];
    for (const [at, need] of lacking.entries()) {
      const sample = await this.#load(need);
      const enough = lacking[at + 1]?.wait ?? Infinity;
      // Another call may have loaded more of it meanwhile.
      if (!isLacking(need)) yield [{}, enough];
      else {
        this.#held.set(need.id, {
          seconds: need.seconds,
          bytes: sum(sample.channels.map(({ byteLength }) => byteLength)),
          bytesEachSecond: 2 * sample.channels.length * sample.rate,
        });
        yield [{ ...this.#makeRoom(need.id), sample: [need.id, sample] }, enough];
      }
    }
  }

  async #needsOf(lanes: readonly Lane[], from: Seconds): Promise<Need[]> {
    const needs = new Map<number, Need>();
    for (const lane of lanes) {
      const { instrument, patch, curves } = lane;
      if (!isSampled(instrument)) continue;
      const known = this.#zones.get(instrument) ?? this.#zones.set(instrument, new Map()).get(instrument)!;
      // Whatever raises the pitch reads further into a sample.
      const raised = patch.tune + (curves.bend ? 12 : 0) + 1.5;
      for (let index = 0; index < noteCount(lane); index++) {
        const note = noteAt(lane, index);
        const stroke = strokeOf(note, patch);
        // What is already past is played again only after a loop or a seek.
        const wait = note.time + note.held > from ? Math.max(0, note.time - from) : 1e6 + note.time;
        for (const zone of known.get(stroke) ?? (await this.#resolve(instrument, stroke))) {
          const played =
            0.2 + lifeOf(zone, note) * 2 ** (zone.cents / 1200 + raised / 12) + (zone.start ?? 0) / 22_050;
          const need =
            needs.get(zone.sample) ??
            needs.set(zone.sample, { id: zone.sample, seconds: 0, wait, isTimed: false }).get(zone.sample)!;
          need.seconds = Math.max(need.seconds, played);
          need.wait = Math.min(need.wait, wait);
          need.isTimed ||= Boolean(zone.timing);
        }
      }
    }
    // In steps, so that a slightly longer note in the next piece does not decode it again.
    return [...needs.values()].map((need) => ({
      ...need,
      seconds: Math.min(WHOLE, 2 ** (Math.ceil(2 * Math.log2(need.seconds)) / 2)),
    }));
  }

  async #resolve(id: InstrumentId, stroke: number): Promise<Zone<number>[]> {
    const instrument = INSTRUMENTS[id];
    const [pitch, velocity] = [stroke >> 7, stroke & 127];
    const own = instrument.voice?.kind === 'sampled' ? instrument.voice.zones(pitch, velocity) : undefined;
    const zones = (own ?? (await this.soundFont()).zonesOf(instrument, pitch, velocity)).map((zone) => {
      const key = JSON.stringify(zone.sample);
      if (!this.#ids.has(key)) this.#ids.set(key, this.#sources.push(zone.sample) - 1);
      return { ...zone, sample: this.#ids.get(key)! };
    });
    this.#zones.get(id)!.set(stroke, zones);
    this.#unsent.push([id, stroke, zones]);
    return zones;
  }

  async #load({ id, seconds }: Need): Promise<Sample> {
    const source = this.#sources[id];
    if ('bank' in source) {
      const soundFont = await this.soundFont();
      return this.#naming(SOUND_FONT_FILE, () => soundFont.sample(source.bank, seconds));
    }
    if (!('file' in source)) return madeSample(source, seconds, this.#sampleRate);
    const file = await this.#read(builtName(source));
    return this.#naming(builtName(source), () => recordedSample(source, file, seconds));
  }

  async #naming<T>(name: string, decode: () => T | Promise<T>): Promise<T> {
    try {
      return await decode();
    } catch (cause) {
      throw new UserError(soundFault(name, 'damaged'), { cause });
    }
  }

  /** For the sample that has just been decoded. Those of keys are cut back to their starts, and never dropped. */
  #makeRoom(newest: number): Pick<Supply, 'dropped' | 'trimmed'> {
    let bytes = sum([...this.#held.values()].map((held) => held.bytes));
    const [dropped, trimmed]: [number[], [number, Seconds][]] = [[], []];
    for (const [id, held] of this.#held) {
      if (bytes <= this.#budget) break;
      const seconds = Math.max(...[this.#kept, this.#heads, this.#sounding].map((each) => each.get(id) ?? 0));
      if (id === newest) continue;
      if (seconds === 0) {
        this.#held.delete(id);
        dropped.push(id);
        bytes -= held.bytes;
      } else if (this.#heads.has(id) && seconds < held.seconds) {
        const left = Math.min(held.bytes, seconds * held.bytesEachSecond);
        trimmed.push([id, seconds]);
        bytes -= held.bytes - left;
        Object.assign(held, { seconds, bytes: left });
      }
    }
    return { dropped, trimmed };
  }
}
