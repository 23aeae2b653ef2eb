import { BYTES, phasesFrom, plusProduct } from './block';

const ONE: f64 = 4294967296;

/** The cubic through four samples, between the middle two. */
function hermite(a: v128, b: v128, c: v128, d: v128, t: v128): v128 {
  const half = f32x4.splat(0.5);
  const slope = f32x4.mul(f32x4.sub(c, a), half);
  const fall = f32x4.sub(b, c);
  const both = f32x4.add(slope, fall);
  const third = plusProduct(f32x4.add(both, fall), f32x4.sub(d, b), half);
  const second = f32x4.sub(f32x4.mul(third, t), f32x4.add(both, third));
  return plusProduct(b, plusProduct(slope, second, t), t);
}

/** Four samples in a row, taken round the loop or silent past the end. */
function tapsNearEnd(data: usize, index: i32, end: i32, loop: i32): i64 {
  let taps: i64 = 0;
  for (let tap = 0; tap < 4; tap++) {
    let at = index + tap;
    if (at >= end && loop > 0) at = end - loop + ((at - end) % loop);
    if (at >= 0 && at < end) taps |= i64(load<u16>(data + 2 * at)) << (16 * tap);
  }
  return taps;
}

/**
 * Reads a block of 16-bit samples from `position`, `step` apart. On reaching `end` it goes back by `loop` samples,
 * unless that is 0.
 */
export function readSample(data: usize, position: f64, step: f64, end: i32, loop: i32, out: usize): void {
  const stride = i64(step * ONE);
  let place = i64(position * ONE);
  for (let at: usize = 0; at < BYTES; at += 16) {
    if (loop > 0) while (i32(place >> 32) >= end) place -= i64(loop) << 32;
    const i = i32(place >> 32);
    const j = i32((place + stride) >> 32);
    const k = i32((place + 2 * stride) >> 32);
    const l = i32((place + 3 * stride) >> 32);
    let early: v128;
    let late: v128;
    if (i >= 0 && l + 4 <= end) {
      early = i64x2(load<i64>(data + 2 * i), load<i64>(data + 2 * j));
      late = i64x2(load<i64>(data + 2 * k), load<i64>(data + 2 * l));
    } else {
      early = i64x2(tapsNearEnd(data, i, end, loop), tapsNearEnd(data, j, end, loop));
      late = i64x2(tapsNearEnd(data, k, end, loop), tapsNearEnd(data, l, end, loop));
    }
    // Each lane of 32 bits holds two taps of one frame.
    const ab = v128.shuffle<i32>(early, late, 0, 2, 4, 6);
    const cd = v128.shuffle<i32>(early, late, 1, 3, 5, 7);
    const between = f32x4.convert_i32x4_s(i32x4.shr_u(phasesFrom(u32(place), u32(stride)), 8));
    v128.store(
      out + at,
      hermite(
        f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(ab, 16), 16)),
        f32x4.convert_i32x4_s(i32x4.shr_s(ab, 16)),
        f32x4.convert_i32x4_s(i32x4.shr_s(i32x4.shl(cd, 16), 16)),
        f32x4.convert_i32x4_s(i32x4.shr_s(cd, 16)),
        f32x4.mul(between, f32x4.splat(1 / f32(1 << 24))),
      ),
    );
    place += 4 * stride;
  }
}
