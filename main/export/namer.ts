import { mkdir, readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { causeOf } from '../file-errors.ts';

/** Makes the folder, and returns a function that gives out paths in it which nothing else has. */
export async function namerFor(folder: string): Promise<(stem: string, suffix: string) => string> {
  const present = await mkdir(folder, { recursive: true })
    .then(() => readdir(folder))
    .catch((error: unknown) => {
      throw new UserError(`${folder} cannot be written to, because ${causeOf(error)}.`);
    });
  // Some disks tell neither case nor the two spellings of an accent apart.
  const folded = (name: string): string => name.normalize().toLowerCase();
  const taken = new Set(present.map(folded));
  return (stem, suffix) => {
    const end = suffix && `.${suffix}`;
    let name = stem + end;
    for (let number = 2; taken.has(folded(name)); number++) name = `${stem}-${number}${end}`;
    taken.add(folded(name));
    return join(folder, name);
  };
}
