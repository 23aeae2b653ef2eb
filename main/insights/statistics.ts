import type { FaceInsights, Insights, Spreads } from '../../shared/api/insights.ts';
import type { View } from '../../shared/api/view.ts';
import {
  calibrate,
  EQUAL_BUCKETS,
  FEWEST_TO_TUNE,
  type Calibration,
} from '../../shared/calibration/calibration.ts';
import { DEFAULT_CALIBRATION } from '../../shared/calibration/default-calibration.ts';
import { DigestTable, FIRST_WAVE } from '../../shared/calibration/digest.ts';
import { MEASURE_IDS } from '../../shared/calibration/measures.ts';
import { PRECISION } from '../../shared/deconstruct/deconstruct.ts';
import { SIDE } from '../../shared/deconstruct/grid.ts';
import { UserError } from '../../shared/errors.ts';
import { lineHistograms, LINES } from '../../shared/insights/lines.ts';
import { histogramOf, scaleOf, type Histogram } from '../../shared/insights/scales.ts';
import { varietyOf } from '../../shared/insights/variety.ts';
import { counted } from '../../shared/words.ts';
import type { Connection } from '../library/connection.ts';
import { filterOf } from '../library/filters.ts';

/** Enough to give an evenness, and ranks, to two places. Fingerprints fall at random, so the first ones are a fair sample. */
const VARIETY_SAMPLE = 3000;
const CALIBRATION_SAMPLE = 10_000;

/** Going by fingerprint reads a cache table from its start to its end, and not at random. */
function joinedTo(table: string, where: string): string {
  return `FROM photos INDEXED BY photos_by_content CROSS JOIN cache.${table} USING (fingerprint) WHERE ${where}`;
}

/** Some bytes of each photo of a view, or of the first `most`, end to end. */
function gathered(db: Connection, view: View, bytes: string, table: string, most?: number): Uint8Array {
  const { where, values } = filterOf(db, view);
  const rows = `SELECT ${bytes} AS bytes ${joinedTo(table, where)} ${most ? `LIMIT ${most}` : ''}`;
  return (
    db.value<Buffer | null>(`SELECT CAST(group_concat(bytes, '') AS BLOB) FROM (${rows})`, values) ??
    new Uint8Array()
  );
}

function digestsOf(db: Connection, view: View, most?: number): DigestTable {
  return new DigestTable(gathered(db, view, 'digest', 'digests', most));
}

export function faceInsightsOf(db: Connection, view: View): FaceInsights {
  const words = gathered(
    db,
    view,
    "iif(count, unhex(format('%04x%04x', count, share)), zeroblob(4))",
    'faces',
  );
  const [counts, shares] = [new Uint32Array(PRECISION + 1), new Uint32Array(PRECISION + 1)];
  for (let at = 0; at < words.length; at += 4) {
    counts[(words[at] << 8) | words[at + 1]]++;
    shares[(words[at + 2] << 8) | words[at + 3]]++;
  }
  return {
    faceCount: histogramOf(scaleOf('faceCount'), counts),
    faceShare: histogramOf(scaleOf('faceShare'), shares),
  };
}

export function insightsOf(db: Connection, view: View): Insights {
  const digests = new DigestTable(
    gathered(db, view, `substr(digest, 1, ${2 * FIRST_WAVE})`, 'digests'),
    FIRST_WAVE,
  );
  const measured = digests.tallies().map((tally, slot) => {
    const id = MEASURE_IDS[slot];
    return [id, histogramOf(scaleOf(id), tally)];
  });
  return {
    photos: digests.size,
    histograms: Object.fromEntries(measured),
  };
}

export function spreadsOf(db: Connection, view: View): Spreads {
  const library = digestsOf(db, { kind: 'all' }, CALIBRATION_SAMPLE);
  const ownCalibration = library.size ? calibrate('Own', library) : DEFAULT_CALIBRATION;
  const sample = digestsOf(db, view, VARIETY_SAMPLE).digests();
  return {
    equal: varietyOf(sample, EQUAL_BUCKETS),
    default: varietyOf(sample, DEFAULT_CALIBRATION),
    own: varietyOf(sample, ownCalibration),
    ownCalibration,
    sampled: sample.length,
  };
}

export function lineInsightsOf(db: Connection, view: View, line: number): Histogram[] {
  return lineHistograms(
    LINES[line],
    gathered(db, view, `substr(lines, ${line * SIDE + 1}, ${SIDE})`, 'lines'),
  );
}

export function calibrateLibrary(db: Connection, name: string): Calibration {
  const { where, values } = filterOf(db, { kind: 'all' });
  const pictures = db.value<number>(
    `SELECT count(*) FROM (SELECT DISTINCT digest ${joinedTo('digests', where)} LIMIT ${FEWEST_TO_TUNE})`,
    values,
  );
  if (pictures < FEWEST_TO_TUNE) {
    throw new UserError(
      `Tuning needs at least ${FEWEST_TO_TUNE} different photos to learn from, and this library has ${counted(pictures, 'different photo')}.`,
    );
  }
  return calibrate(name, digestsOf(db, { kind: 'all' }));
}
