import type { PatchValues } from '../../instruments/patch.ts';
import type { Hertz, Seconds } from '../../units.ts';

/** A phase is a whole number that wraps round at this. */
export const TURN: number = 2 ** 32;

/** A voice is over at -80 dB. */
export const INAUDIBLE = 1e-4;
const SIXTY_DECIBELS = Math.log(1000);

export function hertzOf(pitch: number): Hertz {
  return 440 * Math.exp((Math.LN2 * (pitch - 69)) / 12);
}

/** The patch's envelope at a time, for a note that is `held` so long. `lasts` scales its decay. */
export function levelAt(patch: PatchValues, time: Seconds, held: Seconds, lasts = 1): number {
  const { attack, decay, sustain, release } = patch;
  // However short the note, it gets to start.
  const up = Math.max(held, 0.003);
  const down = Math.min(time, up);
  const level =
    down < attack
      ? 1 - (1 - down / attack) ** 2
      : sustain + (1 - sustain) * Math.exp((-SIXTY_DECIBELS * (down - attack)) / (decay * lasts));
  return time > up ? level * Math.exp((-SIXTY_DECIBELS * (time - up)) / release) : level;
}

/** A number from 0 to 1 that depends only on the note and the index, so a piece always gives the same bytes. */
export function scatter(time: Seconds, pitch: number, index: number): number {
  let bits = Math.imul(Math.round(1000 * time) + 7919 * pitch + 104_729 * index, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x85ebca6b);
  return ((bits ^ (bits >>> 13)) >>> 0) / TURN;
}
