import { barsOfScore, type Bar } from '../../../../shared/music/bars.ts';
import { scoreLength, type Score, type Span } from '../../../../shared/music/score.ts';
import { statedLengthOf, TempoMap } from '../../../../shared/music/tempo-map.ts';
import type { Size } from '../../../../shared/photo/edits.ts';
import { QUARTER, type Ticks } from '../../../../shared/units.ts';
import type { ScrollPlace } from '../../../state/studio/studio-state.ts';

/** The height of the sections, the bar numbers and the chords together. */
export const RULER = 74;
/** Empty bars after the end, to write on. */
export const ROOM_AFTER: Ticks = 8 * QUARTER;

const barsOf = new WeakMap<Score, Bar[]>();

/** From the start to the end of the last section, note or recording. */
export function wholeOf(score: Score): Span {
  const heard = new TempoMap(score.tempos).tickAt(statedLengthOf({ ...score, tail: undefined }));
  return { tick: 0, length: Math.max(scoreLength(score), Math.floor(heard)) };
}

/** Those of the whole, and some more. */
export function barsToShow(score: Score): Bar[] {
  if (!barsOf.has(score)) barsOf.set(score, barsOfScore(score, wholeOf(score).length + ROOM_AFTER));
  return barsOf.get(score)!;
}

/** Converts between ticks and the pixels across a view. The first `gutter` of those do not scroll. */
export class Scale<View extends ScrollPlace & Size = ScrollPlace & Size> {
  readonly view: View;
  readonly gutter: number;

  constructor(view: View, gutter: number) {
    [this.view, this.gutter] = [view, gutter];
  }

  get inView(): Span {
    return {
      tick: this.tickAt(this.gutter),
      length: (this.view.width - this.gutter) / this.view.pixelsPerTick,
    };
  }

  x(tick: Ticks): number {
    return this.gutter + tick * this.view.pixelsPerTick - this.view.left;
  }

  tickAt(x: number): number {
    return (x - this.gutter + this.view.left) / this.view.pixelsPerTick;
  }

  /** Where a span lies to the right of the gutter. It is cut `spare` pixels outside the view. */
  boxOf({ tick, length }: Span, spare = 16): { left: number; width: number } {
    const [from, to] = [this.x(tick) - this.gutter, this.x(tick + length) - this.gutter];
    const room = this.view.width - this.gutter;
    if (to <= 0 || from >= room) return { left: from, width: to - from };
    const left = Math.max(from, -spare);
    return { left, width: Math.min(to, room + spare) - left };
  }
}
