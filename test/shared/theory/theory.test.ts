import { describe, expect, test } from 'vitest';
import { spellOut } from '../../../shared/composing/lead-sheet/progressions.ts';
import { spansOf } from '../../../shared/composing/lead-sheet/rhythms.ts';
import { TempoMap } from '../../../shared/music/tempo-map.ts';
import { chordName, chordOf, coloured, scaleOver } from '../../../shared/theory/chords.ts';
import {
  ALL_MODES,
  keyName,
  modeSignatureOf,
  noteName,
  pitchName,
  scaleOf,
  signatureOf,
  spelt,
  type Key,
} from '../../../shared/theory/keys.ts';
import { stressAt } from '../../../shared/theory/metre.ts';

const C: Key = { tonic: 0, mode: 'major' };
const E_FLAT: Key = { tonic: 3, mode: 'major' };
const A_MINOR: Key = { tonic: 9, mode: 'minor' };

const names = (numerals: string, key: Key) =>
  numerals
    .split(' ')
    .map((numeral) => chordName(chordOf(numeral, key), key))
    .join(' ');
const scale = (numeral: string, key: Key) =>
  scaleOver(chordOf(numeral, key), key)
    .map((step) => noteName((key.tonic + step) % 12, key))
    .join(' ');

describe('chords', () => {
  test('numerals are spelled in their key', () => {
    expect(names('I vi7 ii/3 V7 IVmaj7', E_FLAT)).toBe('E♭ Cm7 Fm/A♭ B♭7 A♭maj7');
    expect(names('i bVI ii7b5 V/3 bVII', A_MINOR)).toBe('Am F Bm7♭5 E/G♯ G');
  });

  test('a wrong numeral is refused', () => {
    expect(() => chordOf('V13#11', C)).toThrow('got "V13#11"');
    expect(() => chordOf('X', C)).toThrow('got "X"');
  });

  test('the scale bends to a secondary or a borrowed chord', () => {
    expect(scale('II7', C)).toBe('C D E F♯ G A B');
    expect(scale('iv', C)).toBe('C D E F G A♭ B');
    expect(scale('V7', A_MINOR)).toBe('A B C D E F G♯');
  });

  test('colour adds only notes of the key', () => {
    const richer = (numeral: string) =>
      chordName(coloured(chordOf(numeral, C), C, { M: ['maj9', '9'], m: ['m9', 'm7'] }), C);
    expect(['I', 'V', 'ii', 'iii'].map(richer)).toEqual(['Cmaj9', 'G9', 'Dm9', 'Em7']);
  });
});

test('keys have their usual names and signatures, and a mode is signed by its tonic', () => {
  expect(
    [E_FLAT, { tonic: 1, mode: 'minor' } as const, { tonic: 2, mode: 'dorian' } as const].map((key) => [
      keyName(key),
      signatureOf(key),
    ]),
  ).toEqual([
    ['E♭ major', { sharps: -3, minor: false }],
    ['C♯ minor', { sharps: 4, minor: true }],
    ['D Dorian', { sharps: -1, minor: true }],
  ]);
});

test('4/4 and 6/8 stress their halves, and 3/4 does not', () => {
  const stresses = (metre: [number, number], eighths: number) =>
    Array.from({ length: eighths }, (_, i) => stressAt(i * 240, metre)).join('');
  expect([stresses([4, 4], 8), stresses([3, 4], 6), stresses([6, 8], 6)]).toEqual([
    '30102010',
    '301010',
    '300200',
  ]);
});

test('in a waltz the first of two chords takes two beats', () => {
  expect(spellOut(['I', 'ii,V'], C, [3, 4]).map(({ tick, length }) => [tick, length])).toEqual([
    [0, 1440],
    [1440, 960],
    [2400, 480],
  ]);
});

test('a rhythm cell holds, rests and picks up', () => {
  expect(spansOf('x--x -.x-', 1920)).toEqual([
    { tick: 0, length: 720 },
    { tick: 720, length: 480 },
    { tick: 1440, length: 480 },
  ]);
});

test('ticks become seconds and back, across a change of tempo', () => {
  const map = new TempoMap([
    { tick: 0, bpm: 120 },
    { tick: 960, bpm: 60 },
  ]);
  expect([480, 960, 1920].map((tick) => map.secondsAt(tick))).toEqual([0.5, 1, 3]);
  expect(map.tickAt(2)).toBe(1440);
});

test.each(ALL_MODES)('every %s scale has each letter once, and the signs of its signature', (mode) => {
  for (let tonic = 0; tonic < 12; tonic++) {
    const key = { tonic, mode };
    const notes = scaleOf(mode).map((step) => spelt((tonic + step) % 12, key));
    const [sharps, flats] = [/#/g, /b/g].map((sign) => notes.join('').match(sign)?.length ?? 0);
    expect(new Set(notes.map(([letter]) => letter)).size).toBe(7);
    expect(modeSignatureOf(key)).toBe(sharps - flats - Number(mode === 'harmonic minor'));
    expect(Math.abs(modeSignatureOf(key))).toBeLessThanOrEqual(7);
  }
});

test('a note of the scale keeps its letter, and the octave of that letter', () => {
  const [flat, sharp] = [
    { tonic: 3, mode: 'minor' },
    { tonic: 6, mode: 'major' },
  ];
  expect([names('bVI', flat), pitchName(59, flat), pitchName(65, sharp), pitchName(59, C)]).toEqual([
    'C♭',
    'C♭4',
    'E♯4',
    'B3',
  ]);
});
