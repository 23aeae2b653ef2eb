import { DELETED_DAYS } from '../../shared/api/tracks.ts';
import type { Connection } from './connection.ts';
import { thinVersions } from './versions.ts';

/** Lets go of what has had its time: tracks in Recently deleted, and unnamed versions. */
export function expire(db: Connection): void {
  db.transaction(() => {
    db.run('DELETE FROM tracks WHERE deleted_ms < ?', Date.now() - DELETED_DAYS * 86_400_000);
    for (const { id } of db.all<{ id: number }>(
      'SELECT track_id AS id FROM versions GROUP BY 1 HAVING count(*) > 1',
    ))
      thinVersions(db, id);
  });
}
