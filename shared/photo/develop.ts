import { lerp, sum, times } from '../arithmetic.ts';
import type { Pixels } from '../deconstruct/squeeze.ts';
import { editedSize, type Look, type PhotoEdits } from './edits.ts';

/** Each output channel as red, green, blue and a constant. */
type Matrix = number[][];

const GRAY = [0.299, 0.587, 0.114];

const gains = (...each: number[]): Matrix =>
  each.map((gain, row) => times(4, (column) => (column === row ? gain : 0)));
const contrasted = (by: number): Matrix => gains(by, by, by).map((row) => row.with(3, 127.5 * (1 - by)));
const saturated = (by: number): Matrix =>
  times(3, (row) => [...GRAY.map((weight, column) => lerp(weight, Number(row === column), by)), 0]);

function chained(...steps: Matrix[]): Matrix {
  return steps.reduce((first, then) =>
    then.map((row) =>
      times(4, (column) => sum(times(3, (k) => row[k] * first[k][column])) + (column === 3 ? row[3] : 0)),
    ),
  );
}

const LOOK_MATRICES: Record<Look, Matrix> = {
  noir: chained(saturated(0), gains(0.86, 0.86, 0.86), contrasted(1.35)),
  sepia: chained(saturated(0), gains(1.14, 0.97, 0.74)),
  vivid: chained(saturated(1.55), contrasted(1.12)),
};

function matrixOf({ exposure, contrast, saturation, warmth, look, intensity }: PhotoEdits): Matrix {
  // Two stops either way, in sRGB's gamma.
  const light = 2 ** ((2 * exposure) / 2.2);
  const adjusted = chained(
    gains(light * (1 + 0.16 * warmth), light, light * (1 - 0.2 * warmth)),
    contrasted(1.8 ** contrast),
    saturated(1 + saturation),
  );
  if (!look) return adjusted;
  return chained(
    adjusted,
    LOOK_MATRICES[look].map((row, r) => row.map((value, c) => lerp(Number(r === c), value, intensity))),
  );
}

/** The edited picture. The viewer's preview, the tiles, the music and a saved copy all come through here. */
export function develop(
  { data, width, height, channels }: Pixels,
  edits: PhotoEdits,
): Pixels & { data: Uint8ClampedArray<ArrayBuffer> } {
  const size = editedSize({ width, height }, edits);
  const [across, down] = edits.turns % 2 ? [height, width] : [width, height];
  const left = Math.min(across - size.width, Math.round(edits.crop.left * across));
  const top = Math.min(down - size.height, Math.round(edits.crop.top * down));
  const sourceOf = (x: number, y: number): number => {
    const [column, row] = [
      [x, y],
      [y, across - 1 - x],
      [across - 1 - x, down - 1 - y],
      [down - 1 - y, x],
    ][edits.turns];
    return (row * width + (edits.mirrored ? width - 1 - column : column)) * channels;
  };
  const step = sourceOf(1, 0) - sourceOf(0, 0);

  const [rr, rg, rb, r0, gr, gg, gb, g0, br, bg, bb, b0] = matrixOf(edits).flat();
  const out = new Uint8ClampedArray(size.width * size.height * channels).fill(255);
  for (let y = 0, to = 0; y < size.height; y++) {
    for (let x = 0, from = sourceOf(left, top + y); x < size.width; x++, from += step, to += channels) {
      const red = data[from];
      const green = data[from + 1];
      const blue = data[from + 2];
      out[to] = rr * red + rg * green + rb * blue + r0;
      out[to + 1] = gr * red + gg * green + gb * blue + g0;
      out[to + 2] = br * red + bg * green + bb * blue + b0;
    }
  }
  return { data: out, ...size, channels };
}
