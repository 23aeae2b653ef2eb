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

const SLOT: usize = memory.data(16, 16);

/**
 * A value in all four lanes, for use within a loop. V8 builds a constant vector afresh at each use, in four
 * instructions. One that has been through memory stays in a register.
 */
export function fixed<T>(value: T): v128 {
  store<T>(SLOT, value);
  return v128.load32_splat(SLOT);
}

/** Two pairs of floats, or two runs of four 16-bit samples. */
export function pairAt(first: usize, second: usize): v128 {
  return v128.load64_lane(second, v128.load64_zero(first), 1);
}

/** Numbers near the smallest that a float holds are very slow, so whatever feeds back has this added and taken away. */
export const TINY: f32 = 1e-9;

export function flushed(values: v128, tiny: v128): v128 {
  return f32x4.sub(f32x4.add(values, tiny), tiny);
}

/** Random bits for four whole numbers, so that any stretch of noise can be made by itself. */
export function hashed(counts: v128): v128 {
  let bits = i32x4.mul(counts, i32x4.splat(0x9e3779b1));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 16)), i32x4.splat(0x85ebca6b));
  bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), i32x4.splat(0xc2b2ae35));
  return v128.xor(bits, i32x4.shr_u(bits, 16));
}
