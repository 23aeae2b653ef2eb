import { times } from '../../shared/arithmetic.ts';
import { RATE } from './rendering.ts';

export const decibels = (power: number) => 10 * Math.log10(power + 1e-30);
export const hertzOf = (pitch: number) => 440 * 2 ** ((pitch - 69) / 12);

export function powerOf(samples: Float32Array) {
  let sum = 0;
  for (let i = 0; i < samples.length; i++) sum += samples[i] ** 2;
  return sum / samples.length;
}

/** The DC in a sound. The window keeps the part of a cycle at either end from counting. */
export function offsetOf(samples: Float32Array) {
  const sum = samples.reduce(
    (total, sample, at) => total + sample * Math.sin((Math.PI * at) / samples.length) ** 2,
    0,
  );
  return Math.abs((2 * sum) / samples.length);
}

function transform(real: Float64Array, imaginary: Float64Array) {
  const size = real.length;
  for (let i = 1, j = 0; i < size; i++) {
    let bit = size >> 1;
    for (; j & bit; bit >>= 1) j ^= bit;
    j ^= bit;
    if (i < j) [real[i], real[j]] = [real[j], real[i]];
  }
  for (let half = 1; half < size; half *= 2)
    for (let k = 0; k < half; k++) {
      const c = Math.cos((Math.PI * k) / half);
      const s = -Math.sin((Math.PI * k) / half);
      for (let a = k; a < size; a += 2 * half) {
        const x = real[a + half] * c - imaginary[a + half] * s;
        const y = real[a + half] * s + imaginary[a + half] * c;
        real[a + half] = real[a] - x;
        imaginary[a + half] = imaginary[a] - y;
        real[a] += x;
        imaginary[a] += y;
      }
    }
}

/** The power in each bin, under a Blackman-Harris window, whose leakage is 92 dB down beyond four bins. */
export function spectrumOf(samples: Float32Array, isWindowed = true) {
  const size = 2 ** Math.ceil(Math.log2(samples.length));
  const [real, imaginary] = [new Float64Array(size), new Float64Array(size)];
  for (let i = 0; i < samples.length; i++) {
    const turn = (2 * Math.PI * i) / samples.length;
    real[i] =
      samples[i] *
      (isWindowed
        ? 0.35875 - 0.48829 * Math.cos(turn) + 0.14128 * Math.cos(2 * turn) - 0.01168 * Math.cos(3 * turn)
        : 1);
  }
  transform(real, imaginary);
  const powers = real.subarray(0, size / 2).map((value, bin) => value ** 2 + imaginary[bin] ** 2);
  const step = RATE / size;
  const within = (low: number, high: number) =>
    powers.subarray(Math.ceil(low / step), Math.ceil(high / step));
  return {
    powers,
    step,
    band: (low: number, high: number) => within(low, high).reduce((sum, power) => sum + power, 0),
  };
}

/** How many cents the strongest partial within a semitone of a frequency is above it. */
export function centsFrom(hertz: number, samples: Float32Array) {
  const { powers, step } = spectrumOf(samples);
  let top = Math.round(hertz / step);
  for (let bin = Math.floor(hertz / 1.06 / step); bin < (1.06 * hertz) / step; bin++)
    if (powers[bin] > powers[top]) top = bin;
  const [a, b, c] = [-1, 0, 1].map((side) => Math.log(powers[top + side]));
  return 1200 * Math.log2(((top + (a - c) / (2 * (a - 2 * b + c))) * step) / hertz);
}

/** The level of both sides together in each octave from 31 Hz to 16 kHz. */
export function octavesOf({ left, right }: { left: Float32Array; right: Float32Array }) {
  const sides = [left, right].map((samples) => spectrumOf(samples, false));
  return times(10, (octave) => {
    const centre = 31.25 * 2 ** octave;
    return decibels(
      sides.reduce((sum, { band }) => sum + band(centre * Math.SQRT1_2, centre * Math.SQRT2), 0),
    );
  });
}

/** The sharpest corner in a wave. A click is one far sharper than the sound's own. */
export function sharpestCorner(samples: Float32Array) {
  let most = 0;
  for (let i = 2; i < samples.length; i++)
    most = Math.max(most, Math.abs(samples[i] - 2 * samples[i - 1] + samples[i - 2]));
  return most;
}
