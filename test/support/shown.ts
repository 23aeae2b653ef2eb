// What the decoders make of a file's bytes.
import { expect } from 'vitest';
import { decode } from '../../main/decoding/decode.ts';
import { openBytes } from '../../main/decoding/open.ts';
import { BLUE, GREEN, RED, WHITE, type Colour, type Drawing } from './grids.ts';

/** Top left, top right, bottom left, bottom right. */
export const QUARTERS = [RED, GREEN, BLUE, WHITE];
export const ORANGE = [200, 120, 60];

export const inQuarters =
  (colours: Colour[] = QUARTERS): Drawing =>
  (x, y) =>
    colours[Number(x >= 0.5) + 2 * Number(y >= 0.5)];

/** The size that a file is said to have, the size that it decodes to, and the colour in the middle of each quarter. */
export async function shown(bytes: Uint8Array, name = 'picture', { side = 440, quick = true } = {}) {
  const { source } = await openBytes(Buffer.from(bytes), name);
  const { data, width, height, damaged } = await decode(source, { side, quick });
  const quarters = [0.25, 0.75].flatMap((y) =>
    [0.25, 0.75].map((x) => {
      const at = 3 * (Math.floor(y * height) * width + Math.floor(x * width));
      return [...data.subarray(at, at + 3)];
    }),
  );
  return {
    size: [source.width, source.height],
    decoded: [width, height],
    damaged,
    quarters,
    colour: quarters[0],
  };
}

/** Matches a colour, give or take so many levels. */
export const near = (colour: Colour, levels = 4) =>
  colour.map((level) => expect.closeTo(level, -Math.log10(2 * levels + 1)));
export const allNear = (colours: Colour[], levels?: number) => colours.map((colour) => near(colour, levels));

/** Matches the refusal of a format that is not read. */
export const unsupported = (format: string) => ({
  code: 'UNSUPPORTED',
  message: expect.stringContaining(format),
});
