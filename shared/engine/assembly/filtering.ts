import { BLOCK, BYTES, fixed, flushed, plusProduct, TINY } from './block';

/** For each of four frames: the output, and the two states after it. */
const RESPONSES: usize = memory.data(4 * 48, 16);

/**
 * Runs the filter for four frames on three cases at once: an impulse, the first state alone, and the second alone.
 * The filter is linear, so any four frames are a sum of those.
 */
function respond(g: f32, damping: f32, low: f32, band: f32): void {
  const scale: f32 = 1 / (1 + g * (g + damping));
  let input = f32x4(1, 0, 0, 0);
  let first = f32x4(0, 1, 0, 0);
  let second = f32x4(0, 0, 1, 0);
  for (let at = RESPONSES; at < RESPONSES + 4 * 48; at += 48) {
    const passed = f32x4.mul(
      plusProduct(first, f32x4.sub(input, second), f32x4.splat(g)),
      f32x4.splat(scale),
    );
    const lows = plusProduct(second, passed, f32x4.splat(g));
    first = f32x4.sub(f32x4.add(passed, passed), first);
    second = f32x4.sub(f32x4.add(lows, lows), second);
    v128.store(at, plusProduct(f32x4.mul(lows, f32x4.splat(low)), passed, f32x4.splat(band)));
    v128.store(at + 16, first);
    v128.store(at + 32, second);
    input = f32x4.splat(0);
  }
}

function outputsOf(cause: usize): v128 {
  const at = RESPONSES + 4 * cause;
  return f32x4(load<f32>(at), load<f32>(at + 48), load<f32>(at + 96), load<f32>(at + 144));
}

function statesOf(cause: usize, frame: usize): v128 {
  const at = RESPONSES + 48 * frame + 4 * cause;
  return f32x4(load<f32>(at + 16), load<f32>(at + 32), 0, 0);
}

function run(state: usize, start: usize, end: usize): void {
  const none = f32x4.splat(0);
  const out0 = outputsOf(0);
  const out1 = v128.shuffle<f32>(none, out0, 0, 4, 5, 6);
  const out2 = v128.shuffle<f32>(none, out0, 0, 0, 4, 5);
  const out3 = v128.shuffle<f32>(none, out0, 0, 0, 0, 4);
  const outFirst = outputsOf(1);
  const outSecond = outputsOf(2);
  const next0 = statesOf(0, 3);
  const next1 = statesOf(0, 2);
  const next2 = statesOf(0, 1);
  const next3 = statesOf(0, 0);
  const nextFirst = statesOf(1, 3);
  const nextSecond = statesOf(2, 3);
  let states = v128.load64_zero(state);
  for (let at = start; at < end; at += 16) {
    const x0 = v128.load32_splat(at);
    const x1 = v128.load32_splat(at + 4);
    const x2 = v128.load32_splat(at + 8);
    const x3 = v128.load32_splat(at + 12);
    const first = v128.shuffle<f32>(states, states, 0, 0, 0, 0);
    const second = v128.shuffle<f32>(states, states, 1, 1, 1, 1);
    const out = plusProduct(plusProduct(plusProduct(f32x4.mul(x0, out0), x1, out1), x2, out2), x3, out3);
    v128.store(at, plusProduct(plusProduct(out, first, outFirst), second, outSecond));
    const fed = plusProduct(plusProduct(plusProduct(f32x4.mul(x0, next0), x1, next1), x2, next2), x3, next3);
    states = f32x4.add(fed, plusProduct(f32x4.mul(first, nextFirst), second, nextSecond));
  }
  v128.store64_lane(state, flushed(states, f32x4.splat(TINY)), 0);
}

/**
 * A voice's two-pole state-variable filter, in place, four frames at a time. Its cutoff moves from `first` to
 * `last`, each the tangent of half its angle a frame. `low` and `band` are the gains of its two outputs.
 */
export function filter(
  state: usize,
  buffer: usize,
  first: f32,
  last: f32,
  q: f32,
  low: f32,
  band: f32,
): void {
  const steps: usize = abs(last - first) > 0.01 * first ? 4 : 1;
  for (let step: usize = 0; step < steps; step++) {
    respond(first + ((last - first) * f32(step + 1)) / f32(steps), 1 / q, low, band);
    run(state, buffer + (step * BYTES) / steps, buffer + ((step + 1) * BYTES) / steps);
  }
}

/**
 * A free string, which rings with whatever in `from` shares its partials, and is added to `to`. `line` holds its
 * last `length` samples, which are more than its `period`. The period is longer than a block.
 */
export function ring(line: usize, length: i32, period: f32, feedback: f32, from: usize, to: usize): void {
  const whole = i32(period);
  const older = f32x4.splat(feedback * (period - f32(whole)));
  const newer = f32x4.splat(feedback * (1 - period + f32(whole)));
  const tiny = fixed<f32>(TINY);
  memory.copy(line, line + BYTES, 4 * (length - BLOCK));
  const now = line + 4 * (length - BLOCK);
  const then = now - 4 * whole;
  for (let at: usize = 0; at < BYTES; at += 16) {
    const echo = plusProduct(f32x4.mul(v128.load(then + at), newer), v128.load(then + at - 4), older);
    const next = f32x4.add(echo, v128.load(from + at));
    v128.store(now + at, flushed(next, tiny));
    v128.store(to + at, f32x4.add(v128.load(to + at), echo));
  }
}
