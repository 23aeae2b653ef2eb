import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

/** Echoes that cross from side to side, and grow duller. The engine sets `seconds` from the tempo. */
export const delay: Effect<'seconds' | 'feedback' | 'tone'> = effect(
  {
    seconds: parameter(0.375, 0.01, 4, 's'),
    feedback: parameter(0.35, 0, 0.9),
    tone: parameter(4000, 500, 20_000, 'Hz'),
  },
  `
    // A change of time is a cross-fade, which does not bend the echoes' pitch. Faust's sdelay would start with one
    // from no delay at all, and let the first note straight through.
    FADE = 2048;
    wanted = int(samples(seconds)) - 1;
    taps(old, new, left) = ba.if(isDue, new, old), ba.if(isDue, wanted, new), ba.if(isDue, FADE * (new > 0), max(0, left - 1))
      with { isDue = (left == 0) & (new != wanted); };
    faded(old, new, left) = _ <: de.delay(4 * HIGHEST_RATE, new), de.delay(4 * HIGHEST_RATE, old) : si.interpolate(left / FADE);
    // One frame of the delay comes after the taps, which lets the processor overlap the stages and halves their time.
    line = (taps ~ (_, _, _)), _ : faded : mem : fi.lowpass(1, audible(tone));
    crossing(back, fresh) = fresh + back * feedback : line <: (*(feedback) : line), _;
    process = + : *(0.7) : fi.highpass(1, 180) : crossing ~ _ : ro.cross(2);
  `,
);
