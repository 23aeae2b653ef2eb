import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { soundBank } from '../../../main/export/sound-bank.ts';
import { times } from '../../../shared/arithmetic.ts';
import { excerpt } from '../../../shared/edits/sections.ts';
import { INSTRUMENT_IDS, INSTRUMENTS } from '../../../shared/music/instruments.ts';
import { noteParts } from '../../../shared/music/score.ts';
import { readTrack } from '../../../shared/music/track-file.ts';
import { synthesize } from '../../../shared/sound/synthesize.ts';
import { timelineOf } from '../../../shared/sound/timeline.ts';
import { joined, RATE, render } from '../../support/rendering.ts';
import { partOf, scoreOf } from '../../support/scores.ts';
import { decibels, octavesOf, powerOf } from '../../support/spectrum.ts';

// Version 1 of the track format was played by spessasynth, which is the oracle here.

async function expectSameSound(score, seconds) {
  const cut = ({ left, right }) => ({
    left: left.subarray(0, seconds * RATE),
    right: right.subarray(0, seconds * RATE),
  });
  const [then, now] = [
    await joined(synthesize(timelineOf(score), soundBank(), RATE), seconds * RATE),
    await render(score, { seconds }),
  ].map(cut);
  const [before, after] = [then, now].map(octavesOf);
  // An octave 70 dB under the loudest is below the noise of a 16-bit file.
  const floor = Math.max(...before) - 70;
  const changes = before.map((level, octave) => Math.max(floor, after[octave]) - Math.max(floor, level));
  expect(
    changes.filter((change) => Math.abs(change) > 1.5),
    changes.map((change) => change.toFixed(1)).join(' '),
  ).toEqual([]);
  for (const side of ['left', 'right'])
    expect(Math.abs(decibels(powerOf(now[side]) / powerOf(then[side])))).toBeLessThan(0.5);
}

test.each(INSTRUMENT_IDS.filter((id) => !INSTRUMENTS[id].voice))(
  '%s sounds as it did, within 1.5 dB in every octave',
  async (instrument) => {
    const {
      range: [low, high],
      drums,
    } = INSTRUMENTS[instrument];
    const notes = times(8, (index) => ({
      tick: 200 * index,
      length: 100 + 130 * (index % 3),
      pitch: drums
        ? [36, 46, 42, 38, 49, 43, 70, 51][index]
        : Math.round(low + ((index * 3) % 8) * ((high - low) / 7)),
      velocity: 30 + 13 * ((index * 5) % 8),
    }));
    const controls = [
      // Not within a note, where spessasynth's step is a click that fills the empty octaves.
      { tick: 0, kind: 'expression', value: 0.8 },
      { tick: 300, kind: 'pedal', value: 1 },
      { tick: 900, kind: 'pedal', value: 0 },
    ];
    const mix = { volume: 0.77, pan: -0.4, reverb: 0.6, mute: false, solo: false };
    await expectSameSound(
      scoreOf([partOf(notes, { instrument, controls, mix })], { version: 1, production: undefined }),
      2.9,
    );
  },
);

test('the track that was saved with version 1 sounds as it did', async () => {
  const { score } = readTrack(
    readFileSync(new URL('../../fixtures/library-v1/track.json', import.meta.url), 'utf8'),
  );
  await expectSameSound(excerpt({ ...score, parts: noteParts(score) }, score.sections[0]), 5.9);
});

const version2 = (name) =>
  readFileSync(new URL(`../../fixtures/track-v2/${name}.json`, import.meta.url), 'utf8');

test.each(Object.entries(JSON.parse(version2('octaves'))))(
  'the %s track that was saved with version 2 opens whole, and sounds as it did',
  async (style, levels) => {
    const { score } = readTrack(version2(style));
    expect(score).toMatchObject(JSON.parse(version2(style)));
    expect(octavesOf(await render(score))).toEqual(levels.map((level) => expect.closeTo(level, 0)));
  },
);
