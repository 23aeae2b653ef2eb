import { Interval } from 'tonal';

/** The usual kinds of chord. Those that the composers write come first. */
// prettier-ignore
export const QUALITIES = [
  'M', 'm', 'dim', 'sus2', 'sus4', '6', 'm6', 'add9', 'madd9', '7', 'm7', 'maj7', 'm7b5', '7sus4', '9', 'm9', 'maj9', '9sus4',
  'aug', 'dim7', 'mMaj7', 'maj7#5', '5', '69', 'm69', '11', 'm11', '13', 'm13', 'maj13', '13sus4',
  '7b9', '7#9', '7b5', '7#5', '7#11', '7b13', 'maj7#11', 'mMaj9', 'm9b5', 'm7b9',
] as const;

/** One of those, or any other that `GRAMMAR` reads, such as "13b9#11". */
export type Quality = (typeof QUALITIES)[number] | (string & {});

const CHANGE = /sus[24]|no[35]|add[b#]?(?:2|4|6|9|11|13)|[b#](?:5|6|9|11|13)/g;
/** The triad, a major seventh, the highest step, and then changes. */
const GRAMMAR = new RegExp(`^(M|m|dim|aug)??([Mm]aj)?(5|69|6|7|9|11|13)?((?:${CHANGE.source}){0,6})$`);

const TRIADS: Record<string, string> = { M: '3M 5P', m: '3m 5P', dim: '3m 5d', aug: '3M 5A' };

function intervalOf(sign: string, step: number): string {
  return `${step}${sign === '#' ? 'A' : [4, 5, 11].includes(step) ? (sign ? 'd' : 'P') : sign ? 'm' : 'M'}`;
}

/** From the root up, in Tonal's names: 1P 3m 5P 7m for "m7". Undefined for what is no quality. */
export function intervalsOf(quality: Quality): string[] | undefined {
  const [found, triad = 'M', major, top = '', changes] = GRAMMAR.exec(quality) ?? [];
  if (!found) return undefined;
  const seventh = major ? '7M' : triad === 'dim' ? '7d' : '7m';
  const upper = { 6: ['6M'], 69: ['6M', '9M'], 7: [], 9: ['9M'], 11: ['9M', '11P'], 13: ['9M', '13M'] }[top];
  const steps = new Set([...TRIADS[triad].split(' '), ...(upper ?? [])]);
  if (upper && !top.startsWith('6')) steps.add(seventh);
  // An eleventh would grind against a major third.
  if (top === '5' || (top === '11' && !major)) steps.delete('3M');
  for (const [change] of changes.matchAll(CHANGE)) {
    const [, verb, sign, digits] = /^(sus|no|add)?([b#]?)(\d+)$/.exec(change)!;
    const step = Number(digits);
    const dropped = verb === 'sus' || change === 'no3' ? ['3M', '3m'] : [intervalOf('', step)];
    if (verb !== 'add') for (const each of dropped) steps.delete(each);
    if (verb !== 'no') steps.add(intervalOf(sign, step));
  }
  return steps.size > 0
    ? ['1P', ...[...steps].sort((a, b) => Interval.semitones(a) - Interval.semitones(b))]
    : undefined;
}

const SEMITONES = new Map<Quality, readonly number[]>();

/** Above the root: itself, the third, the fifth, then any added tones. Where one of the three is missing, another tone stands for it. */
export function semitonesOf(quality: Quality): readonly number[] {
  const known = SEMITONES.get(quality);
  if (known) return known;
  const above = intervalsOf(quality)!.slice(1);
  const take = (pattern: RegExp): string | undefined => {
    const at = above.findIndex((interval) => pattern.test(interval));
    return at < 0 ? undefined : above.splice(at, 1)[0];
  };
  const fifth = take(/^5/);
  const third = take(/^3/) ?? take(/^(4|11)P/) ?? take(/./) ?? fifth!;
  const semitones = ['1P', third, fifth ?? take(/./) ?? '1P', ...above].map(Interval.semitones);
  SEMITONES.set(quality, semitones);
  return semitones;
}
