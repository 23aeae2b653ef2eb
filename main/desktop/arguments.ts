import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The folders and pictures on a command line. Outside a package, the first word that is no flag names the app itself. */
export function pathsIn(argv: readonly string[], isPackaged: boolean): string[] {
  return argv
    .slice(1)
    .filter((word) => !word.startsWith('-'))
    .slice(isPackaged ? 0 : 1)
    .map((word) => (word.startsWith('file://') ? fileURLToPath(word) : resolve(word)));
}
