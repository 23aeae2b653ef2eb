import { createHash, randomUUID } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { Exporter } from '../../../main/export/exporter.ts';
import { mixed } from '../../../main/export/mix.ts';
import { rendered } from '../../../main/export/render-sequence.ts';
import { DEFAULT_EXPORT } from '../../../shared/api/exports.ts';
import { sum } from '../../../shared/arithmetic.ts';
import { withClip } from '../../../shared/edits/parts.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { limited } from '../../../shared/sound/limiter.ts';
import { durationOf } from '../../../shared/music/tempo-map.ts';
import { timelineOf } from '../../../shared/sound/timeline.ts';
import { wavHeader, wavSamples } from '../../../shared/sound/wav.ts';
import { writeFileIn, writePhotos } from '../../support/pictures.ts';
import { runningService } from '../../support/running-service.ts';
import { pieceFor, shortPiece } from '../../support/scores.ts';
import { scratch } from '../../support/scratch.ts';
import { peakOf, strengthOf, wavOf } from '../../support/sound-files.ts';

const exporter = new Exporter();
afterAll(() => exporter.close());
const score = shortPiece('lofi');
const samplesOf = (path: string) => wavOf(readFileSync(path)).between(0, 1e3);

test.each([
  ['a MIDI file', (threads) => mixed(timelineOf(score), { sampleRate: 22_050, threads })],
  ...['club', 'cinematic'].map((style) => [
    `a ${style} track`,
    (threads) => rendered(sequenceOf(shortPiece(style)), { sampleRate: 48_000, threads }),
  ]),
])('the sound of %s does not depend on the number of cores', async (_, chunksOf) => {
  const hashes = new Set();
  for (const threads of [1, 2, 3]) {
    const hash = createHash('sha256');
    for await (const { left, right } of chunksOf(threads)) hash.update(left).update(right);
    hashes.add(hash.digest('hex'));
  }
  expect(hashes.size).toBe(1);
});

test('the stems, with their effects and a recording among them, add up to the mix before the master chain', async () => {
  const [folder, recordings, recording] = [scratch(), scratch(), randomUUID()];
  const tone = Int32Array.from(
    { length: 96_000 },
    (_, i) => 8000 * Math.sin((2 * Math.PI * 880 * i) / 48_000),
  );
  writeFileIn(
    recordings,
    `${recording}.wav`,
    Buffer.concat([
      wavHeader(tone.length, { sampleRate: 48_000, channels: 1, bits: 16 }),
      wavSamples(tone, 16),
    ]),
  );
  const track = withClip(score, '', { tick: 0, recording, offset: 0.5, duration: 1 });
  const options = { recordings, audio: { ...DEFAULT_EXPORT, bits: 24, isLevelled: false } } as const;
  await exporter.saveStems(track, folder, options);
  const stems = readdirSync(folder).map((name) => samplesOf(join(folder, name)));
  const unmastered = { ...track, production: { ...track.production, master: [], ceiling: 0 } };
  await exporter.save(unmastered, 'wav', join(folder, 'mix.wav'), options);

  expect(stems).toHaveLength(track.parts.length);
  expect(
    peakOf(
      samplesOf(join(folder, 'mix.wav')).map((sample, at) => sample - sum(stems.map((stem) => stem[at]))),
    ),
  ).toBeLessThan(10 ** (-80 / 20));
  const voice = stems.at(-1)!;
  expect([strengthOf(81, voice.subarray(0, 44_100), 44_100) > 0.04, peakOf(voice.subarray(44_100))]).toEqual([
    true,
    0,
  ]);
});

test('the limiter holds peaks between samples too, and leaves quiet sound alone', async () => {
  const wave = (level: number) =>
    Float32Array.from({ length: 9000 }, (_, i) => level * Math.sin((Math.PI * i) / 2 + Math.PI / 4));
  async function* input() {
    for (const level of [0.1, 1]) yield { left: wave(level), right: wave(level) };
  }
  const [quiet, loud] = await Array.fromAsync(limited(input(), 2, 0.8, 44_100));
  expect(quiet.left.subarray(0, 8000)).toEqual(
    wave(0.1)
      .map((sample) => 2 * sample)
      .subarray(0, 8000),
  );
  expect(peakOf(loud.left) * Math.SQRT2).toBeLessThan(0.81);
});

test('an album is numbered files and a playlist in a new folder, with its chosen track; a cancelled one leaves nothing', async () => {
  const { call, untilPhotos } = await runningService([await writePhotos(scratch(), 2)]);
  await untilPhotos(2);
  await call('saveTrack', { score: { ...score, title: 'CON: a/b?', tail: 8 }, photoId: 2 });
  const out = scratch();
  const request = { title: 'Trip', ids: [2, 1], path: out, options: { ...DEFAULT_EXPORT, format: 'mid' } };
  for (let time = 0; time < 2; time++) await call('exportPhotos', { ...request, job: randomUUID() });
  expect(readdirSync(out).sort()).toEqual(['Trip', 'Trip-2']);
  const files = readdirSync(join(out, 'Trip')).sort();
  expect(files).toEqual(['01 CON_ a_b_.mid', expect.stringMatching(/^02 photo-00\d.mid$/), 'Trip.m3u']);
  const playlist = readFileSync(join(out, 'Trip', 'Trip.m3u'), 'utf8').split('\n');
  expect(playlist.filter((line) => /^[^#]/.test(line))).toEqual(files.slice(0, 2));
  expect(playlist).toContain(`#EXTINF:${Math.round(durationOf(score) + 8)},CON: a/b?`);

  const [empty, cancel] = [scratch(), new AbortController()];
  await expect(
    exporter.save(pieceFor(1), 'mp3', join(empty, 'a.mp3'), {
      signal: cancel.signal,
      onProgress: () => cancel.abort(),
    }),
  ).rejects.toMatchObject({ name: 'AbortError' });
  expect(readdirSync(empty)).toEqual([]);
});
