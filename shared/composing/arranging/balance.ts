import measured from '../../../resources/instrument-levels.json' with { type: 'json' };
import { clamp, mean, sampleAt, sum } from '../../arithmetic.ts';
import { valueAt } from '../../music/automation.ts';
import { INSTRUMENTS, type InstrumentId } from '../../music/instruments.ts';
import { endOf, overlap, type Note, type NotePart } from '../../music/score.ts';
import type { Lufs } from '../../sound/loudness.ts';
import { QUARTER, type Normalized, type Seconds, type Ticks } from '../../units.ts';
import { LENGTHS, pitchStep, VELOCITY, type Levels } from './level-grid.ts';

// Instruments differ by 15 dB, and a held chord is far louder than a plucked one.
// So a composer says how loud each part should be heard, and its volume is worked out from its notes.

const LEVELS: Record<InstrumentId, Levels> = measured;

/** Of every piece. It leaves room for the loudest drum hit. */
const LOUDNESS: Lufs = -22;

/** MIDI's volume and expression are square laws on amplitude. */
export const POWER_LAW = 4;

function noteEnergy(id: InstrumentId, { pitch, velocity }: Note, length: Seconds): number {
  const { energy, softening } = LEVELS[id];
  const instrument = INSTRUMENTS[id];
  const row =
    energy[clamp(Math.round((pitch - instrument.range[0]) / pitchStep(instrument)), 0, energy.length - 1)];
  const along = Math.log(length / LENGTHS[0]) / Math.log(LENGTHS[LENGTHS.length - 1] / LENGTHS[0]);
  return 10 ** ((sampleAt(row, along) + softening * Math.log2(velocity / VELOCITY)) / 10);
}

/** The index of the first of some ascending items that is at a tick or after it. */
function firstFrom(items: readonly { tick: Ticks }[], tick: Ticks): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].tick < tick) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** A part's energy at full volume in each bar. Where it is silent there is a hole. */
export function energyByBar(
  { instrument, notes, controls, mix, patch, duck, automation }: NotePart,
  bpm: number,
  bar: Ticks,
): number[] {
  const { pedal = [], expression = [] } = Object.groupBy(controls, ({ kind }) => kind);
  const expressionAt = (tick: Ticks): number =>
    expression[Math.max(0, firstFrom(expression, tick + 1) - 1)].value;
  // Rough figures: what the sends add, the time that a ducked part is down, and a swell that is mostly below its top.
  const sent = 1 + 0.6 * mix.reverb ** 2 + (mix.delay ?? 0) ** 2;
  const ducked = duck ? 1 - Math.min(0.5, duck.release) * (1 - 10 ** (-duck.depth / 10)) : 1;
  const kept = sent * ducked * 10 ** (-0.06 * (patch?.swell ?? 0));
  const bars: number[] = [];
  for (const note of notes) {
    const change = pedal.at(firstFrom(pedal, endOf(note)));
    const length = change?.value === 0 ? change.tick - note.tick : note.length;
    const swell = expression.length
      ? mean([0.15, 0.5, 0.85].map((share) => expressionAt(note.tick + share * length) ** POWER_LAW))
      : 1;
    const moved = automation?.volume?.length
      ? valueAt(automation.volume, note.tick + length / 2) ** POWER_LAW
      : 1;
    const energy = kept * moved * swell * noteEnergy(instrument, note, (length / QUARTER) * (60 / bpm));
    for (let index = Math.floor(note.tick / bar); index * bar < endOf(note); index++)
      bars[index] =
        (bars[index] ?? 0) + (energy * overlap(note, { tick: index * bar, length: bar })) / note.length;
  }
  return bars;
}

/** Its energy in all, and the count of the bars over which that is spread. */
function estimate(bars: readonly number[]): { energy: number; time: number } {
  const sounding = Object.values(bars);
  return { energy: sum(sounding), time: sounding.length };
}

/**
 * The volumes at which parts stand so many decibels from each other, and the whole is as loud as
 * any other piece. Each part is given by its `energyByBar`.
 */
export function volumesFor(
  energies: readonly (readonly number[])[],
  levels: readonly number[],
  barSeconds: Seconds,
): Normalized[] {
  const estimates = energies.map(estimate);
  const powers = levels.map((level) => 10 ** (level / 10));
  const whole =
    sum(estimates.map(({ time }, index) => powers[index] * time)) /
    Math.max(...estimates.map(({ time }) => time));
  const volumes = estimates.map(
    ({ energy, time }, index) =>
      ((10 ** (LOUDNESS / 10) * powers[index] * time * barSeconds) / whole / energy) ** (1 / POWER_LAW),
  );
  // A fader ends at 1. If the lead would need more, the others come down with it.
  const excess = Math.max(1, volumes[0]);
  return volumes.map((volume) => Math.round(100 * Math.min(1, volume / excess)) / 100);
}

/** The volume at which a part is as loud as another. */
export function volumeToMatch(part: NotePart, model: NotePart, bpm: number): Normalized {
  const [own, wanted] = [part, model].map((each) => estimate(energyByBar(each, bpm, 4 * QUARTER)).energy);
  return own > 0
    ? Math.round(100 * clamp(model.mix.volume * (wanted / own) ** (1 / POWER_LAW))) / 100
    : model.mix.volume;
}
