import { BYTES, phasesFrom, plusProduct, rampStart, rampStep } from './block';

/** From -0.5 to 0.5. */
function turnsOf(phases: v128): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(phases), f32x4.splat(1 / f32(4294967296)));
}

/** By Taylor's series over a quarter turn, which is out by 4 in a million at most. */
function sine(turns: v128): v128 {
  const near = f32x4.sub(turns, f32x4.nearest(turns));
  const size = f32x4.abs(near);
  const folded = v128.or(f32x4.pmin(size, f32x4.sub(f32x4.splat(0.5), size)), v128.xor(near, size));
  const x = f32x4.mul(folded, f32x4.splat(2 * Mathf.PI));
  const square = f32x4.mul(x, x);
  let sum = plusProduct(f32x4.splat(-1.0 / 5040), square, f32x4.splat(1.0 / 362880));
  sum = plusProduct(f32x4.splat(1.0 / 120), square, sum);
  sum = plusProduct(f32x4.splat(-1.0 / 6), square, sum);
  return f32x4.mul(x, plusProduct(f32x4.splat(1), square, sum));
}

/** Adds a harmonic to a table of 2^bits floats, which has four more that repeat its start. */
export function addHarmonic(table: usize, bits: i32, harmonic: u32, gain: f32): void {
  const step = harmonic << (32 - bits);
  let phases = phasesFrom(0, step);
  for (let at = table; at <= table + (4 << bits); at += 16) {
    v128.store(at, plusProduct(v128.load(at), sine(turnsOf(phases)), f32x4.splat(gain)));
    phases = i32x4.add(phases, i32x4.splat(4 * step));
  }
}

/** Adds a block of such a table's wave. */
export function addWave(table: usize, bits: i32, phase: u32, step: u32, gain: f32, out: usize): void {
  const shift = 32 - bits;
  let phases = phasesFrom(phase, step);
  for (let at: usize = 0; at < BYTES; at += 16) {
    const places = i32x4.shl(i32x4.shr_u(phases, shift), 2);
    const early = i64x2(
      load<i64>(table + i32x4.extract_lane(places, 0)),
      load<i64>(table + i32x4.extract_lane(places, 1)),
    );
    const late = i64x2(
      load<i64>(table + i32x4.extract_lane(places, 2)),
      load<i64>(table + i32x4.extract_lane(places, 3)),
    );
    const before = v128.shuffle<f32>(early, late, 0, 2, 4, 6);
    const rise = f32x4.sub(v128.shuffle<f32>(early, late, 1, 3, 5, 7), before);
    const between = f32x4.convert_i32x4_s(i32x4.shr_u(i32x4.shl(phases, bits), 8));
    const value = plusProduct(before, rise, f32x4.mul(between, f32x4.splat(1 / f32(1 << 24))));
    v128.store(out + at, plusProduct(v128.load(out + at), value, f32x4.splat(gain)));
    phases = i32x4.add(phases, i32x4.splat(4 * step));
  }
}

/** A sine whose phase is pushed by another, by an index in radians that moves from `first` to `last`. */
export function modulate(
  phase: u32,
  step: u32,
  pushPhase: u32,
  pushStep: u32,
  first: f32,
  last: f32,
  out: usize,
): void {
  const turn: f32 = 2 * Mathf.PI;
  const indexStep = rampStep(first / turn, last / turn);
  let index = rampStart(first / turn, last / turn);
  let phases = phasesFrom(phase, step);
  let pushes = phasesFrom(pushPhase, pushStep);
  for (let at: usize = 0; at < BYTES; at += 16) {
    v128.store(out + at, sine(plusProduct(turnsOf(phases), index, sine(turnsOf(pushes)))));
    phases = i32x4.add(phases, i32x4.splat(4 * step));
    pushes = i32x4.add(pushes, i32x4.splat(4 * pushStep));
    index = f32x4.add(index, indexStep);
  }
}

/** White noise from -1 to 1. Each sample is a hash of its number, so any stretch can be made by itself. */
export function addNoise(first: u32, gain: f32, out: usize): void {
  let counts = phasesFrom(first, 1);
  for (let at: usize = 0; at < BYTES; at += 16) {
    let bits = i32x4.mul(counts, i32x4.splat(0x9e3779b1));
    bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 16)), i32x4.splat(0x85ebca6b));
    bits = i32x4.mul(v128.xor(bits, i32x4.shr_u(bits, 13)), i32x4.splat(0xc2b2ae35));
    v128.store(out + at, plusProduct(v128.load(out + at), turnsOf(bits), f32x4.splat(2 * gain)));
    counts = i32x4.add(counts, i32x4.splat(4));
  }
}
