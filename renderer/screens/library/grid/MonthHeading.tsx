import type { JSX } from 'react';
import type { View } from '../../../../shared/api/view.ts';
import { counted } from '../../../../shared/words.ts';
import { useAnswer } from '../../../service/queries.ts';
import { pick, useGrid } from '../../../state/library/grid-state.ts';
import { withToggled } from '../../../state/library/selection.ts';
import { HEADING_HEIGHT } from './layout.ts';
import { monthName, type Month } from './months.ts';

const NAMED = 3;

export function MonthHeading({
  view,
  month,
  ids,
  top,
}: {
  view: View;
  month: Month;
  ids: Uint32Array;
  top?: number;
}): JSX.Element {
  const { data, isPlaceholderData } = useAnswer('towns', {
    view,
    month: month.date.toISOString().slice(0, 7),
  });
  const towns = isPlaceholderData ? [] : (data ?? []);
  const select = (): void =>
    pick(withToggled(useGrid.getState().picked, [...ids.subarray(month.start, month.start + month.count)]));
  return (
    <p className={top === undefined ? 'month pinned' : 'month'} style={{ top, height: HEADING_HEIGHT }}>
      <strong>{monthName(month)}</strong>
      {towns.length > 0 && (
        <span className="clipped" title={towns.slice(0, 30).join(', ')}>
          {towns.slice(0, NAMED).join(', ')}
          {towns.length > NAMED && ` and ${towns.length - NAMED} more`}
        </span>
      )}
      <span className="figure">{counted(month.count, view.kind === 'videos' ? 'clip' : 'photo')}</span>
      <button type="button" data-control="month" aria-label={`Select ${monthName(month)}`} onClick={select}>
        Select
      </button>
    </p>
  );
}
