import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sum, times } from '../../../shared/arithmetic.ts';
import { blankFeatures, deconstruct } from '../../../shared/deconstruct/deconstruct.ts';
import { packFeatures, unpackFeatures } from '../../../shared/deconstruct/packing.ts';
import { squeeze } from '../../../shared/deconstruct/squeeze.ts';
import {
  anyGrid,
  BLACK,
  BLUE,
  dice,
  featuresOf,
  GREEN,
  gridOf,
  pixelsOf,
  RED,
  scene,
  WHITE,
} from '../../support/grids.ts';

const halves = (left: number[], right: number[]) => featuresOf((x) => (x < 0.5 ? left : right));

describe('averages', () => {
  test('gray has the weights of Rec. 601', () => {
    expect([RED, GREEN, BLUE].map((colour) => featuresOf(() => colour).averageGray)).toEqual([
      0.299, 0.587, 0.114,
    ]);
  });

  test("saturation and value are means of each cell's, not those of the mean colour", () => {
    expect(halves(RED, [0, 255, 255])).toMatchObject({
      averageRgb: [0.5, 0.5, 0.5],
      averageHsv: [0, 1, 1],
      hueStrength: 0,
    });
  });

  test('hues either side of red average to red, and gray has no say', () => {
    expect(halves([255, 51, 0], [255, 0, 51]).averageHsv[0]).toBe(0);
    expect(halves(BLUE, [90, 90, 90]).averageHsv.slice(0, 2)).toEqual([0.6667, 0.5]);
  });

  test('the light share counts cells above mid-gray', () => {
    expect(featuresOf((x) => (x < 0.3 ? [128, 128, 128] : [127, 127, 127])).brightShare).toBe(0.3);
  });
});

test('rows run from the top and columns from the left', () => {
  const features = featuresOf((x, y) => (x < 0.2 && y < 0.1 ? GREEN : BLACK));
  expect(features.rowAverageRgb).toEqual(times(50, (row) => [0, row < 5 ? 0.2 : 0, 0]));
  expect(features.columnAverageRgb).toEqual(times(50, (column) => [0, column < 10 ? 0.1 : 0, 0]));
  expect([features.rowAverageGray[0], features.columnAverageGray[0]]).toEqual([0.1174, 0.0587]);
  expect([features.rowAverageHsv[0], features.columnAverageHsv[0]]).toEqual([
    [0.3333, 0.2, 0.2],
    [0.3333, 0.1, 0.1],
  ]);
});

test('change finds one upright edge in the two columns beside it', () => {
  const features = halves(BLACK, WHITE);
  expect(features.columnDerivative).toEqual(times(49, (x) => (x === 24 ? 1 : 0.5)));
  expect(features.rowDerivative).toEqual(times(49, () => 0.5));
  expect(features.columnEdgeStrength).toEqual(times(50, (x) => (x === 24 || x === 25 ? 0.5 : 0)));
  expect([features.edgeStrength, ...new Set(features.rowEdgeStrength)]).toEqual([0.02, 0.02]);
});

describe('palette', () => {
  test('gives the colours that were drawn, the commonest first', () => {
    expect(featuresOf((x) => (x < 0.2 ? RED : x < 0.7 ? BLUE : WHITE)).palette).toEqual([
      [0, 0, 1, 0.5],
      [1, 1, 1, 0.3],
      [1, 0, 0, 0.2],
    ]);
  });

  test('has one to eight colours whose shares add up to the picture', async () => {
    await fc.assert(
      fc.property(anyGrid, (grid) => {
        const { palette } = deconstruct(grid);
        expect(palette.length).toBeLessThanOrEqual(8);
        expect(palette.reduce((total, swatch) => total + swatch[3], 0)).toBeCloseTo(1, 3);
      }),
    );
  });
});

test('character, at its extremes', () => {
  expect(featuresOf(() => [90, 90, 90])).toMatchObject({
    contrast: 0,
    colourfulness: 0,
    warmth: 0.5,
    symmetry: 1,
  });
  expect(halves(BLACK, WHITE)).toMatchObject({ contrast: 1, symmetry: 0 });
  expect(featuresOf((_, y) => (y < 0.5 ? RED : GREEN))).toMatchObject({
    colourfulness: expect.closeTo((1 + 0.3 * 0.5) / 1.2, 4),
    symmetry: 1,
  });
  expect([featuresOf(() => RED).warmth, featuresOf(() => BLUE).warmth]).toEqual([1, 0]);
});

test('waves pick out the cosine that was drawn', () => {
  const { waves } = featuresOf((x) => times(3, () => 128 - 100 * Math.cos(Math.PI * x)));
  expect(waves.map((wave) => Math.round(wave * 50) / 50)).toEqual(times(48, (i) => (i === 0 ? 0 : 0.5)));
});

describe('skyline', () => {
  const hill = (x: number) => 0.5 + 0.3 * Math.sin(5 * x);
  const worstMiss = (line: number[], truth: (x: number) => number) =>
    Math.max(...line.map((height, x) => Math.abs(height - truth((x + 0.5) / 50))));

  test.each([
    ['dark hills under a light sky', [200, 220, 250], [40, 60, 30]],
    ['snow under a night sky', [10, 10, 40], [230, 230, 240]],
    ['two colours of one lightness', [90, 150, 250], [220, 120, 60]],
  ])('follows %s', (_, sky, land) => {
    expect(worstMiss(featuresOf((x, y) => (1 - y > hill(x) ? sky : land)).skyline, hill)).toBeLessThan(0.035);
  });

  test('gives the height and relief of a step', () => {
    const features = featuresOf((x, y) => (1 - y > (x < 0.5 ? 0.3 : 0.7) ? WHITE : BLACK));
    expect(features).toMatchObject({ skylineHeight: 0.5, skylineRelief: 0.4 });
  });
});

describe('any grid', () => {
  test('gives finite, rounded results in 0..1', async () => {
    await fc.assert(
      fc.property(anyGrid, (grid) => {
        const numbers = Object.values(deconstruct(grid)).flat(2) as number[];
        expect(
          numbers.filter((value) => !(value >= 0 && value <= 1 && value === Number(value.toFixed(4)))),
        ).toEqual([]);
      }),
    );
  });

  test('gives features that survive packing', async () => {
    await fc.assert(
      fc.property(
        anyGrid.map(deconstruct),
        (features) => void expect(unpackFeatures(packFeatures(features))).toEqual(features),
      ),
    );
  });
});

test('features packed before a deconstructor was added get neutral results for it', () => {
  const { skyline: _, ...older } = featuresOf(scene(1));
  expect(unpackFeatures(packFeatures(older as never))).toEqual({
    ...older,
    skyline: blankFeatures().skyline,
  });
});

test('squeezing weighs pixels by area, from any size', () => {
  const drawing = (x: number) => (x < 0.5 ? RED : BLUE);
  for (const [width, height] of [
    [2, 1],
    [74, 33],
    [512, 5],
  ]) {
    expect(squeeze({ data: pixelsOf(drawing, width, height), width, height, channels: 3 })).toEqual(
      gridOf(drawing),
    );
  }
});

test('squeezing any picture gives the very grid that plain fractions give, on which stored results rest', () => {
  const roll = dice(9);
  const spans = (index: number, size: number) => {
    const [from, to] = [(index * size) / 50, ((index + 1) * size) / 50];
    return times(Math.ceil(to) - Math.floor(from), (step) => {
      const at = Math.floor(from) + step;
      return [at, Math.min(at + 1, to) - Math.max(at, from)];
    });
  };
  for (let round = 0; round < 24; round++) {
    const [width, channels] = [1 + Math.floor(roll() * (round ? 160 : 3)), 3 + (round % 2)];
    const height = round ? 1 + Math.floor(roll() * 160) : 14_000;
    // Two neighbouring levels make many means that lie just between them.
    const data = Uint8Array.from({ length: width * height * channels }, () =>
      round % 3 ? 254 + 2 * roll() : 256 * roll(),
    );
    const plain = times(7500, (at) => {
      const [row, column] = [Math.floor(at / 150), Math.floor(at / 3) % 50];
      const down = (x: number) =>
        sum(spans(row, height).map(([y, cover]) => data[(y * width + x) * channels + (at % 3)] * cover));
      return Math.round(
        sum(spans(column, width).map(([x, cover]) => down(x) * cover)) / ((width * height) / 2500),
      );
    });
    expect([...squeeze({ data, width, height, channels })]).toEqual(plain);
  }
});
