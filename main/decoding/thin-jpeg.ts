// At an eighth of its size, each block of a JPEG's brightness is one pixel: its mean. libjpeg still spends most of its time
// reading the rest of each block, only to throw it away. Leaving that out first is quicker, and changes no pixel.
import { readFileSync } from 'node:fs';
import { sum, times } from '../../shared/arithmetic.ts';
import { THINNER_FILE } from '../locations.ts';
import { segmentsOf } from '../metadata/jpeg-header.ts';

/** What `assembly/thin.ts` exports. */
interface Kernel {
  memory: { buffer: ArrayBuffer; grow(pages: number): number };
  marker: { value: number };
  makeTable(number: number, spec: number): number;
  layOut(units: number, perUnit: number): number;
  repeatKinds(unit: number, perUnit: number): void;
  unstuff(start: number, top: number): number;
  stuff(top: number, bottom: number, out: number): number;
  thin(units: number, perUnit: number, thinned: number, top: number, length: number, out: number): number;
}

/** Node's types leave it out. */
declare const WebAssembly: {
  Module: new (bytes: Uint8Array) => object;
  Instance: new (module: object) => { exports: Kernel };
};

interface Scan {
  /** Where its data starts. */
  start: number;
  /** Those that repeat through it, with where the file states their Huffman tables. */
  blocks: [means: number, detail: number][];
  /** How many of them, from the first, can do without their detail. */
  spare: number;
  /** How many times they repeat, in all and between two restart markers. */
  units: number;
  interval: number;
}

const [BASELINE, HUFFMAN, RESTART, END, SCAN, INTERVAL] = [0xc0, 0xc4, 0xd0, 0xd9, 0xda, 0xdd];
/** The kernel's memory never shrinks, and a larger file is rare. */
const [MOST_BYTES, MOST_BLOCKS] = [24 * 2 ** 20, 2_000_000];
/** More than a reader passes between two looks for the end. */
const SLACK = 4096;
const PAGE = 2 ** 16;

let kernel: Kernel | undefined;

/** Undefined unless the file is one baseline scan of three colours, sampled in a usual way. */
function scanOf(bytes: Buffer): Scan | undefined {
  const tables = new Map<number, number>();
  let [frame, interval]: [Buffer | undefined, number] = [undefined, 0];
  for (const { marker, body, end } of segmentsOf(bytes)) {
    if (marker === BASELINE) frame ??= body;
    if (marker === INTERVAL) interval = (body[0] << 8) | body[1];
    for (let at = 0; marker === HUFFMAN && at < body.length; at += 17 + sum(body.subarray(at + 1, at + 17)))
      tables.set(body[at], end - body.length + at + 1);
    if (marker !== SCAN || frame?.length !== 15 || body.length !== 10) continue;

    const [across, down] = [frame[7] >> 4, frame[7] & 15];
    if (![0x11, 0x21, 0x12, 0x22].includes(frame[7]) || frame[10] !== 0x11 || frame[13] !== 0x11) break;
    const blocks: Scan['blocks'] = [];
    for (const part of [...times(across * down, () => 0), 1, 2]) {
      const [id, choice] = body.subarray(1 + 2 * part);
      const [means, detail] = [tables.get(choice >> 4), tables.get(16 + (choice & 15))];
      if (id !== frame[6 + 3 * part] || !means || !detail) return undefined;
      blocks.push([means, detail]);
    }
    // Colour at half the size both ways is decoded to four pixels a block, which takes its detail.
    const spare = frame[7] === 0x22 ? 4 : blocks.length;
    const units =
      Math.ceil(frame.readUInt16BE(3) / (8 * across)) * Math.ceil(frame.readUInt16BE(1) / (8 * down));
    return { start: end, blocks, spare, units, interval: Math.min(interval || units, units) };
  }
  return undefined;
}

/** A JPEG that gives the same pixels at an eighth of the size, and at no other. Undefined if anything about the file is unusual or damaged. */
export function thinned(bytes: Buffer): Buffer | undefined {
  const scan = bytes.length <= MOST_BYTES ? scanOf(bytes) : undefined;
  if (!scan) return undefined;
  kernel ??= new WebAssembly.Instance(new WebAssembly.Module(readFileSync(THINNER_FILE))).exports;

  const perUnit = scan.blocks.length;
  if (scan.interval * perUnit > MOST_BLOCKS) return undefined;

  // After its own part of its memory: the file, and two stretches of data. What is written replaces the file's start.
  const out = kernel.layOut(scan.interval, perUnit);
  const [file, room] = [out + SLACK, bytes.length + SLACK];
  const [fileEnd, read, written] = [file + bytes.length, file + 2 * room, file + 3 * room];
  kernel.memory.grow(Math.max(0, Math.ceil((written - kernel.memory.buffer.byteLength) / PAGE)));
  const memory = Buffer.from(kernel.memory.buffer).fill(0xff, fileEnd, fileEnd + 2);
  bytes.copy(memory, file);
  const pairs = new Map(scan.blocks.map((specs) => [specs.join(), specs]));
  if (![...pairs.values()].flat().every((spec, number) => kernel!.makeTable(number, file + spec)))
    return undefined;
  memory.set(
    scan.blocks.map((specs) => 2 * [...pairs.keys()].indexOf(specs.join())),
    out,
  );
  kernel.repeatKinds(out, perUnit);

  let [from, to] = [file + scan.start, out];
  try {
    for (let done = 0; done < scan.units; done += scan.interval) {
      const [length, marker] = [kernel.unstuff(from, read), kernel.marker.value];
      const units = Math.min(scan.interval, scan.units - done);
      const expected = done + units === scan.units ? END : RESTART + ((done / scan.interval) % 8);
      if (marker + 2 > fileEnd || memory[marker + 1] !== expected) return undefined;
      const bottom = kernel.thin(units, perUnit, scan.spare, read, length, written);
      if (bottom === 0 || written - bottom > length + 8) return undefined;
      to = kernel.stuff(written, bottom, to);
      if (to > marker) return undefined;
      [from, to] = [marker + 2, memory.writeUInt16BE(0xff00 | expected, to)];
    }
  } catch {
    // Nonsense has led the kernel out of its memory.
    return undefined;
  }
  return Buffer.concat([bytes.subarray(0, scan.start), memory.subarray(out, to)]);
}
