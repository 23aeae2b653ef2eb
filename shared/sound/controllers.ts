import { clamp, sum } from '../arithmetic.ts';
import { AUTOMATED_NAMES, valueAt, type Automated, type Point } from '../music/automation.ts';
import type { Mix, NotePart } from '../music/score.ts';
import { SIXTEENTH, type Ticks } from '../units.ts';
import { bendRange, controlChange, CONTROLLER, pitchBend, type Message } from './messages.ts';

const BEND_RANGE = 12;
/** With the fullest track's notes, a file of this many controllers can still be read back. */
const MOST_CONTROLLERS = 300_000;

export function toByte(value: number): number {
  return Math.round(clamp(value) * 127);
}

/** By General MIDI's usual scales: a full modulation wheel is 50 cents, and 8 steps of brightness are an octave. */
const MESSAGES: Record<Automated, (channel: number, value: number, mix: Mix) => Message> = {
  volume: (channel, value, mix) => controlChange(channel, CONTROLLER.volume, toByte(mix.volume * value)),
  pan: (channel, value, mix) => controlChange(channel, CONTROLLER.pan, toByte((mix.pan + value + 1) / 2)),
  cutoff: (channel, value) => controlChange(channel, CONTROLLER.brightness, toByte((64 + 8 * value) / 127)),
  reverb: (channel, value, mix) => controlChange(channel, CONTROLLER.reverb, toByte(mix.reverb + value)),
  delay: (channel, value, mix) => controlChange(channel, CONTROLLER.delay, toByte((mix.delay ?? 0) + value)),
  bend: (channel, value) => pitchBend(channel, clamp(Math.round(8192 * (1 + value / BEND_RANGE)), 0, 16_383)),
  vibrato: (channel, value) => controlChange(channel, CONTROLLER.modulation, toByte(value / 50)),
};

function slopesIn(points: readonly Point[]): [from: Ticks, to: Ticks][] {
  return points.flatMap(({ tick, value }, at): [Ticks, Ticks][] =>
    at > 0 && value !== points[at - 1].value && tick > points[at - 1].tick
      ? [[points[at - 1].tick, tick]]
      : [],
  );
}

/** How often a slope is given a new value: eight times a sixteenth, or less often in a huge track. */
export function controllerStep(parts: readonly NotePart[]): Ticks {
  const slopes = parts.flatMap(({ automation = {} }) => Object.values(automation).flatMap(slopesIn));
  return Math.max(SIXTEENTH / 8, Math.ceil(sum(slopes.map(([from, to]) => to - from)) / MOST_CONTROLLERS));
}

/** A part's automation as MIDI messages, each of which changes something. */
export function controllersOf(
  { automation = {}, mix }: NotePart,
  channel: number,
  step: Ticks,
): { tick: Ticks; message: Message }[] {
  const moves = AUTOMATED_NAMES.flatMap((name) => {
    const points = automation[name];
    if (!points) return [];
    const ticks = new Set([0, ...points.map(({ tick }) => tick)]);
    for (const [from, to] of slopesIn(points))
      for (let tick = from + step; tick < to; tick += step) ticks.add(tick);
    return [...ticks]
      .sort((a, b) => a - b)
      .map((tick) => ({ tick, message: MESSAGES[name](channel, valueAt(points, tick), mix) }))
      .filter(
        ({ message }, at, all) => at === 0 || message.some((byte, i) => byte !== all[at - 1].message[i]),
      );
  });
  const range = automation.bend ? bendRange(channel, BEND_RANGE) : [];
  return [...range.map((message) => ({ tick: 0, message })), ...moves];
}
