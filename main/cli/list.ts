import { once } from 'node:events';
import { printable } from '../../shared/printable.ts';
import { eachPhoto } from '../library/views.ts';
import { EXIT } from './exit.ts';
import { readLibrary } from './read-library.ts';

export function main(
  _: string[],
  options: { library?: string; json?: boolean; videos?: boolean },
): Promise<number> {
  return readLibrary(options.library, async (db) => {
    let count = 0;
    for (const photo of eachPhoto(db, options.videos ? 'video' : 'photo')) {
      const { id, path, width, height, takenAt, status } = photo;
      const duration = photo.video?.duration;
      const columns = [id, takenAt, `${width}x${height}`, duration?.toFixed(2), status, printable(path)];
      const text = options.json
        ? `${count++ ? ',' : '['}\n${printable(JSON.stringify({ id, path, width, height, duration, takenAt, status }))}`
        : `${columns.filter((column) => column !== undefined).join('\t')}\n`;
      if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    }
    if (options.json) console.log(count ? '\n]' : '[]');
    return EXIT.ok;
  });
}
