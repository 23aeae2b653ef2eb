import { sum } from '../../arithmetic.ts';
import { endOf, type Span } from '../../music/score.ts';
import { EIGHTH, QUARTER } from '../../units.ts';
import type { Motifs } from './motifs.ts';

type Bars = Motifs['bars'];

/** About how often a tune has each of its bars. */
const USES: Record<string, number> = { a: 2.5, b: 2, c: 1.2, d: 0.8, H: 0.8, F: 1 };
/** The bars that are changed, in turn. The hook comes last, and is changed least. */
const TURNS = 'cdbcdHbaca';
/** The share of eighths in a tune that runs, at least, and in one that walks, at most. */
const [RUNS, WALKS] = [0.6, 0.3];

/** The share of a tune's notes that are eighths, and lead straight to another. */
function eighthsIn(bars: Bars): number {
  const count = (test: (span: Span) => boolean): number =>
    sum(Object.entries(USES).map(([letter, uses]) => uses * bars[letter].spans.filter(test).length));
  return count(({ length }) => length === EIGHTH) / count(() => true);
}

/** Its last quarter as two eighths, unless that is the note on which it arrives. */
function divided(spans: readonly Span[], arrives: boolean): Span[] {
  const at = spans.findLastIndex(
    ({ length }, index) => length === QUARTER && !(arrives && index === spans.length - 1),
  );
  if (at < 0) return [...spans];
  return spans.toSpliced(
    at,
    1,
    ...[0, EIGHTH].map((after) => ({ tick: spans[at].tick + after, length: EIGHTH })),
  );
}

/** Its first two eighths as one quarter. */
function merged(spans: readonly Span[]): Span[] {
  const at = spans.findIndex(
    (span, index) =>
      span.length === EIGHTH && spans[index + 1]?.length === EIGHTH && spans[index + 1].tick === endOf(span),
  );
  return at < 0 || spans.length <= 3
    ? [...spans]
    : spans.toSpliced(at, 2, { tick: spans[at].tick, length: QUARTER });
}

/**
 * A tune moves in one kind of note, against which its long ones are heard as breaths. Cells that are put together
 * freely often have as many of one length as another, so they are nudged one way or the other.
 */
export function withPulse(given: Bars, isSpacious: boolean): Bars {
  const bars = { ...given };
  for (const letter of TURNS) {
    if (isSpacious ? eighthsIn(bars) <= WALKS : eighthsIn(bars) >= RUNS) break;
    const { spans } = bars[letter];
    bars[letter] = {
      ...bars[letter],
      spans: isSpacious ? merged(spans) : divided(spans, 'bH'.includes(letter)),
    };
  }
  return bars;
}
