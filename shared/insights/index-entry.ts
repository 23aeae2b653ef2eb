import { digestOf, packDigest } from '../calibration/digest.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { packLines } from './lines.ts';

/** The parts of a photo's results that Insights scans. Their layout belongs to one version of the algorithm. */
export interface Extracts {
  digest: Uint8Array;
  lines: Uint8Array;
}

export function extractsOf(features: Features): Extracts {
  return { digest: packDigest(digestOf(features)), lines: packLines(features) };
}
