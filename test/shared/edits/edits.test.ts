import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { DEFAULT_CALIBRATION } from '../../../shared/calibration/default-calibration.ts';
import { COMPOSERS } from '../../../shared/composers/compose.ts';
import { retaken, withComposer } from '../../../shared/composers/retake.ts';
import { composeSuite } from '../../../shared/composers/suite.ts';
import { fittingChords, withChord } from '../../../shared/edits/chords.ts';
import {
  movedInTime,
  quantised,
  resized,
  reversed,
  stretched,
  type Chosen,
} from '../../../shared/edits/notes.ts';
import {
  isPitched,
  withClip,
  withInstrument,
  withMix,
  withNewPart,
  withPart,
} from '../../../shared/edits/parts.ts';
import { resequenced, startingIn } from '../../../shared/edits/sections.ts';
import { redone, startingAt, stepped, undone } from '../../../shared/edits/undo.ts';
import { atTempo, inKey, withSwing } from '../../../shared/edits/whole.ts';
import {
  noteParts,
  spanAt,
  tuneOf,
  type Note,
  type NotePart,
  type Score,
} from '../../../shared/music/score.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { chordOf, isChordTone } from '../../../shared/theory/chords.ts';
import { MODES } from '../../../shared/theory/keys.ts';
import { featuresOf, scene } from '../../support/grids.ts';
import { partOf, chordFitOf, pieceFor, scoreOf } from '../../support/scores.ts';

const pitchesOf = (score: Score, part = 0) => noteParts(score)[part].notes.map(({ pitch }) => pitch);
const C = { tonic: 0, mode: 'major' } as const;
const scale = scoreOf(
  [partOf([60, 62, 64, 65, 67, 69, 71, 66].map((pitch, i) => ({ pitch, tick: i * 240, length: 240 })))],
  { chords: [{ tick: 0, length: 1920, ...chordOf('I', C) }] },
);

test('a change of key or mode carries notes and chords with it', () => {
  expect(pitchesOf(inKey(scale, { tonic: 10, mode: 'major' }))).toEqual([58, 60, 62, 63, 65, 67, 69, 64]);
  const minor = inKey(scale, { tonic: 0, mode: 'minor' });
  expect([pitchesOf(minor), minor.chords[0].quality]).toEqual([[60, 62, 63, 65, 67, 68, 70, 66], 'm']);
});

test('notes are quantised, stretched, reversed and resized', () => {
  const { notes } = partOf([
    { tick: 130, length: 100 },
    { tick: 480, length: 480 },
  ]);
  const both = new Set([0, 1]);
  const spans = (edited: Note[]) => edited.map(({ tick, length }) => `${tick}+${length}`).join(' ');
  expect(
    [
      quantised(notes, both, 160),
      stretched(notes, both, 2),
      reversed(notes, both),
      resized(notes, both, 'start', 240, 60),
      movedInTime(notes, both, -999),
    ].map(spans),
  ).toEqual(['160+100 480+480', '130+200 830+960', '860+100 130+480', '170+60 720+240', '0+100 350+480']);
});

describe.each(COMPOSERS.map(({ id }) => id))('a %s piece', (composer) => {
  const score = pieceFor(3, composer);
  const theme = score.sections.findIndex(({ role }) => role === 'theme');

  test('follows another chord in its accompaniment, and keeps its tune', () => {
    const span = spanAt(score.chords, score.sections[theme].tick);
    const chord = fittingChords(score, span).find(({ root }) => root !== span.root)!;
    const edited = withChord(score, span, chord);
    const onBeat = noteParts(edited)
      .filter((part) => ['harmony', 'arpeggio', 'bass'].includes(part.role))
      .flatMap(({ notes }) =>
        notes.filter(({ tick }) => tick >= span.tick && tick < span.tick + span.length / 2),
      );
    expect(onBeat.length).toBeGreaterThan(0);
    expect(onBeat.filter(({ pitch }) => !isChordTone(pitch, chord))).toEqual([]);
    expect(tuneOf(edited)).toEqual(tuneOf(score));
  });

  test('gets another take of one section or one part, in its own key, while locked parts stay', () => {
    const moved = inKey(score, { tonic: (score.sections[0].key.tonic + 3) % 12, mode: 'dorian' });
    const section = retaken(moved, DEFAULT_CALIBRATION, { section: theme });
    const tunes = (of: Score) =>
      of.sections.map((each) => String(startingIn(tuneOf(of), each).map(({ pitch }) => pitch)));
    expect(tunes(section).map((tune, index) => tune !== tunes(moved)[index])).toEqual(
      moved.sections.map((_, index) => index === theme),
    );
    expect(section.sections).toEqual(moved.sections);
    expect(chordFitOf(section, section.sections[theme])).toBeGreaterThan(0.85);

    const whole = retaken(
      withPart(moved, 'melody', () => ({ locked: true })),
      DEFAULT_CALIBRATION,
    );
    expect([tuneOf(whole), whole.chords, whole.sections]).toEqual([
      tuneOf(moved),
      moved.chords,
      moved.sections,
    ]);
    expect(whole.parts.slice(1)).not.toEqual(moved.parts.slice(1));
  });

  test('makes a suite in which keys and tempos are led from one photo to the next, and the first theme returns', () => {
    const photos = times(4, (seed) => ({ name: String(seed), features: featuresOf(scene(seed)) }));
    const suite = composeSuite(photos, { composer, title: 'Suite', passage: 'short' });
    expect(scoreSchema.safeParse(suite).error).toBeUndefined();
    const themes = suite.sections.filter(({ role }) => role === 'theme');
    expect(themes.map(({ photo }) => photo)).toEqual([0, 1, 2, 3, 0]);
    for (const { tick, key } of themes.slice(1)) {
      expect(spanAt(suite.chords, tick - 1)).toMatchObject({ root: (key.tonic + 7) % 12, quality: '7' });
      expect(Math.abs(spanAt(suite.tempos, tick).bpm / spanAt(suite.tempos, tick - 1).bpm - 1)).toBeLessThan(
        0.15,
      );
    }
    expect(composeSuite(photos.toReversed(), { composer, title: 'Suite' }).sections[0].key).toEqual(
      pieceFor(3, composer).sections[0].key,
    );
  });
});

test('any run of edits leaves a valid track, alters nothing that it was given, and undone gives back the start', async () => {
  const part = (score: Score, n: number) => noteParts(score)[n % noteParts(score).length];
  const some = (change: (notes: Note[], chosen: Chosen, n: number) => Note[]) => (score: Score, n: number) =>
    withPart<NotePart>(score, part(score, n).id, ({ notes }) => ({
      notes: change(notes, new Set([...notes.keys()].filter((index) => index % 5 === n % 5)), n),
    }));
  const EDITS: ((score: Score, n: number) => Score)[] = [
    (score, n) => inKey(score, { tonic: n % 12, mode: MODES[n % 5] }),
    (score, n) => atTempo(score, n),
    (score, n) => withSwing(score, (n % 10) / 10),
    (score, n) =>
      resequenced(score, [...score.sections.keys()].toSpliced(n % score.sections.length, n % 3, 0)),
    (score, n) =>
      withChord(score, score.chords[n % score.chords.length], fittingChords(score, score.chords[0])[n % 7]),
    (score, n) => retaken(score, DEFAULT_CALIBRATION, { part: n % 2 ? part(score, n).id : undefined }),
    (score, n) => withComposer(score, COMPOSERS[n % COMPOSERS.length].id, DEFAULT_CALIBRATION),
    (score) => withNewPart(score, 'flute'),
    (score, n) =>
      isPitched(part(score, n))
        ? withInstrument(score, part(score, n).id, 'cello')
        : withMix(score, part(score, n).id, { mute: true }),
    some((notes, chosen, n) => movedInTime(notes, chosen, 37 * n - 3000)),
    some((notes, chosen, n) => resized(notes, chosen, n % 2 ? 'start' : 'end', 7 * n - 700, 1)),
    some((notes, chosen) => stretched(notes, chosen, 0.5)),
    some(reversed),
  ];
  await fc.assert(
    fc.property(
      fc.nat(COMPOSERS.length - 1),
      fc.array(fc.tuple(fc.constantFrom(...EDITS), fc.nat(250)), { maxLength: 6 }),
      (style, steps) => {
        const start = pieceFor(style, COMPOSERS[style].id);
        let history = startingAt(structuredClone(start));
        for (const [change, n] of steps) history = stepped(history, change(history.present, n));
        const end = history.present;
        expect(scoreSchema.safeParse(end).error).toBeUndefined();
        history = steps.reduce(undone, history);
        expect(history.present).toEqual(start);
        expect(steps.reduce(redone, history).present).toBe(end);
      },
    ),
  );
});

test("another composer or take keeps locked parts, the user's own, and recordings", () => {
  const clip = { tick: 960, recording: crypto.randomUUID(), offset: 0, duration: 2 };
  const anyComposer = fc.constantFrom(...COMPOSERS.map(({ id }) => id));
  fc.assert(
    fc.property(fc.nat(50), anyComposer, anyComposer, (seed, from, to) => {
      const notes = [0, 5000, 20_000].map((tick) => ({ tick, length: 2400, pitch: 60, velocity: 80 }));
      const drawn = withPart<NotePart>(withNewPart(pieceFor(seed, from), 'cello'), 'part-1', () => ({
        notes,
      }));
      const score = withClip(
        withPart(drawn, 'melody', () => ({ locked: true })),
        'voice',
        clip,
      );
      const own = ({ parts }: Score) =>
        parts
          .filter(({ id }) => /^(melody|part-)/.test(id))
          .map((part) => [part.id, part.mix, part.kind === 'notes' ? part.notes : part.clips]);
      expect(own(score)).toHaveLength(3);
      for (const next of [withComposer(score, to, DEFAULT_CALIBRATION), retaken(score, DEFAULT_CALIBRATION)])
        expect(own(next)).toEqual(own(score));
    }),
    { numRuns: 20 },
  );
});
