import { mod, times } from '../arithmetic.ts';
import { endOf, type Score, type Section } from '../music/score.ts';
import { barLength, beatLength, type Metre } from '../theory/metre.ts';
import type { Ticks } from '../units.ts';
import { retimed } from './retime.ts';
import { gapIn, withoutGaps } from './short-bars.ts';

function signed(score: Score, whole: Section, metre: Metre): Score {
  const isIn = ({ tick }: Section): boolean => tick >= whole.tick && tick < endOf(whole);
  return { ...score, sections: score.sections.map((each) => (isIn(each) ? { ...each, metre } : each)) };
}

/**
 * A whole section in another metre, with as many bars as before. Each keeps its first beats and its last, which has the
 * pick-up. Beats between are taken out, or what sounds there is held for longer.
 */
export function refittedToMetre(score: Score, whole: Section, metre: Metre): Score {
  const [old, fresh] = [barLength(whole.metre), barLength(metre)];
  const bars = times(Math.floor(whole.length / old), (bar) => whole.tick + bar * old);
  // A bar of one beat keeps its first.
  const lastBeat = fresh > beatLength(metre) ? beatLength(metre) : 0;
  if (fresh <= old)
    return withoutGaps(
      signed(score, whole, metre),
      fresh === old ? [] : bars.map((bar) => gapIn(bar, whole.metre, fresh, lastBeat)),
    );
  const first = whole.tick + (old - beatLength(whole.metre) || old);
  const passed = (tick: Ticks): number =>
    Math.min(bars.length, Math.max(0, Math.floor((tick - first) / old) + 1));
  return retimed(signed(score, whole, metre), (tick) => tick + passed(tick) * (fresh - old));
}

/** Its notes stay as they are, between other bar lines. A rest fills its last bar. */
export function rebarred(score: Score, whole: Section, metre: Metre): Score {
  const [end, rest] = [endOf(whole), mod(-whole.length, barLength(metre))];
  const next = signed(score, whole, metre);
  const moved = retimed(next, (tick) => (tick >= end ? tick + rest : tick));
  const { parts } = retimed(next, (tick, isEarly) =>
    tick > end || (tick === end && !isEarly) ? tick + rest : tick,
  );
  return { ...moved, parts };
}
