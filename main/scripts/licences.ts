import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';
import lock from '../../package-lock.json' with { type: 'json' };
import { PROJECT } from './project.ts';

/** Those that are installed beside the bundles, and the font that only a style sheet names. */
const shipped = new Set([
  ...Object.entries(lock.packages).flatMap(([folder, entry]) =>
    folder && !('dev' in entry) ? [join(PROJECT, folder)] : [],
  ),
  join(PROJECT, 'node_modules', '@fontsource', 'noto-music'),
]);

/** Where a package keeps its terms, if not in a file with the usual name. */
const ELSEWHERE: [name: RegExp, file: string][] = [
  [/^@librescore\/sf3$/, 'MuseScore_General_Lite.copyright'],
  // On Windows libvips is in sharp's own package.
  [/^@img\/sharp-(libvips|win32)/, 'README.md'],
  [/^node$/, `node_modules/node-${process.platform}-${process.arch}/LICENSE`],
];

/** Notes each package whose code goes into a bundle. */
export function noteLicences(): Plugin {
  return {
    name: 'note-licences',
    generateBundle() {
      for (const id of this.getModuleIds()) {
        const folder = /^[^\0]*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(id)?.[0];
        if (folder) shipped.add(join(folder));
      }
    },
  };
}

/** The licences of all that ships. Call it after the bundles are made. */
export function licencesText(packages: Iterable<string> = shipped): string {
  const entries = [...packages]
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .map((folder) => {
      const { name, version, license } = JSON.parse(
        readFileSync(join(folder, 'package.json'), 'utf8'),
      ) as Record<string, string>;
      const files = [
        ...readdirSync(folder).filter((file) => /^(licen[cs]e|copying|notice)/i.test(file)),
        ...ELSEWHERE.flatMap(([pattern, file]) =>
          pattern.test(name) && existsSync(join(folder, file)) ? [file] : [],
        ),
      ];
      return [
        `${name} ${version} (${license ?? 'see below'})`,
        ...files.map((file) => readFileSync(join(folder, file), 'utf8').trim()),
      ].join('\n\n');
    });
  const ours = join(PROJECT, 'resources', 'licences');
  const opening = readdirSync(ours)
    .sort()
    .map((file) => readFileSync(join(ours, file), 'utf8').trim());
  return `${[...opening, ...new Set(entries.sort())].join(`\n\n${'='.repeat(78)}\n\n`)}\n`;
}
