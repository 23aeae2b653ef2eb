import { clamp } from '../arithmetic.ts';
import { toLinear } from '../colour.ts';
import type { Normalized } from '../units.ts';
import type { Size } from './edits.ts';

/** A colour space by its numbers in ITU-T H.273. */
export interface ColourNumbers {
  primaries: number;
  transfer: number;
  /** For an sRGB curve that has been stretched over HDR light: the nits of its highest level. */
  peakNits?: number;
}

export interface RawPixels extends Size {
  data: Uint8Array;
  channels: 3 | 4;
}

export interface Samples extends Size {
  data: Uint8Array | Uint16Array;
  channels: 3 | 4;
  bits: number;
}

export const PRIMARIES = { srgb: 1, bt2020: 9, dciP3: 11, displayP3: 12 } as const;
export const TRANSFERS = { gamma22: 4, gamma28: 5, linear: 8, srgb: 13, pq: 16, hlg: 18 } as const;

/** A sheet of white paper in an HDR picture, by ITU-R BT.2408. */
const WHITE_NITS = 203;
/** The display that HLG is graded for. */
const [HLG_NITS, HLG_GAMMA] = [1000, 1.2];
/** Light up to this part of white is kept as it is. All that is brighter shares what is left. */
const KNEE = 0.7;

function pqNits(signal: Normalized): number {
  const root = signal ** (1 / 78.84375);
  return 10_000 * (Math.max(root - 0.8359375, 0) / (18.8515625 - 18.6875 * root)) ** (1 / 0.1593017578125);
}

function hlgScene(signal: Normalized): Normalized {
  return signal <= 0.5 ? signal ** 2 / 3 : (Math.exp((signal - 0.55991073) / 0.17883277) + 0.28466892) / 12;
}

/** The peak that puts white where it belongs, in light that was made from HLG for a display of so many nits. */
export function hlgPeakNits(displayNits: number): number {
  return WHITE_NITS / hlgScene(0.75) ** (HLG_GAMMA * 1.111 ** Math.log2(displayNits / HLG_NITS));
}

/** From a signal to light. Video's own curves are missing, since viewers show them as sRGB. */
const CURVES: Record<number, ((signal: Normalized) => number) | undefined> = {
  [TRANSFERS.gamma22]: (signal) => signal ** 2.2,
  [TRANSFERS.gamma28]: (signal) => signal ** 2.8,
  [TRANSFERS.linear]: (signal) => signal,
  [TRANSFERS.pq]: (signal) => pqNits(signal) / WHITE_NITS,
  [TRANSFERS.hlg]: hlgScene,
};

const FROM_P3 = [1.2249, -0.2249, 0, -0.0421, 1.0421, 0, -0.0196, -0.0786, 1.0982];
/** From linear light to sRGB's, by rows. Primaries near sRGB's are missing. */
const MATRICES: Record<number, number[] | undefined> = {
  [PRIMARIES.bt2020]: [1.6605, -0.5876, -0.0729, -0.1246, 1.1329, -0.0083, -0.0182, -0.1006, 1.1188],
  [PRIMARIES.dciP3]: FROM_P3,
  [PRIMARIES.displayP3]: FROM_P3,
};

export function isHdr({ transfer, peakNits }: ColourNumbers): boolean {
  return transfer === TRANSFERS.pq || transfer === TRANSFERS.hlg || peakNits !== undefined;
}

export function hasOwnCurve({ transfer }: ColourNumbers): boolean {
  return transfer in CURVES;
}

export function isNearSrgb(numbers: ColourNumbers): boolean {
  return !hasOwnCurve(numbers) && !(numbers.primaries in MATRICES);
}

const STEPS = 2 ** 14;
const tableOf = (length: number, curve: (value: Normalized) => number): Float32Array =>
  new Float32Array(length).map((_, index) => curve(index / (length - 1)));
const encoded = (light: Normalized): Normalized =>
  light <= 0.0031308 ? 12.92 * light : 1.055 * light ** (1 / 2.4) - 0.055;

/**
 * To 8-bit sRGB. HDR highlights roll off by one fixed curve, so a tile and the full picture agree.
 * The curve scales a pixel's three channels alike, which keeps its hue.
 */
export function toSrgb({ data, bits, ...shape }: Samples, numbers: ColourNumbers): RawPixels {
  const { primaries, transfer, peakNits = WHITE_NITS } = numbers;
  const light = tableOf(
    2 ** bits,
    CURVES[transfer] ?? ((signal) => (toLinear(signal) * peakNits) / WHITE_NITS),
  );
  const levels = tableOf(STEPS + 1, (each) => Math.round(255 * encoded(each)));
  // HLG holds the light of the scene, to which a display adds contrast by each pixel's luminance.
  const gains =
    transfer === TRANSFERS.hlg
      ? tableOf(STEPS + 1, (luminance) => (HLG_NITS / WHITE_NITS) * luminance ** (HLG_GAMMA - 1))
      : undefined;
  const [rr, rg, rb, gr, gg, gb, br, bg, bb] = MATRICES[primaries] ?? [1, 0, 0, 0, 1, 0, 0, 0, 1];
  const [knee, opaque] = [isHdr(numbers) ? KNEE : Infinity, 2 ** bits - 1];
  const step = (value: number): number => (clamp(value) * STEPS + 0.5) | 0;

  const { channels } = shape;
  const mapped = new Uint8Array(data.length);
  for (let at = 0; at < data.length; at += channels) {
    const r = light[data[at]];
    const g = light[data[at + 1]];
    const b = light[data[at + 2]];
    const red = rr * r + rg * g + rb * b;
    const green = gr * r + gg * g + gb * b;
    const blue = br * r + bg * g + bb * b;
    let gain = gains ? gains[step(0.2126 * red + 0.7152 * green + 0.0722 * blue)] : 1;
    const over = gain * Math.max(red, green, blue) - knee;
    if (over > 0) gain *= (knee + ((1 - knee) * over) / (over + 1 - knee)) / (knee + over);
    mapped[at] = levels[step(gain * red)];
    mapped[at + 1] = levels[step(gain * green)];
    mapped[at + 2] = levels[step(gain * blue)];
    if (channels === 4) mapped[at + 3] = Math.round((255 * data[at + 3]) / opaque);
  }
  return { ...shape, data: mapped };
}
