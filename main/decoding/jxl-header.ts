// The header of a JPEG XL codestream (ISO/IEC 18181-1), of which the decoder's package tells nothing.
import { times } from '../../shared/arithmetic.ts';
import { hlgPeakNits, PRIMARIES, TRANSFERS, type ColourNumbers } from '../../shared/photo/colour-numbers.ts';
import type { Size } from '../../shared/photo/edits.ts';
import { Unsupported } from './formats.ts';

/** A number's first two bits choose one of four codings. Each is its least value, and the bits of what is added. */
type Coding = [least: number, bits?: number];
type Field = [value: number, bits: number];

// prettier-ignore
const CODINGS = {
  side: [[1, 9], [1, 13], [1, 18], [1, 30]],
  previewEighths: [[16], [32], [1, 5], [33, 9]],
  previewSide: [[1, 6], [65, 8], [321, 10], [1345, 12]],
  ticks: [[100], [1000], [1, 10], [1, 30]],
  seconds: [[1], [1001], [1, 8], [1, 10]],
  loops: [[0], [0, 3], [0, 16], [0, 32]],
  wholeBits: [[8], [10], [12], [1, 6]],
  floatBits: [[32], [16], [24], [1, 6]],
  channels: [[0], [1], [2, 4], [1, 12]],
  shift: [[0], [3], [4], [1, 3]],
  name: [[0], [0, 4], [16, 5], [48, 10]],
  filter: [[1], [0, 2], [3, 4], [19, 8]],
  chromaticity: [[0, 19], [524_288, 19], [1_048_576, 20], [2_097_152, 21]],
  choice: [[0], [1], [2, 4], [18, 6]],
} satisfies Record<string, Coding[]>;
// prettier-ignore
const RATIOS = [[1, 1], [12, 10], [4, 3], [3, 2], [16, 9], [5, 4], [2, 1]];
const [GRAY, XYB, CUSTOM, JXL_P3] = [1, 2, 2, 11];
const [ALPHA, SPOT_COLOUR, FILTER_ARRAY] = [0, 2, 5];
const DEFAULT_NITS = 255;
/** The brightest light that 8 bits are stretched over. */
const MOST_NITS = 1000;

class Bits {
  readonly #bytes: Buffer;
  at = 0;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  read(count = 1): number {
    if (this.at + count > 8 * this.#bytes.length) throw new Error('its header is cut short');
    let value = 0;
    for (let bit = 0; bit < count; bit++, this.at++)
      value += ((this.#bytes[this.at >> 3] >> (this.at & 7)) & 1) * 2 ** bit;
    return value;
  }

  number(name: keyof typeof CODINGS): number {
    const [least, bits = 0] = CODINGS[name][this.read(2)];
    return least + this.read(bits);
  }

  skip(count: number): void {
    this.at += count;
  }
}

function readSize(bits: Bits, side: (isInEighths: number) => number): Size {
  const isInEighths = bits.read();
  const height = side(isInEighths);
  const ratio = RATIOS[bits.read(3) - 1];
  return { width: ratio ? Math.floor((height * ratio[0]) / ratio[1]) : side(isInEighths), height };
}

const readPictureSize = (bits: Bits): Size =>
  readSize(bits, (isInEighths) => (isInEighths ? 8 * (bits.read(5) + 1) : bits.number('side')));

/** A size to show it at, a preview and an animation. */
function skipExtras(bits: Bits): void {
  if (bits.read()) readPictureSize(bits);
  if (bits.read())
    readSize(bits, (isInEighths) => bits.number(isInEighths ? 'previewEighths' : 'previewSide'));
  if (!bits.read()) return;
  for (const name of ['ticks', 'seconds', 'loops'] as const) bits.number(name);
  bits.skip(1);
}

function skipDepth(bits: Bits): void {
  const isFloat = bits.read();
  bits.number(isFloat ? 'floatBits' : 'wholeBits');
  if (isFloat) bits.skip(4);
}

function skipChannel(bits: Bits): void {
  if (bits.read()) return;
  const type = bits.number('choice');
  skipDepth(bits);
  bits.number('shift');
  bits.skip(8 * bits.number('name'));
  if (type === ALPHA) bits.skip(1);
  if (type === SPOT_COLOUR) bits.skip(64);
  if (type === FILTER_ARRAY) bits.number('filter');
}

/** A white point or primaries, by number or as so many coordinates. */
function readNamed(bits: Bits, coordinates: number): number {
  const name = bits.number('choice');
  for (let index = 0; name === CUSTOM && index < coordinates; index++) bits.number('chromaticity');
  return name;
}

function readHalfFloat(bits: Bits): number {
  const half = bits.read(16);
  return (1 + (half & 1023) / 1024) * 2 ** (((half >> 10) & 31) - 15);
}

function halfFloatOf(value: number): number {
  const power = Math.floor(Math.log2(value));
  return ((power + 15) << 10) + Math.round((value / 2 ** power - 1) * 1024);
}

/** The codestream with new fields from a bit of its header on. The frames start at the next whole byte after `end`. */
function spliced(codestream: Buffer, start: number, fields: Field[], end: number): Buffer {
  const head = Buffer.alloc(Math.ceil(fields.reduce((total, [, count]) => total + count, start) / 8));
  codestream.copy(head, 0, 0, Math.ceil(start / 8));
  head[start >> 3] &= (1 << (start & 7)) - 1;
  let at = start;
  for (const [value, count] of fields)
    for (let bit = 0; bit < count; bit++, at++) head[at >> 3] |= ((value >> bit) & 1) << (at & 7);
  return Buffer.concat([head, codestream.subarray(Math.ceil(end / 8))]);
}

export interface JxlHeader extends Size {
  /**
   * The decoder gives only 8-bit sRGB, in which PQ and HLG come out nearly black. So it is given a codestream that claims
   * to be sRGB, and these are the colours that its levels then have.
   */
  hdr?: { codestream: Buffer; numbers: ColourNumbers };
}

/** The size is the upright one. */
export function jxlHeaderOf(codestream: Buffer): JxlHeader {
  const bits = new Bits(codestream);
  if (bits.read(16) !== 0x0aff) throw new Error('it holds no codestream');
  const stored = readPictureSize(bits);
  if (bits.read()) return stored;
  const extrasAt = bits.at;
  const hasExtras = bits.read();
  const size = hasExtras && bits.read(3) >= 4 ? { width: stored.height, height: stored.width } : stored;
  if (hasExtras) skipExtras(bits);
  skipDepth(bits);
  bits.skip(1);
  for (let left = bits.number('channels'); left > 0; left--) skipChannel(bits);
  const holdsLight = bits.read();

  // sRGB, or a profile.
  if (bits.read() || bits.read()) return size;
  const space = bits.number('choice');
  if (space === XYB) return size;
  const coloursAt = bits.at;
  readNamed(bits, 2);
  const primaries = space === GRAY ? PRIMARIES.srgb : readNamed(bits, 6);
  const transfer = bits.read() ? undefined : bits.number('choice');
  if (transfer !== TRANSFERS.pq && transfer !== TRANSFERS.hlg) return size;
  bits.number('choice');
  let nits = DEFAULT_NITS;
  if (hasExtras && !bits.read()) {
    nits = readHalfFloat(bits);
    bits.skip(33);
  }
  if (bits.read(2) !== 0 || !bits.read())
    throw new Unsupported('HDR JPEG XL with extensions or transforms of its own');

  const end = bits.at;

  // PQ's light is absolute, so any peak may be asked for. HLG's is relative to the display that the file names.
  const [askedNits, peakNits] =
    transfer === TRANSFERS.pq ? [MOST_NITS, MOST_NITS] : [nits, hlgPeakNits(nits)];
  bits.at = extrasAt + 1;
  // prettier-ignore
  const fields: Field[] = [
    // Only a header with extras has a peak. New ones say that it is upright, and has none of the three others.
    [1, 1], [0, hasExtras ? 0 : 6],
    ...times(coloursAt - bits.at, (): Field => [bits.read(), 1]),
    // D65, sRGB's primaries, no gamma, sRGB's curve, and the relative intent.
    [1, 2], [1, space === GRAY ? 0 : 2], [0, 1], [2, 2], [TRANSFERS.srgb - 2, 4], [1, 2],
    // The peak, with no floor; no extensions; the usual transforms.
    [0, 1], [halfFloatOf(askedNits), 16], [0, 33], [0, 2], [1, 1],
  ];
  return {
    ...size,
    hdr: {
      codestream: spliced(codestream, extrasAt, fields, end),
      // A lossy file holds light, which the decoder codes as it is told to. A lossless one holds the levels themselves.
      numbers: holdsLight
        ? { primaries: PRIMARIES.srgb, transfer: TRANSFERS.srgb, peakNits }
        : { primaries: primaries === JXL_P3 ? PRIMARIES.displayP3 : primaries, transfer },
    },
  };
}
