import type { Calibration } from '../../shared/calibration/calibration.ts';
import { DEFAULT_CALIBRATION } from '../../shared/calibration/default-calibration.ts';
import { call } from '../service/call.ts';
import { useSettings } from '../service/settings.ts';

const known = new Map<number, Calibration>();

/** The calibration that new pieces use. A saved one never changes, so it is fetched once. */
export async function chosenCalibration(): Promise<Calibration> {
  const id = useSettings.getState().calibration;
  if (id === null) return DEFAULT_CALIBRATION;
  if (!known.has(id)) known.set(id, await call('calibration', { id }));
  return known.get(id)!;
}
