import { COMPOSERS } from '../../shared/composers/compose.ts';
import { EXIT } from './exit.ts';

export function main(_: string[], options: { json?: boolean }): number {
  const composers = COMPOSERS.map(({ id, name, description }) => ({ id, name, description }));
  console.log(
    options.json
      ? JSON.stringify(composers)
      : composers.map(({ id, description }) => id.padEnd(11) + description).join('\n'),
  );
  return EXIT.ok;
}
