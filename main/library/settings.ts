import { DEFAULT_SETTINGS, type Settings } from '../../shared/api/settings.ts';
import type { Connection } from './connection.ts';

export function readSettings(db: Connection): Settings {
  const stored = db.all<{ key: string; json: string }>('SELECT key, json FROM settings');
  return {
    ...DEFAULT_SETTINGS,
    ...Object.fromEntries(stored.map(({ key, json }) => [key, JSON.parse(json)])),
  };
}

export function saveSettings(db: Connection, changes: Partial<Settings>): Settings {
  db.transaction(() => {
    for (const [key, value] of Object.entries(changes))
      db.run('REPLACE INTO settings VALUES (?, ?)', key, JSON.stringify(value));
  });
  return readSettings(db);
}
