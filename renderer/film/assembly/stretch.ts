// Bilinear scaling of one plane of bytes, in AssemblyScript: down the rows first, and then along them.

/** For each eight pixels of a row: where their sources start, which bytes from there they are, and their weights. */
const ENTRY: usize = 48;

/** `weight` is in 32,768ths. */
function between(from: v128, to: v128, weight: v128): v128 {
  return i16x8.add(from, i16x8.q15mulr_sat_s(i16x8.sub(to, from), weight));
}

function weightOf(share: f64): i16 {
  return <i16>Math.min(32_767, 32_768 * share);
}

/** Where the middle of a pixel lies among the middles of its sources. */
function sourceOf(pixel: usize, start: f64, step: f64, sources: usize): f64 {
  return Math.max(0, Math.min(start + (<f64>pixel + 0.5) * step - 0.5, <f64>(sources - 1)));
}

/**
 * A step is 2 at most. `work` needs 6 bytes for each pixel of a row and one for each of a source's row, and 128 more.
 * Up to 16 bytes after either plane are read, and left as they are.
 */
export function stretch(
  from: usize,
  fromStride: usize,
  fromWidth: usize,
  fromHeight: usize,
  left: f64,
  top: f64,
  across: f64,
  down: f64,
  to: usize,
  stride: usize,
  width: usize,
  height: usize,
  opacity: f64,
  work: usize,
): void {
  const line = work + ENTRY * ((width + 7) / 8);
  for (let x: usize = 0, entry = work; x < width; x += 8, entry += ENTRY) {
    const first = <usize>sourceOf(x, left, across, fromWidth);
    store<usize>(entry, line + first);
    for (let lane: usize = 0; lane < 8; lane++) {
      const source = sourceOf(x + lane, left, across, fromWidth);
      // A swizzle gives 0 for the index 0x80, which widens the byte.
      store<u16>(entry + 2 * lane, <u16>(0x8000 + <usize>source - first), 16);
      store<i16>(entry + 2 * lane, weightOf(source - Math.floor(source)), 32);
    }
  }
  const cover = i16x8.splat(weightOf(opacity));
  for (let y: usize = 0; y < height; y++, to += stride) {
    const source = sourceOf(y, top, down, fromHeight);
    const upper = from + <usize>source * fromStride;
    const lower = <usize>source + 1 < fromHeight ? upper + fromStride : upper;
    const weight = i16x8.splat(weightOf(source - Math.floor(source)));
    for (let x: usize = 0; x < fromWidth; x += 16)
      v128.store(
        line + x,
        i8x16.narrow_i16x8_u(
          between(v128.load8x8_u(upper + x), v128.load8x8_u(lower + x), weight),
          between(v128.load8x8_u(upper + x, 8), v128.load8x8_u(lower + x, 8), weight),
        ),
      );
    const beyond = load<u64>(to + width);
    for (let x: usize = 0, entry = work; x < width; x += 8, entry += ENTRY) {
      const bytes = v128.load(load<usize>(entry));
      const picks = v128.load(entry, 16);
      let pixels = between(
        i8x16.swizzle(bytes, picks),
        i8x16.swizzle(bytes, i16x8.add(picks, i16x8.splat(1))),
        v128.load(entry, 32),
      );
      if (opacity < 1) pixels = between(v128.load8x8_u(to + x), pixels, cover);
      v128.store64_lane(to + x, i8x16.narrow_i16x8_u(pixels, pixels), 0);
    }
    store<u64>(to + width, beyond);
  }
}
