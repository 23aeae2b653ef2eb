import { cheapest, times } from '../../arithmetic.ts';
import { beatWeight, type PhotoStart } from '../../music/passages.ts';
import { endOf, spanAt, type Section } from '../../music/score.ts';
import { beatLength } from '../../theory/metre.ts';
import type { Ticks } from '../../units.ts';

/** How far a photo's start may move towards a stronger beat, as a share of its time. */
const LEEWAY = 0.3;

/** Where each of so many photos starts. They share the beats evenly, each from the strongest that is near. */
export function photoStarts(sections: readonly Section[], count: number): Ticks[] {
  const { metre } = sections[0];
  const beat = beatLength(metre);
  const share = endOf(sections[sections.length - 1]) / beat / count;
  const strength = (tick: Ticks): number => beatWeight(spanAt(sections, tick), tick);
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
export function withStarts(sections: readonly Section[], starts: readonly PhotoStart[]): Section[] {
  return sections.flatMap((section) => {
    const own = [
      { ...spanAt(starts, section.tick), tick: section.tick },
      ...starts.filter(({ tick }) => tick > section.tick && tick < endOf(section)),
    ];
    return own.map(({ tick, photo }, at) => ({
      ...section,
      tick,
      length: (own[at + 1]?.tick ?? endOf(section)) - tick,
      photo,
      ...(at > 0 && { continues: true }),
    }));
  });
}
