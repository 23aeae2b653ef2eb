import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { SOUND_FOLDER } from '../../../main/locations.ts';
import { CHECKSUMS_FILE, readSound } from '../../../main/sound-files.ts';
import { sum, times } from '../../../shared/arithmetic.ts';
import { Heap } from '../../../shared/engine/core/heap.ts';
import { SampleLoader } from '../../../shared/engine/samples/sample-loader.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { RATE, SECOND, solo } from '../../support/rendering.ts';
import { scratch } from '../../support/scratch.ts';

const lanesOf = (instrument, ...notes) => sequenceOf(solo(notes, { instrument })).lanes;
const suppliesOf = async (loader, ...args) =>
  (await Array.fromAsync(loader.supply(...args))).map(([supply]) => supply);
const bytesOf = ({ sample }) => sum(sample?.[1].channels.map(({ byteLength }) => byteLength) ?? []);

test('only what a piece plays is read and decoded, as far as it is played, the soonest first, and once', async () => {
  const read = [];
  const loader = new SampleLoader((name) => (read.push(name), readSound(name)), RATE);
  const lanes = lanesOf('grand', { pitch: 48, length: 100 }, { pitch: 72, tick: 4 * SECOND, length: 100 });
  const supplies = await suppliesOf(loader, lanes, 3);
  expect(read.filter((name) => !name.includes('rel'))).toEqual([
    expect.stringContaining('C5'),
    expect.stringContaining('C3'),
  ]);
  expect(Math.max(...supplies.map(bytesOf)) / 4 / 48_000).toBeLessThan(3);
  expect(sum((await suppliesOf(loader, lanes)).map(bytesOf))).toBe(0);
});

test('past the budget the samples unplayed for longest are dropped, but never those of the piece', async () => {
  const budget = 2 ** 20;
  const loader = new SampleLoader(readSound, RATE, budget);
  const held = new Map();
  const play = async (...pitches) => {
    const supplies = await suppliesOf(loader, lanesOf('grand', ...pitches.map((pitch) => ({ pitch }))));
    for (const supply of supplies) {
      for (const id of supply.dropped ?? []) held.delete(id);
      if (supply.sample) held.set(supply.sample[0], bytesOf(supply));
    }
    return { decoded: sum(supplies.map(bytesOf)), kept: sum([...held.values()]) };
  };
  for (const pitch of [48, 54, 60, 66, 72, 78]) expect((await play(pitch)).kept).toBeLessThanOrEqual(budget);
  expect([(await play(78)).decoded, (await play(48)).decoded > 0]).toEqual([0, true]);
  const many = times(8, (index) => 36 + 6 * index);
  expect((await play(...many)).kept).toBeGreaterThan(budget);
  expect((await play(...many)).decoded).toBe(0);
});

test('a sample file that is missing, cut short or changed in one byte is named, and works again once it is back', async () => {
  const [folder, name] = [scratch(), 'perc_snap.wav'];
  const good = readFileSync(join(SOUND_FOLDER, name));
  await expect(readSound(name, folder)).rejects.toThrow(`${CHECKSUMS_FILE} is missing`);
  copyFileSync(join(SOUND_FOLDER, CHECKSUMS_FILE), join(folder, CHECKSUMS_FILE));
  await expect(readSound(name, folder)).rejects.toThrow(`${name} is missing`);
  for (const bytes of [
    good.subarray(0, 0),
    good.subarray(0, 900),
    good.map((byte, at) => (at === 900 ? byte ^ 1 : byte)),
  ]) {
    writeFileSync(join(folder, name), bytes);
    await expect(readSound(name, folder)).rejects.toThrow(`${name} is damaged`);
  }
  writeFileSync(join(folder, name), good);
  expect((await readSound(name, folder)).equals(good)).toBe(true);
});

test.each([
  ['grand', /C4v\d+\.ogg is damaged/],
  ['dustyKit', /\.wav is damaged/],
  ['strings', /\.sf3 is damaged/],
])('a file of %s that cannot be decoded is named, and tried afresh', async (instrument, message) => {
  let isBroken = true;
  const loader = new SampleLoader(
    async (name) => (isBroken ? Buffer.from('not a sound') : readSound(name)),
    RATE,
  );
  const lanes = lanesOf(instrument, { pitch: instrument === 'dustyKit' ? 38 : 60 });
  await expect(suppliesOf(loader, lanes)).rejects.toThrow(message);
  isBroken = false;
  expect(sum((await suppliesOf(loader, lanes)).map(bytesOf))).toBeGreaterThan(1000);
});

test('the heap hands out cleared memory that overlaps nothing, and takes it all back', async () => {
  await fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.integer({ min: 1, max: 90_000 }), fc.option(fc.nat())), { maxLength: 30 }),
      (steps) => {
        const heap = new Heap(new WebAssembly.Memory({ initial: 1 }), 1024);
        const first = heap.take(16);
        heap.free(first);
        const taken = [];
        for (const [bytes, freed] of steps) {
          const address = heap.take(bytes);
          expect(new Uint8Array(heap.floats.buffer, address, bytes).includes(1)).toBe(false);
          new Uint8Array(heap.floats.buffer, address, bytes).fill(1);
          expect(taken.filter(([other, size]) => address < other + size && other < address + bytes)).toEqual(
            [],
          );
          taken.push([address, bytes]);
          if (freed !== null) heap.free(taken.splice(freed % taken.length, 1)[0][0]);
        }
        for (const [address] of taken) heap.free(address);
        expect(heap.take(3_000_000)).toBe(first);
      },
    ),
    { numRuns: 40 },
  );
});
