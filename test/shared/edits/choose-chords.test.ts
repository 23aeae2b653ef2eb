import { describe, expect, test } from 'vitest';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { retaken } from '../../../shared/composers/retake.ts';
import { withChords } from '../../../shared/edits/choose-chords.ts';
import { fittingChords } from '../../../shared/edits/chords.ts';
import { withPart } from '../../../shared/edits/parts.ts';
import { inKey } from '../../../shared/edits/whole.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { chordName } from '../../../shared/theory/chords.ts';
import { readChords } from '../../../shared/theory/read-chord.ts';
import { partOf, pieceFor, scoreOf } from '../../support/scores.ts';

const BAR = { tick: 0, length: 1920 };
const onC = (notes) =>
  scoreOf([partOf(notes, { role: 'harmony' })], { chords: [{ ...BAR, root: 0, quality: 'M', bass: 0 }] });
const pitchesAfter = (score, typed) =>
  withChords(score, BAR, readChords(typed)).parts[0].notes.map(({ pitch }) => pitch);

test('the added tones of a typed chord are heard, in a held chord and in a broken one', () => {
  const held = onC([60, 64, 67, 72].map((pitch) => ({ pitch, length: 1920 })));
  expect(pitchesAfter(held, 'C7').toSorted()).toEqual([60, 64, 67, 70]);
  expect(pitchesAfter(held, 'C7b9').toSorted()).toEqual([60, 61, 64, 67, 70]);
  const broken = onC([60, 64, 67, 72].map((pitch, beat) => ({ pitch, tick: 480 * beat })));
  expect(pitchesAfter(broken, 'Cmaj7')).toEqual([60, 64, 67, 71]);
});

test('several chords share the bar, and one can be written where there was none', () => {
  const bare = scoreOf([partOf([{ pitch: 61 }], { role: 'harmony' })]);
  const { chords, parts } = withChords(bare, BAR, readChords('d min7 | G7 b9 / B'));
  expect(chords.map((chord) => [chord.tick, chordName(chord, bare.sections[0].key)])).toEqual([
    [0, 'Dm7'],
    [960, 'G7♭9/B'],
  ]);
  expect(withChords({ ...bare, chords }, BAR, readChords('N.C.')).chords).toEqual([]);
  expect([parts, fittingChords(bare, BAR).length]).toEqual([bare.parts, 7]);
});

test('in the harmonic minor the dominant is major', () => {
  const score = scoreOf([partOf([{ pitch: 71 }])], { chords: [{ ...BAR, root: 7, quality: '7', bass: 7 }] });
  const { chords, parts } = inKey(score, { tonic: 0, mode: 'harmonic minor' });
  expect([chords[0].quality, parts[0].notes[0].pitch]).toEqual(['7', 71]);
});

describe.each(COMPOSERS.map(({ id }) => id))('%s', (composer) => {
  test('writes another take in each new mode, and over odd chords', () => {
    const piece = pieceFor(1, composer);
    const theme = piece.sections.find(({ role }) => role === 'theme');
    const odd = withChords(piece, theme, readChords('C5 F#13b9#11 Bdim7 Eaug/A Ano5 Dsus2no5'));
    const tracks = [
      ...['phrygian', 'locrian', 'harmonic minor'].map((mode) => inKey(piece, { tonic: 4, mode })),
      withPart(odd, 'melody', () => ({ locked: true })),
    ];
    for (const track of tracks) {
      const take = retaken(track, DEFAULT_CALIBRATION);
      expect(scoreSchema.safeParse(take).error).toBeUndefined();
      expect(take.parts).not.toEqual(track.parts);
    }
  });
});
