import type { Ticks } from '../units.ts';
import { endOf, overlap, type Span } from './score.ts';

/** Cuts whatever crosses a tick in two. */
export function cutAt<T extends Span>(spans: readonly T[], tick: Ticks): T[] {
  return spans.flatMap((span) =>
    span.tick < tick && endOf(span) > tick
      ? [
          { ...span, length: tick - span.tick },
          { ...span, tick, length: endOf(span) - tick },
        ]
      : [span],
  );
}

/** The pieces of some spans that lie inside another, and those outside it. */
export function parted<T extends Span>(spans: readonly T[], by: Span): { inside: T[]; outside: T[] } {
  const pieces = cutAt(cutAt(spans, by.tick), endOf(by));
  return {
    inside: pieces.filter((piece) => overlap(piece, by) > 0),
    outside: pieces.filter((piece) => overlap(piece, by) === 0),
  };
}

/** In order, with those that touch made one. */
export function united(spans: readonly Span[]): Span[] {
  const wholes: Span[] = [];
  for (const { tick, length } of spans.toSorted((a, b) => a.tick - b.tick)) {
    const last = wholes.at(-1);
    if (last && tick <= endOf(last)) last.length = Math.max(last.length, tick + length - last.tick);
    else wholes.push({ tick, length });
  }
  return wholes;
}

/** The index of the first of ascending items that starts after a tick. */
export function firstAfter(items: readonly { tick: Ticks }[], tick: Ticks): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (items[middle].tick <= tick) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Of spans in a row, those that reach into another. It looks at no others, so a long track costs no more. */
export function reaching<T extends Span>(row: readonly T[], into: Span): T[] {
  return row
    .slice(Math.max(0, firstAfter(row, into.tick) - 1), firstAfter(row, endOf(into)))
    .filter((span) => overlap(span, into) > 0);
}
