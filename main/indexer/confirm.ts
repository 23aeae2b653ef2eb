import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { fingerprintOfFile } from '../decoding/fingerprint.ts';
import { sniffFormat } from '../decoding/formats.ts';
import type { ScanContext } from './reading-queue.ts';

/** That a file has the bytes of a known photo. */
export interface Guess {
  path: string;
  id: number;
}

const SAMPLE = 64;

/**
 * Returns the guesses that the files bear out. A card gives all its files new numbers each time it is mounted, and reading
 * them all would take hours. So of many guesses a sample is tried, and the rest only if one of those is wrong.
 */
export async function confirmed<Each extends Guess>(
  { db, signal }: ScanContext,
  guesses: readonly Each[],
): Promise<Set<Each>> {
  const wrong = new Set<Each>();
  const stride = Math.ceil(guesses.length / SAMPLE);
  for (const isSample of [true, false]) {
    for (const [index, guess] of guesses.entries()) {
      if ((index % stride === 0) !== isSample || signal.aborted) continue;
      const content = await fingerprintOfFile(guess.path).catch(() => null);
      if (content !== db.value('SELECT content FROM photos WHERE id = ?', guess.id)) wrong.add(guess);
    }
    if (wrong.size === 0) break;
  }
  return new Set(signal.aborted ? [] : guesses.filter((guess) => !wrong.has(guess)));
}

export function startsAsPicture(path: string): Promise<boolean> {
  return buffer(createReadStream(path, { end: 63 })).then(
    (head) => sniffFormat(head) !== undefined,
    () => false,
  );
}
