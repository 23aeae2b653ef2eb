import { amplitude, clamp } from '../arithmetic.ts';
import type { Patch } from '../instruments/patch.ts';
import { automationOf, type Automated, type Automation, type Point } from '../music/automation.ts';
import { endOf, type Note } from '../music/score.ts';
import type { TempoMap } from '../music/tempo-map.ts';
import type { Seconds } from '../units.ts';

/** A shorter note is played plain. */
const HELD: Seconds = 0.3;
/** A slide joins two notes that are no further apart in time than this, and at least a third apart in pitch. */
const LEGATO: Seconds = 0.12;

/**
 * What a player does within the notes of a line: a vibrato that comes in late, a swell through a long note, and
 * a slide into a leap. It is worked out from the notes each time, so it follows every edit. `notes` are in order.
 */
export function phrasingOf(
  notes: readonly Note[],
  patch: Patch | undefined,
  tempoMap: TempoMap,
): Automation | undefined {
  const { vibrato = 0, swell = 0, slide = 0 } = patch ?? {};
  if (!vibrato && !swell && !slide) return undefined;
  const line = notes.filter(({ tick }, at) => tick !== notes[at + 1]?.tick);
  // The fader is a square law.
  const plain = amplitude(-swell / 2);
  const lanes: Partial<Record<Automated, Point[]>> = {
    vibrato: [],
    volume: [{ tick: 0, value: plain }],
    bend: [],
  };
  for (const [at, note] of line.entries()) {
    const end = Math.min(endOf(note), line[at + 1]?.tick ?? Infinity);
    const start = tempoMap.secondsAt(note.tick);
    const length = tempoMap.secondsAt(end) - start;
    const shape = (name: Automated, ...points: [after: Seconds, value: number][]): void =>
      void lanes[name]!.push(
        ...points.map(([after, value]) => ({
          tick: clamp(Math.round(tempoMap.tickAt(start + after)), note.tick, end),
          value,
        })),
      );
    if (length >= HELD) {
      shape(
        'vibrato',
        [Math.min(0.25, 0.4 * length), 0],
        [Math.min(0.7, 0.8 * length), vibrato],
        [length, vibrato],
        [length, 0],
      );
      shape('volume', [0, plain], [0.55 * length, plain ** (1 - Math.min(1, length / 1.2))], [length, plain]);
    }
    const before = line[at - 1];
    const leap = before && start - tempoMap.secondsAt(endOf(before)) < LEGATO ? before.pitch - note.pitch : 0;
    if (slide && Math.abs(leap) >= 3 && length >= 3 * slide)
      shape('bend', [0, 0], [0, clamp(leap, -7, 7)], [slide, 0]);
  }
  return automationOf((name) => lanes[name]);
}
