import type { Mood } from '../music/direction.ts';

/** What a mood has a say in: how fast, how busy and how forceful a piece is. */
export type Trait = 'pace' | 'busyness' | 'force';

/**
 * The stretch of each trait's ranks that a mood leaves to the picture, so that two calm pieces still differ.
 * Calm may go below its style's usual tempos.
 */
export const LEANINGS: Record<Mood, Partial<Record<Trait, readonly [low: number, high: number]>>> = {
  calm: { pace: [-0.25, 0], busyness: [0, 0.2], force: [0, 0.3] },
  joyful: { pace: [0.6, 1], busyness: [0.4, 1] },
  wistful: { pace: [0.05, 0.4], busyness: [0.1, 0.6] },
  dramatic: { pace: [0.35, 0.85], busyness: [0.4, 1], force: [0.9, 1] },
};
