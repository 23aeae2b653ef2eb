import { listCalibrations, readCalibration, saveCalibration } from '../library/calibrations.ts';
import { facesOf } from '../library/faces.ts';
import type { Handlers, ServiceContext } from './context.ts';

type Names =
  | 'faces'
  | 'insights'
  | 'faceInsights'
  | 'lineInsights'
  | 'spreads'
  | 'calibrations'
  | 'calibration'
  | 'tune';

export function insightHandlers({ db, events, analyst }: ServiceContext): Handlers<Names> {
  return {
    faces: ({ id }) => facesOf(db, id) ?? null,
    insights: (details, signal) => analyst.run('insights', details, { signal }),
    faceInsights: (details, signal) => analyst.run('faces', details, { signal }),
    lineInsights: (details, signal) => analyst.run('lines', details, { signal }),
    spreads: (details, signal) => analyst.run('spreads', details, { signal }),
    calibrations: () => listCalibrations(db),
    calibration: ({ id }) => readCalibration(db, id),
    tune: async (details, signal) => {
      const entry = saveCalibration(db, await analyst.run('calibrate', details, { signal }));
      events.emit({ type: 'library' });
      return entry;
    },
  };
}
