import { times } from '../arithmetic.ts';
import { barLength, beatLength } from '../theory/metre.ts';
import type { Ticks } from '../units.ts';
import { wholeSections } from './passages.ts';
import { endOf, type Score, type Section, type Span } from './score.ts';

export interface Bar extends Span {
  /** From 1. */
  number: number;
  section: Section;
}

/** Every bar up to a tick. Past the last section they go on in its metre. */
export function barsOfScore(score: Score, until: Ticks): Bar[] {
  const sections = wholeSections(score);
  const bars: Bar[] = [];
  for (const [index, section] of sections.entries()) {
    const end = sections[index + 1]?.tick ?? Math.max(until, endOf(section));
    for (let tick = section.tick; tick < end; tick += barLength(section.metre))
      bars.push({
        tick,
        length: Math.min(barLength(section.metre), end - tick),
        number: bars.length + 1,
        section,
      });
  }
  return bars;
}

export function beatsOfBar({ tick, length, section }: Bar): Ticks[] {
  return times(
    Math.ceil(length / beatLength(section.metre)),
    (beat) => tick + beat * beatLength(section.metre),
  );
}
