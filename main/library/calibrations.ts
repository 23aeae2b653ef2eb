import type { CalibrationEntry } from '../../shared/api/insights.ts';
import type { Calibration } from '../../shared/calibration/calibration.ts';
import { DEFAULT_CALIBRATION } from '../../shared/calibration/default-calibration.ts';
import { UserError } from '../../shared/errors.ts';
import type { Connection } from './connection.ts';

export function listCalibrations(db: Connection): CalibrationEntry[] {
  return db.all('SELECT id, name, photos FROM calibrations ORDER BY id');
}

/** A Score names its calibration, so a name that is taken gets a number, and none is ever changed or removed. */
export function saveCalibration(db: Connection, calibration: Calibration): CalibrationEntry {
  return db.transaction(() => {
    const taken = new Set([DEFAULT_CALIBRATION, ...listCalibrations(db)].map(({ name }) => name));
    let { name } = calibration;
    for (let number = 2; taken.has(name); number++) name = `${calibration.name} ${number}`;
    return db.one<CalibrationEntry>(
      'INSERT INTO calibrations (name, photos, json) VALUES (?, ?, ?) RETURNING id, name, photos',
      name,
      calibration.photos,
      JSON.stringify({ ...calibration, name }),
    )!;
  });
}

/** A measure or a wave that is newer than the calibration takes the default's table. */
export function readCalibration(db: Connection, id: number): Calibration {
  const json = db.value<string | undefined>('SELECT json FROM calibrations WHERE id = ?', id);
  if (!json) throw new UserError('That calibration is not in this library.');
  const saved = JSON.parse(json) as Calibration;
  return {
    ...saved,
    measures: { ...DEFAULT_CALIBRATION.measures, ...saved.measures },
    waves: DEFAULT_CALIBRATION.waves.map((usual, wave) => saved.waves[wave] ?? usual),
  };
}
