import { truncateSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { decode } from '../../../main/decoding/decode.ts';
import { examine } from '../../../main/decoding/examine.ts';
import { openFile } from '../../../main/decoding/open.ts';
import { profileFor } from '../../../main/decoding/profile.ts';
import { mean } from '../../../shared/arithmetic.ts';
import { unpackFeatures } from '../../../shared/deconstruct/packing.ts';
import { squeeze } from '../../../shared/deconstruct/squeeze.ts';
import { bmp, box, heic, RAW_HEADS, tiffDirectory } from '../../support/containers.ts';
import { BLUE, GREEN, gridOf, RED, scene } from '../../support/grids.ts';
import { halftone } from '../../support/halftone.ts';
import { CAMERA_EXIF, picture, writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';

const drawing = (x: number, y: number) => (x < 0.5 && y < 0.5 ? RED : BLUE);
const opened = (bytes: Uint8Array, name = 'picture') => openFile(writeFileIn(scratch(), name, bytes));
const examined = async (bytes: Uint8Array, name?: string) => examine(await opened(bytes, name));
const averageOf = async (bytes: Uint8Array) =>
  unpackFeatures((await examined(bytes)).packedFeatures).averageRgb.map((level) => level * 255);

/** How far, on average, the picture is from a drawing. */
async function missOf(bytes: Uint8Array, name?: string, expected = drawing) {
  const grid = squeeze(await decode((await opened(bytes, name)).source, { side: 200 }));
  return mean(Array.from(gridOf(expected), (level, i) => Math.abs(level - grid[i])));
}

test.each(['jpeg', 'png', 'webp', 'gif', 'tiff', 'avif'] as const)(
  '%s is known by its bytes, whatever its name',
  async (format) => {
    const bytes = await picture(drawing, 800, 600).toFormat(format, { effort: 1 }).toBuffer();
    const { thumbnail, ...rest } = await examined(bytes, 'wrong.heic');
    expect(rest).toMatchObject({ width: 800, height: 600, damaged: false });
    expect(await sharp(thumbnail).metadata()).toMatchObject({ format: 'jpeg', width: 440, height: 330 });
    expect(await missOf(bytes)).toBeLessThan(4);
  },
);

test.each([{}, { bits: 32 }, { isTopDown: true }])('BMP %o', async (options) => {
  expect(await missOf(bmp(drawing, 102, 50, options))).toBeLessThan(1);
});

test('a motion photo is its still, and a phone’s odd scan header is no damage', async () => {
  const still = await picture(drawing).jpeg().toBuffer();
  const odd = Buffer.from(still);
  odd[odd.indexOf(Buffer.of(0xff, 0xda)) + 12] = 0;
  for (const bytes of [Buffer.concat([still, box('ftyp', 'mp42'), Buffer.alloc(3000, 7)]), odd]) {
    expect(await examined(bytes)).toMatchObject({
      damaged: false,
      packedFeatures: (await examined(still)).packedFeatures,
    });
  }
});

test('transparency lies over white, and gray, 16-bit, CMYK and wide-gamut pictures become 8-bit sRGB', async () => {
  const flat = () => picture(() => [200, 100, 60]);
  expect(await averageOf(await picture(drawing).ensureAlpha(0).png().toBuffer())).toEqual([255, 255, 255]);
  for (const space of ['b-w', 'rgb16'])
    expect(
      (
        await averageOf(
          await picture(() => [64, 64, 64])
            .toColourspace(space)
            .png()
            .toBuffer(),
        )
      ).map(Math.round),
    ).toEqual([64, 64, 64]);
  // Ink cannot make every colour, so the way through CMYK and back is less exact.
  for (const [profile, tolerance] of [
    ['cmyk', 20],
    ['p3', 3],
  ] as const) {
    const found = await averageOf(await flat().withIccProfile(profile).jpeg({ quality: 100 }).toBuffer());
    expect(Math.max(...[200, 100, 60].map((level, i) => Math.abs(level - found[i])))).toBeLessThan(tolerance);
  }
});

describe('HEIC', () => {
  test('is turned by its container alone, and gives its metadata', async () => {
    const exif = tiffDirectory({ 272: 'Phone 9', 274: 6, 306: '2022:02:16 12:55:41' });
    expect(await missOf(heic({ exif }), 'named.jpg')).toBeLessThan(4);
    expect(await examined(heic({ exif, turnsLeft: 1 }))).toMatchObject({
      width: 512,
      height: 640,
      takenAt: '2022-02-16T12:55:41',
      details: { camera: 'Phone 9' },
    });
    expect(await missOf(heic({ turnsLeft: 1 }), 'a.heic', (x, y) => drawing(1 - y, x))).toBeLessThan(4);
    expect(await examined(heic({ exif: Buffer.from('MM\0*broken') }))).toMatchObject({ width: 640 });
  });

  test('takes its tile and its music from the thumbnail, and is decoded in full when shown large', async () => {
    expect(await averageOf(heic({ thumbnail: true }))).toEqual(
      [200, 100, 60].map((level) => expect.closeTo(level, -0.7)),
    );
    expect(await missOf(heic({ thumbnail: true }))).toBeLessThan(4);
  });

  test('is converted from Display P3, whether that is given as a profile or as a number', async () => {
    // rgb(200, 100, 60) in Display P3 is rgb(215, 93, 47) in sRGB.
    for (const options of [{ profile: await profileFor(12) }, { primaries: 12 }]) {
      expect(await averageOf(heic({ thumbnail: true, ...options }))).toEqual(
        [215, 93, 47].map((level) => expect.closeTo(level, -0.8)),
      );
    }
    expect((await averageOf(heic({ thumbnail: true, primaries: 9 })))[0]).toBeGreaterThan(230);
  });
});

describe('RAW', async () => {
  const tiny = await picture(() => GREEN)
    .jpeg()
    .toBuffer();
  const preview = (turn = 0) => picture(drawing, 600, 400).rotate(turn).jpeg().toBuffer();

  test.each(Object.keys(RAW_HEADS))('%s shows its largest preview', async (suffix) => {
    const bytes = Buffer.concat([
      RAW_HEADS[suffix]({ 271: 'Maker' }),
      tiny,
      await preview(),
      await picture(() => GREEN, 300, 200)
        .jpeg()
        .toBuffer(),
      Buffer.alloc(5000, 0xff),
    ]);
    expect(await examined(bytes, `a.${suffix}`)).toMatchObject({ width: 600, height: 400, damaged: false });
    expect(await missOf(bytes, `a.${suffix}`)).toBeLessThan(4);
  });

  test.each([1, 2, 3, 4, 5, 6, 7, 8])(
    "orientation %i in the RAW's own tags turns the preview as it would a JPEG",
    async (orientation) => {
      const jpeg = await picture(scene(3), 600, 400).withMetadata({ orientation }).jpeg().toBuffer();
      const raw = Buffer.concat([
        RAW_HEADS.cr3({ 274: orientation }),
        await picture(scene(3), 600, 400).jpeg().toBuffer(),
      ]);
      const [fromJpeg, fromRaw] = [await examined(jpeg), await examined(raw)];
      expect(fromRaw).toMatchObject({ width: fromJpeg.width, height: fromJpeg.height });
      expect(unpackFeatures(fromRaw.packedFeatures).waves).toEqual(
        unpackFeatures(fromJpeg.packedFeatures).waves.map((wave) => expect.closeTo(wave, 1.5)),
      );
    },
  );

  test('shows the tiny thumbnail where it holds nothing better', async () => {
    const bytes = Buffer.concat([RAW_HEADS.dng({}), tiny]);
    expect(await missOf(bytes, 'named.tif', () => GREEN)).toBeLessThan(4);
  });
});

describe('bad files', () => {
  test('a half-copied JPEG is shown and marked', async () => {
    const whole = await picture(scene(1), 800, 600).jpeg().toBuffer();
    expect(await examined(whole.subarray(0, whole.length / 2))).toMatchObject({ width: 800, damaged: true });
  });

  test('those past a limit are refused by name, with little memory', async () => {
    const folder = scratch();
    const jpeg = await picture(drawing).jpeg().toBuffer();
    jpeg.writeUInt32BE(30_000 * 0x10001, jpeg.indexOf(Buffer.from([0xff, 0xc0])) + 5);
    const bitmap = bmp(drawing, 4, 4);
    for (const at of [18, 22]) bitmap.writeInt32LE(30_000, at);
    writeFileIn(folder, 'a.jpg', jpeg);
    writeFileIn(folder, 'b.bmp', bitmap);
    truncateSync(writeFileIn(folder, 'c.jpg', jpeg), 2 ** 30 + 1);
    writeFileIn(folder, 'd.jpg', Buffer.from([0xff, 0xd8, 0xff, 0xe0]));
    writeFileIn(folder, 'e.heic', heic().subarray(0, 200));

    const { stdout } = await halftone(
      ['import', folder, '--json', '--library', scratch()],
      {},
      { megabytes: 900, seconds: 30 },
    );
    expect(JSON.parse(stdout).failed.map(({ reason }) => reason)).toEqual(
      ['limit is 500 megapixels', 'limit is 500 megapixels', 'limit is 1 GB', 'damaged', 'damaged'].map(
        (cause) => expect.stringContaining(cause),
      ),
    );
  });
});

describe('metadata', () => {
  const withExif = async (exif: object) => examined(await picture(drawing).withExif(exif).jpeg().toBuffer());

  test("the time is the camera's wall clock, and a zero date gives way to the next tag", async () => {
    expect((await withExif({ IFD2: { DateTimeOriginal: '1965:12:31 23:30:00' } })).takenAt).toBe(
      '1965-12-31T23:30:00',
    );
    expect(
      (
        await withExif({
          IFD2: { DateTimeOriginal: '0000:00:00 00:00:00', DateTimeDigitized: '2019:06:01 12:00:00' },
        })
      ).takenAt,
    ).toBe('2019-06-01T12:00:00');
  });

  test('camera, lens, exposure and location', async () => {
    expect((await withExif(CAMERA_EXIF)).details).toEqual({
      camera: 'NIKON D750',
      lens: '50mm',
      exposure: 0.004,
      aperture: 2.8,
      iso: 200,
      focalLength: 50,
      location: [-33.5, 151.25],
    });
  });

  test('screenshots and panoramas', async () => {
    const kinds = async (name: string, width: number, height: number) => {
      const { screenshot, panorama } = await examined(
        await picture(drawing)
          .resize(width, height)
          .toFormat(name.endsWith('png') ? 'png' : 'jpeg')
          .toBuffer(),
        name,
      );
      return [screenshot, panorama].map(Number).join('');
    };
    expect([
      await kinds('IMG_1.png', 1170, 2532),
      await kinds('Capture d’écran.jpg', 3000, 600),
      await kinds('a.jpg', 3000, 600),
      await kinds('b.jpg', 1920, 1080),
    ]).toEqual(['10', '10', '01', '00']);
  });
});
