// A form for a clip. Its phrases keep a singable length, and the band changes within them wherever the picture cuts.
import { cheapest, clamp, lerp, mean, times } from '../../arithmetic.ts';
import type { SectionRole } from '../../music/score.ts';
import type { Normalized } from '../../units.ts';
import { contrast, theme, type Form, type Forms, type FormSection } from '../lead-sheet/form.ts';

/** From its first bar, up to the bar after its last. */
export type Bars = readonly [from: number, to: number];

/** A phrase, and the parts into which cuts divide it. */
export interface Phrase extends FormSection {
  parts: Pick<FormSection, 'bars' | 'energy' | 'cue'>[];
}

/** By its bars. */
const PHRASE_COSTS = [Infinity, 6, 3, 2, 0.5, 1.1, 0.5, 0.9, 0, 0.7, 0.5];
/** The share of a part's energy that the clip's motion decides. The rest is a piece's usual rise. */
const FOLLOWING = 0.85;

/** The bar lines at which phrases start, and then the end. */
function phraseLines(cuts: ReadonlySet<number>, bars: number): number[] {
  const ways = [{ cost: 0, lines: [0] }];
  for (let end = 1; end <= bars; end++) {
    const seam = cuts.has(end) || end === bars ? 0 : cuts.has(end - 1) || cuts.has(end + 1) ? 2 : 0.7;
    const costOf = (start: number): number => ways[start].cost + PHRASE_COSTS[end - start] + seam;
    const start = cheapest(
      times(Math.min(end, PHRASE_COSTS.length - 1), (back) => end - 1 - back),
      costOf,
    );
    ways.push({ cost: costOf(start), lines: [...ways[start].lines, end] });
  }
  return ways[bars].lines;
}

/** It starts and ends with the theme. A long one has episodes between, each a theme and a contrast. */
function outlineOf(count: number): FormSection[] {
  const [plain, other] = [theme(0, 0, ''), contrast(0, 0, '')];
  if (count <= 2) return times(count, (at) => (at ? { ...plain, as: 'recoloured' } : plain));
  const episodes = times(Math.floor((count - 3) / 2), (at) =>
    [plain, other].map((each) => ({ ...each, episode: at + 1 })),
  );
  return [plain, ...(count % 2 ? [] : [plain]), other, ...episodes.flat(), { ...plain, as: 'recoloured' }];
}

/** The style's own ways of playing a tune. */
function modelsIn({ statements, middles, returns, episodes, alone }: Forms): Form {
  return [...statements, ...middles, ...returns, ...episodes, [alone]]
    .flat()
    .filter(({ role, as }) => (role === 'theme' || role === 'contrast') && as !== 'solo' && as !== 'vamp');
}

/** `motionIn` says how much moves in some bars, from the least in this clip to the most. */
export function phrasesFor(
  forms: Forms,
  cuts: ReadonlySet<number>,
  bars: number,
  motionIn: (bars: Bars) => Normalized,
): Phrase[] {
  const [lines, models] = [phraseLines(cuts, bars), modelsIn(forms)];
  const [softest, loudest] = [Math.min, Math.max].map((end) => end(...models.map(({ energy }) => energy)));
  let before = '';
  const partOf = (role: SectionRole, [from, to]: Bars): Phrase['parts'][number] => {
    const rise = clamp(mean([from, to]) / bars / 0.8);
    const energy = lerp(softest, loudest, lerp(rise, motionIn([from, to]), FOLLOWING));
    // A cut is heard, even between two shots that move alike.
    const { cue } = cheapest(
      models,
      (model) =>
        Math.abs(model.energy - energy) + (model.role === role ? 0 : 0.08) + (model.cue === before ? 0.1 : 0),
    );
    return { bars: to - from, energy, cue: (before = cue) };
  };
  return outlineOf(lines.length - 1).map((section, at) => {
    const [from, to] = [lines[at], lines[at + 1]];
    const seams = [from, ...[...cuts].filter((bar) => bar > from && bar < to), to];
    const parts = seams.slice(1).map((end, turn) => partOf(section.role, [seams[turn], end]));
    const energy = Math.max(...parts.map((part) => part.energy));
    return { ...section, bars: to - from, energy, cue: parts[0].cue, parts };
  });
}
