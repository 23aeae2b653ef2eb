import * as fc from 'fast-check';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { examine } from '../../../main/decoding/examine.ts';
import { openBytes } from '../../../main/decoding/open.ts';
import { evidenceOfFile } from '../../../main/library/likenesses.ts';
import { isSamePhoto } from '../../../shared/identity/same-photo.ts';
import { BLUE, RED, scene } from '../../support/grids.ts';
import { picture } from '../../support/pictures.ts';
import { redated, RESAVES, retagged, RETOUCHES, shot, tagged } from '../../support/retouching.ts';

/** Where the second is taken for the first. */
async function verdict(known: Buffer, found: Buffer, names = ['a.jpg', 'a.jpg']) {
  const [a, b] = await Promise.all(
    [known, found].map(async (bytes, index) =>
      evidenceOfFile(
        { path: names[index], size: bytes.length },
        await examine(await openBytes(bytes, names[index])),
      ),
    ),
  );
  const [inPlace, elsewhere] = [true, false].map((isInPlace) => isSamePhoto(a, b, { isInPlace }));
  return elsewhere && inPlace ? 'anywhere' : inPlace ? 'in place' : elsewhere ? 'only elsewhere' : 'nowhere';
}

const NOON = { time: '2024:06:01 12:00:00', camera: 'D750' };
const anySeed = fc.nat(10_000);
const always = (holds: (seed: number) => Promise<void>, numRuns = 4) =>
  fc.assert(fc.asyncProperty(anySeed, holds), { numRuns });

describe('the same shot', () => {
  test.each(Object.entries(RESAVES))('saved %s is itself anywhere', (_, resave) =>
    always(async (seed) => {
      const original = await shot(seed, NOON);
      expect(await verdict(original, await resave(original))).toBe('anywhere');
    }),
  );

  test.each(Object.entries(RETOUCHES))('%s is itself in its place', (_, retouch) =>
    always(async (seed) => {
      const original = await shot(seed);
      expect(await verdict(original, await retouch(original))).toMatch(/in place|anywhere/);
    }),
  );

  test('with other tags or a corrected date is itself anywhere', async () => {
    const original = await shot(1, NOON);
    for (const changed of [
      retagged(original),
      redated(original, '2024:06:01', '1998:02:28'),
      redated(original, '12:00:00', '12:03:20'),
      await tagged(sharp(original), { time: '2024:06:01 13:00:00' }).jpeg().toBuffer(),
    ])
      expect(await verdict(original, changed)).toBe('anywhere');
    expect(await verdict(original, redated(original, '12:00:00', '12:00:04'))).toBe('in place');
  });

  test('cropped to a corner is known by its second and its camera', async () => {
    const original = await shot(1, NOON);
    const corner = sharp(original).extract({ left: 0, top: 0, width: 90, height: 70 });
    expect(await verdict(original, await tagged(corner, NOON).jpeg().toBuffer())).toBe('in place');
  });

  test('half copied is itself, and half of another picture is not', async () => {
    const [original, other] = [await shot(1), await shot(2)];
    const half = (jpeg: Buffer) => jpeg.subarray(0, jpeg.length / 2);
    expect([await verdict(half(original), original), await verdict(original, half(original))]).toEqual([
      'in place',
      'in place',
    ]);
    expect([await verdict(original, half(other)), await verdict(half(other), original)]).toEqual([
      'nowhere',
      'nowhere',
    ]);
  });
});

describe('another picture', () => {
  test('is never the same, even with the same name, time and camera', () =>
    always(async (seed) => {
      for (const tags of [undefined, NOON]) {
        expect(await verdict(await shot(seed, tags), await shot(seed + 1, tags))).toBe('nowhere');
        const [a, b] = [seed, seed + 1].map((each) =>
          tagged(picture(scene(each)), tags)
            .jpeg()
            .toBuffer(),
        );
        expect(await verdict(await a, await b)).toBe('nowhere');
      }
    }, 8));

  test('that differs by a word on a screen, or by the stars of another night, is not found for it', async () => {
    const dotted = (x: number, ground: number[]) =>
      picture(
        (across, down) => (Math.hypot(across - x, down - 0.5) < 0.002 ? [90, 90, 90] : ground),
        640,
        480,
      );
    const screens = await Promise.all([0.3, 0.6].map((x) => dotted(x, [250, 250, 250]).png().toBuffer()));
    expect(await verdict(screens[0], screens[1], ['before.png', 'after.png'])).not.toMatch(
      /anywhere|elsewhere/,
    );
    const nights = await Promise.all(
      [1, 2].map((day) =>
        tagged(dotted(day / 3, [4, 4, 9]), { time: `2024:06:0${day} 23:00:00` })
          .jpeg()
          .toBuffer(),
      ),
    );
    expect(await verdict(nights[0], nights[1], ['lake.jpg', 'hill.jpg'])).not.toMatch(/anywhere|elsewhere/);
  });

  test('of one flat colour is told by that', async () => {
    const [red, blue] = await Promise.all(
      [RED, BLUE].map((colour) =>
        picture(() => colour)
          .jpeg()
          .toBuffer(),
      ),
    );
    expect(await verdict(red, blue)).toBe('nowhere');
  });
});

describe('the next frame of a burst', () => {
  test('is told by its time, however like it is', async () => {
    const still = { walker: 0.0005 };
    for (const [first, next] of [
      [{ time: '2023:12:31 23:59:59' }, { time: '2024:01:01 00:00:00' }],
      [
        { ...NOON, fraction: '10' },
        { ...NOON, fraction: '35' },
      ],
      [
        { ...NOON, exposure: '1/250' },
        { ...NOON, exposure: '1/60' },
      ],
    ])
      expect(await verdict(await shot(1, first), await shot(1, next, still))).toBe('nowhere');
  });

  test('is told by what moved, within one second or with no time at all', () =>
    always(async (seed) => {
      for (const tags of [undefined, NOON]) {
        const first = await shot(seed, tags);
        expect(await verdict(first, await shot(seed, tags, { pan: 0.015 }))).toBe('nowhere');
        const walked = await shot(seed, tags, { walker: 0.01 });
        expect(await verdict(first, walked)).not.toMatch(/anywhere|elsewhere/);
        expect(await verdict(first, walked, ['IMG_41.jpg', 'IMG_42.jpg'])).toBe('nowhere');
      }
    }));

  test('from a tripod is told by its number', async () => {
    const frames = [await shot(1, NOON), await shot(1, NOON, { walker: 0.0005 })] as const;
    expect(await verdict(...frames, ['IMG_41.jpg', 'IMG_42.jpg'])).toBe('nowhere');
  });
});
