import { clamp, lerp, sampleAt, times } from '../../arithmetic.ts';
import { blend, inverse, type Decider, type Reading } from '../../calibration/decider.ts';
import type { Features } from '../../deconstruct/deconstruct.ts';
import { shifted, type ChordSpan, type Section, type Tempo } from '../../music/score.ts';
import type { Colours } from '../../theory/chords.ts';
import { isMinor, MODES, type Key } from '../../theory/keys.ts';
import { barLength, type Metre } from '../../theory/metre.ts';
import { QUARTER, type Normalized, type Pitch, type Seconds, type Ticks } from '../../units.ts';
import { contourOf, describeContour, type Contour } from './contour.ts';
import { chooseForm, type Form, type FormSection } from './form.ts';
import type { Gesture } from './gestures.ts';
import { writeMelody, type Tone } from './melody.ts';
import type { Idiom } from './melody-rules.ts';
import { chooseKey, chooseMode, chooseTempo } from './mood.ts';
import { CONTRAST_PLANS, planPhrase, type Plan } from './phrase-plan.ts';
import { barsOf, spellOut, type Harmonies, type Progression } from './progressions.ts';
import { writeCoda, writeForetaste } from './quotes.ts';
import type { Rhythms } from './rhythms.ts';

/** What a style tells the grammar. */
export interface Style {
  metre: Metre;
  tempo: readonly [slow: number, fast: number];
  forms: readonly Form[];
  /** Must have major and minor. */
  harmonies: Harmonies;
  colours?: Colours;
  plans: readonly Plan[];
  rhythms: Rhythms;
  /** The shapes that a motif may take. */
  gestures: readonly Gesture[];
  idiom: Idiom;
  /** Where the tune lies. About two octaves, so that it has room for a high point. */
  range: readonly [low: Pitch, high: Pitch];
}

/** Chords and tune, timed from their own start. A pick-up comes before that. */
export interface Passage {
  chords: ChordSpan[];
  melody: Tone[];
}

/** What the photo that is on show does to the playing, from a tick on. */
export interface Shade {
  tick: Ticks;
  light: Normalized;
  busy: Normalized;
}

/** A section with its chords and tune, timed from the start of the piece. */
export interface SheetSection extends Section, Passage {
  bars: number;
  energy: Normalized;
  cue: string;
  episode?: number;
  /** The first chord of the next section. */
  leadsTo?: ChordSpan;
  /** The next section's pick-up, which sounds in this one. */
  leadIn?: Tone[];
  /** In a suite, one for each photo that it has. */
  shades?: Shade[];
}

export interface LeadSheet {
  key: Key;
  bpm: number;
  tempos: Tempo[];
  sections: SheetSection[];
  /** The ring-out, in a piece of a given length. */
  tail?: Seconds;
}

/** Writes a piece from the top down, as far as a lead sheet goes: mood, form, harmony, motif, melody. */
export function writeLeadSheet(decide: Decider, features: Features, style: Style): LeadSheet {
  const { metre } = style;
  const bar = barLength(metre);
  const mode = chooseMode(
    decide,
    MODES.filter((each) => style.harmonies[each]),
  );
  const bpm = chooseTempo(decide, style.tempo);
  const key = chooseKey(decide, mode);
  const form = chooseForm(decide, features, style.forms, ((bar / QUARTER) * 60) / bpm);
  const write = passageWriter(decide, features, style, key);

  const sections: SheetSection[] = [];
  let tick = 0;
  for (const section of form) {
    const { chords, melody } = write(section);
    if (sections.length > 0) sections[sections.length - 1].leadsTo = chords[0];
    const length = section.bars * bar;
    sections.push({
      ...section,
      tick,
      length,
      key,
      metre,
      photo: 0,

      chords: shifted(chords, tick),
      melody: shifted(melody, tick),
    });
    tick += length;
  }
  return { key, bpm, tempos: [{ tick: 0, bpm }], sections };
}

function passageWriter(
  decide: Decider,
  features: Features,
  style: Style,
  key: Key,
): (section: FormSection) => Passage {
  const { metre, range, rhythms, gestures, idiom } = style;
  const setting = { key, metre, range, idiom };
  const bar = barLength(metre);
  const harmony = style.harmonies[key.mode]!;
  const spell = (bars: string[]): ChordSpan[] => spellOut(bars, key, metre, style.colours);

  const sing = (
    passage: 'theme' | 'contrast',
    { progression, plan, density, outline, low, high }: PassageBrief,
  ): Passage => {
    const chords = spell(barsOf(progression));
    const notes = planPhrase(decide, passage, { plan, rhythms, gestures, density, bar });
    const contour = (tick: number): number => lerp(low, high, sampleAt(outline, tick / (plan.length * bar)));
    // The top of the range is kept for the contrast, which has the piece's high point.
    const top = range[1] - (passage === 'theme' ? 3 : 0);
    return { chords, melody: writeMelody({ ...setting, range: [range[0], top], notes, chords, contour }) };
  };

  const skyline = contourOf(features.skyline);
  const relief = { ...decide.read('skylineRelief'), because: 'It follows the skyline' };
  const height = decide.between('contour', relief, [9, 13], () => describeContour(skyline));
  const floor = decide.between('register', decide.read('gray'), [
    range[0] + 2,
    Math.max(range[0] + 2, range[1] - height - 7),
  ]);
  const density = decide.read('detail');
  decide.oneOf('density', density, ['A spacious tune', 'A flowing tune', 'A busy tune'], String);
  const theme = sing('theme', {
    progression: decide.any('themeChords', harmony.themes),
    plan: decide.any('themePlan', style.plans),
    density,
    outline: skyline,
    low: floor,
    high: floor + height,
  });

  // The contrast is all that the theme is not:
  // other chords, the other pace, a higher line drawn from the light.
  const departure = decide.read('contrast');
  const lift = decide.between(
    'departure',
    departure,
    [3, 6],
    (by) => `A middle section that ${by < 4.5 ? 'stays close' : 'goes far'}`,
  );
  const contrast = sing('contrast', {
    progression: decide.oneOf(
      'contrastChords',
      blend(departure, decide.stream('contrastChords'), 0.7),
      harmony.contrasts,
    ),
    plan: decide.any('contrastPlan', CONTRAST_PLANS),
    density: inverse(density),
    outline: climbing(contourOf(features.columnAverageGray)),
    low: floor + lift,
    high: Math.min(floor + height + lift, range[1] - 1),
  });

  const vamp = barsOf(decide.any('intro', harmony.vamps));
  const coda = barsOf(decide.any('ending', harmony.codas));
  const lastBars = ({ chords, melody }: Passage, bars: number): Passage => {
    const start = (8 - bars) * bar;
    const from = <T extends { tick: number }>(items: T[]): T[] =>
      shifted(
        items.filter(({ tick }) => tick >= start),
        -start,
      );
    return { chords: from(chords), melody: from(melody) };
  };

  return ({ role, bars }) => {
    switch (role) {
      case 'intro': {
        const chords = spell(times(bars, (i) => vamp[i % vamp.length]));
        return { chords, melody: writeForetaste(theme.melody, { ...setting, chords }) };
      }
      case 'theme':
        return lastBars(theme, bars);
      case 'contrast':
        return lastBars(contrast, bars);
      case 'link':
        return { ...lastBars(contrast, bars), melody: [] };
      case 'ending': {
        const chords = spell([...coda, isMinor(key.mode) ? 'i' : 'I']);
        chords[chords.length - 1].length = (bars - coda.length) * bar;
        return { chords, melody: writeCoda(theme.melody, { ...setting, chords }) };
      }
    }
  };
}

interface PassageBrief {
  progression: Progression;
  plan: Plan;
  density: Reading;
  outline: Contour;
  /** The pitches of the outline's 0 and 1. */
  low: number;
  high: number;
}

/** Leans an outline towards a peak in the sixth bar, from which it comes down to meet the theme. */
function climbing(outline: Contour): Contour {
  const rise = [0.2, 0.3, 0.45, 0.55, 0.8, 1.1, 1, 0.45, 0];
  return outline.map((height, x) => clamp(0.35 * height + 0.65 * sampleAt(rise, x / (outline.length - 1))));
}
