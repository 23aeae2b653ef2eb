import type { Calibration } from '../../../shared/calibration/calibration.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import type { Score } from '../../../shared/music/score.ts';
import { call } from '../../service/call.ts';
import { useSettings } from '../../service/settings.ts';

const known = new Map<number, Calibration>();

/** A saved calibration never changes, so it is fetched once. */
async function calibrationWith(id: number | null | undefined): Promise<Calibration> {
  if (!id) return DEFAULT_CALIBRATION;
  if (!known.has(id)) known.set(id, await call('calibration', { id }));
  return known.get(id)!;
}

/** The one that new pieces use. */
export function chosenCalibration(): Promise<Calibration> {
  return calibrationWith(useSettings.getState().calibration);
}

/** The one that a track was composed with, or the default if this library does not have it. */
export async function calibrationOf({ origin }: Score): Promise<Calibration> {
  const saved = origin.calibration === DEFAULT_CALIBRATION.name ? [] : await call('calibrations', {});
  return calibrationWith(saved.find(({ name }) => name === origin.calibration)?.id);
}
