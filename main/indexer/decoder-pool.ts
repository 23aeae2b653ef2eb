import { availableParallelism } from 'node:os';
import { LIMITS } from '../../shared/limits.ts';
import type { Examined } from '../images/examine.ts';
import { DECODER_SCRIPT } from '../locations.ts';
import { ProcessPool } from '../processes/process-pool.ts';

/** Takes a file's path. */
export type DecoderPool = ProcessPool<string, Examined>;

/** More than this would cost memory and gain little, since one disk feeds them all. */
const MOST_DECODERS = 8;

export function createDecoderPool(): DecoderPool {
  return new ProcessPool({
    script: DECODER_SCRIPT,
    size: Math.min(availableParallelism(), MOST_DECODERS),
    activity: 'Decoding',
    timeLimit: LIMITS.decodeSeconds,
  });
}
