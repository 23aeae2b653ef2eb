import { setImmediate } from 'node:timers/promises';
import { ALGORITHM_VERSION } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { indexEntryOf, type IndexEntry } from '../../shared/insights/index-entry.ts';
import type { Fingerprint } from '../decoding/fingerprint.ts';
import type { Connection } from './connection.ts';

export function storeIndexEntry(
  db: Connection,
  fingerprint: Fingerprint,
  { digest, lines }: IndexEntry,
): void {
  db.run('REPLACE INTO cache.digests VALUES (?, ?)', fingerprint, digest);
  db.run('REPLACE INTO cache.lines VALUES (?, ?)', fingerprint, lines);
}

/** After a change of algorithm, lays them out anew from the stored results, so that offline photos stay in Insights. */
export async function rebuildInsightIndex(db: Connection, signal: AbortSignal): Promise<void> {
  if (db.value('PRAGMA cache.user_version') === ALGORITHM_VERSION) return;
  db.transaction(() => ['digests', 'lines'].forEach((table) => db.run(`DELETE FROM cache.${table}`)));
  for (let after = ''; !signal.aborted; await setImmediate()) {
    const batch = db.all<{ fingerprint: Fingerprint; features: Buffer }>(
      'SELECT fingerprint, features FROM cache.results WHERE fingerprint > ? ORDER BY fingerprint LIMIT 200',
      after,
    );
    if (batch.length === 0) return void db.run(`PRAGMA cache.user_version = ${ALGORITHM_VERSION}`);
    db.transaction(() => {
      for (const { fingerprint, features } of batch)
        storeIndexEntry(db, fingerprint, indexEntryOf(unpackFeatures(features)));
    });
    after = batch[batch.length - 1].fingerprint;
  }
}
