import { crc32 } from 'node:zlib';
import sharp, { type Sharp } from 'sharp';
import { describe, expect, test } from 'vitest';
import { PRIMARIES, toSrgb, TRANSFERS } from '../../../shared/photo/colour-numbers.ts';
import { HeifImage } from '../../../main/decoding/libheif.ts';
import { profileFor } from '../../../main/decoding/profile.ts';
import { heic, renumberedAvif } from '../../support/containers.ts';
import { picture } from '../../support/pictures.ts';
import { near, ORANGE, shown } from '../../support/shown.ts';

const { srgb, bt2020, displayP3 } = PRIMARIES;
const { pq, hlg, linear } = TRANSFERS;
/** The signals of ORANGE in other spaces. HDR's white is at 203 nits. */
const ORANGES = [
  ['PQ', bt2020, pq, [0.4936, 0.4266, 0.3238]],
  ['HLG', bt2020, hlg, [0.6214, 0.4603, 0.2571]],
  ['Display P3', displayP3, TRANSFERS.srgb, [0.7423, 0.4853, 0.2829]],
  ['linear light', srgb, linear, [0.5776, 0.1878, 0.0452]],
] as const;

function flat(signal: readonly number[]) {
  const samples = new Uint16Array(64 * 48 * signal.length).map(
    (_, at) => 65_535 * signal[at % signal.length],
  );
  return sharp(samples, { raw: { width: 64, height: 48, channels: signal.length as 3 | 4 } }).toColourspace(
    'rgb16',
  );
}

async function avif(image: Sharp, primaries: number, transfer: number, bitdepth: 8 | 10 | 12) {
  const bytes = await image.avif({ quality: 100, effort: 0, bitdepth }).toBuffer();
  return renumberedAvif(bytes, primaries, transfer);
}

async function png(image: Sharp, primaries: number, transfer: number) {
  const bytes = await image.png().toBuffer();
  const chunk = Buffer.from([0, 0, 0, 4, ...Buffer.from('cICP'), primaries, transfer, 0, 1, 0, 0, 0, 0]);
  chunk.writeUInt32BE(crc32(chunk.subarray(4, 12)), 12);
  return Buffer.concat([bytes.subarray(0, 33), chunk, bytes.subarray(33)]);
}

describe.each(ORANGES)('%s becomes sRGB', (_, primaries, transfer, signal) => {
  test.each([8, 10, 12] as const)('in an AVIF of %i bits', async (bits) => {
    expect((await shown(await avif(flat(signal), primaries, transfer, bits))).colour).toEqual(
      near(ORANGE, bits === 8 ? 8 : 3),
    );
  });

  test('in a PNG, with its transparency', async () => {
    expect((await shown(await png(flat(signal), primaries, transfer))).colour).toEqual(near(ORANGE, 1));
    expect((await shown(await png(flat([...signal, 0.5]), primaries, transfer))).colour).toEqual(
      near([227, 187, 157], 2),
    );
  });
});

describe('HEIC', () => {
  test('PQ in ten bits becomes sRGB', async () => {
    expect((await shown(heic({ isDeep: true, primaries: bt2020, transfer: pq }))).colour).toEqual(
      near(ORANGE),
    );
  });

  test.each([pq, hlg])('transfer %i is mapped in the thumbnail too', async (transfer) => {
    const bytes = heic({ thumbnail: true, primaries: bt2020, transfer });
    const stored = HeifImage.primaryOf(bytes).thumbnails()[0].samples();
    const mapped = [...toSrgb(stored, { primaries: bt2020, transfer }).data.subarray(0, 3)];
    expect(mapped).not.toEqual(near([...stored.data.subarray(0, 3)], 10));
    expect((await shown(bytes)).colour).toEqual(near(mapped, 2));
  });
});

test('numbers that mean sRGB, or stand beside a profile, change no value', async () => {
  const image = () => picture(() => ORANGE);
  expect(await shown(await png(image(), srgb, 1))).toEqual(await shown(await image().png().toBuffer()));
  const profiled = () => image().withIccProfile('p3');
  expect(await shown(await png(profiled(), bt2020, TRANSFERS.srgb))).toEqual(
    await shown(await profiled().png().toBuffer()),
  );
  const profile = await profileFor(displayP3);
  expect(await shown(heic({ profile }))).toEqual(await shown(heic({ primaries: displayP3 })));
});

test('highlights above white roll off, in order, and gray stays gray', () => {
  // 0, 10, 100, 203, 400, 1,000 and 10,000 nits.
  const signals = [0, 0.2997, 0.5081, 0.5807, 0.6526, 0.7518, 1];
  const data = Uint16Array.from(signals.flatMap((signal) => Array(3).fill(Math.round(1023 * signal))));
  const mapped = toSrgb(
    { data, width: 7, height: 1, channels: 3, bits: 10 },
    { primaries: bt2020, transfer: pq },
  );
  expect([...mapped.data]).toEqual(
    near(
      [0, 63, 186, 237, 249, 253, 255].flatMap((level) => [level, level, level]),
      1,
    ),
  );
});
