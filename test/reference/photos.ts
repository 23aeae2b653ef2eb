import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Decoders } from '../../main/decoding/decoders.ts';
import { kindOfName } from '../../main/decoding/formats.ts';

/** The folder of reference material, which `.ci/check-reference` names. */
export const SHARED = process.env.HALFTONE_REFERENCE ?? '../shared';

export async function referenceFeatures(count = Infinity) {
  const folder = join(SHARED, 'photos/reference');
  const names = readdirSync(folder)
    .filter((name) => kindOfName(name) === 'picture')
    .sort();
  const stride = Math.max(1, Math.floor(names.length / count));
  const pool = new Decoders();
  const examined = await Promise.all(
    names.filter((_, index) => index % stride === 0).map((name) => pool.featuresOf(join(folder, name))),
  );
  pool.close();
  return examined;
}
