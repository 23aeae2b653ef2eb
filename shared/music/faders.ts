import { clamp } from '../arithmetic.ts';
import type { Decibels, Normalized } from '../units.ts';

/** A fader follows a square law. `top` is its gain at the end of its travel. */
export function faderLevel(volume: Normalized, top: Decibels = 0): Decibels {
  return 40 * Math.log10(volume) + top;
}

export function faderAt(level: Decibels, top: Decibels = 0): Normalized {
  return clamp(10 ** ((level - top) / 40));
}

/** "−6.0 dB", "+1.5 dB", "Off". */
export function levelText(level: Decibels): string {
  if (level === -Infinity) return 'Off';
  const size = Math.abs(level).toFixed(1);
  return `${size === '0.0' ? '' : level < 0 ? '−' : '+'}${size} dB`;
}

/** A figure as people type one: "-6", "−6,5 dB", "+3", "40%". Undefined for anything else. */
export function readFigure(text: string): number | undefined {
  const [, figure] =
    /^([+-]?(?:\d+\.?\d*|\.\d+))[a-z%]*$/i.exec(
      text.replaceAll(/\s/g, '').replace(/[−–]/, '-').replace(',', '.'),
    ) ?? [];
  return figure === undefined ? undefined : Number(figure);
}

export function readLevel(text: string): Decibels | undefined {
  return /^\s*(off|[-−–]?\s*(inf|∞).*)\s*$/i.test(text) ? -Infinity : readFigure(text);
}
