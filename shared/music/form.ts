import { clamp, mean, sum } from '../arithmetic.ts';
import type { Decider } from '../calibration/decider.ts';
import type { Features } from '../deconstruct/deconstruct.ts';
import type { Normalized, Seconds } from '../units.ts';
import type { SectionRole } from './score.ts';

/** One section of a form. `Cue` is whatever the style wants to know about it, such as who plays. */
export interface FormSection<Cue> {
  name: string;
  role: SectionRole;
  bars: number;
  /** From a whisper to the climax. */
  energy: Normalized;
  cue: Cue;
}

export type Form<Cue> = readonly FormSection<Cue>[];

type Maker = <const Cue>(bars: number, energy: Normalized, cue: Cue, name?: string) => FormSection<Cue>;

function maker(role: SectionRole, usualName: string): Maker {
  return (bars, energy, cue, name = usualName) => ({ name, role, bars, energy, cue });
}

/** Two bars of vamp, or four: the vamp twice. */
export const intro: Maker = maker('intro', 'Intro');
/** Eight bars, or the last four of them. */
export const theme: Maker = maker('theme', 'Theme');
/** Eight bars, or the last four of them. */
export const contrast: Maker = maker('contrast', 'Contrast');
/** The last bars of the contrast's chords, without a tune: a run-up to the theme. */
export const link: Maker = maker('link', 'Build');
/** Two bars of coda and the last chord, which takes the rest. */
export const ending: Maker = maker('ending', 'Ending');

/** Inside the promised 45 to 120 seconds, with room left for slowing down. */
const [SHORTEST, LONGEST]: Seconds[] = [50, 110];

/** One of the forms that last a fitting time at this tempo. */
export function chooseForm<Cue>(
  decide: Decider,
  features: Features,
  forms: readonly Form<Cue>[],
  barSeconds: Seconds,
): Form<Cue> {
  const excess = (form: Form<Cue>): Seconds => {
    const duration = sum(form.map(({ bars }) => bars)) * barSeconds;
    return Math.max(0, SHORTEST - duration, duration - LONGEST);
  };
  const least = Math.min(...forms.map(excess));
  const form = decide.oneOf(
    'form',
    decide.stream('form'),
    forms.filter((each) => excess(each) === least),
  );
  return form.map((section, index) => ({
    ...section,
    energy: clamp(section.energy + bandLift(features, index, form.length)),
  }));
}

/** The sections read the picture in bands from the top. A lighter or busier band is played with more life. */
function bandLift(
  { rowAverageGray, rowEdgeStrength, averageGray, edgeStrength }: Features,
  band: number,
  bands: number,
): number {
  const inBand = (rows: number[]): number =>
    mean(rows.slice(Math.floor((band * rows.length) / bands), Math.ceil(((band + 1) * rows.length) / bands)));
  const lift = 0.25 * (inBand(rowAverageGray) - averageGray) + (inBand(rowEdgeStrength) - edgeStrength);
  return clamp(lift, -0.06, 0.06);
}
