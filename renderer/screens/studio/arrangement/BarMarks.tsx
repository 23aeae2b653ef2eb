import type { JSX } from 'react';
import { areBarsMuted, partsIn, type Block } from '../../../../shared/edits/bars.ts';
import type { Bar } from '../../../../shared/music/bars.ts';
import { endOf, spanAt, type Score } from '../../../../shared/music/score.ts';
import { reaching } from '../../../../shared/music/spans.ts';
import { blockOf, useArrangement } from '../../../state/studio/arrangement-state.ts';
import type { Scale } from '../timeline/scale.ts';
import type { Rows } from './rows.ts';

function inWords(block: Block, score: Score, bars: readonly Bar[]): string {
  const [first, last] = [block.tick, endOf(block) - 1].map((tick) => spanAt(bars, tick).number);
  const names = partsIn(score, block).map(({ name }) => name);
  const where = first === last ? `Bar ${first}` : `Bars ${first} to ${last}`;
  return `${where} of ${names.join(', ')}${areBarsMuted(score, block) ? ', muted' : ''}`;
}

/** Muted bars, the selection, and where a drag would put it. */
export function BarMarks({
  score,
  bars,
  rows,
  scale,
}: {
  score: Score;
  bars: readonly Bar[];
  rows: Rows;
  scale: Scale;
}): JSX.Element {
  const block = blockOf(
    useArrangement((state) => state.corners),
    score,
    bars,
  );
  const landing = useArrangement((state) => state.landing);
  const marks = (some: Block, className: string, text?: string): JSX.Element[] =>
    rows.parts.slice(some.firstPart, some.firstPart + some.partCount).map((row) => (
      <span key={row.top} className={className} style={{ ...row, ...scale.boxOf(some) }}>
        {text}
      </span>
    ));
  return (
    <div className="over-rows" style={{ left: scale.gutter }}>
      {score.parts.flatMap(({ id, mutedBars = [] }, index) =>
        reaching(mutedBars, scale.inView).map((span) => (
          <span
            key={`${id} ${span.tick}`}
            className="muted-bars"
            style={{ ...rows.parts[index], ...scale.boxOf(span, 0) }}
          >
            Muted
          </span>
        )),
      )}
      {block && marks(block, 'selected-bars')}
      {landing && marks(landing, 'landing', landing.isCopy ? 'Copy' : undefined)}
      <p className="for-readers" aria-live="polite">
        {block && inWords(block, score, bars)}
      </p>
    </div>
  );
}
