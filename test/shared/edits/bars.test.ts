import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  areBarsMuted,
  cuttingOf,
  withBarsCleared,
  withBarsMoved,
  withBarsMuted,
  withCutting,
} from '../../../shared/edits/bars.ts';
import { rebarred, refittedToMetre } from '../../../shared/edits/metre.ts';
import { withClip } from '../../../shared/edits/parts.ts';
import { resequenced } from '../../../shared/edits/sections.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { valueAt } from '../../../shared/music/automation.ts';
import { barsOfScore } from '../../../shared/music/bars.ts';
import { withoutMutedBars } from '../../../shared/music/muted-bars.ts';
import { wholeSections } from '../../../shared/music/passages.ts';
import { endOf, noteParts } from '../../../shared/music/score.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { writeMusicXml } from '../../../shared/notation/musicxml.ts';
import { perform } from '../../../shared/sound/performance.ts';
import { barLength } from '../../../shared/theory/metre.ts';
import { partOf, pieceFor, scoreOf } from '../../support/scores.ts';

const BAR = 1920;
const bars = (first, count = 1, firstPart = 0, partCount = 1) => ({
  tick: first * BAR,
  length: count * BAR,
  firstPart,
  partCount,
});
const written = ({ notes }) =>
  notes
    .toSorted((a, b) => a.tick - b.tick)
    .map(({ pitch, tick, length }) => `${pitch}@${tick}+${length}`)
    .join(' ');
const fourBars = (parts, changes = {}) =>
  scoreOf(parts, { sections: [{ ...scoreOf([]).sections[0], length: 4 * BAR }], ...changes });

test('a held note is cut at the bar lines, and one that comes a hair early goes with its bar', () => {
  const score = fourBars([partOf([{ length: 3 * BAR }, { pitch: 72, tick: BAR - 10 }])]);
  expect(written(withBarsCleared(score, bars(1)).parts[0])).toBe('60@0+1920 60@3840+1920');
  expect(written(withBarsMoved(score, bars(1), 3 * BAR, 0).parts[0])).toBe(
    '60@0+1920 60@3840+1920 72@5750+480 60@5760+1920',
  );
});

test('a copy replaces what was there, brings its pedal and automation, and leaves those after it alone', () => {
  const score = fourBars([
    partOf([{}, { pitch: 70, tick: 2 * BAR }], {
      controls: [
        { tick: 0, kind: 'pedal', value: 1 },
        { tick: BAR, kind: 'pedal', value: 0 },
      ],
      automation: {
        pan: [
          { tick: 0, value: -1 },
          { tick: BAR, value: 0.5 },
        ],
      },
    }),
  ]);
  const [part] = withCutting(score, cuttingOf(score, bars(0)), 2 * BAR, 0).parts;
  expect(written(part)).toBe('60@0+480 60@3840+480');
  expect(part.controls.map(({ tick, value }) => [tick / BAR, value])).toEqual([
    [0, 1],
    [1, 0],
    [2, 1],
    [3, 0],
  ]);
  expect([1.5, 2, 2.5, 3.5].map((bar) => valueAt(part.automation.pan, bar * BAR))).toEqual([
    0.5, -1, -0.25, 0.5,
  ]);
});

test('bars go to another instrument in its range, and never from notes to drums', () => {
  const score = fourBars([
    partOf([{ pitch: 84 }]),
    partOf([], { instrument: 'uprightBass' }),
    partOf([], { name: 'Drums', instrument: 'standardKit' }),
  ]);
  expect(withBarsMoved(score, bars(0), 0, 1).parts.map(written)).toEqual(['', '60@0+480', '']);
  expect(() => withBarsMoved(score, bars(0), 0, 2)).toThrow('Drums cannot take the notes of Melody.');
});

test('the last section grows over what is put past the end, so moving it lays no music on other music', () => {
  const score = scoreOf([partOf([{}])]);
  expect(withCutting(score, cuttingOf(score, bars(0)), 2 * BAR, 0).sections[0].length).toBe(3 * BAR);
  const drawn = scoreOf([partOf([{}, { pitch: 70, tick: BAR }])]);
  expect(written(resequenced(drawn, [0, 0]).parts[0])).toBe('60@0+480 70@1920+480 60@3840+480 70@5760+480');
});

test('chords go along only with every part', () => {
  const chord = (bar, root) => ({ tick: bar * BAR, length: BAR, root, quality: 'M', bass: root });
  const score = fourBars([partOf([{}]), partOf([{}])], { chords: [chord(0, 0), chord(1, 7)] });
  const roots = (block) => withCutting(score, cuttingOf(score, block), BAR, 0).chords.map(({ root }) => root);
  expect([roots(bars(0)), roots(bars(0, 1, 0, 2))]).toEqual([
    [0, 7],
    [0, 0],
  ]);
});

test('muted bars are silent in the sound, in MIDI and on paper, recordings too, and go with their section', () => {
  const [section] = scoreOf([]).sections;
  const recording = crypto.randomUUID();
  const plain = withClip(
    scoreOf([partOf([{}, { pitch: 62, tick: BAR }, { pitch: 64, tick: 2 * BAR }])], {
      sections: [0, 1, 2].map((bar) => ({ ...section, tick: bar * BAR })),
    }),
    'voice',
    { tick: 0, recording, offset: 1, duration: 5 },
  );
  const score = withBarsMuted(plain, bars(1, 1, 0, 2), true);
  expect(sequenceOf(score).clips.map(({ time, offset, duration }) => [time, offset, duration])).toEqual([
    [0, 1, 2],
    [4, 5, 1],
  ]);
  expect(sequenceOf(score).lanes[0].notes.length).toBe((sequenceOf(plain).lanes[0].notes.length * 2) / 3);
  expect(writeMusicXml(score).match(/(?<=<step>)./g)).toEqual(['C', 'E']);
  expect(perform(score)[0].events.length).toBe(perform(plain)[0].events.length - 2);
  expect(written(withoutMutedBars(resequenced(score, [1, 0, 1, 2])).parts[0])).toBe(
    '60@1920+480 64@5760+480',
  );
});

test('a waltz keeps the first two beats and the last of each bar, and a longer bar holds what sounds', () => {
  const score = fourBars([partOf([60, 62, 64, 65, 67].map((pitch, beat) => ({ pitch, tick: beat * 480 })))]);
  const inMetre = (how, metre) => written(how(score, score.sections[0], metre).parts[0]);
  expect(inMetre(refittedToMetre, [3, 4])).toBe('60@0+480 62@480+480 65@960+480 67@1440+480');
  expect(inMetre(refittedToMetre, [5, 4])).toBe('60@0+480 62@480+480 64@960+960 65@1920+480 67@2400+480');
  expect(inMetre(rebarred, [7, 8])).toBe(written(score.parts[0]));
});

const piece = fc.tuple(fc.nat(2), fc.constantFrom('piano', 'club', 'jazz')).map((how) => pieceFor(...how));

test('any edit of any bars leaves a valid track, and the other parts as they were', () => {
  fc.assert(
    fc.property(
      piece,
      fc.nat(20),
      fc.integer({ min: 1, max: 6 }),
      fc.nat(30),
      fc.nat(9),
      (score, first, count, to, lane) => {
        const bar = barLength(score.sections[0].metre);
        const block = {
          tick: first * bar,
          length: count * bar,
          firstPart: lane % score.parts.length,
          partCount: 1,
        };
        const muted = withBarsMuted(score, block, true);
        const moved = withBarsMoved(muted, block, to * bar, block.firstPart);
        for (const each of [muted, moved, withBarsCleared(score, block)]) {
          expect(scoreSchema.safeParse(each).error).toBeUndefined();
          expect(each.parts.toSpliced(block.firstPart, 1)).toEqual(score.parts.toSpliced(block.firstPart, 1));
        }
        expect(areBarsMuted(moved, { ...block, tick: to * bar })).toBe(true);
        expect(withBarsMuted(muted, block, false)).toEqual(score);
      },
    ),
    { numRuns: 30 },
  );
});

test('in any metre a section has whole bars, and the sections stay end to end', () => {
  const metres = fc.tuple(fc.integer({ min: 1, max: 13 }), fc.constantFrom(2, 4, 8, 16));
  fc.assert(
    fc.property(piece, fc.nat(9), metres, (score, turn, metre) => {
      const at = turn % (score.sections.length - 1);
      const [fitted, kept] = [refittedToMetre, rebarred].map((how) =>
        how(score, wholeSections(score)[at], metre),
      );
      for (const each of [fitted, kept]) {
        expect(scoreSchema.safeParse(each).error).toBeUndefined();
        expect(each.sections.slice(1).map(({ tick }) => tick)).toEqual(each.sections.slice(0, -1).map(endOf));
        expect([each.sections[at].metre, each.sections[at].length % barLength(metre)]).toEqual([metre, 0]);
      }
      expect(barsOfScore(fitted, 0).length).toBe(barsOfScore(score, 0).length);
      expect(noteParts(kept).map(({ notes }) => notes.length)).toEqual(
        noteParts(score).map(({ notes }) => notes.length),
      );
    }),
    { numRuns: 40 },
  );
});
