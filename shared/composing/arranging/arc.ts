import { mean, sum, times } from '../../arithmetic.ts';
import type { Point } from '../../music/automation.ts';
import { endOf } from '../../music/score.ts';
import { barLength, beatLength } from '../../theory/metre.ts';
import type { Decibels, Normalized } from '../../units.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import { climaxOf } from '../sheet/climax.ts';
import { POWER_LAW } from './balance.ts';

// Velocities and entries make most of a piece's rise and fall, but cannot promise it: a thick verse can outweigh
// a thin climax. So the whole band's loudness is worked out bar by bar, and the faders are ridden where it falls short.

/** How far the climax stands over any other section, and over what leads into it. */
const [CLIMAX_OVER, LANDING]: Decibels[] = [2, 0.5];
/** How far a build ends over the section before it. The promise is 2 LU, after the master's compressor. */
const BUILD_OVER: Decibels = 6;

/** A volume lane for every part. `energies` are the parts', bar by bar, and `volumes` their faders. */
export function arcOf(
  sections: readonly SheetSection[],
  energies: readonly (readonly number[])[],
  volumes: readonly Normalized[],
): Point[] {
  const bar = barLength(sections[0].metre);
  const powers = sections.map(({ tick, length }) =>
    times(Math.ceil(length / bar), (at) =>
      sum(energies.map((bars, part) => (bars[tick / bar + at] ?? 0) * volumes[part] ** POWER_LAW)),
    ),
  );
  const level = (bars: readonly number[]): Decibels => 10 * Math.log10(mean(bars) + 1e-12);
  const loudest = (bars: readonly number[]): Decibels => level([Math.max(...bars)]);
  const climax = climaxOf(sections);
  const [top, topBar] = [level(powers[climax]), loudest(powers[climax])];

  const gains = sections.map((section, at): [start: Decibels, end: Decibels] => {
    if (at === climax || (section.role === 'ending' && section.chords.length === 1)) return [0, 0];
    // A section that the climax only goes on from must not sound held back.
    const leadsOn =
      section.role === 'link' ||
      (at < climax &&
        section.name === sections[climax].name &&
        sections[climax].energy - section.energy < 0.12);
    const margin = leadsOn ? LANDING : CLIMAX_OVER;
    const gain = Math.min(0, top - margin - level(powers[at]), topBar - margin / 2 - loudest(powers[at]));
    return [gain, gain];
  });
  for (const [at, { role }] of sections.entries()) {
    if (role !== 'link' || at === 0) continue;
    const end = Math.min(level(powers[at].slice(-1)), level(powers[at].slice(-2))) + gains[at][1];
    const before = Math.min(gains[at - 1][1], end - BUILD_OVER - level(powers[at - 1]));
    gains[at - 1] = [before, before];
    gains[at][0] = Math.min(gains[at][1], level(powers[at - 1]) + before + 1 - level(powers[at].slice(0, 1)));
  }

  const fader = (gain: Decibels): Normalized => Math.round(100 * 10 ** (gain / 10 / POWER_LAW)) / 100;
  return sections.flatMap((section, at) => [
    { tick: section.tick, value: fader(gains[at][0]) },
    // A build is at its height for its last bar, and any other section gives way in its last beat.
    {
      tick: Math.max(
        section.tick,
        endOf(section) - (section.role === 'link' ? bar : 0) - beatLength(section.metre),
      ),
      value: fader(gains[at][1]),
    },
    ...(section.role === 'link' ? [{ tick: endOf(section), value: fader(gains[at][1]) }] : []),
  ]);
}
