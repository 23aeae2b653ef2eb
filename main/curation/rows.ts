import { together, type Change } from './history.ts';

/** Rows as they were, in the form that puts them back. Ids and rows go to SQLite as one JSON value, however many they are. */
function restore(table: string, columns: string[], json: string, guard: string, undo: Change): Change {
  const values = columns.map((column, index) =>
    column === 'cover' ? `unhex(value ->> ${index})` : `value ->> ${index}`,
  );
  return (db) => {
    db.run(
      `INSERT OR IGNORE INTO ${table} (${columns.join()}) SELECT * FROM (SELECT ${values.map((value, index) => `${value} AS ${columns[index]}`).join()} FROM json_each(?)) WHERE ${guard}`,
      json,
    );
    return undo;
  };
}

/** What a row needs in order to be put back, since a scan may have removed it meanwhile. */
const GUARDS = {
  roots: 'true',
  photos: 'root_id IN (SELECT id FROM roots) AND folder_id IN (SELECT id FROM folders)',
  details: 'photo_id IN (SELECT id FROM photos)',
  albums: 'cover_id ISNULL OR cover_id IN (SELECT id FROM photos)',
  members: 'photo_id IN (SELECT id FROM photos) AND album_id IN (SELECT id FROM albums)',
  tracks: 'photo_id ISNULL OR photo_id IN (SELECT id FROM photos)',
};

export function deleteRows(table: keyof typeof GUARDS, where: string, ...values: unknown[]): Change {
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
    return restore(table, columns, json, GUARDS[table], change);
  };
  return change;
}

export const AMONG = 'IN (SELECT value FROM json_each(?))';

/** Gives one column of some rows a value. */
export function setColumn(
  table: 'photos' | 'albums' | 'tracks' | 'folders',
  column: string,
  ids: readonly number[],
  value: string | number | null,
): Change {
  return (db) => {
    const before = db.all<{ value: string | number | null; ids: string }>(
      `SELECT ${column} AS value, json_group_array(id) AS ids FROM ${table} WHERE id ${AMONG} AND ${column} IS NOT ? GROUP BY 1`,
      JSON.stringify(ids),
      value,
    );
    const reference = column.endsWith('_id') ? '(SELECT id FROM photos WHERE id = ?)' : '?';
    for (const group of before)
      db.run(`UPDATE ${table} SET ${column} = ${reference} WHERE id ${AMONG}`, value, group.ids);
    return together(
      ...before.map((group) => setColumn(table, column, JSON.parse(group.ids) as number[], group.value)),
    );
  };
}
