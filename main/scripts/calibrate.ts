// Makes the default calibration. Run it again whenever a deconstructor or a measure changes.
//   npm run calibrate -- FOLDER
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { calibrate } from '../../shared/calibration/calibration.ts';
import type { Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { examine } from '../images/examine.ts';
import { kindOfName } from '../images/formats.ts';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Name a folder of everyday photos: npm run calibrate -- FOLDER');
  process.exit(2);
}

const photos: Features[] = [];
for (const name of readdirSync(folder).sort()) {
  if (kindOfName(name) === 'picture')
    photos.push(unpackFeatures((await examine(join(folder, name))).packedFeatures));
}
const json = JSON.stringify(calibrate('Default', photos)).replaceAll('],', '],\n');
writeFileSync(new URL('../../resources/default-calibration.json', import.meta.url), `${json}\n`);
console.log(`Calibrated on ${photos.length} photos.`);
