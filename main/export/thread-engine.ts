import { ENGINE_FILE, readEngine } from '../../shared/engine/core/dsp.ts';
import { startEngine } from '../../shared/engine/engine.ts';
import type { Lane } from '../../shared/engine/core/lane.ts';
import { SampleLoader } from '../../shared/engine/samples/sample-loader.ts';
import type { Resources } from '../../shared/engine/voices/voices.ts';
import { readSound } from '../sound-files.ts';

/** Of samples that an earlier piece left. An album's pieces share many. */
const BUDGET = 96 * 2 ** 20;

let kept: { resources: Resources; loader: SampleLoader } | undefined;

/** This thread's engine, with all the samples that some lanes play. */
export async function engineFor(lanes: readonly Lane[], sampleRate: number): Promise<Resources> {
  if (kept?.resources.dsp.sampleRate !== sampleRate)
    kept = {
      resources: startEngine(readEngine(await readSound(ENGINE_FILE)), sampleRate),
      loader: new SampleLoader(readSound, sampleRate, BUDGET),
    };
  const { resources, loader } = kept;
  if (lanes.length > 0) for await (const [supply] of loader.supply(lanes)) resources.samples.accept(supply);
  return resources;
}
