import { APPRAISAL_VERSION, type Appraisal } from '../../shared/moments/appraise.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import type { Connection } from './connection.ts';

export function storeAppraisal(db: Connection, fingerprint: Fingerprint, appraisal: Appraisal): void {
  db.run(
    'REPLACE INTO cache.appraisals VALUES (?, ?, ?)',
    fingerprint,
    APPRAISAL_VERSION,
    JSON.stringify(appraisal),
  );
}

export function storedAppraisal(db: Connection, fingerprint: Fingerprint): Appraisal | undefined {
  const json = db.value<string | undefined>(
    'SELECT json FROM cache.appraisals WHERE fingerprint = ? AND version = ?',
    fingerprint,
    APPRAISAL_VERSION,
  );
  return json === undefined ? undefined : (JSON.parse(json) as Appraisal);
}
