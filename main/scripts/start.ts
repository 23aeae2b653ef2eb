// `npm start`: builds if need be, then opens the desktop app, or else the same app in a browser.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { UserError } from '../../shared/errors.ts';
import { checkDesktop, fetchElectron, runElectron } from './launch-electron.ts';
import { needsBuild, PROJECT } from './project.ts';

if (needsBuild()) {
  console.error('Building Halftone…');
  await import('./build.ts');
}

if (process.env.HALFTONE_BROWSER !== '1') {
  try {
    checkDesktop(process.platform, process.env, process.getuid?.());
    process.exit(
      await runElectron(
        await fetchElectron(join(PROJECT, 'node_modules', 'electron')),
        PROJECT,
        ...process.argv.slice(2),
      ),
    );
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    console.error(`Halftone starts for a browser instead of in its own window, because ${error.message}.`);
  }
}

process.argv.splice(2, 0, 'serve');
await import(pathToFileURL(join(PROJECT, 'dist', 'main', 'halftone.js')).href);
