import { toHex } from '../../shared/colour.ts';
import { deconstruct } from '../../shared/deconstruct/deconstruct.ts';
import { packFeatures } from '../../shared/deconstruct/packing.ts';
import { extractsOf, type Extracts } from '../library/extracts.ts';
import { decode, type Decoded } from './decode.ts';
import { fingerprintOf, type Fingerprint } from './fingerprint.ts';
import { readPicture } from './read-picture.ts';

export interface Examined extends Omit<Decoded, 'grid'>, Extracts {
  fingerprint: Fingerprint;
  /** The average, as "#rrggbb". */
  colour: string;
  /** For `unpackFeatures`. They cross between processes and go into the cache in this form. */
  packedFeatures: Uint8Array;
}

/** All that Halftone takes from a file. The app and the command line both come through here. */
export async function examine(path: string): Promise<Examined> {
  const bytes = await readPicture(path);
  const { grid, ...decoded } = await decode(bytes);
  const features = deconstruct(grid);
  return {
    ...decoded,
    ...extractsOf(features),
    fingerprint: fingerprintOf(bytes),
    colour: toHex(features.averageRgb),
    packedFeatures: packFeatures(features),
  };
}
