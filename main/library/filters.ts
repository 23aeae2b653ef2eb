import { sep } from 'node:path';
import { TRAITS, type Scope, type Search, type Trait, type View } from '../../shared/api/view.ts';
import { MEASURE_IDS } from '../../shared/calibration/measures.ts';
import { HUES } from '../../shared/colour.ts';
import type { BarRange } from '../../shared/insights/subjects.ts';
import { SIDE } from '../../shared/deconstruct/grid.ts';
import { STEPS_IN_BAR } from '../../shared/insights/lines.ts';
import { scaleOf, unitsIn } from '../../shared/insights/scales.ts';
import { folded } from '../../shared/words.ts';
import { IS_WITHIN, within } from '../paths.ts';
import type { Connection } from './connection.ts';
import { isListed, VIDEO_ROWS } from './videos.ts';

/** A condition on `photos`, and the named values that it binds. */
export interface Filter {
  where: string;
  values: Record<string, unknown>;
}

const RECENT_MS = 14 * 86_400_000;

const TRAIT_SQL: Record<Trait, string> = {
  favourite: 'favourite',
  screenshot: 'screenshot',
  panorama: 'panorama',
  people: 'people',
  track: 'photos.id IN (SELECT photo_id FROM tracks WHERE photo_id NOTNULL AND deleted_ms ISNULL)',
  video: `photos.id IN (SELECT id FROM ${VIDEO_ROWS})`,
  live: `photos.id IN (SELECT still FROM ${VIDEO_ROWS} AND still NOTNULL AND NOT missing)`,
};

export function filterOf(db: Connection, view: View): Filter {
  // The unary plus keeps SQLite off an index that would save it nothing.
  return allOf([
    { where: `+hidden = ${Number(view.kind === 'hidden')}`, values: {} },
    // The bars of Insights count photos alone.
    { where: isListed((view.withVideos || view.kind === 'videos') && !view.band), values: {} },
    ...scopeFilters(db, view),
    ...searchFilters(db, view.search ?? {}, 'view'),
    ...(view.band ? [bandFilter(view.band)] : []),
  ]);
}

function allOf(filters: Filter[]): Filter {
  return {
    where: filters.map(({ where }) => `(${where})`).join(' AND ') || 'TRUE',
    values: Object.assign({}, ...filters.map(({ values }) => values)),
  };
}

/** One for each smart album with a word in its name. */
function smartAlbumsNamed(db: Connection, word: string, prefix: string): Filter[] {
  return db
    .all<{ search: string }>(
      'SELECT search FROM albums WHERE search NOTNULL AND instr(folded(name), ?) LIMIT 20',
      word,
    )
    .map(({ search }, index) =>
      allOf(searchFilters(db, JSON.parse(search) as Search, `${prefix}In${index}`)),
    );
}

/** `prefix` keeps the names of its values apart from those of another search. */
function searchFilters(db: Connection, search: Search, prefix: string): Filter[] {
  const { text = '', traits = {}, colour, dates } = search;
  const unless = (not: boolean, where: string, values = {}): Filter => ({
    where: not ? `NOT (${where})` : where,
    values,
  });
  const filters = TRAITS.filter((trait) => trait in traits).map((trait) =>
    unless(!traits[trait], TRAIT_SQL[trait]),
  );
  // People put quotes around a phrase, and commas between names, where the text that they seek has none.
  const words = folded(text)
    .split(/[\s,"“”„]+/)
    .filter(Boolean);
  for (const [index, word] of words.slice(0, 20).entries()) {
    const name = `${prefix}Word${index}`;
    // Only the part of a path from the root's own name on, or every photo would match the user's name.
    const inFolder = `SELECT folders.id FROM folders JOIN roots ON kind = 'folder' AND substr(folders.path, 1, length(roots.path)) = roots.path
      WHERE instr(folded(substr(folders.path, length(rtrim(roots.path, replace(roots.path, :sep, ''))))), :${name})`;
    const inTown = `SELECT photo_id FROM positions WHERE town_id IN (SELECT id FROM towns WHERE instr(towns.words, :${name}))`;
    const inAlbum = `SELECT photo_id FROM members WHERE album_id IN
      (SELECT id FROM albums WHERE scope ISNULL AND instr(folded(albums.name), :${name}))`;
    // A smart album's own search finds no smart album, so that none is defined by itself.
    const smart = prefix === 'view' ? smartAlbumsNamed(db, word, name) : [];
    filters.push({
      where: [
        `instr(words, :${name}) OR +folder_id IN (${inFolder}) OR +photos.id IN (${inTown} UNION ALL ${inAlbum})`,
        ...smart.map(({ where }) => `(${where})`),
      ].join(' OR '),
      values: Object.assign({ [name]: word, sep }, ...smart.map(({ values }) => values)),
    });
  }
  if (colour?.name === 'gray') filters.push(unless(colour.not, '+hue ISNULL'));
  else if (colour) {
    const [from, to] = HUES[colour.name];
    filters.push(
      unless(colour.not, `+hue NOTNULL AND (+hue >= ${from} ${from < to ? 'AND' : 'OR'} +hue < ${to})`),
    );
  }
  if (dates)
    filters.push(
      unless(dates.not, `+taken_at BETWEEN :${prefix}From AND :${prefix}To`, {
        [`${prefix}From`]: dates.from,
        [`${prefix}To`]: `${dates.to}~`,
      }),
    );
  return filters;
}

function cached(expression: string, table: string): string {
  return `(SELECT ${expression} FROM cache.${table} AS own WHERE own.fingerprint = photos.fingerprint)`;
}

function scopeFilters(db: Connection, scope: Scope): Filter[] {
  const only = (where: string, values = {}): Filter[] => [{ where, values }];
  switch (scope.kind) {
    case 'all':
    case 'hidden':
      return [];
    case 'favourites':
      return only('favourite');
    case 'screenshots':
      return only('screenshot');
    case 'panoramas':
      return only('panorama');
    case 'people':
      return only('people');
    case 'videos':
      return only(TRAIT_SQL.video);
    case 'recent':
      return only('added_ms > :since', { since: Date.now() - RECENT_MS });
    case 'moment':
      return only('taken_at BETWEEN :first AND :last AND NOT +screenshot', {
        first: scope.from,
        last: scope.to,
      });
    case 'folder':
      return only(
        `+folder_id IN (SELECT id FROM folders WHERE ${IS_WITHIN})`,
        within(db.value('SELECT path FROM folders WHERE id = ?', scope.id) ?? '?'),
      );
    case 'album': {
      const search = db.value<string | null>('SELECT search FROM albums WHERE id = ?', scope.id);
      return search
        ? searchFilters(db, JSON.parse(search) as Search, 'album')
        : only('photos.id IN (SELECT photo_id FROM members WHERE album_id = :album)', { album: scope.id });
    }
  }
}

function bandFilter({ of, from, to }: BarRange): Filter {
  const between = (expression: string, table: string, values: Filter['values']): Filter => ({
    where: `${cached(expression, table)} BETWEEN :least AND :most`,
    values,
  });
  if (typeof of === 'object') {
    const [least, most] = [from * STEPS_IN_BAR, (to + 1) * STEPS_IN_BAR - 1].map((step) =>
      Uint8ClampedArray.of(step),
    );
    return between('substr(lines, :at, 1)', 'lines', { at: of.line * SIDE + of.place + 1, least, most });
  }
  const bounds = unitsIn(scaleOf(of), from, to);
  if (of === 'faceCount' || of === 'faceShare')
    return between(of === 'faceCount' ? 'count' : 'share', 'faces', { least: bounds[0], most: bounds[1] });
  const [least, most] = bounds.map((units) => Uint8Array.of(units >> 8, units));
  return between('substr(digest, :at, 2)', 'digests', { at: 2 * MEASURE_IDS.indexOf(of) + 1, least, most });
}
