import { INSERTS, type Insert } from '../effects/effects.ts';
import { PATCH } from '../instruments/patch.ts';
import { INSTRUMENTS, type InstrumentId } from '../music/instruments.ts';
import { valuesOf } from '../parameter.ts';
import { packNotes, type Lane } from './core/lane.ts';
import type { Ending } from './master.ts';
import { CHUNK_FLOATS, LaneRenderer, MasterRenderer } from './offline.ts';
import type { Resources } from './voices/voices.ts';

/** One of each kind of voice that needs no samples. */
const PLAYERS: readonly InstrumentId[] = ['supersaw', 'chipPulse', 'softKeys', 'air'];

/**
 * Makes every wavetable, and plays a moment that nobody hears. Left to a piece's first notes, those tables and the
 * compiling of the code can take longer than the sound card waits.
 */
export function rehearse(resources: Resources): void {
  resources.wavetables.makeAll();
  const lanes = PLAYERS.map((instrument): Lane => ({
    id: instrument,
    instrument,
    patch: valuesOf(PATCH, INSTRUMENTS[instrument].patch ?? {}),
    effects: Object.keys(INSERTS).map((kind) => ({ kind }) as Insert),
    mix: { volume: 0.5, pan: 0, reverb: 0.5, delay: 0.5, mute: false, solo: false },
    notes: packNotes([{ time: 0, length: 0.2, held: 0.2, pitch: 60, velocity: 90 }]),
    curves: {},
  }));
  const ending: Ending = {
    production: { reverb: { kind: 'hall' }, delay: { time: 240 }, master: [], ceiling: -6 },
    duration: 1,
    tail: 1,
  };
  const [band, master] = [
    new LaneRenderer(resources, lanes, true),
    new MasterRenderer(resources, ending, false),
  ];
  const chunk = new Float32Array(CHUNK_FLOATS);
  band.addTo(chunk);
  master.finish(chunk);
  band.free();
  master.free();
}
