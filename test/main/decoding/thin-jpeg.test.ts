import sharp from 'sharp';
import { expect, test } from 'vitest';
import { decode } from '../../../main/decoding/decode.ts';
import { openPicture } from '../../../main/decoding/open.ts';
import { thinned } from '../../../main/decoding/thin-jpeg.ts';
import { segmentsOf } from '../../../main/metadata/jpeg-header.ts';
import { times } from '../../../shared/arithmetic.ts';
import { dice } from '../../support/grids.ts';
import { cluttered } from '../../support/retouching.ts';

const SIDE = 32;

/** What libvips makes of the whole file. */
const plainly = (bytes: Buffer, side = SIDE) =>
  sharp(bytes, { autoOrient: true, failOn: 'none' }).resize(side, side, { fit: 'inside' }).raw().toBuffer();

async function expectSamePixels(bytes: Buffer, side = SIDE) {
  const { data } = await decode(await openPicture(bytes), { side });
  expect(Buffer.compare(data, await plainly(bytes, side))).toBe(0);
}

/** A JPEG of random coefficients, in samplings and with restart markers that sharp cannot write. */
async function randomJpeg(roll: () => number, sampling: number, interval: number) {
  const [width, height] = [290 + Math.floor(40 * roll()), 100 + Math.floor(100 * roll())];
  const model = await cluttered(1)
    .resize(width, height)
    .jpeg({ quality: 97, optimiseCoding: false })
    .toBuffer();
  const codes: Record<number, string[]> = {};
  let scanAt = 0;
  for (const { marker, body, end } of segmentsOf(model)) {
    if (marker === 0xc0) body[7] = sampling;
    if (marker === 0xda) scanAt = end;
    for (let at = 0; marker === 0xc4 && at < body.length;) {
      const [table, counts] = [(codes[body[at]] = [] as string[]), body.subarray(at + 1, (at += 17))];
      for (let bits = 1, code = 0; bits <= 16; bits++, code *= 2)
        for (let count = 0; count < counts[bits - 1]; count++)
          table[body[at++]] = (code++).toString(2).padStart(bits, '0');
    }
  }
  const valued = (table: number, zeros: number, size: number) =>
    codes[table][16 * zeros + size] + times(size, () => Math.round(roll())).join('');
  const block = (table: number) => {
    let bits = valued(table, 0, Math.floor(5 * roll()));
    const [last, spread] = [roll() < 0.3 ? 64 : 64 * roll(), roll() < 0.5 ? 1 : 20];
    let place = 1;
    while (place < last) {
      const zeros = Math.min(63 - place, Math.floor(spread * roll() ** 2));
      bits +=
        (zeros > 15 ? codes[16 + table][0xf0] : '') +
        valued(16 + table, zeros % 16, 1 + Math.floor(6 * roll() ** 3));
      place += zeros + 1;
    }
    return place < 64 ? bits + codes[16 + table][0] : bits;
  };
  const [across, down] = [sampling >> 4, sampling & 15];
  const units = Math.ceil(width / 8 / across) * Math.ceil(height / 8 / down);
  const data: number[] = [];
  for (let done = 0, turn = 0; done < units; turn++) {
    const count = Math.min(interval || units, units - done);
    const bits = times(count, () => [...times(across * down, () => 0), 1, 1].map(block).join('')).join('');
    for (const byte of bits.match(/.{1,8}/g)!)
      data.push(...(byte.includes('0') ? [Number.parseInt(byte.padEnd(8, '1'), 2)] : [0xff, 0]));
    data.push(0xff, (done += count) < units ? 0xd0 + (turn % 8) : 0xd9);
  }
  const restarts = Buffer.of(0xff, 0xdd, 0, 4, 0, interval);
  return Buffer.concat([model.subarray(0, 2), restarts, model.subarray(2, scanAt), Buffer.from(data)]);
}

test.each([0x11, 0x21, 0x12, 0x22])(
  'with sampling %i, any JPEG is thinned and gives the same pixels',
  async (sampling) => {
    const roll = dice(sampling);
    for (const interval of [0, 1, 7, 200]) {
      const bytes = await randomJpeg(roll, sampling, interval);
      expect(thinned(bytes)!.length).toBeLessThan(0.6 * bytes.length);
      await expectSamePixels(bytes);
    }
  },
);

test('so do real ones, whichever way up, at every size to which they are scaled', async () => {
  for (let orientation = 1; orientation <= 8; orientation++) {
    const image = cluttered(orientation)
      .withMetadata({ orientation })
      .withIccProfile(orientation % 2 ? 'p3' : 'srgb');
    const bytes = await image
      .jpeg({ quality: 60 + 5 * orientation, chromaSubsampling: orientation > 6 ? '4:4:4' : '4:2:0' })
      .toBuffer();
    expect(thinned(bytes)).toBeDefined();
    for (const side of [10, 35, 36, 40, 41]) await expectSamePixels(bytes, side);
  }
});

test('a phone’s JPEG with a gain map does too', async () => {
  const bytes = await sharp(await cluttered(1).jpeg().toBuffer())
    .withGainMap()
    .jpeg()
    .toBuffer();
  expect((await sharp(bytes).metadata()).gainMap).toBeDefined();
  await expectSamePixels(bytes);
});

test('a file that is progressive, gray or cut short is left as it is, and damage shows as it always would', async () => {
  const whole = await cluttered(1).jpeg().toBuffer();
  const others = [cluttered(1).jpeg({ progressive: true }), cluttered(1).toColourspace('b-w').jpeg()];
  for (const bytes of [
    whole.subarray(0, -900),
    ...(await Promise.all(others.map((each) => each.toBuffer()))),
  ])
    expect(thinned(bytes)).toBeUndefined();
  const roll = dice(4);
  for (let round = 0; round < 100; round++) {
    const bytes = Buffer.from(whole);
    for (let count = 0; count < 3; count++)
      bytes[Math.floor((round % 2 ? 700 : bytes.length) * roll())] = 256 * roll();
    const thin = thinned(bytes);
    if (
      thin &&
      (await sharp(bytes)
        .metadata()
        .then(
          ({ width, height }) => Math.max(width, height) >= 9 * SIDE,
          () => false,
        ))
    )
      expect(await plainly(thin).catch(() => 'refused')).toEqual(await plainly(bytes).catch(() => 'refused'));
  }
});
