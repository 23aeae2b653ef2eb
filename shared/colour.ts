import { clamp } from './arithmetic.ts';
import type { Normalized } from './units.ts';

export type Rgb = [red: Normalized, green: Normalized, blue: Normalized];
export type Hsv = [hue: Normalized, saturation: Normalized, value: Normalized];
export type Oklab = [lightness: number, greenToRed: number, blueToYellow: number];

export function toLinear(channel: Normalized): Normalized {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

function fromLinear(channel: number): Normalized {
  return clamp(channel <= 0.0031308 ? channel * 12.92 : 1.055 * channel ** (1 / 2.4) - 0.055);
}

/** Takes linear light, so that callers with many pixels can look it up in a table. */
export function linearToOklab(red: number, green: number, blue: number): Oklab {
  const l = Math.cbrt(0.4122214708 * red + 0.5363325363 * green + 0.0514459929 * blue);
  const m = Math.cbrt(0.2119034982 * red + 0.6806995451 * green + 0.1073969566 * blue);
  const s = Math.cbrt(0.0883024619 * red + 0.2817188376 * green + 0.6299787005 * blue);
  return [
    0.2104542553 * l + 0.793617785 * m - 0.0040720468 * s,
    1.9779984951 * l - 2.428592205 * m + 0.4505937099 * s,
    0.0259040371 * l + 0.7827717662 * m - 0.808675766 * s,
  ];
}

export function rgbToOklab([red, green, blue]: readonly number[]): Oklab {
  return linearToOklab(toLinear(red), toLinear(green), toLinear(blue));
}

/** Colours outside sRGB are clipped. */
export function oklabToRgb([lightness, a, b]: Oklab): Rgb {
  const l = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const m = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const s = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  return [
    fromLinear(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
    fromLinear(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
    fromLinear(-0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s),
  ];
}

/** The HSV hue as a share of a turn from red. Gray has hue 0. */
export function hueOf(red: number, green: number, blue: number): Normalized {
  const high = Math.max(red, green, blue);
  const range = high - Math.min(red, green, blue);
  if (range === 0) return 0;
  if (high === red) {
    const turns = (green - blue) / range / 6 + 1;
    return turns < 1 ? turns : turns - 1;
  }
  return (high === green ? 2 + (blue - red) / range : 4 + (red - green) / range) / 6;
}

export function toHex(rgb: readonly Normalized[]): string {
  const bytes = rgb.map((channel) => Math.round(channel * 255));
  return `#${bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('')}`;
}

/** The degrees that each name covers. Red's run round past 0. */
export const HUES = {
  red: [345, 15],
  orange: [15, 45],
  yellow: [45, 70],
  green: [70, 165],
  turquoise: [165, 195],
  blue: [195, 260],
  purple: [260, 300],
  pink: [300, 345],
} as const;

export type ColourName = keyof typeof HUES | 'gray';
export const COLOUR_NAMES = [...Object.keys(HUES), 'gray'] as ColourName[];

export function hueName(hue: Normalized): string {
  return Object.entries(HUES).find(([, [from, to]]) => hue * 360 >= from && hue * 360 < to)?.[0] ?? 'red';
}
