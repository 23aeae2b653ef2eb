import { times } from '../arithmetic.ts';
import { blankFeatures, PRECISION, type Features, type Result } from './deconstruct.ts';

// Features as 16-bit words. Each result is its name, then its value; a list is a marked length, then its items.
// The names make it readable by later versions, which matters for a photo whose original is out of reach.

const LIST = 0x8000;

export function packFeatures(features: Features): Uint8Array {
  const words: number[] = [];
  const write = (result: Result): void => {
    if (typeof result === 'number') words.push(Math.round(result * PRECISION));
    else {
      words.push(LIST | result.length);
      result.forEach(write);
    }
  };
  for (const [name, result] of Object.entries(features)) {
    words.push(name.length, ...times(name.length, (i) => name.charCodeAt(i)));
    write(result as Result);
  }
  return new Uint8Array(new Uint16Array(words).buffer);
}

/** Results that were not measured when the bytes were packed get neutral values. */
export function unpackFeatures(bytes: Uint8Array): Features {
  const words = new Uint16Array(new Uint8Array(bytes).buffer);
  let at = 0;
  const read = (): Result => {
    const word = words[at++];
    return word & LIST ? times(word - LIST, read) : word / PRECISION;
  };
  const found: Record<string, Result> = {};
  while (at < words.length) {
    const name = String.fromCharCode(...times(words[at++], () => words[at++]));
    found[name] = read();
  }
  return { ...blankFeatures(), ...found };
}
