import { digestOf, packDigest } from '../calibration/digest.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import { packLines } from './lines.ts';

/** The parts of a photo's results that Insights scans. Their layout belongs to one version of the algorithm. */
export interface IndexEntry {
  digest: Uint8Array;
  lines: Uint8Array;
}

export function indexEntryOf(features: Features): IndexEntry {
  return { digest: packDigest(digestOf(features)), lines: packLines(features) };
}
