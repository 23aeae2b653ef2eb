import { clamp, mean, sum } from '../../arithmetic.ts';
import type { Decider } from '../../calibration/decider.ts';
import type { Features } from '../../deconstruct/deconstruct.ts';
import type { SectionRole } from '../../music/score.ts';
import type { Normalized, Seconds } from '../../units.ts';

export interface FormSection {
  name: string;
  role: SectionRole;
  bars: number;
  /** From a whisper to the climax. */
  energy: Normalized;
  /** Words that tell the players what to do, as in "tune keys beat". */
  cue: string;
}

export type Form = readonly FormSection[];

type Maker = (bars: number, energy: Normalized, cue: string, name?: string) => FormSection;

function maker(role: SectionRole, usualName: string): Maker {
  return (bars, energy, cue, name = usualName) => ({ name, role, bars, energy, cue });
}

/** Two bars of vamp, or four: the vamp twice. Its tune is a foretaste of the motif. */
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
export function chooseForm(
  decide: Decider,
  features: Features,
  forms: readonly Form[],
  barSeconds: Seconds,
): Form {
  const excess = (form: Form): Seconds => {
    const duration = sum(form.map(({ bars }) => bars)) * barSeconds;
    return Math.max(0, SHORTEST - duration, duration - LONGEST);
  };
  const least = Math.min(...forms.map(excess));
  const form = decide.oneOf(
    'form',
    decide.stream('form'),
    forms.filter((each) => excess(each) === least),
    (chosen) => chosen.map(({ name }) => name).join(', '),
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
