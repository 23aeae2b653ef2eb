import { clamp, sampleAt } from '../../arithmetic.ts';
import { inverse, type Decider, type Reading } from '../../calibration/decider.ts';
import type { Features } from '../../deconstruct/deconstruct.ts';
import type { ChordSpan } from '../../music/score.ts';
import { isMinor, type Key } from '../../theory/keys.ts';
import type { Pitch } from '../../units.ts';
import { picker, themeChords, type Bars, type ThemeChords } from '../harmony/assemble.ts';
import type { Vocabulary } from '../harmony/vocabulary.ts';
import { contourOf, describeContour, type Contour } from '../lead-sheet/contour.ts';
import { spellOut } from '../lead-sheet/progressions.ts';
import { chooseMotifs } from '../tune/motifs.ts';
import { soloOn } from '../tune/solo.ts';
import {
  choosePlan,
  heightsOf,
  isSlope,
  orderOf,
  sing,
  type Model,
  type Setting,
  type Statement,
  type Strain,
} from '../tune/strain.ts';
import type { Style } from './style.ts';

/** A picture, as the composer reads it. */
export interface Picture {
  decide: Decider;
  features: Features;
}

/** What is kept clear at the top of the range, in semitones, so that the climax has the highest note. */
const HEADROOM = { theme: 5, others: 3 };
/** The semitones between the lowest and the highest of a skyline. The notes about it reach further. */
const RELIEF = 10;

/** All the material that one picture gives in one style and key. Sections are written from it. */
export class Songbook {
  readonly decide: Decider;
  readonly style: Style;
  readonly key: Key;
  readonly theme: Strain;
  readonly chords: ThemeChords;
  /** How the theme ends when it is first heard: on the tonic, on another note of its chord, or on another chord. */
  readonly close: 'full' | 'soft' | 'open';
  readonly departure: Reading;
  readonly features: Features;
  readonly #floor: number;
  readonly #density: Reading;
  readonly #lift: number;
  readonly #over: Pick<Statement, 'chords' | 'order'> | undefined;
  #model: Model | undefined;

  /** With `over`, the theme is written for those chords and not for its own. */
  constructor(
    { decide, features }: Picture,
    style: Style,
    key: Key,
    over?: Pick<Statement, 'chords' | 'order'>,
  ) {
    this.#over = over;
    [this.decide, this.features, this.style, this.key] = [decide, features, style, key];
    const skyline = contourOf(features.skyline);
    decide.record(
      'contour',
      { ...decide.read('skylineRelief'), because: 'It follows the skyline' },
      skyline,
      describeContour,
    );
    const [low, high] = style.range;
    this.#floor = decide.between('register', decide.read('gray'), [
      low + 3,
      Math.max(low + 3, high - RELIEF - 7),
    ]);
    this.#density = decide.busyness();
    const pace = this.#isSpacious ? 'spacious' : this.#density.rank < 0.67 ? 'flowing' : 'busy';
    decide.record('density', this.#density, `A ${pace} tune`, String);
    this.departure = decide.felt('force', decide.read('contrast'));
    this.#lift = decide.between(
      'departure',
      this.departure,
      [2, 5],
      (by) => `A middle section that ${by < 3.5 ? 'stays close' : 'goes far'}`,
    );

    const height = heightsOf(skyline, this.#floor, this.#floor + RELIEF);
    this.theme = {
      plan: choosePlan(decide, 'theme', style.plans.theme, height),
      motifs: chooseMotifs(decide, 'theme', {
        ...style,
        density: this.#density,
        isSpacious: this.#isSpacious,
      }),
      height,
      setting: this.settingIn(key, high - HEADROOM.theme),
      // A loop would level a hillside, so there the hook comes back as a sequence in every style.
      near: style.loops && !isSlope(height) ? 5.5 : undefined,
    };
    this.chords = themeChords(decide, this.wordsIn(key), key, this.theme.plan[4] === 'a');
    this.close = decide.any('themeClose', ['full', 'full', 'full', 'soft', 'open'] as const);
  }

  get #isSpacious(): boolean {
    return this.#density.rank < 0.21;
  }

  /** The theme's notes as it is first heard. */
  get model(): Model {
    const { body, closed, open } = this.chords;
    return (this.#model ??= sing(this.theme, {
      chords: this.spell([...body, ...(this.close === 'open' ? open : closed)]),
      order: orderOf(8),
      before: this.approachTo(this.key),
      isClosed: this.close === 'full',
      ...this.#over,
    }).model);
  }

  /** The same, short of its last bar, for quoting. */
  get hook(): Model {
    return new Map([...this.model].filter(([name]) => !name.startsWith('7 ')));
  }

  /** The theme's first note on or after its bar line. */
  get firstPitch(): Pitch {
    return this.model.get(`0 ${this.theme.motifs.bars.a.spans[0].tick}`) ?? this.theme.height(0);
  }

  /** Whether there is room for the theme an octave up, without the whole tune's growing much wider than two. */
  get canRaise(): boolean {
    const pitches = [...this.model.values()];
    return (
      Math.max(...pitches) + 12 <=
      Math.min(this.style.ceiling ?? this.style.range[1], Math.min(...pitches) + 25)
    );
  }

  /** The highest note of any section but the climax: a little above the theme's. */
  get top(): Pitch {
    return Math.min(
      this.style.range[1] - HEADROOM.others,
      Math.max(this.#floor + RELIEF + 1, ...this.model.values()) + 2,
    );
  }

  wordsIn({ mode }: Key): Vocabulary {
    return this.style.harmonies[mode] ?? this.style.harmonies[isMinor(mode) ? 'minor' : 'major'];
  }

  spell(bars: Bars, key: Key = this.key): ChordSpan[] {
    return spellOut(bars, key, this.style.metre, this.style.colours);
  }

  /** The chord that a pick-up is written over. */
  approachTo(key: Key): ChordSpan {
    return this.spell(picker(this.decide, key)('contrastCadence', this.wordsIn(key).turns), key).at(-1)!;
  }

  settingIn(key: Key, top: Pitch = this.top): Setting {
    const { metre, idiom, range } = this.style;
    return { key, metre, idiom, range: [range[0], top] };
  }

  /** All that the theme is not: the other pace, and a higher line that is drawn from the light. */
  contrast(decide: Decider, key: Key): Strain {
    const low = this.#floor + this.#lift;
    const height = heightsOf(climbing(contourOf(this.features.columnAverageGray)), low, low + RELIEF - 4);
    const density = decide.mood === 'calm' ? this.#density : inverse(this.#density);
    return {
      plan: choosePlan(decide, 'contrast', this.style.plans.contrast, height),
      motifs: chooseMotifs(decide, 'contrast', { ...this.style, density, isSpacious: this.#isSpacious }),
      height,
      setting: this.settingIn(key),
      near: this.style.loops ? Infinity : undefined,
    };
  }

  solo(decide: Decider, chorus: number): Strain {
    const { runs, feet, metre } = this.style;
    return {
      ...soloOn(this.theme, decide, { chorus, feet: runs ?? feet, metre, density: this.#density }),
      setting: this.settingIn(this.key),
    };
  }
}

/** Leans an outline towards a peak in the sixth bar, from which it comes down to meet the theme. */
function climbing(outline: Contour): Contour {
  const rise = [0.3, 0.35, 0.45, 0.5, 0.7, 1, 0.9, 0.45, 0.1];
  return outline.map((height, x) => clamp(0.4 * height + 0.6 * sampleAt(rise, x / (outline.length - 1))));
}
