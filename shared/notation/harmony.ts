import { cheapest, sum } from '../arithmetic.ts';
import { chordName, type Chord } from '../theory/chords.ts';
import type { Key } from '../theory/keys.ts';
import { intervalsOf, type Quality } from '../theory/qualities.ts';
import type { Ticks } from '../units.ts';
import { chordSpelling, type Spelt } from './spelling.ts';
import { element, leaf } from './xml.ts';

/** MusicXML's kinds of chord, with their intervals above the root. */
const KINDS = Object.entries({
  major: '3M 5P',
  minor: '3m 5P',
  augmented: '3M 5A',
  diminished: '3m 5d',
  dominant: '3M 5P 7m',
  'major-seventh': '3M 5P 7M',
  'minor-seventh': '3m 5P 7m',
  'diminished-seventh': '3m 5d 7d',
  'augmented-seventh': '3M 5A 7m',
  'half-diminished': '3m 5d 7m',
  'major-minor': '3m 5P 7M',
  'major-sixth': '3M 5P 6M',
  'minor-sixth': '3m 5P 6M',
  'dominant-ninth': '3M 5P 7m 9M',
  'major-ninth': '3M 5P 7M 9M',
  'minor-ninth': '3m 5P 7m 9M',
  'dominant-11th': '3M 5P 7m 9M 11P',
  'major-11th': '3M 5P 7M 9M 11P',
  'minor-11th': '3m 5P 7m 9M 11P',
  'dominant-13th': '3M 5P 7m 9M 11P 13M',
  'major-13th': '3M 5P 7M 9M 11P 13M',
  'minor-13th': '3m 5P 7m 9M 11P 13M',
  'suspended-second': '2M 5P',
  'suspended-fourth': '4P 5P',
  power: '5P',
}).map(([name, intervals]) => ({ name, intervals: intervals.split(' ') }));

interface Degree {
  step: number;
  alter: number;
  type: 'add' | 'alter' | 'subtract';
}

/** In semitones from the major or perfect interval. */
function alterOf(interval: string): number {
  const step = parseInt(interval);
  const below = [4, 5, 11].includes(step) ? -1 : -2;
  return { A: 1, M: 0, P: 0, m: -1, d: below }[interval.slice(-1)]!;
}

/** The changes that make one set of intervals into another. */
function degreesBetween(from: readonly string[], to: readonly string[]): Degree[] {
  const gone = from.filter((interval) => !to.includes(interval));
  const changes = to
    .filter((interval) => !from.includes(interval))
    .map((interval): Degree => {
      const step = parseInt(interval);
      const at = gone.findIndex((each) => parseInt(each) === step);
      if (at < 0) return { step, alter: alterOf(interval), type: 'add' };
      return { step, alter: alterOf(interval) - alterOf(gone.splice(at, 1)[0]), type: 'alter' };
    });
  return [...changes, ...gone.map((each): Degree => ({ step: parseInt(each), alter: 0, type: 'subtract' }))];
}

/** The kind that needs the fewest changes, and those changes. Programs read a change of the seventh in different ways, so that is a last resort. */
function kindOf(quality: Quality): { name: string; degrees: Degree[] } {
  const intervals = intervalsOf(quality)!.slice(1);
  const kinds = KINDS.map((kind) => ({ ...kind, degrees: degreesBetween(kind.intervals, intervals) }));
  const weight = ({ step, type }: Degree): number =>
    step === 7 ? 10 : step === 3 ? 1.5 : type === 'subtract' ? 0.9 : 1;
  return cheapest(kinds, ({ degrees }) => sum(degrees.map(weight)));
}

function noteElement(name: 'root' | 'bass', { step, alter }: Spelt): string {
  return element(name, [leaf(`${name}-step`, step), alter !== 0 && leaf(`${name}-alter`, alter)]);
}

/** A chord's name. It is printed as the studio shows it, and its kind and degrees tell other programs its notes. */
export function harmonyElement(chord: Chord, key: Key, offset: Ticks): string {
  const { root, bass } = chordSpelling(chord, key);
  const { name, degrees } = kindOf(chord.quality);
  const text = chordName({ ...chord, root: 0, bass: 0 }, { tonic: 0, mode: 'major' }).slice(1);
  return element('harmony', [
    noteElement('root', root),
    leaf('kind', name, { text }),
    chord.bass !== chord.root && noteElement('bass', bass),
    ...degrees.map(({ step, alter, type }) =>
      element(
        'degree',
        [leaf('degree-value', step), leaf('degree-alter', alter), leaf('degree-type', type)],
        {
          'print-object': 'no',
        },
      ),
    ),
    offset !== 0 && leaf('offset', offset),
  ]);
}
