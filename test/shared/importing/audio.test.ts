import { randomUUID } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { tagsOfScore } from '../../../main/export/encode.ts';
import { rendered } from '../../../main/export/render-sequence.ts';
import { times } from '../../../shared/arithmetic.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { UserError } from '../../../shared/errors.ts';
import { isAiff, wavOfAiff } from '../../../shared/importing/aiff.ts';
import { trackOfAudio, withAudio } from '../../../shared/importing/import-audio.ts';
import { scoreSchema } from '../../../shared/music/score-schema.ts';
import { wavHeader, wavSamples } from '../../../shared/sound/wav.ts';
import { HAS_FFMPEG, run } from '../../support/ffmpeg.ts';
import { writeFileIn } from '../../support/pictures.ts';
import { joined, RATE } from '../../support/rendering.ts';
import { scratch } from '../../support/scratch.ts';

const AUDIO = { name: 'Rain.flac', recording: randomUUID(), duration: 0.1 };
const woven = Int32Array.from({ length: 0.2 * RATE }, (_, at) => (at % 2 ? -4096 : 8192));
const wavWith = (bits: 16 | 24) =>
  Buffer.concat([
    wavHeader(woven.length / 2, { sampleRate: RATE, channels: 2, bits }),
    wavSamples(woven, bits),
  ]);

function aiffWith(bits: 16 | 24, codec: string) {
  const path = join(scratch(), 'a.aiff');
  run('ffmpeg', '-i', writeFileIn(scratch(), 'a.wav', wavWith(bits)), '-c:a', codec, path);
  return Uint8Array.from(readFileSync(path));
}

test('a track of an audio file gives each side back at its own level, and claims no key or tempo', async () => {
  const [score, recordings] = [scoreSchema.parse(trackOfAudio(AUDIO)), scratch()];
  writeFileIn(recordings, `${AUDIO.recording}.wav`, wavWith(16));
  const { left, right } = await joined(
    rendered(sequenceOf(score), { sampleRate: RATE, threads: 2, recordings }),
  );
  expect([left[1000], right[1000]]).toEqual([0.25, -0.125]);
  expect([score.parts[0].name, tagsOfScore(score)]).toEqual(['Rain', { title: 'Rain' }]);
});

test('an audio part past a limit is refused', () => {
  const score = trackOfAudio(AUDIO);
  expect(() => withAudio(score, { ...AUDIO, duration: 600 }, 3100 * 960)).toThrow('60 minutes');
  expect(() => times(16, () => AUDIO).reduce((so, audio) => withAudio(so, audio, 0), score)).toThrow(
    '16 parts',
  );
});

test.skipIf(!HAS_FFMPEG).each([
  [16, 'pcm_s16be'],
  [24, 'pcm_s24be'],
  [16, 'pcm_s16le'],
] as const)('an AIFF of %i bits as %s becomes the WAV that it was made from', (bits, codec) => {
  const aiff = aiffWith(bits, codec);
  expect(isAiff(aiff)).toBe(true);
  expect(Buffer.concat(wavOfAiff(aiff)).equals(wavWith(bits))).toBe(true);
});

test.skipIf(!HAS_FFMPEG)('a damaged AIFF gives a WAV as long as it says, or is refused with a cause', () => {
  const whole = aiffWith(16, 'pcm_s16be');
  const holds = (changes: [number, number][], length: number) => {
    const bytes = whole.slice(0, length);
    for (const [at, byte] of changes) bytes[at] = byte;
    let wav: Buffer;
    try {
      wav = Buffer.concat(wavOfAiff(bytes));
    } catch (error) {
      return void expect(error).toBeInstanceOf(UserError);
    }
    expect(wav.readUInt32LE(40)).toBe(wav.length - 44);
  };
  const changes = fc.array(fc.tuple(fc.nat(60), fc.nat(255)), { maxLength: 3 });
  fc.assert(fc.property(changes, fc.oneof(fc.nat(80), fc.constant(whole.length)), holds), {
    seed: 19,
    numRuns: 400,
  });
});
