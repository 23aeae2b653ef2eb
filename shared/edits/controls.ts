import { endOf, shifted, type Control, type Span } from '../music/score.ts';
import type { Ticks } from '../units.ts';

/** Where each controller is until a part moves it. */
export const RESTING: Record<Control['kind'], number> = { pedal: 0, expression: 1 };

/** Of settings that hold until the next, those in a span, timed from its start. They begin with the one in force. */
export function inForceIn<T extends { tick: Ticks }>(items: readonly T[], span: Span): T[] {
  const own = shifted(
    items.filter(({ tick }) => tick >= span.tick && tick < endOf(span)),
    -span.tick,
  );
  const before = items.findLast(({ tick }) => tick < span.tick);
  return before && own[0]?.tick !== 0 ? [{ ...before, tick: 0 }, ...own] : own;
}

export function controlsIn(controls: readonly Control[], span: Span): Control[] {
  const kinds = Map.groupBy(controls, ({ kind }) => kind);
  return (['pedal', 'expression'] as const)
    .flatMap((kind) => inForceIn(kinds.get(kind) ?? [], span))
    .sort((a, b) => a.tick - b.tick);
}
