import type { Hertz } from '../units.ts';
import { Dsp, type CompiledEngine } from './core/dsp.ts';
import { SampleStore } from './samples/sample-store.ts';
import type { Resources } from './voices/voices.ts';
import { Wavetables } from './voices/wavetables.ts';

/** The engine on one thread, with no samples yet. A `Player` runs it live, and `offline.ts` for a file. */
export function startEngine(compiled: CompiledEngine<Uint8Array>, sampleRate: Hertz): Resources {
  const dsp = new Dsp(compiled, sampleRate);
  return { dsp, samples: new SampleStore(dsp.heap), wavetables: new Wavetables(dsp) };
}
