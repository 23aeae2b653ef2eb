// Makes the default calibration. Run it again whenever a deconstructor or a measure changes.
//   npm run calibrate -- FOLDER
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { calibrate } from '../../shared/calibration/calibration.ts';
import { DigestTable } from '../../shared/calibration/digest.ts';
import { quantilesOfTally } from '../../shared/calibration/quantiles.ts';
import { PRECISION, type Features } from '../../shared/deconstruct/deconstruct.ts';
import { unpackFeatures } from '../../shared/deconstruct/packing.ts';
import { examine } from '../decoding/examine.ts';
import { kindOfName } from '../decoding/formats.ts';
import { openFile } from '../decoding/open.ts';
import { detectFaces } from '../faces/detect.ts';

const [folder] = process.argv.slice(2);
if (!folder) {
  console.error('Name a folder of everyday photos: npm run calibrate -- FOLDER');
  process.exit(2);
}

const photos: Features[] = [];
const [counts, shares] = [new Uint32Array(PRECISION + 1), new Uint32Array(PRECISION + 1)];
for (const name of readdirSync(folder).filter((each) => kindOfName(each) === 'picture')) {
  const { packedFeatures, thumbnail } = await examine(await openFile(join(folder, name)));
  const { faceCount, faceShare } = await detectFaces(thumbnail);
  photos.push(unpackFeatures(packedFeatures));
  counts[faceCount]++;
  shares[Math.round(faceShare * PRECISION)]++;
}
const faces = { faceCount: quantilesOfTally(counts, 1), faceShare: quantilesOfTally(shares) };
const json = JSON.stringify({ ...calibrate('Default', DigestTable.of(photos)), faces }).replaceAll(
  '],',
  '],\n',
);
writeFileSync(new URL('../../resources/default-calibration.json', import.meta.url), `${json}\n`);
console.log(`Calibrated on ${photos.length} photos.`);
