import type { NoiseSource, RegisterSource, ToneSource } from '../../instruments/zone.ts';
import type { Hertz, Seconds } from '../../units.ts';
import { FULL_SCALE, toWholeNumbers } from './recorded-sample.ts';
import type { Sample } from './sample-store.ts';

/** Between the hands of a clap. */
const BURST: Seconds = 0.0105;
const NOISE_LEVEL = 0.22;

type Next = (time: Seconds) => number;

function tone({ tone: [from, to], fall, drive }: ToneSource): Next {
  return (time) => {
    const sine = Math.sin(2 * Math.PI * (to * time + (from - to) * fall * (1 - Math.exp(-time / fall))));
    return drive ? Math.tanh(drive * sine) / Math.tanh(drive) : sine;
  };
}

function noise({ noise: centre, q, bursts = 0 }: NoiseSource, rate: Hertz): Next {
  const g = Math.tan(Math.PI * Math.min(0.45, centre / rate));
  const scale = 1 / (1 + g * (g + 1 / q));
  // To the same power, whatever the band.
  const gain = NOISE_LEVEL * Math.sqrt(3 / (g * q * scale));
  let [bits, first, second] = [Math.imul(centre, 0x9e3779b1) | 1, 0, 0];
  return (time) => {
    bits ^= bits << 13;
    bits ^= bits >>> 17;
    bits ^= bits << 5;
    const band = (first + g * (bits / 2 ** 31 - second)) * scale;
    first = 2 * band - first;
    second += 2 * g * band;
    return gain * band * (time < bursts * BURST ? Math.exp((-3 * (time % BURST)) / BURST) : 1);
  };
}

function register({ register: clock, isShort }: RegisterSource, rate: Hertz): Next {
  let [bits, owed, before, out] = [0x2a51, 0, 0, 0];
  return () => {
    // The mean over the frame, since the register may be stepped many times in one.
    let mean = 0;
    for (let left = 1; left > 0;) {
      if (owed <= 0) {
        bits = (bits >> 1) | (((bits ^ (bits >> (isShort ? 6 : 1))) & 1) << 14);
        owed += rate / clock;
      }
      const span = Math.min(left, owed);
      mean += span * ((bits & 1) - 0.5);
      left -= span;
      owed -= span;
    }
    // The console's own high-pass.
    out = (1 - 1500 / rate) * out + mean - before;
    before = mean;
    return out;
  };
}

/** A drum's sound from its recipe, at an even level. Its zone gives it an envelope. */
export function madeSample(
  source: ToneSource | NoiseSource | RegisterSource,
  seconds: Seconds,
  rate: Hertz,
): Sample {
  const next =
    'tone' in source ? tone(source) : 'noise' in source ? noise(source, rate) : register(source, rate);
  const samples = new Float32Array(Math.ceil(seconds * rate));
  for (let at = 0; at < samples.length; at++) samples[at] = next(at / rate);
  return { channels: [toWholeNumbers(samples)], gains: [1 / FULL_SCALE], rate };
}
