// AssemblyScript. A buffer is the address of `BLOCK` floats, and four of them are worked on at once.

export const BLOCK: i32 = 128;
export const BYTES: usize = 4 * BLOCK;

/** The first four values of a line that reaches `to` at the block's last frame. */
export function rampStart(from: f32, to: f32): v128 {
  return f32x4.add(f32x4.splat(from), f32x4.mul(f32x4.splat((to - from) / f32(BLOCK)), f32x4(1, 2, 3, 4)));
}

export function rampStep(from: f32, to: f32): v128 {
  return f32x4.splat((4 * (to - from)) / f32(BLOCK));
}

/** `sum + a * b`, rounded twice, so that every processor gives the same bits. */
export function plusProduct(sum: v128, a: v128, b: v128): v128 {
  return f32x4.add(sum, f32x4.mul(a, b));
}

/** A phase, at 2^32 to the turn, for four frames in a row. */
export function phasesFrom(phase: u32, step: u32): v128 {
  return i32x4.add(i32x4.splat(phase), i32x4.mul(i32x4.splat(step), i32x4(0, 1, 2, 3)));
}
