import { cheapest, times } from '../../arithmetic.ts';
import { endOf, spanAt, type Section } from '../../music/score.ts';
import { barLength, beatLength, splitOf } from '../../theory/metre.ts';
import type { Ticks } from '../../units.ts';

/** How far a photo's start may move towards a stronger beat, as a share of its time. */
const LEEWAY = 0.3;

/** Where each of so many photos starts. They share the beats evenly, each from the strongest that is near. */
export function photoStarts(sections: readonly Section[], count: number): Ticks[] {
  const { metre } = sections[0];
  const [bar, beat] = [barLength(metre), beatLength(metre)];
  const share = endOf(sections[sections.length - 1]) / beat / count;
  const strength = (tick: Ticks): number => {
    const within = tick - spanAt(sections, tick).tick;
    const pulses = [2 * bar, bar].filter((pulse) => within % pulse === 0).length;
    return within === 0 ? 5 : pulses > 0 ? 1 + pulses : Number(within % bar === splitOf(metre));
  };
  return times(count, (photo) => {
    const ideal = photo * share;
    const first = Math.max(0, Math.ceil(ideal - LEEWAY * share));
    const near = times(Math.floor(ideal + LEEWAY * share) - first + 1, (at) => first + at);
    return (
      beat *
      cheapest([Math.round(ideal), ...near], (at) => Math.abs(at - ideal) / share - strength(at * beat))
    );
  });
}

/** The sections, cut wherever a photo starts. */
export function withPhotos(sections: readonly Section[], starts: readonly Ticks[]): Section[] {
  return sections.flatMap((section) => {
    const first = starts.findLastIndex((tick) => tick <= section.tick);
    const ticks = [section.tick, ...starts.filter((tick) => tick > section.tick && tick < endOf(section))];
    return ticks.map((tick, at) => ({
      ...section,
      tick,
      length: (ticks[at + 1] ?? endOf(section)) - tick,
      photo: first + at,
      ...(at > 0 && { continues: true }),
    }));
  });
}
