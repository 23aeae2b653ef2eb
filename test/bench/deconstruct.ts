import { decode } from '../../main/images/decode.ts';
import { deconstruct } from '../../shared/deconstruct/deconstruct.ts';
import { largeJpeg } from './camera-roll.ts';
import { race, type Figure } from './measure.ts';

export async function* run(): AsyncGenerator<Figure> {
  const jpeg = await largeJpeg(1);
  const { grid } = await decode(jpeg);
  for (let round = 0; round < 200; round++) deconstruct(grid);
  const [decoding, measuring] = await race(
    41,
    () => decode(jpeg),
    () => deconstruct(grid),
  );
  yield { task: 'Decoding a 12-megapixel JPEG', result: `${decoding.toFixed(1)} ms` };
  yield {
    task: 'All deconstructors but faces',
    result: `${measuring.toFixed(2)} ms, ${((100 * measuring) / decoding).toFixed(1)}% of that`,
    target: { text: '10%', isMet: measuring <= decoding / 10 },
  };
}
