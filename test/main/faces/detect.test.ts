import { join } from 'node:path';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { locateFaces } from '../../../main/faces/detect.ts';
import { PROJECT } from '../../../main/scripts/project.ts';
import { PICTURE_SIDES } from '../../../shared/api/pictures.ts';

test.each([
  ['in profile', 'sample2.jpg', [0.24, 0.24]],
  ['turned aside', 'sample4.jpg', [0.7, 0.22]],
])(
  'a film is told of a face %s at the end of a row, which is too unsure to be counted',
  async (_, name, [x, y]) => {
    const photo = sharp(join(PROJECT, 'node_modules/@vladmandic/face-api/demo', name));
    const { boxes, faceCount } = await locateFaces(await photo.resize(PICTURE_SIDES.tile).jpeg().toBuffer());
    expect(boxes.some(({ left, top, right, bottom }) => left < x && x < right && top < y && y < bottom)).toBe(
      true,
    );
    expect(faceCount).toBeLessThan(boxes.length);
  },
);
