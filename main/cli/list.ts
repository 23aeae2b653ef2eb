import { once } from 'node:events';
import { printable } from '../../shared/printable.ts';
import { connect } from '../library/database.ts';
import { eachPhoto } from '../library/views.ts';
import { libraryFolder } from '../locations.ts';
import { EXIT } from './exit.ts';

export async function main(_: string[], options: { library?: string; json?: boolean }): Promise<number> {
  const db = connect(libraryFolder(options.library));
  try {
    let count = 0;
    for (const { id, path, width, height, takenAt, status } of eachPhoto(db)) {
      const text = options.json
        ? `${count++ ? ',' : '['}\n${printable(JSON.stringify({ id, path, width, height, takenAt, status }))}`
        : `${[id, takenAt, `${width}x${height}`, status, printable(path)].join('\t')}\n`;
      if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    }
    if (options.json) console.log(count ? '\n]' : '[]');
    return EXIT.ok;
  } finally {
    db.close();
  }
}
