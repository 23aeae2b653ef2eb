// npm run sampler: makes docs/styles.mp3 again, with the start of each style's theme for a landscape of our own.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { Decoders } from '../../main/decoding/decoders.ts';
import { writeEncoded } from '../../main/export/encode.ts';
import { PcmReader } from '../../main/export/pcm-reader.ts';
import { rendered } from '../../main/export/render-sequence.ts';
import { writeWhole } from '../../main/files/write-whole.ts';
import { PROJECT } from '../../main/scripts/project.ts';
import { DEFAULT_EXPORT } from '../../shared/api/exports.ts';
import { amplitude, clamp } from '../../shared/arithmetic.ts';
import { AUTO, compose, COMPOSERS } from '../../shared/composers/compose.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { sequenceOf } from '../../shared/engine/sequence.ts';
import type { Score, ScorePhoto } from '../../shared/music/score.ts';
import { secondsAt } from '../../shared/music/tempo-map.ts';
import { limited } from '../../shared/sound/limiter.ts';
import { LoudnessMeter } from '../../shared/sound/loudness.ts';
import { clock } from '../../shared/words.ts';
import { removeScratch, scratch } from '../support/scratch.ts';
import { writeLandscapes } from './landscapes.ts';

const AUDIO = { ...DEFAULT_EXPORT, bitRate: 96 as never };
const RATE = AUDIO.sampleRate;
/** In frames: from one theme's start to the next, and the cross-fade that ends there. */
const [TURN, FADE] = [10 * RATE, RATE];
const MOST_BYTES = 1e6;

async function landscapes(): Promise<ScorePhoto[]> {
  const [folder, decoders] = [await writeLandscapes(scratch(), 28), new Decoders()];
  const examined = async (name: string) => ({
    name,
    features: unpackFeatures((await decoders.run('examine', join(folder, name), {})).packedFeatures),
  });
  return Promise.all(readdirSync(folder).sort().map(examined)).finally(() => decoders.close());
}

/** From a fade before its theme, at -16 LUFS, faded in and out at equal power. */
async function themeOf(score: Score) {
  const start = Math.round(
    RATE * secondsAt(score.tempos, score.sections.find(({ role }) => role === 'theme')!.tick),
  );
  const reader = new PcmReader(rendered(sequenceOf(score), { sampleRate: RATE, threads: 1 }));
  const lead = Math.min(start, FADE);
  await reader.skip(start - lead);
  const sound = await reader.take(lead + TURN).finally(() => reader.close());
  const meter = new LoudnessMeter(RATE);
  meter.add(sound);
  const gain = amplitude(-16 - meter.loudness);
  const fadeAt = (at: number) => clamp(Math.min(at + FADE - lead, lead + TURN - at) / FADE);
  const shaped = (side: Float32Array) =>
    side.map((sample, at) => gain * sample * Math.sin((Math.PI / 2) * fadeAt(at)));
  return { left: shaped(sound.left), right: shaped(sound.right), lead };
}

const photos = await landscapes().finally(removeScratch);
const frames = FADE + COMPOSERS.length * TURN;
const mix = { left: new Float32Array(frames), right: new Float32Array(frames) };
for (const [index, { id, name }] of COMPOSERS.entries()) {
  // One that Auto would give this style, if there is one.
  const photo =
    photos.find((each) => compose(each, { composer: AUTO }).score.origin.composer === id) ?? photos[index];
  const theme = await themeOf(compose(photo, { composer: id }).score);
  const start = FADE + index * TURN;
  for (const side of ['left', 'right'] as const)
    for (const [at, sample] of theme[side].entries()) mix[side][start - theme.lead + at] += sample;
  console.log(`${clock(start / RATE)}  ${name}, for ${photo.name}`);
}

async function* whole() {
  yield mix;
}
await writeWhole(join(PROJECT, 'docs', 'styles.mp3'), async (path) => {
  const tags = { title: 'The styles of Halftone' };
  await writeEncoded(path, limited(whole(), 1, amplitude(-2.5), RATE), frames, 'mp3', AUDIO, tags);
  if (statSync(path).size >= MOST_BYTES)
    throw new Error('The sampler has grown past 1 MB. Shorten its turns.');
});
