import { execFileSync } from 'node:child_process';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { kindOfName } from '../../../main/decoding/formats.ts';
import { times } from '../../../shared/arithmetic.ts';
import { toLinear } from '../../../shared/colour.ts';
import { bmp, heic } from '../../support/containers.ts';
import { pixelsOf, scene } from '../../support/grids.ts';
import { halftone } from '../../support/halftone.ts';
import { jxl } from '../../support/jpeg-xl.ts';
import { picture, writeFileIn } from '../../support/pictures.ts';
import { scratch } from '../../support/scratch.ts';
import { allNear, inQuarters, near, ORANGE, QUARTERS, shown, unsupported } from '../../support/shown.ts';
import { dng, mosaic, rgbImage, tiff } from '../../support/tiffs.ts';

const latin = (text: string) => Buffer.from(text, 'latin1');
const quarters = () => picture(inQuarters());
const WHOLE = { quarters: allNear(QUARTERS), damaged: false };

describe('a format that is not read', () => {
  test.each([
    ['psd', '8BPS\0\x01', 'Photoshop'],
    ['jp2', '\0\0\0\x0cjP  \r\n\x87\n', 'JPEG 2000'],
    ['j2k', '\xff\x4f\xff\x51', 'JPEG 2000'],
    ['jxr', 'II\xbc\x01', 'JPEG XR'],
    ['jls', '\xff\xd8\xff\xf7', 'JPEG-LS'],
    ['exr', 'v/1\x01', 'OpenEXR'],
    ['hdr', '#?RADIANCE\n', 'Radiance'],
    ['xcf', 'gimp xcf v011', 'GIMP'],
    ['ppm', 'P6\n4 4\n255\n', 'Netpbm'],
    ['tga', '\0\0\x02', 'Targa'],
    ['ico', '\0\0\x01\0', 'icon'],
    ['pcx', '\x0a\x05\x01', 'PCX'],
    ['svg', '<svg/>', 'SVG'],
    ['raw', '\x12\x34', 'Headerless RAW'],
  ])('%s is opened, and refused by name', async (suffix, start, format) => {
    expect(['picture', 'raw']).toContain(kindOfName(`A.${suffix.toUpperCase()}`));
    await expect(shown(latin(start.padEnd(200, '\0')), `a.${suffix}`)).rejects.toMatchObject(
      unsupported(format),
    );
  });

  test('its bytes count for more than its name', async () => {
    await expect(shown(latin('8BPS\0\x01'), 'a.jpg')).rejects.toMatchObject(unsupported('Photoshop'));
    await expect(shown(latin('<html>'), 'a.psd')).rejects.toThrow('not a picture');
    expect(await shown(await quarters().png().toBuffer(), 'a.tga')).toMatchObject(WHOLE);
  });
});

test('an MPO shows its first picture', async () => {
  const views = await Promise.all([quarters(), picture(() => ORANGE)].map((view) => view.jpeg().toBuffer()));
  expect(kindOfName('a.MPO')).toBe('picture');
  expect(await shown(Buffer.concat(views), 'a.MPO')).toMatchObject(WHOLE);
});

describe('HEIF and AVIF', () => {
  /** From ffmpeg: the quarters, then an orange frame. */
  const animated = Buffer.from(
    'AAAALGZ0eXBhdmlzAAAAAGF2aXNhdmlmbXNmMWlzbzhtaWYxbWlhZk1BMUEAAAD5bWV0YQAAAAAAAAAvaGRscgAAAAAAAAAAcGljdAAAAAAAAAAAAAAAAFBpY3R1cmVIYW5kbGVyAAAAAA5waXRtAAAAAAABAAAAHmlsb2MAAAAARAAAAQABAAAAAQAAA/QAAADSAAAAKGlpbmYAAAAAAAEAAAAaaW5mZQIAAAAAAQAAYXYwMUNvbG9yAAAAAGppcHJwAAAAS2lwY28AAAAUaXNwZQAAAAAAAAAgAAAAGAAAABBwaXhpAAAAAAMICAgAAAAMYXYxQ4EgAAAAAAATY29scm5jbHgAAgACAAIAAAAAF2lwbWEAAAAAAAAAAQABBAECgwQAAALHbW9vdgAAAGxtdmhkAAAAAAAAAAAAAAAAAAAyAAAAAAAAAQAAAQAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAgAAAlN0cmFrAAAAXHRraGQAAAADAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAEAAAAAAAAAAAAAAAAAAAABAAAAAAAAAAAAAAAAAABAAAAAACAAAAAYAAAAAAHvbWRpYQAAACBtZGhkAAAAAAAAAAAAAAAAAAAyAAAACgBVxAAAAAAAL2hkbHIAAAAAAAAAAHBpY3QAAAAAAAAAAAAAAABQaWN0dXJlSGFuZGxlcgAAAAGYbWluZgAAABR2bWhkAAAAAQAAAAAAAAAAAAAAJGRpbmYAAAAcZHJlZgAAAAAAAAABAAAADHVybCAAAAABAAABWHN0YmwAAACMc3RzZAAAAAAAAAABAAAAfGF2MDEAAAAAAAAAAQAAAAAAAAAAAAAAAAAAAAAAIAAYAEgAAABIAAAAAAAAAAEYTGF2YzU5LjM3LjEwMCBsaWJhb20tYXYxAAAAAAAAAAAY//8AAAAMYXYxQ4EgAAAAAAAKZmllbAEAAAAAEGNjc3QAAAAAfAAAAAAAABhzdHRzAAAAAAAAAAEAAAAUAAAAgAAAABhzdHNzAAAAAAAAAAIAAAABAAAACwAAABxzdHNjAAAAAAAAAAEAAAABAAAAFAAAAAEAAABkc3RzegAAAAAAAAAAAAAAFAAAANIAAABRAAAAAwAAABMAAAADAAAAJwAAAAMAAAATAAAAEwAAABQAAAArAAAAEwAAABMAAAATAAAAEgAAABIAAAASAAAAEgAAABMAAAASAAAAFHN0Y28AAAAAAAAAAQAAA/QAAAJ5bWRhdAoJIAAAAifubXyBMsQBEACFgCCCCCAAKM8Jibe0alQuU/Uvb8FVD2iQufyAjRCn/bqSukiILcLFiEn0pQ8NlG0eGCas6PZ46X6EohO9SoVE7Tb+0JGeubTRgA9RBSTDpWGaVEEXdOk3GNQAzIV2nqvXiFXDGL26GXBPkgWA3bXX2awKlCR6cP82G+UGRi/TsS837jF/9a6zJvkTK7TlrQ2iy3oSymrzyHoNLvvx0BaZasxsPc2b0vvc/N6h7RlVEn3Bt+P8PlGT4MYAZR1ZwQYE0DISKAngQAAAI1PAEEEEEgABAIxwMhMoBOCAAACjWgAQQQQSAAOAAI/AMhIoAoEAAECjXQAQQQQSAAOAAIwyEjADxAAA0QbAACCCCCgABwCPwBoBuDIRMAZIDgCBBsAAIIIIKAAHAIwaAagyEigGSAVYgKNdABBBBBIAA4AAiDIRMApgCrGhBsAAIIIIKAAHAIgaAegyETAORBuhWQbAACCCCCgABwCIMhEwEAITcKkGwAAggggoAAcAkDISMBIADmHRBsAAIIIIKAACAKBwCgkgAAACJ+5tfIEyHhQAIWAAAIAAIM86Xv+pUbCKWJANpJzJPAb8YEntgDIRMwHgQAAABsAAAAKAACAAjHAyETMCAIIAAAbAAAACgAAgAIlAMhEzAwEEQAAGwAAAAoAAIACGgDIQMwQCBogABsAAAAKAACAAgzIQMwUECNAgBsAAAAKAACAAgjIQMwYICxhEBsAAAAKAACAAfjIQMwcQDWBohsAAAAKAACAAfDIRMwjgT6iNBsAAAAKAACAAkBAyEDMJAI+pEYbAAAACgAAgAHw=',
    'base64',
  );

  test('an animated AVIF shows its first still, or says that it has none', async () => {
    expect(await shown(animated)).toMatchObject({
      size: [32, 24],
      quarters: allNear(QUARTERS, 8),
      damaged: false,
    });
    const framesAlone = latin(animated.toString('latin1').replace('meta', 'free'));
    await expect(shown(framesAlone)).rejects.toMatchObject(unsupported('holds no still'));
  });

  test('colours that are already multiplied by their transparency are not darkened by it twice', async () => {
    // From avifenc: orange, half transparent.
    const veil = Buffer.from(
      'AAAAIGZ0eXBhdmlmAAAAAGF2aWZtaWYxbWlhZk1BMUEAAAGbbWV0YQAAAAAAAAAoaGRscgAAAAAAAAAAcGljdAAAAAAAAAAAAAAAAGxpYmF2aWYAAAAADnBpdG0AAAAAAAEAAAAsaWxvYwAAAABEAAACAAEAAAABAAAB0QAAACAAAgAAAAEAAAHDAAAADgAAAEJpaW5mAAAAAAACAAAAGmluZmUCAAAAAAEAAGF2MDFDb2xvcgAAAAAaaW5mZQIAAAAAAgAAYXYwMUFscGhhAAAAAChpcmVmAAAAAAAAAA5wcmVtAAEAAQACAAAADmF1eGwAAgABAAEAAADDaXBycAAAAJ1pcGNvAAAAFGlzcGUAAAAAAAAACAAAAAgAAAAQcGl4aQAAAAADCAgIAAAADGF2MUOBIAAAAAAAE2NvbHJuY2x4AAEADQAGgAAAAA5waXhpAAAAAAEIAAAADGF2MUOBABwAAAAAOGF1eEMAAAAAdXJuOm1wZWc6bXBlZ0I6Y2ljcDpzeXN0ZW1zOmF1eGlsaWFyeTphbHBoYQAAAAAeaXBtYQAAAAAAAAACAAEEAQKDBAACBAEFhgcAAAA2bWRhdBIACgUYCL9hUDIDEAAMEgAKCDgIv2EBDQaQMhIQAABGZ60cqxTetkB5fj1oDCw=',
      'base64',
    );
    expect((await shown(veil)).colour).toEqual(near(ORANGE.map((level) => (level + 255) / 2)));
  });

  test('a HEIF of another codec is not called damaged', async () => {
    const av1 = latin(
      (await quarters().avif({ effort: 0 }).toBuffer()).toString('latin1').replaceAll('avif', 'mif1'),
    );
    await expect(shown(av1)).rejects.toMatchObject(unsupported('HEIF'));
    await expect(shown(heic().subarray(0, 200))).rejects.not.toHaveProperty('code');
  });
});

describe('TIFF', () => {
  const tagged = (tags = {}) => tiff(rgbImage(pixelsOf(inQuarters(), 64, 48), 64, 48, tags));

  test.each([
    [{ 259: 50000 }, 'Zstandard'],
    [{ 259: 34925 }, 'LZMA'],
    [{ 259: 34712 }, 'JPEG 2000'],
    [{ 259: 6 }, 'old-style JPEG'],
    [{ 259: 12345 }, 'type 12345'],
    [{ 258: [12, 12, 12] }, '12-bit'],
    [{ 258: [32, 32, 32] }, '32-bit'],
    [{ 258: [16, 16, 16], 339: [2, 2, 2] }, 'signed'],
    [{ 258: 32, 262: 1, 277: 1, 339: 3 }, 'floating-point'],
    [{ 262: 6, 530: [1, 1] }, 'YCbCr'],
  ])('with %o is refused by name', async (tags, cause) => {
    await expect(shown(tagged(tags))).rejects.toMatchObject(unsupported(cause));
  });

  test.each(['none', 'lzw', 'deflate', 'packbits', 'jpeg', 'webp'] as const)(
    'with %s is shown, in strips, in tiles and as a BigTIFF',
    async (compression) => {
      for (const layout of [{}, { tile: true }, { bigtiff: true }])
        expect(
          await shown(
            await quarters()
              .tiff({ compression, quality: 100, ...layout })
              .toBuffer(),
          ),
        ).toMatchObject(WHOLE);
    },
  );

  test.each([false, true])('data that cannot be unpacked is damage (in tiles: %s)', async (tile) => {
    const bytes = await picture(scene(1), 600, 400).tiff({ compression: 'deflate', tile }).toBuffer();
    expect((await shown(bytes.fill(0xff, 8, bytes.length >> 1))).damaged).toBe(true);
  });

  test('a private tag is no damage', async () => {
    for (const tags of [{ 65_000: 1 }, { 65_000: 1, 322: 64, 323: 48 }])
      expect(await shown(tagged(tags))).toMatchObject(WHOLE);
  });

  test('floating-point samples are what their profile says, and without one are linear light', async () => {
    const floats = (colour: number[], tags = {}) => {
      const bytes = new Uint8Array(Float32Array.from(times(160 * 120, () => colour).flat()).buffer);
      return shown(tiff(rgbImage(bytes, 160, 120, { 258: [32, 32, 32], 339: [3, 3, 3], ...tags })));
    };
    const { icc } = await sharp(await quarters().withIccProfile('srgb').png().toBuffer()).metadata();
    const levels = ORANGE.map((level) => level / 255);
    expect((await floats(levels, { 34675: [...icc!] })).colour).toEqual(near(ORANGE));
    expect((await floats(levels.map(toLinear))).colour).toEqual(near(ORANGE));
  });

  test.each([440, 20])('Lab in 8 bits is shown at a side of %i', async (side) => {
    const lab = Buffer.from(times(64 * 48, () => [149, 28, 46]).flat());
    expect(await shown(tiff(rgbImage(lab, 64, 48, { 262: 8 })), 'a.tif', { side })).toMatchObject({
      colour: near(ORANGE, 6),
      damaged: false,
    });
  });

  test('Lab with transparency lies over white', async () => {
    const lab = Buffer.from(times(64 * 48, () => [0, 0, 0, 0]).flat());
    expect(
      (await shown(tiff(rgbImage(lab, 64, 48, { 258: [8, 8, 8, 8], 262: 8, 277: 4, 338: 2 })))).colour,
    ).toEqual([255, 255, 255]);
  });
});

describe('BMP', () => {
  const words = (...values: number[]) => Buffer.from(Uint32Array.from(values).buffer);
  /** Of 8 by 4 pixels. `table` is its palette, or its bit fields. */
  function bitmap(size: number, bits: number, compression: number, table: Uint8Array, data: Uint8Array) {
    const fields =
      size === 12
        ? [8 + (4 << 16), 1 + (bits << 16)]
        : [8, 4, 1 + (bits << 16), compression, data.length, 0, 0, bits <= 8 ? 4 : 0];
    const header = Buffer.concat([words(size, ...fields)], size);
    const start = 14 + size + table.length;
    return Buffer.concat([latin('BM'), words(start + data.length, 0, start), header, table, data]);
  }
  const NONE = Buffer.alloc(0);
  const palette = (entry: number) =>
    Buffer.from(QUARTERS.flatMap((colour) => [...colour.toReversed(), 0].slice(0, entry)));
  /** A value for each pixel, by its quarter, from the bottom row up. */
  const rows = (values: number[]) => times(32, (at) => values[(at < 16 ? 2 : 0) + (at % 8 < 4 ? 0 : 1)]);
  const indexes = Buffer.from(rows([0, 1, 2, 3]));
  const plain = (bits: number) => bmp(inQuarters(), 8, 4, { bits }).subarray(54);
  const runs = (pair: number) =>
    Buffer.from([2, 2, 0, 0].flatMap((left) => [4, left * pair, 4, (left + 1) * pair, 0, 0]).concat(0, 1));

  test.each([
    ["OS/2's short header", bitmap(12, 24, 0, NONE, plain(24))],
    ["OS/2's palette", bitmap(12, 8, 0, palette(3), indexes)],
    ["OS/2's second header", bitmap(64, 8, 0, palette(4), indexes)],
    ["OS/2's second header, shortened", bitmap(16, 8, 0, palette(4), indexes)],
    ['runs of 8 bits', bitmap(40, 8, 1, palette(4), runs(1))],
    ['runs of 4 bits', bitmap(40, 4, 2, palette(4), runs(0x11))],
    [
      'bit fields of 5, 6 and 5',
      bitmap(
        40,
        16,
        3,
        words(0xf800, 0x7e0, 0x1f),
        Buffer.from(Uint16Array.from(rows([0xf800, 0x7e0, 0x1f, 0xffff])).buffer),
      ),
    ],
    [
      'bit fields of 10',
      bitmap(
        40,
        32,
        6,
        words(0x3ff << 20, 0x3ff << 10, 0x3ff, 3 << 30),
        words(...rows([0xfff << 20, 0xc00ffc00, 0xc00003ff, -1])),
      ),
    ],
    ['a long header with no bit fields', bitmap(124, 32, 0, NONE, plain(32))],
  ])('with %s is shown', async (_, bytes) => {
    expect(await shown(bytes)).toMatchObject({
      size: [8, 4],
      quarters: allNear(QUARTERS, 8),
      damaged: false,
    });
  });

  test('one that wraps a PNG is shown', async () => {
    expect(await shown(bitmap(40, 0, 5, NONE, await quarters().png().toBuffer()))).toMatchObject(WHOLE);
  });

  test('runs that are cut short are damage', async () => {
    expect((await shown(bitmap(40, 8, 1, palette(4), runs(1)).subarray(0, -12))).damaged).toBe(true);
  });

  test.each([
    [64, 1, 3, 'Huffman'],
    [64, 24, 4, 'run-length'],
    [40, 64, 0, '64 bits'],
    [40, 32, 11, 'type 11'],
  ])('header %i, %i bits and compression %i are refused by name', async (size, bits, compression, cause) => {
    await expect(shown(bitmap(size, bits, compression, NONE, plain(32)))).rejects.toMatchObject(
      unsupported(cause),
    );
  });
});

test('the built app finds each of the decoders that load late', async () => {
  const [folder, library] = [scratch(), scratch()];
  writeFileIn(folder, 'a.jxl', await jxl(picture(scene(1), 100, 60)));
  writeFileIn(folder, 'b.dng', dng(mosaic(scene(2), 120, 60)));
  writeFileIn(folder, 'c.bmp', bmp(scene(3), 140, 60));
  await halftone(['import', folder, '--library', library]);
  const photos = JSON.parse((await halftone(['list', '--json', '--library', library])).stdout);
  expect(photos.map(({ width, status }) => `${width} ${status}`).sort()).toEqual([
    '100 ok',
    '120 ok',
    '140 ok',
  ]);
});

test('a JPEG loads none of them', async () => {
  const path = writeFileIn(scratch(), 'a.jpg', await quarters().jpeg().toBuffer());
  const script = `
    import { registerHooks } from 'node:module';
    registerHooks({ load: (url, context, next) => (console.log(url), next(url, context)) });
    const { runImageJob } = await import(${JSON.stringify(new URL('../../../main/decoding/jobs.ts', import.meta.url))});
    await runImageJob({ task: 'examine', path: process.argv[1], options: {} });`;
  const loaded = execFileSync(process.execPath, ['--input-type=module', '-e', script, path], {
    encoding: 'utf8',
  });
  expect(loaded).toContain('with-sharp');
  expect(loaded).not.toMatch(/bmp-ts|libraw|jxl|libheif-js/);
});
