import { decode } from '../../main/decoding/decode.ts';
import { openPicture } from '../../main/decoding/open.ts';
import { PICTURE_SIDES } from '../../shared/api/pictures.ts';
import { deconstruct } from '../../shared/deconstruct/deconstruct.ts';
import { squeeze } from '../../shared/deconstruct/squeeze.ts';
import { largeJpeg } from './camera-roll.ts';
import { race, type Figure } from './measure.ts';

export async function* run(): AsyncGenerator<Figure> {
  const jpeg = await largeJpeg(1);
  const read = async () => decode(await openPicture(jpeg), { side: PICTURE_SIDES.tile });
  const grid = squeeze(await read());
  for (let round = 0; round < 200; round++) deconstruct(grid);
  const [decoding, measuring] = await race(41, read, () => deconstruct(grid));
  yield { task: 'Decoding a 12-megapixel JPEG', result: `${decoding.toFixed(1)} ms` };
  yield {
    task: 'All deconstructors but faces',
    result: `${measuring.toFixed(2)} ms, ${((100 * measuring) / decoding).toFixed(1)}% of that`,
    target: { text: '10%', isMet: measuring <= decoding / 10 },
  };
}
