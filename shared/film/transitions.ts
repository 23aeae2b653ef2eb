import type { Seconds } from '../units.ts';

/** A dissolve and a wipe of blocks are halfway on the beat. A flash is a cut that starts bright. */
export interface Transition {
  kind: 'cut' | 'dissolve' | 'blocks' | 'flash';
  seconds: Seconds;
}

export const CUT: Transition = { kind: 'cut', seconds: 0 };
const dissolve = (seconds: Seconds): Transition => ({ kind: 'dissolve', seconds });

/** Within a section of the music, and where a new one starts. Flashes are few and faint, as some people cannot bear more. */
const BY_COMPOSER: Record<string, [within: Transition, between: Transition]> = {
  piano: [dissolve(0.5), dissolve(0.8)],
  lofi: [dissolve(0.25), dissolve(0.5)],
  chiptune: [CUT, { kind: 'blocks', seconds: 0.4 }],
  ambient: [dissolve(0.9), dissolve(1.3)],
  cinematic: [dissolve(0.4), CUT],
  club: [CUT, { kind: 'flash', seconds: 0.3 }],
  acoustic: [CUT, dissolve(0.5)],
  jazz: [CUT, dissolve(0.3)],
};

/** `room` is the length of the shorter of its two shots. */
export function transitionFor(composer: string, startsSection: boolean, room: Seconds): Transition {
  const { kind, seconds } = (BY_COMPOSER[composer] ?? BY_COMPOSER.piano)[Number(startsSection)];
  return { kind, seconds: Math.min(seconds, 0.4 * room) };
}

/** How long both pictures are seen, to either side of the beat. */
export function overlapOf({ kind, seconds }: Transition): Seconds {
  return kind === 'flash' ? 0 : seconds / 2;
}
