import { describe, expect, test } from 'vitest';
import { examine } from '../../../main/decoding/examine.ts';
import { kindOfName } from '../../../main/decoding/formats.ts';
import { openBytes } from '../../../main/decoding/open.ts';
import { NO_EDITS } from '../../../shared/photo/edits.ts';
import { RAW_HEADS } from '../../support/containers.ts';
import { BLUE, GREEN, pixelsOf, RED, scene, WHITE } from '../../support/grids.ts';
import { jxl } from '../../support/jpeg-xl.ts';
import { picture } from '../../support/pictures.ts';
import { allNear, inQuarters, near, ORANGE, QUARTERS, shown, unsupported } from '../../support/shown.ts';
import { dng, mosaic, rgbImage, tiff } from '../../support/tiffs.ts';

const orange = () => ORANGE;
const sensor = (tags = {}) => mosaic(inQuarters(), 960, 640, tags);
const preview = async (width: number, height: number, tags = {}, drawing = scene(2)) =>
  rgbImage(await picture(drawing, width, height).jpeg().toBuffer(), width, height, {
    254: 1,
    259: 7,
    262: 6,
    ...tags,
  });
const thumbnail = () => preview(240, 160, {}, orange);

describe('with no large preview', () => {
  test('the sensor data is developed, at half its size where that is enough', async () => {
    const whole = { size: [960, 640], quarters: allNear(QUARTERS), damaged: false };
    expect(await shown(dng(sensor()))).toMatchObject({ ...whole, decoded: [440, 293] });
    expect(await shown(dng(sensor()), 'a.dng', { side: 2000 })).toMatchObject({
      ...whole,
      decoded: [960, 640],
    });
    expect(await shown(dng(await thumbnail(), sensor()))).toMatchObject(whole);
  });

  test("it keeps the camera's exposure and white balance", async () => {
    const colourOf = async (colour: number[], tags = {}) =>
      (await shown(dng(mosaic(() => colour, 64, 48, tags)))).colour;
    expect(await colourOf(ORANGE)).toEqual(near(ORANGE));
    expect(await colourOf([30, 30, 30])).toEqual(near([30, 30, 30]));
    // Twice the light of level 100 is level 138.
    expect(await colourOf([100, 100, 100], { 50730: 1 })).toEqual(near([138, 138, 138]));
    expect(await colourOf([100, 138, 100], { 50728: [0.5, 1, 0.5] })).toEqual(near([138, 138, 138]));
  });

  test.each([2, 3, 4, 5, 6, 7, 8])('orientation %i turns it as it would a JPEG', async (orientation) => {
    const jpeg = await shown(
      await picture(inQuarters(), 960, 640).withMetadata({ orientation }).jpeg().toBuffer(),
    );
    expect(await shown(dng(sensor({ 274: orientation })))).toMatchObject({
      size: jpeg.size,
      quarters: allNear(jpeg.quarters),
    });
  });

  test("the sensor's rim is cropped", async () => {
    const rimmed = (x: number, y: number) =>
      x < 0.2 ? WHITE : inQuarters([RED, GREEN, BLUE, RED])((x - 0.2) / 0.8, y);
    expect(await shown(dng(mosaic(rimmed, 200, 120, { 50719: [40, 0], 50720: [160, 120] })))).toMatchObject({
      size: [160, 120],
      decoded: [160, 120],
      quarters: allNear([RED, GREEN, BLUE, RED]),
    });
  });

  test("a lossy DNG's tile is no preview", async () => {
    const tile = await picture(() => WHITE, 512, 512)
      .jpeg()
      .toBuffer();
    const lossy = rgbImage(tile, 400, 300, { 254: 0, 259: 34892, 262: 34892, 322: 512, 323: 512 });
    expect(await shown(dng(lossy))).toMatchObject({
      size: [400, 300],
      decoded: [400, 300],
      colour: near(WHITE),
    });
  });

  test.each([
    ['a JPEG', thumbnail],
    ['plain pixels', () => rgbImage(pixelsOf(orange, 240, 160), 240, 160, { 254: 1 })],
    ['JPEG XL', async () => rgbImage(await jxl(picture(orange, 240, 160)), 240, 160, { 254: 1, 259: 52546 })],
  ])('sensor data that cannot be read gives way to a preview of %s', async (_, small) => {
    expect(await shown(dng(await small(), sensor({ 259: 52546 })))).toMatchObject({
      size: [960, 640],
      colour: near(ORANGE),
      damaged: false,
    });
  });

  test('one that is cut short shows its thumbnail, and is marked', async () => {
    expect(await shown(dng(await thumbnail(), sensor()).subarray(0, 600_000))).toMatchObject({
      colour: near(ORANGE),
      damaged: true,
    });
  });

  test('with nothing to show, the cause is the true one, and the next file is not harmed', async () => {
    await expect(shown(dng(sensor({ 259: 52546 })))).rejects.toMatchObject(unsupported('DNG with JPEG XL'));
    await expect(shown(dng(sensor({ 259: 8 })))).rejects.toMatchObject(unsupported('DNG with Deflate'));
    await expect(shown(dng(sensor()).subarray(0, 600_000))).rejects.toThrow('cut short');
    await expect(shown(Buffer.from('FOVb'.padEnd(5000, '\0')), 'a.x3f')).rejects.toMatchObject(
      unsupported('RAW'),
    );
    await expect(shown(Buffer.from('<html>Not found</html>'), 'a.nef')).rejects.toThrow('not a picture');
    expect((await shown(dng(sensor()))).quarters).toEqual(allNear(QUARTERS));
  });
});

describe('with a large preview', () => {
  test.each([
    [{}, {}, [960, 640]],
    [{ 274: 6 }, {}, [640, 960]],
    [{}, { 50829: [8, 12, 632, 948] }, [936, 624]],
    [{ 274: 8 }, { 50719: [30, 20], 50720: [900, 600] }, [600, 900]],
  ])('a DNG with %o and %o has the size %o', async (first, second, size) => {
    expect((await shown(dng(await preview(480, 320, first), sensor(second)))).size).toEqual(size);
  });

  test("a maker's own RAW has the sensor's size, within the frame that the camera was set to", async () => {
    const sizeWith = async (width: number, height: number) =>
      (
        await shown(
          tiff(await preview(width, height, { 271: 'NIKON CORPORATION', 272: 'NIKON D750' }), sensor()),
          'a.nef',
        )
      ).size;
    expect(await sizeWith(480, 320)).toEqual([960, 640]);
    expect(await sizeWith(480, 270)).toEqual([960, 540]);
    expect(await sizeWith(948, 632)).toEqual([948, 632]);
  });

  test.each([undefined, { ...NO_EDITS, crop: { ...NO_EDITS.crop, width: 0.777, height: 0.61 } }])(
    "the pixels are the preview's, value for value, with the edits %o",
    async (edits) => {
      const large = await preview(701, 467);
      const { thumbnail: fromRaw } = await examine(await openBytes(dng(large, sensor()), 'a.dng'), edits);
      const { thumbnail: fromJpeg } = await examine(await openBytes(Buffer.from(large.data), 'a.jpg'), edits);
      expect(fromRaw).toEqual(fromJpeg);
    },
  );

  test.each([
    ['crw', Buffer.from('II\x1a\0\0\0HEAPCCDR')],
    ['mrw', Buffer.from('\0MRM\0\0\0\0')],
    ['x3f', Buffer.from('FOVb')],
    ['rwl', RAW_HEADS.rw2({})],
    ...['3fr', 'iiq', 'erf', 'mef', 'mos', 'kdc', 'dcr', 'srf'].map(
      (suffix) => [suffix, RAW_HEADS.arw({ 271: 'Maker' })] as const,
    ),
  ])('%s is a RAW, and is shown', async (suffix, head) => {
    expect(kindOfName(`A.${suffix.toUpperCase()}`)).toBe('raw');
    const bytes = Buffer.concat([head, (await preview(480, 320, {}, orange)).data]);
    expect(await shown(bytes, `a.${suffix}`)).toMatchObject({ size: [480, 320], colour: near(ORANGE) });
  });
});
