import { BYTES, plusProduct, rampStart, rampStep } from './block';

// A loop is quicker than `memory.fill` or `memory.copy`, which call out of WebAssembly.

export function clear(buffer: usize, count: usize): void {
  for (let at: usize = 0; at < count * BYTES; at += 16) v128.store(buffer + at, f32x4.splat(0));
}

export function copy(from: usize, to: usize, count: usize): void {
  for (let at: usize = 0; at < count * BYTES; at += 16) v128.store(to + at, v128.load(from + at));
}

/** Takes the first block of each of `count` channels that are two blocks long, and moves the second up. */
export function takeBlocks(from: usize, to: usize, count: usize): void {
  for (let channel: usize = 0; channel < count; channel++) {
    const first = from + 2 * channel * BYTES;
    copy(first, to + channel * BYTES, 1);
    copy(first + BYTES, first, 1);
    clear(first + BYTES, 1);
  }
}

/** Adds one buffer to another, at a gain that moves from `first` to `last`. */
export function add(from: usize, to: usize, first: f32, last: f32): void {
  if (first === 0 && last === 0) return;
  const step = rampStep(first, last);
  let gain = rampStart(first, last);
  for (let at: usize = 0; at < BYTES; at += 16) {
    v128.store(to + at, plusProduct(v128.load(to + at), v128.load(from + at), gain));
    gain = f32x4.add(gain, step);
  }
}

/** The same, in place of what was there. */
export function scale(from: usize, to: usize, first: f32, last: f32): void {
  const step = rampStep(first, last);
  let gain = rampStart(first, last);
  for (let at: usize = 0; at < BYTES; at += 16) {
    v128.store(to + at, f32x4.mul(v128.load(from + at), gain));
    gain = f32x4.add(gain, step);
  }
}

/** Of `count` buffers in a row. */
export function peak(buffer: usize, count: usize): f32 {
  let most = f32x4.splat(0);
  for (let at: usize = 0; at < count * BYTES; at += 16)
    most = f32x4.pmax(most, f32x4.abs(v128.load(buffer + at)));
  return max(
    max(f32x4.extract_lane(most, 0), f32x4.extract_lane(most, 1)),
    max(f32x4.extract_lane(most, 2), f32x4.extract_lane(most, 3)),
  );
}
