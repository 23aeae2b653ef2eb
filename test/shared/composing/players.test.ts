import { expect, test } from 'vitest';
import { mean, times } from '../../../shared/arithmetic.ts';
import { DRUM } from '../../../shared/composing/arranging/drums.ts';
import { endOf, noteParts, overlap, spanAt, tuneOf } from '../../../shared/music/score.ts';
import { isChordTone, QUALITIES, tonesOf } from '../../../shared/theory/chords.ts';
import { capoFor, fingersFor, pitchesOf, shapeOf } from '../../../shared/theory/fretboard.ts';
import { barLength } from '../../../shared/theory/metre.ts';
import { EIGHTH, QUARTER } from '../../../shared/units.ts';
import { pieceFor } from '../../support/scores.ts';

test('the open chords are the ones that a guitarist knows', () => {
  const shape = (root: number, quality: 'M' | 'm') => shapeOf({ root, quality, bass: root }, 0).join('');
  expect([shape(0, 'M'), shape(7, 'M'), shape(2, 'M'), shape(9, 'm'), shape(4, 'm'), shape(5, 'M')]).toEqual([
    '32010',
    '320003',
    '0232',
    '02210',
    '022000',
    '133211',
  ]);
});

test('every chord has a shape for four fingers within four frets, with its root and third', () => {
  for (const quality of QUALITIES) {
    for (const root of times(12, (tone) => tone)) {
      const chord = { root, quality, bass: root };
      const shape = shapeOf(chord, 0);
      const tones = pitchesOf(shape, 0).map((pitch) => pitch % 12);
      expect(fingersFor(shape)).toBeLessThanOrEqual(4);
      expect(new Set(pitchesOf(shape, 0)).size).toBe(shape.length);
      expect(Math.max(...shape) - Math.min(...shape.filter(Boolean))).toBeLessThanOrEqual(3);
      expect(tones).toEqual(expect.arrayContaining(tonesOf(chord).slice(0, 2)));
      expect(tonesOf(chord)).toEqual(expect.arrayContaining(tones));
    }
  }
});

test("Acoustic's guitar plays only the strings of the shape that it holds", () => {
  for (const { parts, chords, sections } of times(12, (seed) => pieceFor(seed, 'acoustic'))) {
    const capo = capoFor(sections[0].key);
    const { notes } = parts.find(({ id }) => id === 'guitar');
    expect(capo).toBeLessThanOrEqual(4);
    expect(
      notes.filter(
        ({ tick, pitch }) => !pitchesOf(shapeOf(spanAt(chords, tick), capo), capo).includes(pitch),
      ),
    ).toEqual([]);
  }
});

test("in a swung solo Jazz's bass walks: a note a beat, each chord from its bass, and mostly by small moves", () => {
  const swung = times(12, (seed) => pieceFor(seed, 'jazz')).filter(({ feel }) => feel.swing > 0);
  expect(swung.length).toBeGreaterThan(3);
  for (const score of swung) {
    const { tick, length } = score.sections.find(({ name }) => name === 'Solo')!;
    const line = noteParts(score)
      .find(({ role }) => role === 'bass')!
      .notes.filter((note) => note.tick >= tick && note.tick < tick + (7 * length) / 8);
    expect(line.map((note) => note.tick - tick)).toEqual(
      times((7 * length) / 8 / QUARTER, (beat) => beat * QUARTER),
    );
    expect(
      score.chords.filter((chord) =>
        line.some((note) => note.tick === chord.tick && note.pitch % 12 !== chord.bass),
      ),
    ).toEqual([]);
    expect(
      mean(line.slice(1).map(({ pitch }, at) => Number(Math.abs(pitch - line[at].pitch) <= 4))),
    ).toBeGreaterThan(0.7);
    expect(
      mean(line.map((note) => Number(isChordTone(note.pitch, spanAt(score.chords, note.tick))))),
    ).toBeGreaterThan(0.6);
  }
});

test("Acoustic's guitar sounds the bass of each chord that it plays, however short", () => {
  const missed = times(12, (seed) => pieceFor(seed, 'acoustic')).flatMap(({ parts, chords, sections }) => {
    const { notes } = parts.find(({ id }) => id === 'guitar');
    const capo = capoFor(sections[0].key);
    return chords.filter((chord) => {
      const heard = notes.filter(({ tick }) => tick >= chord.tick && tick < endOf(chord));
      return (
        heard.length > 0 &&
        !heard.some(({ pitch }) => pitch % 12 === pitchesOf(shapeOf(chord, capo), capo)[0] % 12)
      );
    });
  });
  expect(missed).toEqual([]);
});

test("Club's bass keeps an octave over the sub, and under middle C", () => {
  for (const { parts, chords } of times(12, (seed) => pieceFor(seed, 'club'))) {
    const [bass, sub] = ['bass', 'sub'].map((name) => parts.find(({ id }) => id === name).notes);
    const apart = bass
      .filter(({ tick }) => chords.some((chord) => chord.tick === tick))
      .flatMap((note) => sub.filter(({ tick }) => tick === note.tick).map(({ pitch }) => note.pitch - pitch));
    expect(new Set(apart)).toEqual(new Set([12]));
    expect(Math.max(...bass.map(({ pitch }) => pitch))).toBeLessThan(60);
  }
});

test("Jazz's left hand sounds each dominant that shares a bar with another chord", () => {
  const struck = times(12, (seed) => pieceFor(seed, 'jazz')).flatMap(({ parts, chords }) => {
    const { notes } = parts.find(({ id }) => id === 'comping');
    const fills = parts.find(({ id }) => id === 'fills')?.notes ?? [];
    const strikes = ({ tick, length }) =>
      notes.some((note) => note.tick >= tick - EIGHTH && note.tick < tick + length - EIGHTH);
    return chords
      .filter(
        (chord, at) =>
          ['7', '9'].includes(chord.quality) &&
          chord.length === 2 * QUARTER &&
          at > 0 &&
          strikes(chords[at - 1]),
      )
      .filter((chord) => !fills.some((note) => overlap(note, chord)))
      .map(strikes);
  });
  expect(struck.length).toBeGreaterThan(20);
  // The band's stops leave a few to the tune.
  expect(mean(struck.map(Number))).toBeGreaterThan(0.9);
});

test("Jazz's solos have no one rhythm in common, and many leave a bar to the band", () => {
  const solos = times(24, (seed) => pieceFor(seed, 'jazz')).map((score) => {
    const { tick, length, metre } = score.sections.find(({ name }) => name === 'Solo')!;
    const bar = barLength(metre);
    return times(length / bar, (at) =>
      tuneOf(score)
        .map((note) => note.tick - tick - at * bar)
        .filter((offset) => offset >= 0 && offset < bar - QUARTER)
        .join(),
    );
  });
  const shareWith = (rhythm: string) => mean(solos.map((bars) => Number(bars.includes(rhythm))));
  expect(shareWith('')).toBeGreaterThan(0.3);
  expect(Math.max(...solos.flat().filter(Boolean).map(shareWith))).toBeLessThan(0.6);
});

test("Lo-fi's drums end more softly than they played", () => {
  for (const score of times(12, (seed) => pieceFor(seed, 'lofi'))) {
    const kicks = noteParts(score)
      .find(({ role }) => role === 'drums')!
      .notes.filter(({ pitch }) => pitch === DRUM.kick);
    const last = kicks.filter(({ tick }) => tick >= score.chords.at(-1)!.tick);
    for (const { velocity } of last)
      expect(velocity).toBeLessThan(mean(kicks.map((each) => each.velocity)) - 8);
  }
});
