import { once } from 'node:events';
import { printable } from '../../shared/printable.ts';
import { counted } from '../../shared/words.ts';
import { listMoments } from '../library/moments.ts';
import { EXIT } from './exit.ts';
import { readLibrary } from './read-library.ts';

export function main(_: string[], options: { library?: string; json?: boolean }): Promise<number> {
  return readLibrary(options.library, async (db) => {
    const lines = listMoments(db).map(({ title, from, to, ids }) =>
      options.json
        ? printable(JSON.stringify({ title, from, to, ids: Array.from(ids) }))
        : `${[from.slice(0, 10), to.slice(0, 10), counted(ids.length, 'photo'), printable(title)].join('\t')}\n`,
    );
    const text = !options.json ? lines.join('') : lines.length > 0 ? `[\n${lines.join(',\n')}\n]\n` : '[]\n';
    if (!process.stdout.write(text)) await once(process.stdout, 'drain');
    return EXIT.ok;
  });
}
