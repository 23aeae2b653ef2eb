import type { JSX } from 'react';
import { useAnswer } from '../service/queries.ts';
import { changeSettings, useSettings } from '../service/settings.ts';
import { Picker } from '../ui/Picker.tsx';

export function CalibrationPicker({
  isAlwaysShown = false,
}: {
  isAlwaysShown?: boolean;
}): JSX.Element | undefined {
  const chosen = useSettings((settings) => settings.calibration);
  const { data: saved = [] } = useAnswer('calibrations', {});
  if (saved.length === 0 && !isAlwaysShown) return undefined;
  return (
    <Picker
      label="Calibration for new pieces"
      options={[[0, 'Default calibration'], ...saved.map(({ id, name }) => [id, name] as const)]}
      value={chosen ?? 0}
      onChange={(id) => changeSettings({ calibration: id || null })}
    />
  );
}
