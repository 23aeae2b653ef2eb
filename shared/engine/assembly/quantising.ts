import { fixed, hashed, phasesFrom, plusProduct } from './block';

/**
 * At `start` lie so many left samples, as many right, and room for both as whole numbers from -`full` up. `dither`
 * is in last bits, and `first` is the number of the first sample, from which its noise is made.
 */
export function quantise(start: usize, frames: usize, full: f32, dither: f32, first: u32): void {
  const fulls = f32x4.splat(full);
  const most = f32x4.splat(full - 1);
  const least = f32x4.splat(-full);
  const depth = f32x4.splat(dither / 65536);
  // What is far below the last bit, as a tail that has died away, is left silent.
  const faint = fixed<f32>(1.0 / 16);
  const four = fixed<i32>(4);
  let counts = phasesFrom(first, 1);
  for (let frame: usize = 0; frame < frames; frame += 2) {
    const left = v128.load64_zero(start + 4 * frame);
    const right = v128.load64_zero(start + 4 * (frames + frame));
    const samples = f32x4.mul(v128.shuffle<f32>(left, right, 0, 4, 1, 5), fulls);
    const bits = hashed(counts);
    const noise = f32x4.convert_i32x4_s(
      i32x4.sub(i32x4.shr_u(i32x4.shl(bits, 16), 16), i32x4.shr_u(bits, 16)),
    );
    const dithered = plusProduct(samples, v128.and(noise, f32x4.gt(f32x4.abs(samples), faint)), depth);
    v128.store(
      start + 8 * (frames + frame),
      i32x4.trunc_sat_f32x4_s(f32x4.nearest(f32x4.pmax(least, f32x4.pmin(most, dithered)))),
    );
    counts = i32x4.add(counts, four);
  }
}
