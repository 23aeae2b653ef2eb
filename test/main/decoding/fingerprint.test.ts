import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { fingerprintOf, fingerprintOfFile } from '../../../main/decoding/fingerprint.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

const BLOCK = 2 ** 18;
const content = (length: number) => Buffer.alloc(length, 'some picture');

test('a file and its bytes agree, at and around the edges of blocks', async () => {
  const found = new Set();
  for (const length of [0, 1, BLOCK - 1, BLOCK, BLOCK + 1, 2 * BLOCK, 3 * BLOCK + 7]) {
    const fingerprint = await fingerprintOfFile(writeFileIn(scratch(), 'a', content(length)));
    expect(fingerprint).toBe(fingerprintOf(content(length)));
    found.add(fingerprint);
  }
  expect(found.size).toBe(7);
});

test('any changed byte changes it', () => {
  const before = fingerprintOf(content(3 * BLOCK));
  fc.assert(
    fc.property(fc.nat(3 * BLOCK - 1), fc.integer({ min: 1, max: 255 }), (at, bits) => {
      const bytes = content(3 * BLOCK);
      bytes[at] ^= bits;
      expect(fingerprintOf(bytes)).not.toBe(before);
    }),
  );
});

test('it stays what libraries have stored', () => {
  expect(fingerprintOf(content(3 * BLOCK + 7))).toBe('o6u9hcgtA43KnYOI-jIH');
});
