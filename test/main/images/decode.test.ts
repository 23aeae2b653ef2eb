import { describe, expect, test } from 'vitest';
import sharp from 'sharp';
import { nameTime } from '../../../main/images/capture-time.ts';
import { decode } from '../../../main/images/decode.ts';
import { BLUE, gridOf, RED, scene } from '../../support/grids.ts';
import { picture } from '../../support/pictures.ts';

const drawing = (x: number, y: number) => (x < 0.5 && y < 0.5 ? RED : BLUE);
const meanMiss = (grid: Uint8Array) =>
  gridOf(drawing).reduce((total, level, i) => total + Math.abs(level - grid[i]), 0) / grid.length;

test.each(['jpeg', 'png', 'webp', 'gif', 'tiff', 'avif'] as const)(
  '%s gives its size, a thumbnail and the grid',
  async (format) => {
    const decoded = await decode(await picture(drawing, 800, 600).toFormat(format, { effort: 1 }).toBuffer());
    expect(decoded).toMatchObject({ width: 800, height: 600, damaged: false });
    expect(await sharp(decoded.thumbnail).metadata()).toMatchObject({
      format: 'jpeg',
      width: 512,
      height: 384,
    });
    expect(meanMiss(decoded.grid)).toBeLessThan(3);
  },
);

test('a picture stored on its side comes out upright', async () => {
  const decoded = await decode(
    await picture(drawing).rotate(-90).withMetadata({ orientation: 6 }).jpeg().toBuffer(),
  );
  expect(decoded).toMatchObject({ width: 160, height: 120 });
  expect(meanMiss(decoded.grid)).toBeLessThan(3);
});

test('transparency lies over white, and gray and 16-bit pictures become 8-bit sRGB', async () => {
  const levels = async (image: ReturnType<typeof sharp>) => [
    ...new Set((await decode(await image.png().toBuffer())).grid),
  ];
  expect(await levels(picture(drawing).ensureAlpha(0))).toEqual([255]);
  expect(await levels(picture(() => [64, 64, 64]).toColourspace('b-w'))).toEqual([64]);
  expect(await levels(picture(() => [64, 64, 64], 1, 1).toColourspace('rgb16'))).toEqual([64]);
});

describe('bad files', () => {
  test('a half-copied JPEG is shown and marked', async () => {
    const whole = await picture(scene(1), 800, 600).jpeg().toBuffer();
    expect(await decode(whole.subarray(0, whole.length / 2))).toMatchObject({ width: 800, damaged: true });
  });

  test('what is no picture, or only the start of one, gets its cause', async () => {
    await expect(decode(Buffer.from('<html>404</html>'))).rejects.toThrow('not a picture');
    await expect(decode(Buffer.from([0xff, 0xd8, 0xff, 0xe0]))).rejects.toThrow('damaged');
  });

  test('a picture past the limit is refused from its header', async () => {
    const bytes = await picture(drawing).jpeg().toBuffer();
    const frame = bytes.indexOf(Buffer.from([0xff, 0xc0]));
    bytes.writeUInt16BE(30_000, frame + 5);
    bytes.writeUInt16BE(30_000, frame + 7);
    await expect(decode(bytes)).rejects.toThrow('limit is 500 megapixels');
  });
});

describe('capture time', () => {
  const takenAt = async (exif: object) =>
    (await decode(await picture(drawing).withExif(exif).jpeg().toBuffer())).takenAt;

  test("is the camera's wall clock, and a zero date gives way to the next tag", async () => {
    expect(await takenAt({ IFD2: { DateTimeOriginal: '1965:12:31 23:30:00' } })).toBe('1965-12-31T23:30:00');
    expect(
      await takenAt({
        IFD2: { DateTimeOriginal: '0000:00:00 00:00:00', DateTimeDigitized: '2019:06:01 12:00:00' },
      }),
    ).toBe('2019-06-01T12:00:00');
  });

  test('is read from a name only if that holds a real date', () => {
    const names = [
      'IMG-20210314-WA0007.jpg',
      'Screenshot 2024-01-05 at 09.15.00.png',
      'PXL_20230230_101010.jpg',
      'DSC_120210314.jpg',
    ];
    expect(names.map(nameTime)).toEqual(['2021-03-14T00:00:00', '2024-01-05T09:15:00', undefined, undefined]);
  });
});
