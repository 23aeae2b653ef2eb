import { parameter } from '../parameter.ts';
import { effect, type Effect } from './effect.ts';

/** A worn machine: its speed wanders slowly and flutters quickly, and it rounds off peaks and treble. */
export const tape: Effect<'wow' | 'flutter' | 'saturation' | 'tone'> = effect(
  {
    wow: parameter(6, 0, 50, 'cents'),
    flutter: parameter(2, 0, 20, 'cents'),
    saturation: parameter(4, 0, 24, 'dB'),
    tone: parameter(12_000, 1000, 20_000, 'Hz'),
  },
  `
    // A delay that swings this far bends the pitch by so many cents.
    swing(cents, hertz) = samples(cents / 1731 / (2 * ma.PI * hertz)) * (1 + wave(hertz, 0.5));
    lag = 2 + swing(0.7 * wow, 0.55) + swing(0.3 * wow, 1.37) + swing(flutter, 6.7);
    // A frame's delay between stages lets the processor work on all of them at once, in little over half the time.
    process = both(de.fdelay(1024, lag') : mem : saturate(saturation) : mem : fi.svf.lp(audible(tone), 0.6) : fi.dcblockerat(8));
  `,
);
