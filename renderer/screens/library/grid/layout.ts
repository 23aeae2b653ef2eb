import { cheapest, clamp, times } from '../../../../shared/arithmetic.ts';
import type { Box } from '../../../ui/geometry.ts';
import type { Put, RowMaker, Shapes, Space } from './rows.ts';

export const HEADING_HEIGHT = 40;
const END_ROOM = 16;

/** Where every tile of a view lies. It holds numbers and no objects, so a quarter of a million tiles take milliseconds. */
export class Layout {
  readonly count: number;
  readonly height: number;
  /** Left, top, width and height of each tile. */
  readonly #boxes: Int32Array;
  /** The top of each tile's row, which never falls from one tile to the next. */
  readonly #rowTops: Int32Array;

  /** Each of `headed` starts a new row, under a heading. */
  constructor(count: number, shapes: Shapes, headed: readonly number[], makeRow: RowMaker, space: Space) {
    const boxes = (this.#boxes = new Int32Array(4 * count));
    const rowTops = (this.#rowTops = new Int32Array(count));
    let y = 0;
    const put: Put = (index, left, top, width, height) => {
      boxes[4 * index] = left;
      boxes[4 * index + 1] = y + top;
      boxes[4 * index + 2] = width;
      boxes[4 * index + 3] = height;
      rowTops[index] = y;
    };
    for (let [index, group] = [0, 0]; index < count;) {
      if (headed[group] === index) [y, group] = [y + HEADING_HEIGHT, group + 1];
      const { next, height } = makeRow(shapes, index, Math.min(count, headed[group] ?? count), space, put);
      [index, y] = [next, y + height + space.gap];
    }
    this.count = count;
    this.height = y + END_ROOM;
  }

  box(index: number): Box {
    const [left, top, width, height] = this.#boxes.subarray(4 * index, 4 * index + 4);
    return { left, top, width, height };
  }

  rowTop(index: number): number {
    return this.#rowTops[index];
  }

  /** The tiles of every row that reaches between two heights, as the first and one past the last. */
  range(top: number, bottom: number): [from: number, to: number] {
    const above = this.#firstBelow(top) - 1;
    return [above < 0 ? 0 : this.#firstBelow(this.#rowTops[above] - 1), this.#firstBelow(bottom)];
  }

  touching(area: Box): number[] {
    const [from, to] = this.range(area.top, area.top + area.height);
    return times(to - from, (offset) => from + offset).filter((index) => {
      const { left, top, width, height } = this.box(index);
      return (
        left <= area.left + area.width &&
        left + width >= area.left &&
        top <= area.top + area.height &&
        top + height >= area.top
      );
    });
  }

  nearest(x: number, y: number): number {
    const [from, to] = this.range(y, y + HEADING_HEIGHT);
    return cheapest(
      times(Math.max(1, to - from), (offset) => from + offset),
      (index) => {
        const { left, top, width, height } = this.box(index);
        return Math.abs(x - clamp(x, left, left + width)) + 100 * Math.abs(y - clamp(y, top, top + height));
      },
    );
  }

  /** The tile that an arrow key leads to. At an edge it is the same one. */
  towards(index: number, way: 'Left' | 'Right' | 'Up' | 'Down'): number {
    if (way === 'Left' || way === 'Right') return clamp(index + (way === 'Left' ? -1 : 1), 0, this.count - 1);
    const from = this.box(index);
    const [first, last] = this.range(
      from.top - 2 * HEADING_HEIGHT,
      from.top + from.height + 2 * HEADING_HEIGHT,
    );
    const distance = ({ top, height }: Box): number =>
      way === 'Down' ? top - from.top - from.height : from.top - top - height;
    const beyond = times(last - first, (offset) => first + offset).filter(
      (each) => distance(this.box(each)) >= 0,
    );
    const middle = from.left + from.width / 2 - 2;
    return cheapest(beyond.length ? beyond : [index], (each) => {
      const box = this.box(each);
      return 100 * distance(box) + Math.abs(middle - clamp(middle, box.left, box.left + box.width));
    });
  }

  #firstBelow(y: number): number {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.#rowTops[middle] > y) high = middle;
      else low = middle + 1;
    }
    return low;
  }
}
