import { randomUUID } from 'node:crypto';
import { expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import { readTrack, recordingsOf, writeTrack } from '../../../shared/music/track-file.ts';
import { partOf, pieceFor, scoreOf } from '../../support/scores.ts';

const changed = (changes: object) => JSON.stringify({ ...scoreOf([partOf([{}])]), ...changes });

test('a track reads back as it was written, audio parts too', () => {
  const score = pieceFor(4);
  score.parts.push({
    kind: 'audio',
    id: 'voice',
    name: 'Voice',
    mix: score.parts[0].mix,
    clips: [{ tick: 0, recording: randomUUID(), offset: 0, duration: 2 }],
  });
  const recordings = { [recordingsOf(score)[0]]: btoa('RIFF....') };
  expect(readTrack(writeTrack(score, recordings))).toEqual({ score, recordings });
  expect(() => readTrack(writeTrack(score))).toThrow('one of its recordings is missing');
});

test.each([
  ['neither a Halftone track nor a MIDI file', 'hello'],
  ['not a Halftone track', '{"name": "something else"}'],
  ['cut short', changed({}).slice(0, 500)],
  ['newer Halftone', changed({ version: 99 })],
  ['damaged at parts.0.notes.0.pitch', changed({ parts: [partOf([{ pitch: 200 }])] })],
  ['damaged at parts.0.notes.0.tick', changed({ parts: [partOf([{ tick: '96000' as never }])] })],
  ['tempos do not ascend', changed({ tempos: [] })],
  ['limit of 16 parts', changed({ parts: times(17, () => partOf([])) })],
  ['limit of 60 minutes', changed({ parts: [partOf([{ tick: 1e9 }])] })],
  ['limit of 200,000 notes', changed({ parts: [partOf(times(200_001, () => ({})))] })],
])('a refusal names its cause: %s', (cause, text) => {
  expect(() => readTrack(text)).toThrow(cause);
});
