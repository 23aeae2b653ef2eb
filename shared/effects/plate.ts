import { effect, type Effect } from './effect.ts';

/**
 * The reverb and chorus of a track with no production: the left input is the send to one, and the right to the
 * other. The reverb is Jon Dattorro's plate. Saved tracks depend on every figure, and a test holds them to the
 * General MIDI synthesizer's.
 */
export const plate: Effect<never> = effect(
  {},
  `
    length(seconds) = int(samples(seconds) + 0.5);
    after(frames) = de.delay(8192, frames);
    decay = 0.45307;
    // Its inner signal, then its output. The loop itself delays by one frame.
    allpass(line, gain, x) = inner, gain * inner + line(inner') with { inner = (x - gain * (_ : line)) ~ _; };
    diffuse(seconds, gain) = allpass(after(length(seconds) - 2), gain) : !, _;
    swaying(seconds, turn) = de.fdelay3(2048, length(seconds) - 2 - samples(0.0007) * (1 + wave(0.5, turn)));
    half(first, turn, line, second, x) = a, (a : after(length(line) - 1) : si.smooth(0.1) : *(decay) : allpass(after(length(second) - 2), 0.69))
      with { a = allpass(swaying(first, turn), -0.67, x) : !, _; };
    back(seconds) = after(length(seconds) - 2) : *(decay);
    tank(c, f, x) = half(0.022579886, 0.5, 0.149625349, 0.060481839, x + back(0.106280031, f)),
      half(0.030509727, 0.25, 0.141695508, 0.089244313, x + back(0.1249958, c));
    tap(line, early) = after(length(line) - 1 - length(early));
    taps(a, b, c, d, e, f) =
      tap(0.141695508, 0.008937872, d) + tap(0.141695508, 0.099929438, d) - tap(0.089244313, 0.064278754, e)
        + tap(0.106280031, 0.067067639, f) - tap(0.149625349, 0.066866033, a) - tap(0.060481839, 0.006283391, b)
        - tap(0.1249958, 0.035818689, c),
      tap(0.149625349, 0.011861161, a) + tap(0.149625349, 0.121870905, a) - tap(0.060481839, 0.041262054, b)
        + tap(0.1249958, 0.08981553, c) - tap(0.141695508, 0.070931756, d) - tap(0.089244313, 0.011256342, e)
        - tap(0.106280031, 0.004065724, f);
    reverb = si.smooth(0.3) : diffuse(0.004771345, 0.75) : diffuse(0.003595309, 0.75)
      : diffuse(0.012734787, 0.625) : diffuse(0.009307483, 0.625)
      : tank ~ (!, !, _, !, !, _) : taps : both(*(0.18551));
    copy(turn) = (+ : de.fdelay(1024, samples(0.017618 + 0.00187 * triangle(0.366, turn)) - 1)) ~ *(0.061) : mem : *(0.65512);
    process = reverb, (_ <: copy(0.5), copy(0)) :> _, _;
  `,
);
