// Which folder may import which. `npm run lint` holds the code to it.
import { readdirSync } from 'node:fs';
import { posix } from 'node:path';

/**
 * The subfolders of each folder in rows, from the top. A folder imports only from rows below its own, so no two
 * can import each other. "." stands for the folder's loose files.
 */
const LAYERS: Record<string, string[]> = {
  renderer: ['.', 'screens', 'components', 'state', 'film', 'sound host', 'video', 'service', 'ui'],
  'renderer/screens': [
    'albums film insights library moments settings slideshow studio tracks viewer welcome',
  ],
  'renderer/screens/library': ['.', 'grid'],
  'renderer/screens/studio': ['.', 'arrangement mixer playing sheet', 'roll', 'timeline'],
  'renderer/components': ['player sidebar tracks', 'adding export', 'film trimming', 'picture', 'video', '.'],
  'renderer/state': ['library export', 'film studio', 'player', 'piece', '.'],
  'renderer/film': ['.', 'assembly'],
  main: [
    'scripts',
    'cli desktop',
    'service',
    'curation export insights previews',
    'indexer',
    'faces',
    'library',
    'decoding files',
    'metadata processes towns',
    '.',
    'system',
  ],
  'main/decoding': ['.', 'assembly'],
  shared: [
    'api engine',
    'importing notation',
    'insights',
    'composers',
    'film',
    'moments',
    'edits identity',
    'composing',
    'calibration sound',
    'music',
    'video',
    'photo',
    'deconstruct effects instruments theory',
    '.',
  ],
  'shared/engine': ['assembly', '.', 'voices', 'samples', 'core'],
  'shared/composers': ['.', 'harmonies productions suite tables'],
  'shared/composing': ['arranging', 'sheet', 'form harmony tune', 'lead-sheet'],
};

function subfoldersOf(folder: string): string[] {
  return readdirSync(posix.join(import.meta.dirname, folder), { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => name);
}

/** Matches an import by this relative path, which ends in a pattern of its own. */
function patternOf(path: string): string {
  return `^${path.startsWith('../') ? path.replaceAll('../', '[.][.]/') : `[.]/${path}`}`;
}

/** A rule for a folder's loose files, and for those of each folder inside it. `above` is closed to them all. */
function overridesFor(folder: string, above: string[]): object[] {
  const rows = (LAYERS[folder] ?? []).map((row) => row.split(' '));
  const closedTo = (name: string): string[] => {
    const own = rows.findIndex((row) => row.includes(name));
    if (own < 0 && name !== '.') throw new Error(`Give ${folder}/${name} a row in oxlint.layers.ts.`);
    const others = rows.slice(0, own + 1).flatMap((row) => row.filter((other) => other !== name));
    return [...above, ...others.map((other) => posix.join(folder, other, other === '.' ? '[^/]+$' : '.+'))];
  };
  const patterns = closedTo('.').map((target) => ({
    regex: patternOf(posix.relative(folder, target)),
    message: 'Imports point down. The order is in oxlint.layers.ts.',
  }));
  return [
    { files: [`${folder}/*`], rules: { 'no-restricted-imports': ['error', { patterns }] } },
    ...subfoldersOf(folder).flatMap((name) => overridesFor(`${folder}/${name}`, closedTo(name))),
  ];
}

export default {
  categories: { correctness: 'off' },
  overrides: ['main', 'renderer', 'shared'].flatMap((top) => overridesFor(top, [])),
};
