import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { Layout } from '../../renderer/screens/library/grid/layout.ts';
import { LONGEST, rescaled } from '../../renderer/screens/library/grid/long-scroll.ts';
import { ROW_MAKERS, type Space } from '../../renderer/screens/library/grid/rows.ts';
import { numbered, runBetween, withAdded, withToggled } from '../../renderer/state/library/selection.ts';
import { LAYOUTS } from '../../shared/api/settings.ts';
import { times } from '../../shared/arithmetic.ts';

const anyPhotos = fc.array(
  fc.record({
    aspect: fc.double({ min: 0.01, max: 100, noNaN: true }),
    isFavourite: fc.nat(5).map((n) => n === 0),
  }),
  { minLength: 1, maxLength: 70 },
);
const anySpace = fc.record({
  width: fc.integer({ min: 700, max: 3000 }),
  size: fc.integer({ min: 90, max: 360 }),
  gap: fc.constant(3),
  columns: fc.constantFrom(0, 2, 5),
});

function layoutOf(
  kind: keyof typeof ROW_MAKERS,
  photos: { aspect: number; isFavourite?: boolean }[],
  space: Space,
  headed: number[] = [],
) {
  const shapes = {
    aspect: (i: number) => photos[i].aspect,
    isFavourite: (i: number) => Boolean(photos[i].isFavourite),
    isLarge: (i: number) => i % 7 === 3,
  };
  const layout = new Layout(photos.length, shapes, headed, ROW_MAKERS[kind], space);
  return { layout, boxes: times(photos.length, (index) => layout.box(index)) };
}

test.each(LAYOUTS)(
  '%s: tiles stay inside and apart, rows fill the width, and each tile is found where it is',
  async (kind) => {
    await fc.assert(
      fc.property(anyPhotos, anySpace, (photos, space) => {
        const { layout, boxes } = layoutOf(kind, photos, space, [0, 30]);
        for (const [index, box] of boxes.entries()) {
          expect(
            Math.min(
              box.left,
              box.width - 1,
              box.height - 1,
              space.width - box.left - box.width,
              layout.height - box.top - box.height,
            ),
          ).toBeGreaterThanOrEqual(0);
          expect(layout.touching(box)).toEqual([index]);
          expect(layout.nearest(box.left + box.width / 2, box.top + box.height / 2)).toBe(index);
        }
        for (const row of Map.groupBy(boxes.keys(), (index) => layout.rowTop(index)).values()) {
          if (!row.includes(29) && !row.includes(photos.length - 1))
            expect(Math.max(...row.map((index) => boxes[index].left + boxes[index].width))).toBe(space.width);
        }
      }),
      { numRuns: 40 },
    );
  },
);

const space = { width: 1000, size: 200, gap: 4, columns: 0 };

test('a last row keeps its height, and in a mosaic a favourite is large', () => {
  expect(layoutOf('rows', [{ aspect: 1.5 }], space).boxes).toEqual([
    { left: 0, top: 0, width: 300, height: 200 },
  ]);
  const { boxes } = layoutOf(
    'mosaic',
    times(20, (index) => ({ aspect: 1, isFavourite: index === 1 })),
    space,
  );
  expect(boxes[1].width).toBeGreaterThan(2 * boxes[0].width);
});

test('arrows move in reading order, and to the nearest tile above or below', () => {
  const { layout } = layoutOf(
    'rows',
    [1, 2, 2, 3, 1, 1].map((aspect) => ({ aspect })),
    space,
    [0, 3],
  );
  const from = (index: number) =>
    (['Left', 'Right', 'Up', 'Down'] as const).map((way) => layout.towards(index, way));
  expect([from(0), from(5)]).toEqual([
    [0, 1, 0, 3],
    [4, 5, 2, 5],
  ]);
});

test('a list longer than an element can be still reaches both ends, in order', async () => {
  await fc.assert(
    fc.property(fc.integer({ min: LONGEST, max: 2e8 }), fc.nat(LONGEST - 1), (length, position) => {
      expect([rescaled(0, LONGEST, length), rescaled(LONGEST, LONGEST, length)]).toEqual([0, length]);
      expect(rescaled(position + 1, LONGEST, length)).toBeGreaterThan(rescaled(position, LONGEST, length));
    }),
  );
});

test('picked photos are numbered from 1 in the order picked, and toggling twice changes nothing', async () => {
  const ids = fc.uniqueArray(fc.nat(20));
  await fc.assert(
    fc.property(ids, ids, (first, more) => {
      const picked = withAdded(numbered(first), more);
      expect([...picked]).toEqual([...new Set([...first, ...more])].map((id, index) => [id, index + 1]));
      const fresh = more.filter((id) => !first.includes(id));
      expect(withToggled(withToggled(numbered(first), fresh), fresh)).toEqual(numbered(first));
    }),
  );
  expect(runBetween(Uint32Array.of(5, 9, 2, 7), 7, 9)).toEqual([7, 2, 9]);
});
