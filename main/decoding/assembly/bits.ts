// A JPEG's coded data without its stuffing.
// It is kept backwards, from a top address down, so that a load of eight bytes has the first bit highest.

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
export function bitsAt(bit: u32): u64 {
  return load<u64>(~bit >> 3) << u64(bit & 7);
}
