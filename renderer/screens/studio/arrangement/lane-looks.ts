import type { LaneId } from '../../../../shared/edits/lanes.ts';
import type { Point } from '../../../../shared/music/automation.ts';
import { faderAt, faderLevel, levelText, readFigure, readLevel } from '../../../../shared/music/faders.ts';

/** How a lane is shown, and how its values are said and typed. */
export interface LaneLook {
  label: string;
  /** What an arrow key adds, and what a drawn value is a multiple of. */
  step: number;
  /** The least that its height covers. It grows to hold any point. */
  shown: (points: readonly Point[]) => [low: number, high: number];
  say: (value: number) => string;
  read: (text: string) => number | undefined;
  /** What may be typed. */
  hint: string;
}

const signed = (value: number, digits = 0): string =>
  `${value < 0 ? '−' : value > 0 ? '+' : ''}${Number(Math.abs(value).toFixed(digits))}`;

function readShare(text: string): number | undefined {
  const figure = readFigure(text);
  return figure === undefined ? undefined : figure / 100;
}

function send(label: string): LaneLook {
  return {
    label,
    step: 0.02,
    shown: () => [-1, 1],
    say: (value) => `${signed(100 * value)}%`,
    read: readShare,
    hint: 'From −100 to 100%, added to the mixer’s.',
  };
}

function measure(label: string, unit: string, step: number, shown: [number, number], hint: string): LaneLook {
  return {
    label,
    step,
    shown: () => shown,
    say: (value) => `${signed(value, 2)} ${unit}`,
    read: readFigure,
    hint,
  };
}

export const LANE_LOOKS: Record<LaneId['name'], LaneLook> = {
  volume: {
    label: 'Volume',
    step: 0.01,
    shown: () => [0, 1],
    say: (value) => levelText(faderLevel(value)),
    read: (text) => (readLevel(text) === undefined ? undefined : faderAt(readLevel(text)!)),
    hint: 'In dB under the fader, such as −6, or Off.',
  },
  pan: {
    ...send('Pan'),
    say: (value) =>
      value === 0 ? 'Middle' : `${Math.round(100 * Math.abs(value))}% ${value < 0 ? 'left' : 'right'}`,
    read: (text) => (/^m/i.test(text) ? 0 : readShare(/left$/i.test(text) ? `-${text}` : text)),
    hint: 'From −100, left, to 100, right. It adds to the mixer’s.',
  },
  cutoff: measure(
    'Brightness',
    'octaves',
    0.1,
    [-7, 2],
    'Octaves by which its filter moves, from −10 to 10.',
  ),
  reverb: send('Reverb'),
  delay: send('Delay'),
  bend: measure('Bend', 'semitones', 0.1, [-2, 2], 'Semitones, from −12 to 12.'),
  vibrato: {
    ...measure('Vibrato', 'cents', 1, [0, 60], 'Cents, from 0 to 100.'),
    say: (value) => `${Math.round(value)} cents`,
  },
  expression: {
    ...send('Expression'),
    step: 0.01,
    shown: () => [0, 1],
    say: (value) => `${Math.round(100 * value)}%`,
    hint: 'From 0 to 100%.',
  },
  pedal: {
    label: 'Pedal',
    step: 1,
    shown: () => [0, 1],
    say: (value) => (value >= 0.5 ? 'Down' : 'Up'),
    read: (text) => (/^down$/i.test(text) ? 1 : /^up$/i.test(text) ? 0 : undefined),
    hint: 'Down or Up.',
  },
  tempo: {
    label: 'Tempo',
    step: 1,
    shown: ([{ value }]) => [Math.max(10, Math.round(value) - 30), Math.round(value) + 30],
    say: (value) => `${Number(value.toFixed(1))} bpm`,
    read: readFigure,
    hint: 'Quarter notes a minute, from 10 to 500.',
  },
};
