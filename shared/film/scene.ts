// One instant of a shot list.
import { clamp } from '../arithmetic.ts';
import type { Normalized, Seconds } from '../units.ts';
import { viewAt, type Area } from './framing.ts';
import type { Panel, Shot, ShotList, Words } from './shot-list.ts';
import { overlapOf } from './transitions.ts';

export interface Layer {
  shot: Shot;
  views: { panel: Panel; view: Area }[];
  /** How far it has come in over the layer before. */
  arrival: Normalized;
}

export interface Scene {
  /** One, or two during a transition. */
  layers: Layer[];
  words?: Words & { opacity: Normalized };
  /** How much white, and then black, lies over it all. */
  flash: Normalized;
  dark: Normalized;
}

const WORDS_FADE: Record<Words['kind'], Seconds> = { title: 0.3, caption: 0.15 };
const BRIGHTEST_FLASH: Normalized = 0.3;

const eased = (along: Normalized): Normalized => (1 - Math.cos(Math.PI * along)) / 2;

/** The index of the last shot to have started. */
export function shotAt({ shots }: ShotList, time: Seconds): number {
  return Math.max(
    0,
    shots.findLastIndex(({ start }) => start <= time),
  );
}

function layerOf(shot: Shot, time: Seconds): Layer {
  const { seen, legs, start, transition, panels } = shot;
  const along = clamp((time - seen[0]) / (seen[1] - seen[0]));
  const overlap = overlapOf(transition);
  return {
    shot,
    // A move that is cut at both ends keeps one speed, but one that turns back slows down for it.
    views: panels.map((panel) => ({ panel, view: viewAt(panel, legs > 1 ? eased(along * legs) : along) })),
    arrival: overlap > 0 ? eased(clamp(0.5 + (time - start) / (2 * overlap))) : 1,
  };
}

export function sceneAt(list: ShotList, time: Seconds): Scene {
  const at = shotAt(list, time);
  const { words, transition, start } = list.shots[at];
  const seen = list.shots
    .slice(Math.max(0, at - 1), at + 2)
    .filter((shot) => shot === list.shots[at] || (shot.seen[0] < time && time < shot.seen[1]));
  // A messenger shows the first frame before the film is played, so a title is there from the start.
  const opacity =
    words &&
    clamp(
      Math.min(words.kind === 'title' ? Infinity : time - words.from, words.to - time) /
        WORDS_FADE[words.kind],
    );
  return {
    layers: seen.map((shot) => layerOf(shot, time)),
    words: words && opacity ? { ...words, opacity } : undefined,
    flash:
      transition.kind === 'flash' ? BRIGHTEST_FLASH * clamp(1 - (time - start) / transition.seconds) ** 2 : 0,
    dark: eased(clamp(1 - (list.seconds - time) / list.fade)),
  };
}
