import { cheapest, lerp } from '../../arithmetic.ts';
import type { Decider } from '../../calibration/decider.ts';
import type { Seconds } from '../../units.ts';
import { barsIn, ending, type Form, type Forms, type FormSection } from '../lead-sheet/form.ts';
import { chooseParts, optionsFor, type Parts, type Slot } from './choose-form.ts';

// A length is met by the form first, and what is left over by the tempo. Every way to depart from the picture's own
// piece has a price, and the cheapest form wins.

interface Option {
  form: Form;
  bars: number;
  cost: number;
}

export interface Fit {
  seconds: Seconds;
  barSeconds: Seconds;
  /** A suite needs a beat for each photo, and would rather have another theme than dwell on the first. */
  suite?: { leastBars: number };
}

/** For a tempo that is off by a factor of e. A tenth costs about as much as leaving out the middle. */
const TEMPO_COST = 9;
/** A shorter piece starts with its theme, and one under the second has only a brief intro. */
const [INTRO_FROM, LONG_INTRO_FROM]: Seconds[] = [45, 75];
/** By its bars, for a theme that is heard once. */
const ALONE_COSTS: Record<number, number> = { 2: 2.6, 3: 1.5, 4: 0.5, 6: 0.5, 8: 0, 10: 0.2 };

const option = (form: Form, cost: number): Option => ({ form, bars: barsIn(form), cost });

/** After a long way round, a return needs a build, and a long one. */
function unearned([{ role, bars }]: Form): number {
  return role !== 'link' ? 0.8 : bars < 4 ? 0.4 : 0;
}

function halved(form: Form): Form {
  return form.map((section) => ({
    ...section,
    bars: Math.min(section.bars, section.role === 'link' ? 2 : 4),
  }));
}

/** The cheapest way to each count of bars, with one option from each list in turn. */
function combined(lists: readonly (readonly Option[])[]): Option[] {
  return lists.reduce<Option[]>(
    (ways, list) => {
      const best = new Map<number, Option>();
      for (const way of ways) {
        for (const { form, bars, cost } of list) {
          if (way.cost + cost >= (best.get(way.bars + bars)?.cost ?? Infinity)) continue;
          best.set(way.bars + bars, {
            form: [...way.form, ...form],
            bars: way.bars + bars,
            cost: way.cost + cost,
          });
        }
      }
      return [...best.values()];
    },
    [option([], 0)],
  );
}

/** As many episodes as so many bars have room for. They gather strength, and stay short of the climax. */
function episodesFor(decide: Decider, { episodes }: Forms, bars: number): Form {
  const first = decide.any('episodes', [...episodes.keys()]);
  const form: FormSection[] = [];
  for (let episode = 1, left = bars; ; episode++) {
    const next = episodes[(first + episode) % episodes.length];
    if (left < 0.6 * barsIn(next)) return form;
    const strength = lerp(1, 0.88, left / bars);
    form.push(...next.map((section) => ({ ...section, episode, energy: section.energy * strength })));
    left -= barsIn(next);
  }
}

/** A last chord with no coda takes the place of the theme's last bar. */
function withButton(form: Form): Form {
  const [last, button] = form.slice(-2);
  if (button.hold !== button.bars) return form;
  return [
    ...form.slice(0, -2),
    { ...last, bars: last.bars - 1, isCut: true },
    { ...button, energy: last.energy },
  ];
}

/** A form that lasts about so long at this tempo, as like the picture's own as can be. */
export function fitForm(decide: Decider, forms: Forms, { seconds, barSeconds, suite }: Fit): Form {
  const wanted = Math.max(seconds / barSeconds, suite?.leastBars ?? 0);
  const parts: Parts = chooseParts(decide, forms, barSeconds);
  if (suite) {
    parts.statements = cheapest([parts.statements, ...forms.statements], barsIn);
    parts.middles = [];
  }
  const episodes = episodesFor(decide, forms, wanted - barsIn(Object.values(parts).flat()));
  const choices = (slot: Slot, halfCost?: number): Option[] => {
    const whole = optionsFor(decide, forms, slot).map((form) =>
      option(form, (form === parts[slot] ? 0 : 0.15) + (suite && slot === 'returns' ? unearned(form) : 0)),
    );
    return halfCost
      ? [...whole, ...whole.map(({ form, cost }) => option(halved(form), cost + halfCost))]
      : whole;
  };

  const waysIn = choices('waysIn').filter(({ bars }) => seconds >= (bars > 2 ? LONG_INTRO_FROM : INTRO_FROM));
  const buttons = [0.5, 1, 2].map((bars) => ({
    form: [ending(bars, 0, forms.button, { hold: bars })],
    bars: bars - 1,
    cost:
      (seconds > LONG_INTRO_FROM ? 1 : 0.15) + (bars * barSeconds < 1.2 || bars * barSeconds > 4.5 ? 1 : 0),
  }));
  const waysOut = [...choices('waysOut'), ...buttons];
  const whole = combined([
    [option([], 0.2), ...waysIn],
    choices('statements', 0.7),
    [option([], suite && episodes.length > 0 ? 0 : 0.7), ...choices('middles', 0.3)],
    [option(episodes, 0)],
    choices('returns', 0.5),
    waysOut,
  ]);
  const alone = Object.entries(ALONE_COSTS).map(([bars, cost]) =>
    option([{ ...forms.alone, bars: Number(bars) }], cost + 1.3),
  );
  // A mood that asks for a tempo would rather err on its own side of it.
  const lean = decide.mood === 'calm' || decide.mood === 'wistful' ? 1 : decide.mood === 'joyful' ? -1 : 0;
  const { form } = cheapest([...whole, ...combined([alone, waysOut])], ({ bars, cost }) => {
    const haste = Math.log(bars / wanted);
    return bars < (suite?.leastBars ?? 0)
      ? Infinity
      : cost + TEMPO_COST * Math.abs(haste) * (haste * lean > 0 ? 2.5 : 1);
  });
  return withButton(form);
}
