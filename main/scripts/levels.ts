// Measures each instrument that has no levels yet, or those that are named, for `balance.ts`. Build first.
//   npm run levels [INSTRUMENT...]
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import measured from '../../resources/instrument-levels.json' with { type: 'json' };
import { mean } from '../../shared/arithmetic.ts';
import {
  LENGTHS,
  measuredPitches,
  VELOCITY,
  type Levels,
} from '../../shared/composing/arranging/level-grid.ts';
import { sequenceOf } from '../../shared/engine/sequence.ts';
import { INSTRUMENT_IDS, INSTRUMENTS, type InstrumentId } from '../../shared/music/instruments.ts';
import { SCORE_VERSION, type Note, type Score } from '../../shared/music/score.ts';
import { LoudnessMeter, lufsOf } from '../../shared/sound/loudness.ts';
import { QUARTER, type Pitch, type Seconds } from '../../shared/units.ts';
import { rendered } from '../export/render-sequence.ts';
import { PROJECT } from './project.ts';

const SAMPLE_RATE = 44_100;

/** At a beat a second. */
function scoreOf(instrument: InstrumentId, note: Note): Score {
  const mix = { volume: 1, pan: 0, reverb: 40 / 127, mute: false, solo: false };
  return {
    format: 'halftone-score',
    version: SCORE_VERSION,
    title: instrument,
    origin: { composer: '', composerVersion: 0, calibration: '', take: 1 },
    photos: [],
    tempos: [{ tick: 0, bpm: 60 }],
    feel: { swing: 0, swingUnit: QUARTER, looseness: 0 },
    sections: [],
    chords: [],
    parts: [
      { kind: 'notes', id: '', name: '', role: 'melody', instrument, mix, notes: [note], controls: [] },
    ],
  };
}

async function energyOf(id: InstrumentId, pitch: Pitch, velocity: number, length: Seconds): Promise<number> {
  const sequence = sequenceOf(
    scoreOf(id, { tick: 0, length: Math.round(length * QUARTER), pitch, velocity }),
  );
  const meter = new LoudnessMeter(SAMPLE_RATE);
  for await (const chunk of rendered(sequence, { sampleRate: SAMPLE_RATE, threads: 1 })) meter.add(chunk);
  return Math.round(Math.max(-90, lufsOf(meter.energy)));
}

const levels: Record<string, Levels> = measured;
const named = process.argv.slice(2);
for (const id of INSTRUMENT_IDS.filter((each) => !(each in levels) || named.includes(each))) {
  const instrument = INSTRUMENTS[id];
  const energy: number[][] = [];
  const softenings: number[] = [];
  for (const pitch of measuredPitches(instrument)) {
    const row: number[] = [];
    for (const length of instrument.drums ? LENGTHS.slice(0, 1) : LENGTHS)
      row.push(await energyOf(id, pitch, VELOCITY, length));
    energy.push(row);
    softenings.push(row[0] - (await energyOf(id, pitch, VELOCITY / 2, LENGTHS[0])));
  }
  levels[id] = { energy, softening: Math.round(10 * mean(softenings)) / 10 };
}
writeFileSync(
  join(PROJECT, 'resources/instrument-levels.json'),
  `${JSON.stringify(levels).replaceAll('},', '},\n')}\n`,
);
