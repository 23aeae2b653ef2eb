import type { Connection } from '../library/connection.ts';
import { currentId, refitted } from '../library/merge.ts';
import { showAs, type Shown } from '../library/photos.ts';
import { unless, type Change } from './history.ts';

/** Undefined if the photo has left the library. */
function editsOf(db: Connection, id: number): string | null | undefined {
  return db.value('SELECT edits FROM photos WHERE id = ?', currentId(db, id));
}

/** By the time of its undo the photo may have been merged, with another's edits, or its file retouched. */
export function editPhoto(id: number, shown: Shown): Change {
  const ifGone = (db: Connection): string | false =>
    editsOf(db, id) === undefined && 'the photo has since left the library';
  return unless(ifGone, (db) => {
    const now = currentId(db, id);
    const before = showAs(db, now, refitted(db, now, shown))!;
    return unless(
      (later) => ifGone(later) || (editsOf(later, id) !== shown.edits && 'its edits have changed since'),
      editPhoto(id, before),
    );
  });
}
