// The plan of a piece that follows a clip. It is in whole bars, of which some are shortened once the notes are written.
import { clamp, lerp, mean, times } from '../../arithmetic.ts';
import type { Action } from '../../music/action.ts';
import type { Tempo } from '../../music/score.ts';
import { MODES } from '../../theory/keys.ts';
import { barLength, beatLength } from '../../theory/metre.ts';
import { QUARTER, type Normalized, type Seconds, type Ticks } from '../../units.ts';
import { STEP } from '../../video/study.ts';
import { phrasesFor, type Bars, type Phrase } from '../form/action-form.ts';
import { fitPulse, sectionBeats, timeOfBeat, type Pulse } from '../form/fit-cuts.ts';
import { ending } from '../lead-sheet/form.ts';
import type { Shade } from '../lead-sheet/lead-sheet.ts';
import { chooseKey, chooseMode, chooseTempo } from '../lead-sheet/mood.ts';
import { chaptersOf } from './chapters.ts';
import type { Place } from './place.ts';
import { placed, type PiecePlan } from './plan.ts';
import { Songbook, type Picture } from './songbook.ts';
import type { Style } from './style.ts';

export interface ActionPlan extends PiecePlan {
  /** For each place, the sections that it becomes. */
  parts: Place[][];
  /** One for each bar. */
  shades: Shade[];
  /** For each bar but the closing chord's, the beats that it keeps. */
  kept: number[];
  /** For the bars as they are once shortened. */
  tempos: Tempo[];
  tail: Seconds;
}

/** How far outside its usual tempos a style may go. */
const STRETCH = 1.1;
/** Motion that varies by less than this is steady, and is not made more of. */
const LEAST_SPREAD: Normalized = 0.35;

/** Motion between two times, mostly against the rest of this clip. */
function motionReader({ motion }: Action): (from: Seconds, to: Seconds) => Normalized {
  const sorted = motion.toSorted((a, b) => a - b);
  const [low, high] = [0.1, 0.9].map((share) => sorted[Math.floor(share * sorted.length)]);
  return (from, to) => {
    const first = Math.min(motion.length - 1, Math.round(from / STEP));
    const level = mean(motion.slice(first, Math.max(first + 1, Math.round(to / STEP))));
    return lerp(level, clamp(0.5 + (level - (low + high) / 2) / Math.max(LEAST_SPREAD, high - low)), 0.7);
  };
}

function temposOf(pulse: Pulse, beat: Ticks, beats: number): Tempo[] {
  return pulse.hits
    .filter((hit) => hit.beat < beats)
    .map((hit) => {
      const bpm = (60 * beat) / QUARTER / (timeOfBeat(pulse, hit.beat + 1) - hit.time);
      return { tick: hit.beat * beat, bpm: Math.round(1e4 * bpm) / 1e4 };
    });
}

function partsOf(place: Place, { parts }: Phrase): Place[] {
  return parts.map((part, at) => ({
    ...place,
    ...part,
    name: at ? `${place.name} ${'abcdefghij'[at]}` : place.name,
    isCut: place.isCut && at === parts.length - 1,
  }));
}

export function planAction(picture: Picture, style: Style, action: Action): ActionPlan {
  const [{ decide, features }, { seconds, cuts }] = [picture, action];
  const mode = chooseMode(
    decide,
    MODES.filter((each) => style.harmonies[each]),
  );
  const ownBpm = chooseTempo(decide, style.tempo, style.paceAmong?.(features));
  const main = new Songbook(picture, style, chooseKey(decide, mode));
  const [bar, beat] = [barLength(style.metre), beatLength(style.metre)];
  // The shortest clip still has a few beats of tune.
  const beatAt = (bpm: number): Seconds => Math.min((60 * beat) / QUARTER / bpm, seconds / 6);
  const range = [beatAt(style.tempo[1]) / STRETCH, beatAt(style.tempo[0] / STRETCH)] as const;
  const pulse = fitPulse(cuts, beatAt(ownBpm), range, bar / beat);

  const ring = clamp(seconds / 7, 1.1, style.ring + 0.8);
  const starts = sectionBeats(pulse, seconds, ring);
  const firsts = starts.flatMap((start, at) =>
    times(
      Math.ceil(((starts[at + 1] ?? start + 1) - start) / pulse.perBar),
      (own) => start + own * pulse.perBar,
    ),
  );
  const [bars, close, motionBetween] = [firsts.length - 1, starts[starts.length - 1], motionReader(action)];
  const motionIn = ([from, to]: Bars): Normalized =>
    motionBetween(timeOfBeat(pulse, firsts[from]), timeOfBeat(pulse, firsts[to]));
  const calmed = (level: Normalized): Normalized => (decide.mood === 'calm' ? 0.6 * level : level);
  const seams = new Set(starts.map((start) => firsts.indexOf(start)));
  const phrases = phrasesFor(style.forms, seams, bars, (some) => calmed(motionIn(some)));

  let held = 1;
  while (held < 2 * pulse.perBar && timeOfBeat(pulse, close + held + 1) <= seconds - 0.55 * ring) held++;
  const last = phrases[phrases.length - 1];
  const button = ending(held / pulse.perBar, last.parts.at(-1)!.energy, style.forms.button, {
    hold: held / pulse.perBar,
  });
  const form = [...phrases.with(-1, { ...last, isCut: true }), button];
  const places = placed(chaptersOf(form, main, picture), main, true);
  const tempos = temposOf(pulse, beat, close + held);
  return {
    key: main.key,
    bpm: tempos[0].bpm,
    tempos,
    places,
    parts: places.map((place, at) => (phrases[at] ? partsOf(place, phrases[at]) : [place])),
    shades: times(bars, (at) => ({
      tick: at * bar,
      light: motionIn([at, at + 1]),
      busy: motionIn([at, at + 1]),
    })),
    kept: times(bars, (at) => firsts[at + 1] - firsts[at]),
    tail: Math.min(14, seconds - timeOfBeat(pulse, close + held)),
  };
}
