import { execFileSync, spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { soundFontPath } from '../../main/locations.ts';
import { times } from '../../shared/arithmetic.ts';
import { COMPOSERS } from '../../shared/composers/compose.ts';
import { composeSuite } from '../../shared/composers/suite.ts';
import { atTempo } from '../../shared/edits/whole.ts';
import { durationOf } from '../../shared/music/tempo-map.ts';
import { writeTrack } from '../../shared/music/track-file.ts';
import { writeMidi } from '../../shared/sound/write-midi.ts';
import { featuresOf, scene } from '../support/grids.ts';
import { halftone, LAUNCHER } from '../support/halftone.ts';
import { writeFileIn, writePhotos } from '../support/pictures.ts';
import { scratch } from '../support/scratch.ts';
import { millisecondsOf, peakMemoryDuring, race, type Figure } from './measure.ts';

const photos = (count: number) =>
  times(count, (seed) => ({ name: String(seed), features: featuresOf(scene(seed)) }));
const has = (program: string) => !spawnSync(program, ['--version']).error;

async function command(...args: string[]) {
  const { code, stderr } = await halftone(args);
  if (code !== 0) throw new Error(stderr);
}

export async function* run(): AsyncGenerator<Figure> {
  const folder = scratch();
  const suiteOf = (count: number, composer: string) =>
    composeSuite(photos(count), { composer, title: 'Suite' });
  const bank = writeFileIn(folder, 'bank.sf3', readFileSync(soundFontPath()));
  const fluid = (midi: string, cores: number) => () =>
    has('fluidsynth') &&
    execFileSync(
      'fluidsynth',
      [
        '-niq',
        '-r',
        '44100',
        '-o',
        'synth.dynamic-sample-loading=1',
        '-o',
        `synth.cpu-cores=${cores}`,
        '-F',
        join(folder, 'fluid.wav'),
        bank,
        midi,
      ],
      { stdio: 'ignore' },
    );
  async function againstFluid(task: string, file: string, midi: string, most?: number): Promise<Figure> {
    const render = () => command('render', file, '--out', join(folder, 'ours.wav'));
    const [one, two, ours] = await race(5, fluid(midi, 1), fluid(midi, 2), render);
    const [seconds, ratio] = [`${(ours / 1000).toFixed(1)} s`, ours / Math.min(one, two)];
    if (!has('fluidsynth')) return { task, result: `${seconds}; FluidSynth is not installed` };
    const target = most ? { text: `${most} times`, isMet: ratio <= most } : undefined;
    return { task, result: `${seconds}, ${ratio.toFixed(2)} times FluidSynth`, target };
  }

  for (const { id, name } of COMPOSERS) {
    const suite = suiteOf(4, id);
    const track = writeFileIn(folder, 'piece.json', writeTrack(suite));
    const midi = writeFileIn(folder, 'piece.mid', writeMidi(suite));
    yield await againstFluid(`halftone render of a four-photo suite: ${name}`, track, midi, 0.8);
  }

  const score = suiteOf(3, 'cinematic');
  const midi = writeFileIn(
    folder,
    'piece.mid',
    writeMidi(atTempo(score, (score.tempos[0].bpm * durationOf(score)) / 180)),
  );
  yield await againstFluid('halftone render of three minutes of MIDI', midi, midi);

  if (has('taskset')) {
    const album = await writePhotos(scratch(), 20);
    const on = (cores: string) => () =>
      execFileSync('taskset', [
        '-c',
        cores,
        process.execPath,
        LAUNCHER,
        'compose',
        album,
        '--format',
        'wav',
        '--out',
        scratch(),
      ]);
    const [one, two] = await race(3, on('0'), on('0,1'));
    yield {
      task: 'An album of 20 pieces on two cores',
      result: `${(two / 1000).toFixed(0)} s, ${(one / two).toFixed(2)} times as fast as on one`,
      target: { text: '1.7 times', isMet: one / two >= 1.7 },
    };
  }

  const paces = [];
  for (const [count, minutes] of [
    [5, 6],
    [50, 59.9],
  ]) {
    const suite = suiteOf(count, 'piano');
    const track = writeFileIn(
      folder,
      'suite.json',
      writeTrack(atTempo(suite, (suite.tempos[0].bpm * durationOf(suite)) / 60 / minutes)),
    );
    let ms = 0;
    const peak = await peakMemoryDuring(
      async () =>
        (ms = await millisecondsOf(() => command('render', track, '--out', join(folder, 'suite.wav')))),
    );
    paces.push(ms / 1000 / minutes);
    if (minutes > 6)
      yield {
        task: 'A suite of 60 minutes',
        result: `${peak.toFixed(0)} MB; ${paces[1].toFixed(1)} s a minute, against ${paces[0].toFixed(1)} for 6 minutes`,
        target: { text: '600 MB, and in step', isMet: peak < 600 && paces[1] < 1.3 * paces[0] },
      };
  }
}
