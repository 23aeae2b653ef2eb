// The loops of `thin-jpeg.ts`, in AssemblyScript: passing over a JPEG's coded blocks, and copying the parts that are wanted.

// A table's entry has the bits to pass in its low byte, and in its high one how many of a block's 64 places they cover.
const WINDOW: u32 = 13;
/** Added to the places by the symbol that ends a block early. */
const ENDED: u32 = 128;

// The parts of a table, by their offsets. By the next WINDOW bits: one symbol, and all whose codes lie within them.
const SHORT: usize = 0;
const MANY: usize = SHORT + (2 << WINDOW);
/** By the next 16 bits, for the rare codes that are longer. */
const LONG: usize = MANY + (2 << WINDOW);
const CODE_BITS: usize = LONG + (2 << 16);
/** The code that ends a block, and then its length. */
const ENDING: usize = CODE_BITS + (1 << WINDOW);
export const TABLE_BYTES: usize = ENDING + 8;

/** `spec` is a Huffman table as a JPEG states it. Returns whether it is sound, and can end a block if it must. */
export function makeTable(table: usize, spec: usize, isOfMeans: bool): bool {
  memory.fill(table, 0, TABLE_BYTES);
  let symbols = spec + 16;
  let code: u32 = 0;
  for (let bits: u32 = 1; bits <= 16; bits++) {
    for (let count = load<u8>(spec + bits - 1); count > 0; count--) {
      if (code >= 1 << bits) return false;
      addCode(table, code++, bits, load<u8>(symbols++));
    }
    code *= 2;
  }
  if (isOfMeans) return true;
  for (let window: u32 = 0; window < 1 << WINDOW; window++)
    store<u16>(table + 2 * window, stepOf(table, window), MANY);
  return load<u32>(table, ENDING + 4) > 0;
}

function addCode(table: usize, code: u32, bits: u32, symbol: u32): void {
  const places = (symbol & 15) === 0 && symbol !== 0xf0 ? ENDED : (symbol >> 4) + 1;
  const entry = (places << 8) | (bits + (symbol & 15));
  const width = bits <= WINDOW ? WINDOW : 16;
  for (let at = code << (width - bits); at < (code + 1) << (width - bits); at++) {
    store<u16>(table + (bits <= WINDOW ? SHORT : LONG) + 2 * at, entry);
    if (bits <= WINDOW) store<u8>(table + at, bits, CODE_BITS);
  }
  if (symbol !== 0) return;
  store<u32>(table, code, ENDING);
  store<u32>(table, bits, ENDING + 4);
}

/** With no whole code in the window, it claims more places than a block has. */
function stepOf(table: usize, window: u32): u32 {
  let entry: u32 = 0;
  while (entry >> 8 < 64) {
    const rest = (window << (entry & 255)) & ((1 << WINDOW) - 1);
    const bits: u32 = load<u8>(table + rest, CODE_BITS);
    if (bits === 0 || (entry & 255) + bits > WINDOW) break;
    entry += load<u16>(table + 2 * rest, SHORT);
  }
  return entry === 0 ? 64 << 8 : entry;
}

// Coded data is kept backwards, from a top address down, so that a load of eight bytes has the first bit highest.

/** Where `unstuff` stopped. */
export let marker: usize = 0;

/** Copies data up to the next marker, without the zero that follows each 0xff. Returns how many bytes that makes. */
export function unstuff(start: usize, top: usize): usize {
  let from = start;
  let to = top;
  while (true) {
    const bytes = v128.load(from);
    v128.store(to - 16, i8x16.swizzle(bytes, i8x16(15, 14, 13, 12, 11, 10, 9, 8, 7, 6, 5, 4, 3, 2, 1, 0)));
    const before = <usize>ctz(i8x16.bitmask(i8x16.eq(bytes, i8x16.splat(-1))) | 0x10000);
    from += before;
    to -= before;
    if (before === 16) continue;
    if (load<u8>(from + 1) !== 0) break;
    from += 2;
    to--;
  }
  marker = from;
  return top - to;
}

/** The other way. Returns where the bytes end. */
export function stuff(top: usize, bottom: usize, out: usize): usize {
  let to = out;
  for (let from = top; from > bottom;) {
    const byte = load<u8>(--from);
    store<u16>(to, byte);
    to += 1 + <usize>(byte === 0xff);
  }
  return to;
}

/** At least 57 bits. A place is counted in bits, and is `~(8 * top - 57)` at the start of the data. */
function bitsAt(bit: u32): u64 {
  return load<u64>(~bit >> 3) << u64(bit & 7);
}

/** 0 if the bits begin with no code. */
function symbolAt(table: usize, next: u64): u32 {
  const entry: u32 = load<u16>(table + 2 * <u32>(next >> (64 - WINDOW)), SHORT);
  return entry !== 0 ? entry : load<u16>(table + 2 * <u32>(next >> 48), LONG);
}

/** The next symbols of a block that is at some place. A full block has none to end it, so its last steps are single ones. */
function stepAt(table: usize, next: u64, place: u32): u32 {
  const entry: u32 = load<u16>(table + 2 * <u32>(next >> (64 - WINDOW)), MANY);
  if (place + ((entry >> 8) & (ENDED - 1)) < 64) return entry;
  const single = inline.always(symbolAt(table, next));
  if (single === 0) unreachable();
  return single;
}

/** From just after a block's mean to the bit after the block. `first` has the bits there. A code that is none is a trap. */
function skipBlock(table: usize, from: u32, first: u64): u32 {
  let bit = from;
  let place: u32 = 1;
  // A step passes at most 31 bits, and needs to see 16. So the bits for one can be fetched during the step before.
  for (let next = first; place < 64;) {
    const ahead = inline.always(bitsAt(bit));
    const entry = inline.always(stepAt(table, next, place));
    next = ahead << u64(entry);
    bit += entry & 255;
    place += entry >> 8;
  }
  return bit;
}

/**
 * Writes so many units of blocks, down from `out`. Each block is given by three words: its two tables, and whether its detail is kept.
 * Returns where the bytes written end, or 0 if the data ends too soon.
 */
export function thin(
  blocks: usize,
  blocksEnd: usize,
  units: u32,
  top: usize,
  length: usize,
  out: usize,
): usize {
  let bit = ~(8 * <u32>top - 57);
  const end = bit + 8 * <u32>length;
  let to = out;
  let held: u64 = 0;
  let heldBits: u64 = 0;
  for (let unit: u32 = 0; unit < units; unit++) {
    for (let block = blocks; block < blocksEnd; block += 12) {
      const table = load<usize>(block, 4);
      let from = bit;
      let next = inline.always(bitsAt(bit));
      const meanBits = inline.always(symbolAt(load<usize>(block), next)) & 255;
      if (meanBits === 0) return 0;
      bit = inline.always(skipBlock(table, bit + meanBits, next << u64(meanBits)));
      const isKept = load<u32>(block, 8) !== 0;
      const last = isKept ? bit : from + meanBits;
      const endBits = isKept ? 0 : <u64>load<u32>(table, ENDING + 4);
      const ending = isKept ? 0 : <u64>load<u32>(table, ENDING);
      while (true) {
        const count = <u64>min(last - from, 48);
        held = (((held << count) | (next >> (64 - count))) << endBits) | ending;
        heldBits += count + endBits;
        store<u64>(to - 8, held << (64 - heldBits));
        to -= <usize>(heldBits >> 3);
        heldBits &= 7;
        from += <u32>count;
        if (from === last) break;
        next = inline.always(bitsAt(from));
      }
    }
    if (bit > end) return 0;
  }
  if (heldBits > 0) store<u8>(--to, (<u32>(held << (8 - heldBits))) | (0xff >> (<u32>heldBits)));
  return to;
}
