import type { JSX } from 'react';
import { ProgressBar } from 'react-aria-components';
import type { Normalized } from '../../shared/units.ts';

export function Progress({ label, value }: { label: string; value: Normalized }): JSX.Element {
  return (
    <ProgressBar className="progress-track" aria-label={label} value={value} maxValue={1}>
      <div style={{ width: `${value * 100}%` }} />
    </ProgressBar>
  );
}
