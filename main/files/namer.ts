import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import { shortened } from '../../shared/file-names.ts';
import { refuseBundle } from '../bundles.ts';
import { causeOf } from '../file-errors.ts';
import { makeFolder } from '../system/disk.ts';
import { thisSystem } from '../system/system.ts';

const LONGEST_NAME = 255;

/** Makes the folder, and returns a function that gives out paths in it which nothing else has. A stem that is too long is shortened. */
export async function namerFor(folder: string): Promise<(stem: string, suffix: string) => string> {
  refuseBundle(folder);
  const present = await makeFolder(folder)
    .then(() => readdir(folder))
    .catch((error: unknown) => {
      throw new UserError(`${folder} cannot be written to, because ${causeOf(error)}.`);
    });
  // Some disks tell neither case nor the two spellings of an accent apart.
  const folded = (name: string): string => name.normalize().toLowerCase();
  const taken = new Set(present.map(folded));
  const sizeOf = thisSystem().sizeOfName;
  const numbers = new Map<string, number>();
  return (stem, suffix) => {
    const end = suffix && `.${suffix}`;
    const nameWith = (tail: string): string => shortened(stem, LONGEST_NAME - sizeOf(tail), sizeOf) + tail;
    const wanted = nameWith(end);
    let [name, number] = [wanted, numbers.get(wanted) ?? 1];
    while (taken.has(folded(name))) name = nameWith(`-${++number}${end}`);
    numbers.set(wanted, number);
    taken.add(folded(name));
    return join(folder, name);
  };
}
