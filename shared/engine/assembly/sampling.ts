import { BLOCK, BYTES, fixed, pairAt, phasesFrom, plusProduct } from './block';

const ONE: f64 = 4294967296;

/** The cubic through four samples, between the middle two. */
function hermite(a: v128, b: v128, c: v128, d: v128, t: v128, half: v128): v128 {
  const slope = f32x4.mul(f32x4.sub(c, a), half);
  const fall = f32x4.sub(b, c);
  const both = f32x4.add(slope, fall);
  const third = plusProduct(f32x4.add(both, fall), f32x4.sub(d, b), half);
  const second = f32x4.sub(f32x4.mul(third, t), f32x4.add(both, third));
  return plusProduct(b, plusProduct(slope, second, t), t);
}

/** The first two taps of each of four frames are in the 32-bit lanes of one vector, and the last two in another. */
function interpolate(early: v128, late: v128, fractions: v128, unit: v128, half: v128): v128 {
  const ab = v128.shuffle<i32>(early, late, 0, 2, 4, 6);
  const cd = v128.shuffle<i32>(early, late, 1, 3, 5, 7);
  return hermite(
    f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(ab, 16), 16)),
    f32x4.convert_i32x4_s(i32x4.shr_s(ab, 16)),
    f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(cd, 16), 16)),
    f32x4.convert_i32x4_s(i32x4.shr_s(cd, 16)),
    f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(fractions, 8)), unit),
    half,
  );
}

/** Room for four taps of each frame of a block. */
const TAPS: usize = memory.data(8 * BLOCK, 16);

/** Gathers the taps of a block that is near an end: round the loop, or silent beyond the sample. */
function gatherNearEnd(data: usize, start: i64, stride: i64, end: i32, loop: i32): void {
  let place = start;
  for (let to = TAPS; to < TAPS + 8 * BLOCK; to += 8, place += stride) {
    if (loop > 0) while (i32(place >> 32) >= end) place -= i64(loop) << 32;
    const index = i32(place >> 32);
    if (index >= 0 && index + 4 <= end) store<i64>(to, load<i64>(data + 2 * index));
    else
      for (let tap = 0; tap < 4; tap++) {
        let at = index + tap;
        if (at >= end && loop > 0) at = end - loop + ((at - end) % loop);
        store<i16>(to + 2 * tap, at >= 0 && at < end ? load<i16>(data + 2 * at) : 0);
      }
  }
}

/**
 * Reads a block of 16-bit samples from `position`, `step` apart. On reaching `end` it goes back by `loop` samples,
 * unless that is 0.
 */
export function readSample(data: usize, position: f64, step: f64, end: i32, loop: i32, out: usize): void {
  let stride = i64(step * ONE);
  let place = i64(position * ONE);
  let fractions = phasesFrom(u32(place), u32(stride));
  const advance = i32x4.splat(4 * u32(stride));
  let from = data;
  if (place < 0 || i32((place + BLOCK * stride) >> 32) + 4 > end) {
    gatherNearEnd(data, place, stride, end, loop);
    from = TAPS;
    place = 0;
    stride = i64(4) << 32;
  }
  const unit = fixed<f32>(1 / f32(1 << 24));
  const half = fixed<f32>(0.5);
  for (let at = out; at < out + BYTES; at += 16) {
    const early = pairAt(from + 2 * usize(place >> 32), from + 2 * usize((place + stride) >> 32));
    place += 2 * stride;
    const late = pairAt(from + 2 * usize(place >> 32), from + 2 * usize((place + stride) >> 32));
    place += 2 * stride;
    v128.store(at, interpolate(early, late, fractions, unit, half));
    fractions = i32x4.add(fractions, advance);
  }
}
