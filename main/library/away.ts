// Photos whose root is online, though their own drive is not there. They are merged with no copy.
import type { Connection } from './connection.ts';
import type { Root } from './roots.ts';

export function setUnplugged(db: Connection, id: number): void {
  db.run("UPDATE photos SET away = 'unplugged' WHERE id = ? AND NOT missing AND away ISNULL", id);
}

/** Another folder stands at the root's path, with none of its files. Returns the photos that are taken to have left with their drive. */
export function setRootSwapped(db: Connection, root: Root, upToId: number): number[] {
  const present = db.all<{ id: number }>(
    'SELECT id FROM photos WHERE root_id = ? AND id <= ? AND NOT missing AND away ISNULL',
    root.id,
    upToId,
  );
  return setSwapped(
    db,
    present.map(({ id }) => id),
  );
}

export function setSwapped(db: Connection, ids: number[]): number[] {
  db.run(
    "UPDATE photos SET away = 'swapped' WHERE id IN (SELECT value FROM json_each(?))",
    JSON.stringify(ids),
  );
  return ids;
}

/** If one of its photos is there after all, the drive is the same, and the others are simply gone. */
export function clearSwappedIfAnyStayed(db: Connection, ids: number[]): boolean {
  const among = 'id IN (SELECT value FROM json_each(:ids))';
  return (
    db.run(
      `UPDATE photos SET away = NULL WHERE ${among} AND away = 'swapped' AND EXISTS (SELECT 1 FROM photos WHERE ${among} AND away ISNULL)`,
      { ids: JSON.stringify(ids) },
    ) > 0
  );
}
