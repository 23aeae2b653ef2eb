// Finds where each block's data ends. Every step must wait for the one before it, so three readers take turns, each in its own
// third of the data. The later two start blind. Huffman codes soon fall into step, and what a reader found counts from the
// unit at which the one before it arrives at the very same bit.
import { bitsAt } from './bits';
import { ENDED, symbolAt, symbolsAt, TABLE_BYTES, tableAt } from './tables';

/** The steps between two looks at whether a reader should stop. */
const TURNS: u32 = 64;
/** For each block, the number of its table of means. */
let kinds: usize = 0;
/** For each block, the bit after it. */
const ENDS: usize = 6 * TABLE_BYTES;
/** The entries that each reader has in those two lists. */
let room: u32 = 0;

/** Its block's entry in the lists, its bit, and its place in the block: 24, 32 and 8 bits. A table's entry can be added to it. */
type Reader = u64;

function readerAt(block: u32, bit: u32): Reader {
  return ((<u64>block) << 40) | ((<u64>bit) << 8);
}

function blockOf(reader: Reader): u32 {
  return <u32>(reader >> 40);
}

function bitOf(reader: Reader): u32 {
  return <u32>(reader >> 8);
}

export function kindOf(block: u32): u32 {
  return load<u8>(kinds + block);
}

export function endOf(block: u32): u32 {
  return load<u32>(4 * block, ENDS);
}

/** Makes the lists fit so many units. Returns where the kernel's own memory then ends. */
export function layOut(units: u32, perUnit: u32): usize {
  room = (units + TURNS) * perUnit;
  kinds = ENDS + 4 * 3 * room;
  return kinds + 3 * room;
}

/** The kinds of all blocks repeat as those of one unit do. */
export function repeatKinds(unit: usize, perUnit: u32): void {
  memory.copy(kinds, unit, perUnit);
  for (let done = perUnit; done < 3 * room; done *= 2)
    memory.copy(kinds + done, kinds, min(done, 3 * room - done));
}

/** Passes some symbols of one block. At a code that is none, it stays where it is. */
function stepped(reader: Reader): Reader {
  const block = inline.always(blockOf(reader));
  const table = inline.always(tableAt(inline.always(kindOf(block)) + <u32>((reader & 255) !== 0)));
  const next = inline.always(bitsAt(inline.always(bitOf(reader))));
  let after = reader + inline.always(symbolsAt(table, next));
  // A full block has no symbol to end it, so its last steps are single ones.
  if (after & 64) {
    after = reader + inline.always(symbolAt(table, next));
    if (after & 64) after |= ENDED;
  }
  store<u32>(4 * block, inline.always(bitOf(after)), ENDS);
  // With no branch, which would be guessed wrongly at every block.
  return select<u64>((after & ~255) + (1 << 40), after, (<u32>after) & ENDED);
}

/** Alone, until it has passed so many blocks. 0 if it meets a code that is none, or the end. */
function advanced(from: Reader, count: u32, end: u32): Reader {
  let reader = from;
  while (blockOf(reader) < count) {
    const next = inline.always(stepped(reader));
    if (next === reader || bitOf(next) > end) return 0;
    reader = next;
  }
  return reader;
}

/** A blind reader that has met a code that is none starts again at the next bit, unless that was only the last byte's filling. */
function freed(reader: Reader, first: u32, end: u32): Reader {
  const isStuck = inline.always(stepped(reader)) === reader && bitOf(reader) + 8 <= end;
  return isStuck ? readerAt(first, bitOf(reader) + 1) : reader;
}

/** Reads on until it meets another's track, which starts at entry `first`, and then takes that over. */
function joined(from: Reader, other: Reader, first: u32, perUnit: u32, count: u32, end: u32): Reader {
  let reader = from;
  let theirs = first + perUnit;
  for (let ours = (blockOf(from) / perUnit + 1) * perUnit; ours < count; ours += perUnit) {
    reader = advanced(reader, ours, end);
    if (reader === 0) break;
    while (theirs <= blockOf(other) && endOf(theirs - 1) < bitOf(reader)) theirs += perUnit;
    if (theirs > blockOf(other)) break;
    if (endOf(theirs - 1) !== bitOf(reader)) continue;
    const taken = min(blockOf(other) - theirs, count - ours);
    memory.copy(ENDS + 4 * ours, ENDS + 4 * theirs, 4 * taken);
    return readerAt(ours + taken, endOf(ours + taken - 1));
  }
  return reader;
}

/** Returns whether the data between two bits holds so many blocks. */
export function findEnds(start: u32, end: u32, perUnit: u32, count: u32): bool {
  const third = (end - start) / 3;
  let a = readerAt(0, start);
  let b = readerAt(room, start + third);
  let c = readerAt(2 * room, start + 2 * third);
  // None takes more steps than there are bits, so damage holds nobody for ever.
  for (let left = third; left >= TURNS; left -= TURNS) {
    if (bitOf(a) > start + third || bitOf(b) > start + 2 * third || bitOf(c) > end) break;
    if (max(blockOf(a), max(blockOf(b) - room, blockOf(c) - 2 * room)) >= count) break;
    for (let turn: u32 = 0; turn < TURNS; turn++) {
      a = inline.always(stepped(a));
      b = inline.always(stepped(b));
      c = inline.always(stepped(c));
    }
    b = freed(b, room, end);
    c = freed(c, 2 * room, end);
  }
  a = joined(a, b, room, perUnit, count, end);
  if (a !== 0) a = joined(a, c, 2 * room, perUnit, count, end);
  return a !== 0 && advanced(a, count, end) !== 0 && endOf(count - 1) <= end;
}
