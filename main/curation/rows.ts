import { sep } from 'node:path';
import type { Connection } from '../library/connection.ts';
import { currentId, currentIds, currentIdSql } from '../library/merge.ts';
import { Overtaken, together, type Change } from './history.ts';

export const AMONG = 'IN (SELECT value FROM json_each(?))';

const photoNow = (column: string): string =>
  `(SELECT id FROM photos WHERE id = ${currentIdSql(`was.${column}`)})`;

interface Return {
  /** Columns that may have to differ from what they `was`, since the library has moved on. */
  fitted: Record<string, string>;
  /** What a fitted row needs in order to be put back, and what is said if it lacks that. */
  needs?: [sql: string, lack: string];
}

const RETURNS = {
  roots: { fitted: {} },
  photos: {
    fitted: {
      root_id: `coalesce((SELECT id FROM roots WHERE id = was.root_id), (
        SELECT roots.id FROM roots JOIN folders ON folders.id = was.folder_id
        WHERE instr(rtrim(folders.path, '${sep}') || '${sep}' || was.name || '${sep}', rtrim(roots.path, '${sep}') || '${sep}') = 1))`,
      // If its file has been taken in again, it comes back as missing, and is then merged by its picture.
      missing:
        'was.missing OR EXISTS (SELECT 1 FROM photos WHERE folder_id = was.folder_id AND name = was.name AND NOT missing)',
    },
    needs: [
      'root_id NOTNULL AND folder_id IN (SELECT id FROM folders)',
      'their folder has since left the library',
    ],
  },
  details: { fitted: {} },
  positions: { fitted: {} },
  albums: { fitted: { cover_id: photoNow('cover_id') } },
  members: {
    fitted: { photo_id: photoNow('photo_id') },
    needs: [
      'photo_id NOTNULL AND album_id IN (SELECT id FROM albums)',
      'the album or its photos have since left the library',
    ],
  },
  tracks: { fitted: { photo_id: photoNow('photo_id') } },
} satisfies Record<string, Return>;

type Table = keyof typeof RETURNS;

/** Puts rows back. They go to SQLite as one JSON value, however many they are. */
function restore(table: Table, columns: string[], json: string, undo: Change): Change {
  const { fitted, needs }: Return = RETURNS[table];
  const stored = columns.map(
    (column, index) =>
      `${column === 'cover' ? `unhex(value ->> ${index})` : `value ->> ${index}`} AS ${column}`,
  );
  const rows = `(SELECT ${columns.map((column) => `${fitted[column] ?? `was.${column}`} AS ${column}`).join()}
    FROM (SELECT ${stored.join()} FROM json_each(?)) AS was) WHERE ${needs?.[0] ?? 'true'}`;
  return (db) => {
    const put = db.run(`INSERT OR IGNORE INTO ${table} (${columns.join()}) SELECT * FROM ${rows}`, json);
    // An album goes on without those of its photos that have left. Photos come back all together, or not at all.
    const least =
      table === 'photos' ? db.value<number>('SELECT json_array_length(?)', json) : Number(json !== '[]');
    if (needs && put < least && db.value<number>(`SELECT count(*) FROM ${rows}`, json) < least)
      throw new Overtaken(needs[1]);
    return undo;
  };
}

export function deleteRows(table: Table, where: string, ...values: unknown[]): Change {
  const change: Change = (db) => {
    const columns = db
      .all<{ name: string }>(`SELECT name FROM pragma_table_info('${table}')`)
      .map(({ name }) => name);
    const cells = columns.map((column) => (column === 'cover' ? "nullif(hex(cover), '')" : column));
    const json = db.value<string>(
      `SELECT json_group_array(json_array(${cells.join()})) FROM ${table} WHERE ${where}`,
      ...values,
    );
    db.run(`DELETE FROM ${table} WHERE ${where}`, ...values);
    return restore(table, columns, json, change);
  };
  return change;
}

type Value = string | number | null;
type Holder = 'photos' | 'albums' | 'tracks' | 'folders';

/** Gives one column of some rows a value. */
export function setColumn(table: Holder, column: string, ids: readonly number[], value: Value): Change {
  return (db) => {
    const { rows, to } = asOfNow(db, table, column, ids, value);
    const before = db.all<{ value: Value; ids: string }>(
      `SELECT ${column} AS value, json_group_array(id) AS ids FROM ${table} WHERE id ${AMONG} AND ${column} IS NOT ? GROUP BY 1`,
      rows,
      to,
    );
    const reference = column.endsWith('_id') ? '(SELECT id FROM photos WHERE id = ?)' : '?';
    for (const group of before)
      db.run(`UPDATE ${table} SET ${column} = ${reference} WHERE id ${AMONG}`, to, group.ids);
    return together(
      ...before.map((group) => putBack(table, column, JSON.parse(group.ids) as number[], to, group.value)),
    );
  };
}

/** Photos may have been merged since their ids were noted. */
function asOfNow(
  db: Connection,
  table: Holder,
  column: string,
  ids: readonly number[],
  value: Value,
): { rows: string; to: Value } {
  return {
    rows: JSON.stringify(table === 'photos' ? currentIds(db, ids) : ids),
    to: column.endsWith('_id') && value !== null ? currentId(db, value as number) : value,
  };
}

/** Takes back a value, unless another has been given since. */
function putBack(table: Holder, column: string, ids: number[], from: Value, value: Value): Change {
  return (db) => {
    const { rows, to } = asOfNow(db, table, column, ids, value);
    const { present, others } = db.one<Record<'present' | 'others', number>>(
      `SELECT count(*) AS present, total(${column} IS NOT ? AND ${column} IS NOT ?) AS others FROM ${table} WHERE id ${AMONG}`,
      asOfNow(db, table, column, [], from).to,
      to,
      rows,
    )!;
    // A track or an album that only pointed at a photo is no reason to keep the photo out.
    if (present === 0 && column !== 'photo_id')
      throw new Overtaken('what it changed has since left the library');
    if (others > 0) throw new Overtaken('that has been changed again since');
    return setColumn(table, column, ids, value)(db);
  };
}
