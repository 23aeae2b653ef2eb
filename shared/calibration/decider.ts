import { clamp, lerp, sum } from '../arithmetic.ts';
import type { Mood } from '../music/direction.ts';
import type { Normalized } from '../units.ts';
import type { Calibration } from './calibration.ts';
import { FIRST_WAVE, type Digest } from './digest.ts';
import { LEANINGS, type Trait } from './leanings.ts';
import { comparison, MEASURE_IDS, MEASURES, type MeasureId } from './measures.ts';
import { rankIn } from './quantiles.ts';
import { PAIRED_STREAMS, STREAMS, type Stream } from './streams.ts';

/** What a decision is made from: a place among photos, and where in the picture it came from. */
export interface Reading {
  /** Spread evenly over 0..1 by photos like the calibration's. */
  rank: Normalized;
  /** The measure that had most to do with it, "waves" for a stream, or "direction" for the user's own choice. */
  feature: MeasureId | 'waves' | 'direction';
  /** Why, for the user. */
  because: string;
}

export interface Decision extends Reading {
  topic: string;
  /** What was decided, for the user. Fine decisions have none. */
  outcome?: string;
}

/** Puts a choice into words. */
type Say<T> = (choice: T) => string;

const ALL_STREAMS: readonly Stream[] = [...STREAMS, ...PAIRED_STREAMS];
/** So many takes on, that no user comes to them. */
const FAR = 10_007;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** The decision engine: turns a picture's ranks into choices, and keeps a record of each. */
export class Decider {
  readonly decisions: Decision[] = [];
  readonly mood: Mood | undefined;
  readonly #digest: Digest;
  readonly #calibration: Calibration;
  readonly #takeOf: (stream: Stream) => number;

  /** Takes after the first turn the streams and leave the measures, so key, tempo and mood stay. */
  constructor(
    digest: Digest,
    calibration: Calibration,
    take: number | ((stream: Stream) => number) = 1,
    mood?: Mood,
  ) {
    this.mood = mood;
    this.#digest = digest;
    this.#calibration = calibration;
    this.#takeOf = typeof take === 'number' ? () => take : take;
  }

  /** The same picture with all its streams turned, for more material in a long piece. It keeps its own record. */
  further(turns: number): Decider {
    return new Decider(
      this.#digest,
      this.#calibration,
      (stream) => this.#takeOf(stream) + FAR * turns,
      this.mood,
    );
  }

  /** The raw measure, for words and for guards. Choices are made from `read`. */
  value(id: MeasureId): Normalized {
    return this.#digest[MEASURE_IDS.indexOf(id)];
  }

  read(id: MeasureId): Reading {
    const rank = rankIn(this.#calibration.measures[id], this.value(id));
    return { rank, feature: id, because: comparison(id, rank) };
  }

  /** A reading as the mood leaves it. */
  felt(trait: Trait, reading: Reading): Reading {
    const leaning = this.mood && LEANINGS[this.mood][trait];
    return leaning ? { ...askedFor(this.mood), rank: lerp(...leaning, reading.rank) } : reading;
  }

  /** How much should go on: the picture's fine detail, unless a mood says otherwise. */
  busyness(): Reading {
    return this.felt('busyness', this.read('detail'));
  }

  stream(name: Stream): Reading {
    const wave = ALL_STREAMS.indexOf(name);
    const rankOf = (at: number): Normalized =>
      rankIn(this.#calibration.waves[at], this.#digest[FIRST_WAVE + at]);
    // The sum of two even ranks, wrapped round, is even too, and tells nothing of either.
    const past = wave - STREAMS.length;
    const own = past < 0 ? rankOf(wave) : (rankOf(past) + rankOf(past + 11)) % 1;
    // Each stream turns by its own irrational step of about half a round, so each take differs from the last and no two line up.
    const turn = (this.#takeOf(name) - 1) * (0.3 + 0.4 * (((wave + 1) * GOLDEN) % 1));
    return {
      rank: turn ? (own + turn) % 1 : own,
      feature: 'waves',
      because: 'From its pattern of light and shade',
    };
  }

  oneOf<T>(topic: string, reading: Reading, options: readonly T[], say?: Say<T>): T {
    const index = clamp(Math.floor(reading.rank * options.length), 0, options.length - 1);
    return this.record(topic, reading, options[index], say);
  }

  /** A fine choice, by a stream of its own. */
  any<T>(stream: Stream, options: readonly T[]): T {
    return this.oneOf(stream, this.stream(stream), options);
  }

  /** The same, leaning to the later options in a picture with much fine detail. */
  byDetail<T>(stream: Stream, options: readonly T[], say?: Say<T>): T {
    return this.oneOf(
      stream,
      this.felt('busyness', blend(this.read('detail'), this.stream(stream), 0.55)),
      options,
      say,
    );
  }

  weighted<T>(
    topic: string,
    reading: Reading,
    options: readonly (readonly [T, weight: number])[],
    say?: Say<T>,
  ): T {
    let left = reading.rank * sum(options.map(([, weight]) => weight));
    const [choice] = options.find(([, weight]) => (left -= weight) < 0) ?? options[options.length - 1];
    return this.record(topic, reading, choice, say);
  }

  between(
    topic: string,
    reading: Reading,
    [low, high]: readonly [number, number],
    say?: Say<number>,
  ): number {
    return this.record(topic, reading, lerp(low, high, reading.rank), say);
  }

  /** True for the highest-ranking `share` of photos. */
  chance(topic: string, reading: Reading, share: Normalized, say?: Say<boolean>): boolean {
    const isSo = share > 0 && reading.rank >= 1 - share;
    if (!isMeasure(reading.feature) || isSo === reading.rank >= 0.5)
      return this.record(topic, reading, isSo, say);
    // Between the middle and the threshold, the usual comparison would speak for the other outcome.
    const { more, less } = MEASURES[reading.feature];
    const others = isSo
      ? `${more} than the bottom ${Math.round(100 * (1 - share))}`
      : `${less} than the top ${Math.round(100 * share)}`;
    return this.record(topic, { ...reading, because: `${others}% of photos` }, isSo, say);
  }

  /**
   * For the last choice, if it fell on the high or the low side of a blend. Where the reason that was noted leans
   * the other way, one of the blend's readings that does not takes its place.
   */
  justify(isHigh: boolean, readings: readonly Reading[]): void {
    const last = this.decisions.at(-1)!;
    const agrees = ({ feature }: Reading): boolean =>
      !isMeasure(feature) || this.read(feature).rank >= 0.5 === isHigh;
    if (!isMeasure(last.feature) || agrees(last)) return;
    const middling = { ...last, because: `About average in ${MEASURES[last.feature].label.toLowerCase()}` };
    const { feature, because } = readings.find(agrees) ?? middling;
    Object.assign(last, { feature, because });
  }

  /** Notes a choice that was worked out from a reading in some other way. */
  record<T>(topic: string, reading: Reading, choice: T, say?: Say<T>): T {
    this.decisions.push(say ? { topic, ...reading, outcome: say(choice) } : { topic, ...reading });
    return choice;
  }
}

export function isMeasure(feature: Reading['feature']): feature is MeasureId {
  return feature in MEASURES;
}

/** The reason for something that the user chose. */
export function askedFor(what: string): Reading {
  return { rank: 0.5, feature: 'direction', because: `You asked for ${what}` };
}

/** Two readings as one, with `weight` for the first. A plain mean would bunch in the middle, so it is ranked again. */
export function blend(first: Reading, second: Reading, weight: Normalized): Reading {
  const mixed = first.rank * weight + second.rank * (1 - weight);
  const lean = Math.sign(mixed - 0.5);
  const stronger =
    (first.rank - 0.5) * weight * lean >= (second.rank - 0.5) * (1 - weight) * lean ? first : second;
  return { ...stronger, rank: trapezoidRank(mixed, Math.min(weight, 1 - weight)) };
}

/** The distribution function of a weighted mean of two even, independent ranks. */
function trapezoidRank(value: number, lesserWeight: number): Normalized {
  if (value > 0.5) return 1 - trapezoidRank(1 - value, lesserWeight);
  const greaterWeight = 1 - lesserWeight;
  return value < lesserWeight
    ? value ** 2 / (2 * lesserWeight * greaterWeight)
    : (value - lesserWeight / 2) / greaterWeight;
}

export function inverse(reading: Reading): Reading {
  return { ...reading, rank: 1 - reading.rank };
}
