import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Exporter } from '../../../main/export/exporter.ts';
import { inTheRound, renderedLoop } from '../../../main/export/loop.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { barsInWords, loopAlone, loopOfBars } from '../../../shared/edits/loop-alone.ts';
import { withClip } from '../../../shared/edits/parts.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { limited } from '../../../shared/sound/limiter.ts';
import { wavHeader, wavSamples } from '../../../shared/sound/wav.ts';
import { writeMidi } from '../../../shared/sound/write-midi.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { between, DRY, joined, live, RATE, SECOND, solo } from '../../support/rendering.ts';
import { partOf, pieceFor, scoreOf } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';
import { midiOf, peakOf, wavOf } from '../../support/sound-files.ts';

const exporter = new Exporter();
afterAll(() => exporter.close());

/** The sharpest bend in a wave, which a click would be. */
const roughness = (wave: Float32Array) =>
  peakOf(wave.subarray(2).map((sample, at) => sample - 2 * wave[at + 1] + wave[at]));
const seamOf = (lap: Float32Array) => roughness(Float32Array.of(...lap.subarray(-2), ...lap.subarray(0, 2)));

test('a loop is the lap that the studio settles into, with its reverb and echoes at its start', async () => {
  const mix = { ...DRY, reverb: 0.8, delay: 0.6 };
  const score = solo([{ tick: 1.75 * SECOND, length: SECOND }], { instrument: 'bell', mix });
  const loop = { from: RATE, to: 2 * RATE };
  const { left } = await joined(renderedLoop(sequenceOf(score), loop, { sampleRate: RATE, threads: 2 }));
  const studio = await live(score);
  studio.start(score, 1, loop);
  const heard = between(studio.run(17.1), 16, 17);

  expect(left).toHaveLength(RATE);
  expect(peakOf(between(left, 0, 0.1))).toBeGreaterThan(0.01);
  expect(peakOf(between(left, 0, 0.98).map((sample, at) => sample - heard[at]))).toBeLessThan(1e-4);
  expect(seamOf(left)).toBeLessThanOrEqual(roughness(between(left, 0, 0.1)));
});

test('a drifting pad and a recording that the loop cuts are levelled with no click and no dip', async () => {
  const [folder, recording] = [scratch(), randomUUID()];
  const tone = Int32Array.from(
    { length: 3 * RATE },
    (_, at) => 3000 * Math.sin((2 * Math.PI * 220 * at) / RATE),
  );
  const header = wavHeader(tone.length, { sampleRate: RATE, channels: 1, bits: 16 });
  writeFileIn(folder, `${recording}.wav`, Buffer.concat([header, wavSamples(tone, 16)]));
  const pad = solo([{ length: 3 * SECOND, pitch: 45 }], {
    instrument: 'drone',
    effects: [{ kind: 'chorus' }],
  });
  const voice = withClip(scoreOf([]), '', { tick: 0, recording, offset: 0, duration: 3 });
  const laps = [];
  for (const score of [pad, voice]) {
    const options = { recordings: folder, audio: { ...DEFAULT_EXPORT, bits: 24 as const } };
    await exporter.save(score, 'wav', join(folder, 'a.wav'), {
      ...options,
      loop: { tick: 480, length: SECOND },
    });
    const lap = wavOf(readFileSync(join(folder, 'a.wav'))).between(0, 9);
    expect(lap).toHaveLength(RATE);
    expect(seamOf(lap)).toBeLessThanOrEqual(roughness(between(lap, 0.1, 0.9)));
    laps.push(lap);
  }
  // A second holds a whole number of the tone's waves, so its two halves are the same.
  expect(peakOf(between(laps[1], 0.5).map((sample, at) => sample - laps[1][at]))).toBeLessThan(1e-3);
});

test('the limiter is still letting go at the start of a loop that ends loud', async () => {
  const wave = new Float32Array(RATE).fill(0.2).fill(1, -2000, -1000);
  async function* lap() {
    yield { left: wave, right: wave };
  }
  const { left } = await joined(inTheRound(lap, RATE, RATE, (chunks) => limited(chunks, 1, 0.5, RATE)));
  expect(left[0]).toBeLessThan(0.15);
  expect(left[0]).toBeCloseTo(left[RATE - 1], 4);
});

test('the MIDI of a loop has what is held into it, and ends with it', () => {
  const notes = [
    { tick: 0, length: 1200, pitch: 48 },
    { tick: 0, length: 965, pitch: 50 },
    { tick: 1200, length: 2000, pitch: 72 },
    { tick: 1920, pitch: 74 },
  ];
  const score = scoreOf([partOf(notes, { controls: [{ tick: 0, kind: 'pedal', value: 1 }] })], {
    feel: { swing: 1, swingUnit: 240, looseness: 0 },
  });
  const [, part] = midiOf(writeMidi(loopAlone(score, { tick: 960, length: 960 }))).tracks;
  expect(part.notes.map(({ noteNumber, tick }) => `${noteNumber}@${tick}`)).toEqual(['48@0', '72@320']);
  expect(part.events.findLast((event) => event.controllerType === 64)).toMatchObject({ tick: 960, value: 0 });
  expect(part.events.at(-1)).toMatchObject({ type: 'endOfTrack', tick: 960 });
});

test('bars name a loop, and one that cannot be had is refused', async () => {
  const score = pieceFor(1);
  expect(barsInWords(score, loopOfBars(score, 5, 12))).toBe('bars 5–12');
  expect(() => loopOfBars(score, 5, 999)).toThrow(/no bar 999: the track has \d+ bars/);
  const short = { loop: { tick: 0, length: 10 } };
  await expect(exporter.save(score, 'wav', join(scratch(), 'a.wav'), short)).rejects.toThrow('too short');
});
