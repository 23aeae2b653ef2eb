import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { explain } from '../../../shared/composers/explain.ts';
import { canRetake, retaken } from '../../../shared/composers/retake.ts';
import { startingIn } from '../../../shared/edits/sections.ts';
import { endOf, noteParts, spanAt, tuneOf, type Score } from '../../../shared/music/score.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { readTrack } from '../../../shared/music/track-file.ts';
import { isChordTone } from '../../../shared/theory/chords.ts';
import { chordFitOf } from '../../support/scores.ts';

const read = (name: string) => readTrack(readFileSync(`test/fixtures/${name}.json`, 'utf8')).score;
const frameOf = ({ sections, chords, tempos, parts }: Score) => [
  sections,
  chords,
  tempos,
  parts.map(({ id, mix }) => [id, mix]),
];

describe.each([
  'library-v1/track',
  ...['piano', 'lofi', 'chiptune', 'ambient', 'cinematic', 'club'].map((id) => `track-v2/${id}`),
])('%s', (name) => {
  const saved = read(name);

  test("another take of any section, or of all, has a tune that fits the track's own chords and form", () => {
    for (const section of [undefined, ...saved.sections.keys()]) {
      const again = retaken(saved, DEFAULT_CALIBRATION, { section });
      expect(scoreSchema.safeParse(again).error).toBeUndefined();
      expect(frameOf(again)).toEqual(frameOf(saved));
      expect(chordFitOf(again, { tick: 0, length: Infinity })).toBeGreaterThan(0.85);
      for (const [at, each] of saved.sections.entries()) {
        const [was, is] = [saved, again].map((score) => startingIn(tuneOf(score), each));
        const isTarget = at === (section ?? at);
        expect(isTarget ? was : is).toEqual(was);
        expect(is.length).toBeGreaterThanOrEqual(each.role === 'theme' ? 2 : 0);
      }
    }
  });

  test('another take of an accompanying part keeps to the chords, and leaves the others', () => {
    for (const { id } of noteParts(saved).filter(({ role }) =>
      ['harmony', 'arpeggio', 'bass'].includes(role),
    )) {
      const again = retaken(saved, DEFAULT_CALIBRATION, { part: id });
      const { notes } = noteParts(again).find((part) => part.id === id)!;
      const fitting = notes.filter(({ tick, pitch }) => isChordTone(pitch, spanAt(saved.chords, tick)));
      expect(again.parts.filter((part) => part.id !== id)).toEqual(
        saved.parts.filter((part) => part.id !== id),
      );
      expect(fitting.length).toBeGreaterThanOrEqual(0.8 * notes.length);
      expect(notes.filter(({ tick }) => tick >= endOf(saved.sections.at(-1)!))).toEqual([]);
    }
  });
});

test('an older track keeps the reasons that still hold, and blames nobody for the rest', () => {
  const reasons = explain(read('track-v2/piano'), 0, DEFAULT_CALIBRATION, true);
  expect(reasons.map(({ topic }) => topic)).toEqual(
    expect.arrayContaining(['key', 'mode', 'tempo', 'origin']),
  );
  expect(reasons.filter(({ isOverruled }) => isOverruled)).toEqual([]);
});

test('another take is not offered for an unknown composer, another metre, or a track with no chords', () => {
  const saved = read('track-v2/club');
  const odd: Score[] = [
    { ...saved, origin: { ...saved.origin, composer: 'polka' } },
    { ...saved, sections: saved.sections.map((section) => ({ ...section, metre: [5, 8] })) },
    { ...saved, chords: [] },
  ];
  for (const score of odd) {
    expect(canRetake(score, DEFAULT_CALIBRATION)()).toBe(false);
    expect(() => retaken(score, DEFAULT_CALIBRATION)).toThrow('cannot write another take');
  }
});
