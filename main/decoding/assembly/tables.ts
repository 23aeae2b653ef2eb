// Huffman tables for passing over symbols. An entry has the bits to pass in its high byte, and in its low one how many of a block's 64 places they cover.

const WINDOW: u32 = 12;
/** Added to the places by the symbol that ends a block early. */
export const ENDED: u32 = 128;

// The parts of a table, by their offsets. By the next WINDOW bits: one symbol, and all whose codes lie within them.
const SHORT: usize = 0;
const MANY: usize = SHORT + (2 << WINDOW);
/** By the next 16 bits, for the rare codes that are longer. */
const LONG: usize = MANY + (2 << WINDOW);
const CODE_BITS: usize = LONG + (2 << 16);
/** The code that ends a block, and then its length. */
export const ENDING: usize = CODE_BITS + (1 << WINDOW);
export const TABLE_BYTES: usize = ENDING + 8;

/** Tables come in pairs from the start of memory: one for the blocks' means, and the next for their detail. */
export function tableAt(number: u32): usize {
  return <usize>number * TABLE_BYTES;
}

/** `spec` is a Huffman table as a JPEG states it. Returns whether it is sound, and can end a block if it must. */
export function makeTable(number: u32, spec: usize): bool {
  const table = tableAt(number);
  const isOfMeans = number % 2 === 0;
  memory.fill(table, 0, TABLE_BYTES);
  let symbols = spec + 16;
  let code: u32 = 0;
  for (let bits: u32 = 1; bits <= 16; bits++) {
    for (let count = load<u8>(spec + bits - 1); count > 0; count--) {
      if (code >= 1 << bits) return false;
      addCode(table, code++, bits, load<u8>(symbols++), isOfMeans);
    }
    code *= 2;
  }
  for (let window: u32 = 0; window < 1 << WINDOW; window++)
    store<u16>(table + 2 * window, stepOf(table, window, isOfMeans ? 1 : 48), MANY);
  return isOfMeans || load<u32>(table, ENDING + 4) > 0;
}

function addCode(table: usize, code: u32, bits: u32, symbol: u32, isOfMeans: bool): void {
  const places = isOfMeans ? 1 : (symbol & 15) === 0 && symbol !== 0xf0 ? ENDED : (symbol >> 4) + 1;
  const entry = ((bits + (symbol & 15)) << 8) | places;
  const width = bits <= WINDOW ? WINDOW : 16;
  for (let at = code << (width - bits); at < (code + 1) << (width - bits); at++) {
    store<u16>(table + (bits <= WINDOW ? SHORT : LONG) + 2 * at, entry);
    if (bits <= WINDOW) store<u8>(table + at, bits, CODE_BITS);
  }
  if (symbol !== 0) return;
  store<u32>(table, code, ENDING);
  store<u32>(table, bits, ENDING + 4);
}

/** Takes symbols until they cover so many places. With no whole code in the window, it claims all that a block has. */
function stepOf(table: usize, window: u32, places: u32): u32 {
  let entry: u32 = 0;
  while ((entry & 255) < places) {
    const rest = (window << (entry >> 8)) & ((1 << WINDOW) - 1);
    const bits: u32 = load<u8>(table + rest, CODE_BITS);
    if (bits === 0 || (entry >> 8) + bits > WINDOW) break;
    entry += load<u16>(table + 2 * rest, SHORT);
  }
  return entry === 0 ? 64 : entry;
}

/** 0 if the bits begin with no code. */
export function symbolAt(table: usize, next: u64): u32 {
  const entry: u32 = load<u16>(table + 2 * <u32>(next >> (64 - WINDOW)), SHORT);
  return entry !== 0 ? entry : load<u16>(table + 2 * <u32>(next >> 48), LONG);
}

export function symbolsAt(table: usize, next: u64): u32 {
  return load<u16>(table + 2 * <u32>(next >> (64 - WINDOW)), MANY);
}
