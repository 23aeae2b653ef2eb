import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { tileTowards } from '../../renderer/library/grid/arrows.ts';
import { blocksOf } from '../../renderer/library/grid/blocks.ts';
import { justify } from '../../renderer/library/grid/justify.ts';

const space = { width: 1000, rowHeight: 200, gap: 4 };

test('rows fill the width exactly, with even gaps, in order', () => {
  const aspects = fc.array(fc.double({ min: 0.01, max: 100, noNaN: true }), { minLength: 1, maxLength: 60 });
  fc.assert(
    fc.property(
      aspects,
      fc.integer({ min: 700, max: 3000 }),
      fc.integer({ min: 90, max: 360 }),
      (ratios, width, rowHeight) => {
        const { boxes, height } = justify(ratios, { width, rowHeight, gap: 3 }, false);
        expect(boxes).toHaveLength(ratios.length);
        for (const [i, box] of boxes.entries()) {
          const next = boxes[i + 1] ?? { left: 0, top: height };
          const endsRow = box.left + box.width === width;
          expect([next.left, next.top]).toEqual(
            endsRow ? [0, box.top + box.height + 3] : [box.left + box.width + 3, box.top],
          );
        }
      },
    ),
  );
});

test("a month's last row keeps its height instead of stretching", () => {
  expect(justify([1.5], space, true).boxes).toEqual([{ left: 0, top: 0, width: 300, height: 200 }]);
});

test('arrows move in reading order, and to the nearest tile above or below', () => {
  const { boxes } = justify([1, 2, 2, 3, 1, 1], space, false);
  const from = (index: number) =>
    ['ArrowLeft', 'ArrowRight', 'ArrowUp', 'ArrowDown'].map((key) => tileTowards(key, boxes, index));
  expect(from(0)).toEqual([undefined, 1, undefined, 3]);
  expect(from(5)).toEqual([4, undefined, 2, undefined]);
});

test('blocks cover each month once', () => {
  const blocks = blocksOf([
    { month: '2024-05', photos: 130 },
    { month: '2023-01', photos: 60 },
  ]);
  expect(blocks.map(({ offset, count }) => `${offset}+${count}`)).toEqual([
    '0+60',
    '60+60',
    '120+10',
    '0+60',
  ]);
});
