import { once } from 'node:events';
import { printable } from '../../shared/printable.ts';
import { eachPhoto } from '../library/views.ts';
import { EXIT } from './exit.ts';
import { readLibrary } from './read-library.ts';

export function main(_: string[], options: { library?: string; json?: boolean }): Promise<number> {
  return readLibrary(options.library, async (db) => {
    let count = 0;
    for (const { id, path, width, height, takenAt, status } of eachPhoto(db)) {
      const text = options.json
        ? `${count++ ? ',' : '['}\n${printable(JSON.stringify({ id, path, width, height, takenAt, status }))}`
        : `${[id, takenAt, `${width}x${height}`, status, printable(path)].join('\t')}\n`;
      if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    }
    if (options.json) console.log(count ? '\n]' : '[]');
    return EXIT.ok;
  });
}
