// Measures every instrument of the SoundFont, for `shared/composing/arranging/balance.ts`.
//   npm run levels
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { mean } from '../../shared/arithmetic.ts';
import {
  LENGTHS,
  measuredPitches,
  VELOCITY,
  type Levels,
} from '../../shared/composing/arranging/level-grid.ts';
import { INSTRUMENTS, type Instrument } from '../../shared/music/instruments.ts';
import { LoudnessMeter, lufsOf } from '../../shared/sound/loudness.ts';
import {
  controlChange,
  CONTROLLER,
  DRUM_CHANNEL,
  noteOff,
  noteOn,
  programChange,
} from '../../shared/sound/messages.ts';
import { synthesize } from '../../shared/sound/synthesize.ts';
import type { Pitch, Seconds } from '../../shared/units.ts';
import { soundBank } from '../export/sound-bank.ts';
import { PROJECT } from './project.ts';

const SAMPLE_RATE = 44_100;

async function energyOf(
  { program, drums }: Instrument,
  pitch: Pitch,
  velocity: number,
  length: Seconds,
): Promise<number> {
  const channel = drums ? DRUM_CHANNEL : 0;
  const start = [
    programChange(channel, program),
    controlChange(channel, CONTROLLER.volume, 127),
    controlChange(channel, CONTROLLER.reverb, 40),
    noteOn(channel, pitch, velocity),
  ];
  const events = [
    ...start.map((message) => ({ time: 0, message })),
    { time: length, message: noteOff(channel, pitch) },
  ];
  const meter = new LoudnessMeter(SAMPLE_RATE);
  for await (const chunk of synthesize({ events, duration: length, clips: [] }, soundBank(), SAMPLE_RATE))
    meter.add(chunk);
  return Math.round(Math.max(-90, lufsOf(meter.energy)));
}

const levels: Record<string, Levels> = {};
for (const [id, instrument] of Object.entries(INSTRUMENTS)) {
  const energy: number[][] = [];
  const softenings: number[] = [];
  for (const pitch of measuredPitches(instrument)) {
    const row: number[] = [];
    for (const length of instrument.drums ? LENGTHS.slice(0, 1) : LENGTHS)
      row.push(await energyOf(instrument, pitch, VELOCITY, length));
    energy.push(row);
    softenings.push(row[0] - (await energyOf(instrument, pitch, VELOCITY / 2, LENGTHS[0])));
  }
  levels[id] = { energy, softening: Math.round(10 * mean(softenings)) / 10 };
}
writeFileSync(
  join(PROJECT, 'resources/instrument-levels.json'),
  `${JSON.stringify(levels).replaceAll('},', '},\n')}\n`,
);
