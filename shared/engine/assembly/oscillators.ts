import { BYTES, fixed, hashed, pairAt, phasesFrom, plusProduct, rampStart, rampStep } from './block';

/** Of the polynomial for a sine, each in four lanes. They are read from memory for the reason that `fixed` gives. */
const TERMS: usize = memory.data(6 * 16, 16);

function setTerms(): void {
  v128.store(TERMS, f32x4.splat(1 / f32(4294967296)));
  v128.store(TERMS + 16, f32x4.splat(0.25));
  v128.store(TERMS + 32, f32x4.splat(6.28316404));
  v128.store(TERMS + 48, f32x4.splat(-41.3371424));
  v128.store(TERMS + 64, f32x4.splat(81.3407689));
  v128.store(TERMS + 80, f32x4.splat(-70.9934333));
}
setTerms();

/** From -0.5 to 0.5. */
function turnsOf(phases: v128): v128 {
  return f32x4.mul(f32x4.convert_i32x4_s(phases), v128.load(TERMS));
}

/** By the closest polynomial of the seventh degree over a quarter turn, which is out by less than a millionth. */
function sine(turns: v128): v128 {
  const quarter = v128.load(TERMS + 16);
  const fromTop = f32x4.sub(turns, quarter);
  const x = f32x4.sub(quarter, f32x4.abs(f32x4.sub(fromTop, f32x4.nearest(fromTop))));
  const square = f32x4.mul(x, x);
  const sum = plusProduct(v128.load(TERMS + 64), square, v128.load(TERMS + 80));
  return f32x4.mul(
    x,
    plusProduct(v128.load(TERMS + 32), square, plusProduct(v128.load(TERMS + 48), square, sum)),
  );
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
  const unit = fixed<f32>(1 / f32(1 << 24));
  const gains = f32x4.splat(gain);
  // What is left of each phase below the table's index.
  const advance = i32x4.splat((4 * step) << bits);
  let fractions = phasesFrom(phase << bits, step << bits);
  let now = phase;
  for (let at = out; at < out + BYTES; at += 16) {
    const early = pairAt(table + 4 * (now >> shift), table + 4 * ((now + step) >> shift));
    now += 2 * step;
    const late = pairAt(table + 4 * (now >> shift), table + 4 * ((now + step) >> shift));
    now += 2 * step;
    const before = v128.shuffle<f32>(early, late, 0, 2, 4, 6);
    const rise = f32x4.sub(v128.shuffle<f32>(early, late, 1, 3, 5, 7), before);
    const between = f32x4.mul(f32x4.convert_i32x4_s(i32x4.shr_u(fractions, 8)), unit);
    v128.store(at, plusProduct(v128.load(at), plusProduct(before, rise, between), gains));
    fractions = i32x4.add(fractions, advance);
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

/** White noise from -1 to 1. `first` is the number of its first sample. */
export function addNoise(first: u32, gain: f32, out: usize): void {
  let counts = phasesFrom(first, 1);
  for (let at: usize = 0; at < BYTES; at += 16) {
    v128.store(out + at, plusProduct(v128.load(out + at), turnsOf(hashed(counts)), f32x4.splat(2 * gain)));
    counts = i32x4.add(counts, i32x4.splat(4));
  }
}
