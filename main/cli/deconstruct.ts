import { Decider } from '../../shared/calibration/decider.ts';
import { DEFAULT_CALIBRATION } from '../../shared/calibration/default-calibration.ts';
import { digestOf } from '../../shared/calibration/digest.ts';
import { MEASURE_IDS, MEASURES } from '../../shared/calibration/measures.ts';
import { Decoders } from '../decoding/decoders.ts';
import { about, EXIT } from './exit.ts';

export async function main([path]: string[], options: { json?: boolean }): Promise<number> {
  const decoders = new Decoders();
  const features = await decoders
    .featuresOf(path)
    .catch(about(path))
    .finally(() => decoders.close());
  if (options.json) console.log(JSON.stringify(features));
  else {
    const ranks = new Decider(digestOf(features), DEFAULT_CALIBRATION);
    for (const id of MEASURE_IDS) {
      console.log(
        `${MEASURES[id].label.padEnd(16)}${MEASURES[id].of(features).toFixed(3)}  ${ranks.read(id).because}`,
      );
    }
  }
  return EXIT.ok;
}
