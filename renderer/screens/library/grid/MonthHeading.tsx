import type { JSX } from 'react';
import { counted } from '../../../../shared/words.ts';
import { pick, useGrid } from '../../../state/library/grid-state.ts';
import { withToggled } from '../../../state/library/selection.ts';
import { HEADING_HEIGHT } from './layout.ts';
import { monthName, type Month } from './months.ts';

export function MonthHeading({
  month,
  ids,
  top,
}: {
  month: Month;
  ids: Uint32Array;
  top?: number;
}): JSX.Element {
  const select = (): void =>
    pick(withToggled(useGrid.getState().picked, [...ids.subarray(month.start, month.start + month.count)]));
  return (
    <p className={top === undefined ? 'month pinned' : 'month'} style={{ top, height: HEADING_HEIGHT }}>
      <strong>{monthName(month)}</strong>
      <span className="figure">{counted(month.count, 'photo')}</span>
      <button type="button" data-control="month" aria-label={`Select ${monthName(month)}`} onClick={select}>
        Select
      </button>
    </p>
  );
}
