import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

export const PROJECT: string = join(import.meta.dirname, '..', '..');

/** Written last, so that a build which was cut short does not count. */
export const BUILD_STAMP: string = join(PROJECT, 'dist', '.built');

export function needsBuild(): boolean {
  const built = statSync(BUILD_STAMP, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  const sources = ['shared', 'main', 'preload', 'renderer', 'resources'].flatMap((folder) =>
    readdirSync(join(PROJECT, folder), { recursive: true, encoding: 'utf8' }).map((file) =>
      join(folder, file),
    ),
  );
  return [...sources, 'package-lock.json'].some((file) => statSync(join(PROJECT, file)).mtimeMs > built);
}
