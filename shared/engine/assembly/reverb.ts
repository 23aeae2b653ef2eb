import { BLOCK, BYTES, fixed, flushed, plusProduct, TINY } from './block';

// Eight delay lines that feed each other, after Fons Adriaensen's Zita. Every line is longer than a block, so four
// frames can be worked on at once, which makes it several times as quick as the same network from Faust.

const PATHS = 8;
/** In seconds, in a hall: each path's whole length, and that of the all-pass within it. */
const LENGTHS = memory.data<f32>([
  0.153129, 0.210389, 0.127837, 0.256891, 0.174713, 0.192303, 0.125, 0.219991,
]);
const INNER = memory.data<f32>([
  0.020346, 0.024421, 0.031604, 0.027333, 0.022904, 0.029291, 0.013458, 0.019123,
]);
/** All-passes that smear the input, two a side. */
const SMEARS = memory.data<f32>([0.0071, 0.0113, 0.0083, 0.0127]);
/** The first reflections, four a side: when, and how strong. The two inputs take turns. */
const WALL_TIMES = memory.data<f32>([0.019, 0.031, 0.071, 0.053, 0.023, 0.037, 0.079, 0.047]);
const WALL_GAINS = memory.data<f32>([0.8, -0.7, 0.4, 0.5, 0.8, 0.7, 0.4, -0.5]);

/** Each line is a ring, and then a copy of its first block, so that any block of it can be read in a row. */
const RING: i32 = 16384;
const LINE: usize = 4 * RING + BYTES;
const WORK: usize = memory.data((PATHS + 2) * 4 * BLOCK, 16);

// The state: the place in the rings, each path's damping filter, and then the lines.
const FILTERS: usize = 16;
const LINES: usize = FILTERS + 4 * PATHS;
const PATH = 0;
const ALLPASS = 8;
const SMEAR = 16;
const INPUT = 20;

function lineAt(state: usize, index: i32, frames: i32): usize {
  return state + LINES + usize(index) * LINE + 4 * usize((load<i32>(state) - frames) & (RING - 1));
}

function write(state: usize, index: i32, buffer: usize): void {
  const to = lineAt(state, index, 0);
  const tiny = fixed<f32>(TINY);
  for (let at: usize = 0; at < BYTES; at += 16) {
    v128.store(to + at, flushed(v128.load(buffer + at), tiny));
  }
  if (load<i32>(state) === 0) memory.copy(to + 4 * RING, to, BYTES);
}

function framesOf(table: usize, index: i32, scale: f32): i32 {
  return max(BLOCK, i32(load<f32>(table + 4 * index) * scale));
}

function allpass(state: usize, index: i32, frames: i32, gain: f32, buffer: usize): void {
  const from = lineAt(state, index, frames);
  const gains = fixed<f32>(gain);
  const to = lineAt(state, index, 0);
  const tiny = fixed<f32>(TINY);
  for (let at: usize = 0; at < BYTES; at += 16) {
    const old = v128.load(from + at);
    const inner = f32x4.sub(v128.load(buffer + at), f32x4.mul(old, gains));
    v128.store(to + at, flushed(inner, tiny));
    v128.store(buffer + at, plusProduct(old, inner, gains));
  }
  if (load<i32>(state) === 0) memory.copy(to + 4 * RING, to, BYTES);
}

/** A one-pole low-pass of `from`, times a gain, plus `input` times a sign. */
function damp(filter: usize, pole: f32, gain: f32, from: usize, input: usize, sign: f32, to: usize): void {
  const none = fixed<f32>(0);
  const fed = f32x4.splat(gain * (1 - pole));
  const poles = f32x4.splat(pole);
  const squares = f32x4.mul(poles, poles);
  const signs = fixed<f32>(sign);
  const square = pole * pole;
  const fading = f32x4(pole, square, square * pole, square * square);
  let last = v128.load32_splat(filter);
  for (let at: usize = 0; at < BYTES; at += 16) {
    let sum = f32x4.mul(v128.load(from + at), fed);
    sum = plusProduct(sum, v128.shuffle<f32>(none, sum, 3, 4, 5, 6), poles);
    sum = plusProduct(sum, v128.shuffle<f32>(none, sum, 2, 3, 4, 5), squares);
    sum = plusProduct(sum, last, fading);
    last = v128.shuffle<f32>(sum, sum, 3, 3, 3, 3);
    v128.store(to + at, plusProduct(sum, v128.load(input + at), signs));
  }
  const kept = f32x4.extract_lane(last, 0);
  store<f32>(filter, abs(kept) > TINY ? kept : 0);
}

/** Mixes every path into every other, by a Hadamard matrix. */
function scatter(): void {
  for (let span: usize = BYTES; span < usize(PATHS) * BYTES; span *= 2)
    for (let start = WORK; start < WORK + usize(PATHS) * BYTES; start += 2 * span)
      for (let at = start; at < start + span; at += 16) {
        const a = v128.load(at);
        const b = v128.load(at + span);
        v128.store(at, f32x4.add(a, b));
        v128.store(at + span, f32x4.sub(a, b));
      }
}

export function reverbBytes(): usize {
  return LINES + usize(INPUT + 2) * LINE;
}

/**
 * Turns a stereo buffer into its reverberation. `size` is 1 for a hall, and `walls` is the gain of the first
 * reflections. Sound at `damping` hertz dies in half the `decay`. Times are in seconds.
 */
export function reverb(
  state: usize,
  buffer: usize,
  rate: f32,
  size: f32,
  walls: f32,
  decay: f32,
  preDelay: f32,
  damping: f32,
): void {
  const inputs = WORK + usize(PATHS) * BYTES;
  for (let side = 0; side < 2; side++) {
    const input = inputs + usize(side) * BYTES;
    write(state, INPUT + side, buffer + usize(side) * BYTES);
    memory.copy(input, lineAt(state, INPUT + side, i32(preDelay * rate)), BYTES);
    for (let at = 2 * side; at < 2 * side + 2; at++)
      allpass(state, SMEAR + at, framesOf(SMEARS, at, rate), 0.6, input);
  }

  const turn: f32 = 1 - Mathf.cos(2 * Mathf.PI * min<f32>(0.45, damping / rate));
  for (let path = 0; path < PATHS; path++) {
    const inner = framesOf(INNER, path, size * rate);
    const whole = framesOf(LENGTHS, path, size * rate);
    const gain = Mathf.exp((-6.9078 * f32(whole)) / (rate * decay));
    // The pole at which the filter takes as much again from sound at that pitch.
    const half: f32 = 1 + (gain * gain * turn) / (1 - gain * gain);
    const pole = half - Mathf.sqrt(half * half - 1);
    const work = WORK + usize(path) * BYTES;
    const from = lineAt(state, PATH + path, whole - inner);
    damp(
      state + FILTERS + 4 * path,
      pole,
      gain / Mathf.sqrt(8),
      from,
      inputs + usize(path >> 2) * BYTES,
      path & 2 ? -1 : 1,
      work,
    );
    allpass(state, ALLPASS + path, inner, path & 1 ? -0.6 : 0.6, work);
  }
  scatter();
  for (let path = 0; path < PATHS; path++) write(state, PATH + path, WORK + usize(path) * BYTES);

  // A longer decay gathers more sound, and is turned down by most of that.
  const late = f32x4.splat(0.2 / Mathf.pow(decay / size, 0.35));
  for (let at: usize = 0; at < BYTES; at += 16) {
    const a = v128.load(WORK + BYTES + at);
    const b = v128.load(WORK + 2 * BYTES + at);
    v128.store(buffer + at, f32x4.mul(f32x4.add(a, b), late));
    v128.store(buffer + BYTES + at, f32x4.mul(f32x4.sub(a, b), late));
  }
  for (let wall = 0; wall < 8; wall++) {
    const side = wall >> 2;
    const from = lineAt(state, INPUT + ((side + wall) & 1), framesOf(WALL_TIMES, wall, size * rate));
    const gain = f32x4.splat(walls * load<f32>(WALL_GAINS + 4 * wall));
    const to = buffer + usize(side) * BYTES;
    for (let at: usize = 0; at < BYTES; at += 16)
      v128.store(to + at, plusProduct(v128.load(to + at), v128.load(from + at), gain));
  }
  store<i32>(state, (load<i32>(state) + BLOCK) & (RING - 1));
}
