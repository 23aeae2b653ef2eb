import type { Database } from 'better-sqlite3';
import { dirname } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { partPathIn } from '../files/leftovers.ts';
import { moveSync, removeSync } from '../system/disk.ts';

/** Step n brings `library.db` from version n to n + 1. A step that has shipped never changes. */
export const MIGRATIONS: readonly string[] = [
  `
  -- What the user gave: folders and single files. None lies within another.
  CREATE TABLE roots (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL UNIQUE,
    kind TEXT NOT NULL CHECK (kind IN ('folder', 'file')),
    online INTEGER NOT NULL DEFAULT 1
  ) STRICT;

  CREATE TABLE folders (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL UNIQUE,
    excluded INTEGER NOT NULL DEFAULT 0
  ) STRICT;

  CREATE TABLE photos (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    root_id INTEGER NOT NULL REFERENCES roots,
    folder_id INTEGER NOT NULL REFERENCES folders,
    name TEXT NOT NULL,
    size INTEGER NOT NULL,
    modified_ms INTEGER NOT NULL,
    inode REAL NOT NULL,
    -- Of the file's bytes; and of those with the edits, which is the key into the cache.
    content TEXT NOT NULL,
    fingerprint TEXT NOT NULL,
    edits TEXT,
    width INTEGER NOT NULL,
    height INTEGER NOT NULL,
    colour TEXT NOT NULL,
    hue REAL,
    lightness REAL NOT NULL,
    taken_at TEXT NOT NULL,
    added_ms INTEGER NOT NULL,
    -- The name as it sorts, and the name, date and camera as they are searched.
    sort_name TEXT NOT NULL,
    words TEXT NOT NULL,
    damaged INTEGER NOT NULL,
    screenshot INTEGER NOT NULL,
    panorama INTEGER NOT NULL,
    people INTEGER NOT NULL,
    missing INTEGER NOT NULL DEFAULT 0,
    favourite INTEGER NOT NULL DEFAULT 0,
    hidden INTEGER NOT NULL DEFAULT 0,
    -- What the grid needs for its layout. shared/api/listing.ts takes it apart.
    tile INTEGER GENERATED ALWAYS AS (
      2048 * max(1, min(131071, CAST(julianday(taken_at) - julianday('1899-12-31') AS INTEGER)))
      + 1024 * favourite + 1023 * width / (width + height)
    ) STORED
  ) STRICT;
  -- A missing photo gives up its name to a file that is moved there.
  CREATE UNIQUE INDEX photos_by_place ON photos (folder_id, name) WHERE NOT missing;
  CREATE INDEX photos_by_folder ON photos (folder_id, hidden);
  CREATE INDEX photos_by_root ON photos (root_id);
  CREATE INDEX photos_by_size ON photos (size);
  CREATE INDEX photos_by_content ON photos (fingerprint, hidden, folder_id);
  CREATE INDEX photos_by_time ON photos (taken_at DESC, sort_name);
  CREATE INDEX photos_by_name ON photos (sort_name);
  CREATE INDEX photos_by_hue ON photos (hue, lightness);
  CREATE INDEX photos_by_lightness ON photos (lightness);
  CREATE INDEX photos_by_added ON photos (added_ms, hidden);
  CREATE INDEX photos_by_flags ON photos (hidden, favourite, screenshot, panorama, people, missing);

  CREATE TABLE details (photo_id INTEGER PRIMARY KEY REFERENCES photos ON DELETE CASCADE, json TEXT NOT NULL) STRICT;

  -- With a search it is a smart album. With a scope it is no album, but the custom order of that view.
  CREATE TABLE albums (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL,
    position REAL NOT NULL,
    cover_id INTEGER REFERENCES photos ON DELETE SET NULL,
    search TEXT,
    scope TEXT UNIQUE
  ) STRICT;

  CREATE TABLE members (
    album_id INTEGER NOT NULL REFERENCES albums ON DELETE CASCADE,
    photo_id INTEGER NOT NULL REFERENCES photos ON DELETE CASCADE,
    position REAL NOT NULL,
    PRIMARY KEY (photo_id, album_id)
  ) STRICT, WITHOUT ROWID;
  CREATE INDEX members_in_order ON members (album_id, position);

  -- The summary and the cover let a track be listed without its notes, and without its photo.
  CREATE TABLE tracks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    photo_id INTEGER REFERENCES photos ON DELETE SET NULL,
    chosen INTEGER NOT NULL DEFAULT 0,
    revision INTEGER NOT NULL,
    modified_ms INTEGER NOT NULL,
    title TEXT NOT NULL,
    summary TEXT NOT NULL,
    cover BLOB,
    score TEXT NOT NULL,
    -- The piece as it was before the first edit.
    original TEXT NOT NULL
  ) STRICT;
  CREATE INDEX tracks_by_photo ON tracks (photo_id, chosen);

  CREATE TABLE problems (
    path TEXT PRIMARY KEY,
    root_id INTEGER NOT NULL REFERENCES roots ON DELETE CASCADE,
    size INTEGER NOT NULL,
    modified_ms INTEGER NOT NULL,
    kind TEXT NOT NULL CHECK (kind IN ('failed', 'skipped', 'remote')),
    reason TEXT NOT NULL
  ) STRICT;

  CREATE TABLE calibrations (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    name TEXT NOT NULL UNIQUE,
    photos INTEGER NOT NULL,
    json TEXT NOT NULL
  ) STRICT;

  CREATE TABLE settings (key TEXT PRIMARY KEY, json TEXT NOT NULL) STRICT;
  `,
  `
  -- Which folder on which disk stood at the root's path when it was last scanned.
  ALTER TABLE roots ADD COLUMN mark TEXT;
  -- It is on another disk than its root.
  ALTER TABLE folders ADD COLUMN mounted INTEGER NOT NULL DEFAULT 0;
  -- When its file last changed in any way, which no program can set back.
  ALTER TABLE photos ADD COLUMN changed_ms INTEGER NOT NULL DEFAULT 0;
  -- Its root is online, but its own drive is 'unplugged', or has been 'swapped' for another.
  ALTER TABLE photos ADD COLUMN away TEXT;
  CREATE INDEX photos_missing ON photos (root_id) WHERE missing;
  CREATE INDEX photos_away ON photos (folder_id) WHERE away NOTNULL;

  -- What each picture looks like. It is not in the cache, because it is needed most when the file has gone.
  -- A row outlasts its photo until the next start, for Undo.
  CREATE TABLE likenesses (
    photo_id INTEGER PRIMARY KEY,
    width INTEGER NOT NULL,
    height INTEGER NOT NULL,
    shot_at TEXT,
    pixels TEXT,
    -- The name that its file came from, if it was moved or copied here.
    former_name TEXT,
    look INTEGER,
    sketch BLOB
  ) STRICT;
  CREATE INDEX likenesses_in_brief ON likenesses (photo_id, look);
  CREATE INDEX likenesses_unsketched ON likenesses (photo_id) WHERE look ISNULL;
  -- The size is the one before any crop or turn, and a date that is only the file's time was not stated.
  INSERT INTO likenesses (photo_id, width, height, shot_at)
  SELECT id, round(iif(sideways, down, across)), round(iif(sideways, across, down)),
    nullif(taken_at, strftime('%Y-%m-%dT%H:%M:%S', modified_ms / 1000, 'unixepoch', 'localtime'))
  FROM (
    SELECT id, taken_at, modified_ms, coalesce(edits ->> '$.turns', 0) % 2 AS sideways,
      width / coalesce(edits ->> '$.crop.width', 1) AS across, height / coalesce(edits ->> '$.crop.height', 1) AS down
    FROM photos
  );

  -- Photos that have come, gone or changed since the missing ones were last looked for.
  CREATE TABLE unsettled (serial INTEGER PRIMARY KEY AUTOINCREMENT, photo_id INTEGER NOT NULL) STRICT;
  INSERT INTO unsettled (photo_id) SELECT id FROM photos WHERE missing;
  CREATE TRIGGER photo_came AFTER INSERT ON photos
  BEGIN INSERT INTO unsettled (photo_id) VALUES (new.id); END;
  CREATE TRIGGER photo_changed AFTER UPDATE OF missing, away ON photos
  BEGIN INSERT INTO unsettled (photo_id) VALUES (new.id); END;
  CREATE TRIGGER photo_sketched AFTER UPDATE OF look ON likenesses
  BEGIN INSERT INTO unsettled (photo_id) VALUES (new.photo_id); END;
  CREATE TRIGGER root_returned AFTER UPDATE OF online ON roots WHEN new.online
  BEGIN INSERT INTO unsettled (photo_id) SELECT id FROM photos WHERE root_id = new.id; END;

  -- The ids of photos that have become one with another, which a page or an undo step may still hold.
  CREATE TABLE merges (id INTEGER PRIMARY KEY, into_id INTEGER NOT NULL) STRICT;
  CREATE INDEX merges_by_heir ON merges (into_id);

  ALTER TABLE tracks ADD COLUMN deleted_ms INTEGER;
  CREATE TABLE versions (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    track_id INTEGER NOT NULL REFERENCES tracks ON DELETE CASCADE,
    made_ms INTEGER NOT NULL,
    reason TEXT NOT NULL,
    name TEXT,
    summary TEXT NOT NULL,
    -- The ids of its recordings, as a JSON list.
    recordings TEXT NOT NULL,
    -- The Score's JSON, deflated.
    score BLOB NOT NULL
  ) STRICT;
  CREATE INDEX versions_by_track ON versions (track_id, made_ms);

  -- One number, which each restore raises.
  CREATE TABLE era (number INTEGER NOT NULL) STRICT;
  INSERT INTO era VALUES (0);
  `,
  `
  -- The take that the photo plays while it has no track.
  ALTER TABLE photos ADD COLUMN take INTEGER NOT NULL DEFAULT 1;
  `,
  `
  -- What the user has asked of that piece. Null leaves it to the picture.
  ALTER TABLE photos ADD COLUMN length REAL;
  ALTER TABLE photos ADD COLUMN mood TEXT;
  `,
  `
  -- Where the user has corrected taken_at, the date that it would have had.
  ALTER TABLE photos ADD COLUMN uncorrected_at TEXT;
  -- Stars in its file or its sidecar have made it a favourite, and will not again.
  ALTER TABLE photos ADD COLUMN starred INTEGER NOT NULL DEFAULT 0;
  -- Changes with its sidecars, and is 0 with none. While it is null, a scan reads the photo again.
  ALTER TABLE photos ADD COLUMN sidecar_stamp INTEGER;
  -- More formats are read, so what failed is tried again.
  UPDATE problems SET modified_ms = -1 WHERE kind = 'failed';
  `,
  `
  -- The towns that photos were taken in, by their GeoNames ids, and their names as they are searched.
  CREATE TABLE towns (
    id INTEGER PRIMARY KEY,
    town TEXT NOT NULL,
    region TEXT,
    country TEXT NOT NULL,
    words TEXT NOT NULL
  ) STRICT;

  -- The location in details, in a form that is quick to scan. Its town is 0 far from any, and null until it has been sought.
  CREATE TABLE positions (
    photo_id INTEGER PRIMARY KEY REFERENCES photos ON DELETE CASCADE,
    north REAL NOT NULL,
    east REAL NOT NULL,
    town_id INTEGER
  ) STRICT;
  CREATE INDEX positions_by_town ON positions (town_id);
  INSERT INTO positions (photo_id, north, east)
  SELECT photo_id, json ->> '$.location[0]', json ->> '$.location[1]' FROM details
  WHERE abs(json ->> '$.location[0]') <= 90 AND abs(json ->> '$.location[1]') <= 180;

  -- For a track that is a film, the ids of its photos, as a JSON list.
  ALTER TABLE tracks ADD COLUMN film_photos TEXT;
  CREATE INDEX tracks_with_films ON tracks (deleted_ms, film_photos) WHERE film_photos NOTNULL;
  `,
  `
  -- For a clip, what its header says and what the user has asked of it, each as JSON.
  ALTER TABLE photos ADD COLUMN video TEXT;
  ALTER TABLE photos ADD COLUMN treatment TEXT;
  -- The id of the Live Photo whose moving half this clip is. It is then shown nowhere by itself.
  ALTER TABLE photos ADD COLUMN still INTEGER;
  -- Apple's content identifier. It is empty if there is none, and null until it has been sought.
  ALTER TABLE photos ADD COLUMN pair_key TEXT;
  CREATE INDEX photos_videos ON photos (still, missing) WHERE video NOTNULL;
  CREATE INDEX photos_by_pair ON photos (pair_key) WHERE pair_key > '';
  CREATE INDEX likenesses_of_videos ON likenesses (pixels) WHERE look ISNULL;
  DELETE FROM problems WHERE reason = 'It is a video.';
  `,
];

/** Brings a database up to date, after copying it to `library.db.v<version>.backup`. */
export function migrate(db: Database, migrations: readonly string[] = MIGRATIONS): void {
  const version = (): number => db.pragma('user_version', { simple: true }) as number;
  const found = version();
  if (found > migrations.length) {
    throw new UserError(`The library ${db.name} is from a newer Halftone, so update Halftone to open it.`);
  }
  if (found === migrations.length) return;
  if (found > 0) {
    const backup = `${db.name}.v${found}.backup`;
    // Another process may be upgrading too, and a full disk must not leave half a copy under that name.
    const part = partPathIn(dirname(backup));
    try {
      db.prepare('VACUUM INTO ?').run(part);
      if (version() === found) moveSync(part, backup);
    } finally {
      removeSync(part);
    }
  }
  db.transaction(() => {
    // Read again under the write lock: another process may have got here first.
    for (const step of migrations.slice(version())) db.exec(step);
    db.pragma(`user_version = ${migrations.length}`);
  }).immediate();
}
