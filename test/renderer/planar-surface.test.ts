import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { assemble } from '../../main/scripts/assemble.ts';
import { PROJECT } from '../../main/scripts/project.ts';
import { paddedSize, PlanarSurface } from '../../renderer/film/planar-surface.ts';
import { clamp, lerp, sum, times } from '../../shared/arithmetic.ts';
import { dice } from '../support/grids.ts';

const kernel = new WebAssembly.Module(await assemble(join(PROJECT, 'renderer/film/assembly'), 'planes.ts'));
const WHOLE = { left: 0, top: 0, width: 48, height: 20 };
const AREA = WHOLE.width * WHOLE.height;
const newSurface = () => new PlanarSurface(new WebAssembly.Instance(kernel), WHOLE);

function imageOn(surface, size, rgbaAt, hasAlpha = false) {
  const { width, height } = paddedSize(size);
  const rgba = times(width * height, (at) => [at % width, Math.floor(at / width)]).flatMap(([x, y]) =>
    x < size.width && y < size.height ? rgbaAt(x, y) : [0, 0, 0, 0],
  );
  return surface.imageOf(rgba, size, hasAlpha);
}

const yuvAt = ({ bytes }, x, y) => [
  bytes[y * WHOLE.width + x],
  ...[1, 1.25].map((plane) => bytes[plane * AREA + (y >> 1) * (WHOLE.width / 2) + (x >> 1)]),
];

function sampleOf({ bytes, stride, width, height }, across, down) {
  const [x, y] = [clamp(across - 0.5, 0, width - 1), clamp(down - 0.5, 0, height - 1)];
  const row = (at) => lerp(bytes[at * stride + Math.floor(x)], bytes[at * stride + Math.ceil(x)], x % 1);
  return lerp(row(Math.floor(y)), row(Math.ceil(y)), y % 1);
}

test.each([
  [
    [0, 0, 0],
    [16, 128, 128],
  ],
  [
    [1, 1, 1],
    [235, 128, 128],
  ],
  [
    [1, 0, 0],
    [63, 102, 240],
  ],
  [
    [0, 1, 0],
    [173, 42, 26],
  ],
  [
    [0, 0, 1],
    [32, 240, 118],
  ],
])('%j is BT.709’s %j, to the last pixel of an image of odd size', (rgb, yuv) => {
  const [filled, stretched, size] = [newSurface(), newSurface(), { width: 51, height: 21 }];
  filled.fill(rgb, WHOLE, 1);
  const image = imageOn(stretched, size, () => [...rgb.map((channel) => 255 * channel), 255]);
  stretched.stretch(image, { ...WHOLE, ...size }, WHOLE, 1);
  expect(yuvAt(filled, 47, 19)).toEqual(yuv);
  expect(stretched.bytes).toEqual(filled.bytes);
});

test('a stretch is bilinear on every plane, blends with what is under it, and touches nothing outside its box', () => {
  const [share, half] = [fc.double({ min: 0, max: 1, noNaN: true }), (max) => fc.integer({ min: 1, max })];
  const cases = fc.tuple(half(11), half(4), half(13), half(6), share, share, share, fc.constantFrom(1, 0.3));
  fc.assert(
    fc.property(cases, ([x, y, across, down, fromLeft, fromTop, zoom, opacity]) => {
      const [surface, roll, step] = [newSurface(), dice(x), 0.8 + 1.2 * zoom];
      const box = { left: 2 * x, top: 2 * y, width: 2 * across, height: 2 * down };
      const part = {
        left: 4 * fromLeft,
        top: 4 * fromTop,
        width: step * box.width,
        height: step * box.height,
      };
      const image = imageOn(surface, { width: 57, height: 29 }, () => times(4, () => 255 * roll()));
      surface.fill([0.2, 0.5, 0.9], WHOLE, 1);
      const under = yuvAt(surface, 0, 0);
      surface.stretch(image, part, box, opacity);
      for (let at = 0; at < AREA; at++) {
        const [column, row] = [(at % WHOLE.width) - box.left, Math.floor(at / WHOLE.width) - box.top];
        const isInside = column >= 0 && column < box.width && row >= 0 && row < box.height;
        for (const [plane, level] of yuvAt(surface, column + box.left, row + box.top).entries()) {
          const coarse = plane ? 2 : 1;
          const middle = (start, pixel) => start / coarse + step * (Math.floor(pixel / coarse) + 0.5);
          const over = sampleOf(image.planes[plane], middle(part.left, column), middle(part.top, row));
          if (Math.abs(level - lerp(under[plane], over, isInside ? opacity : 0)) > (isInside ? 1.1 : 0))
            return false;
        }
      }
      return true;
    }),
  );
});

test('a picture that is moved a tenth of a pixel moves that far', () => {
  const surface = newSurface();
  const image = imageOn(surface, { width: 56, height: 20 }, (x) => times(4, () => (x < 24 ? 255 : 0)));
  const edges = times(21, (tenths) => {
    surface.stretch(image, { ...WHOLE, left: tenths / 10 }, WHOLE, 1);
    return sum(times(WHOLE.width, (x) => (yuvAt(surface, x, 5)[0] - 16) / 219));
  });
  expect(edges).toEqual(times(21, (tenths) => expect.closeTo(24 - tenths / 10, 2)));
});

test('a stamp keeps its own transparency, and is cut at the edges of the frame', () => {
  const surface = newSurface();
  surface.fill([0, 0, 0], WHOLE, 1);
  const card = imageOn(surface, { width: 13, height: 9 }, (x) => [255, 255, 255, x < 8 ? 255 : 0], true);
  surface.stamp(card, -4, 14, 1);
  surface.stamp(card, 44, -2, 0.5);
  const lit = (level) => times(AREA, (at) => at).filter((at) => surface.bytes[at] === level);
  expect(lit(235)).toEqual(times(24, (at) => (14 + (at >> 2)) * 48 + (at % 4)));
  expect(lit(126)).toEqual(times(28, (at) => (at >> 2) * 48 + 44 + (at % 4)));
  expect(new Set(surface.bytes.subarray(AREA))).toEqual(new Set([128]));
});
