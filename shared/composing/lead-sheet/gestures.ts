/**
 * The shape of one bar of melody, as moves in steps of the scale. A bar with more notes goes round
 * again. The search keeps to a gesture as far as the chords allow, which gives a motif its face.
 */
export type Gesture = readonly number[];

/** Shapes that can be recognised when they come back. Most have a leap early on, since a hook has few notes. */
// prettier-ignore
export const MOTIF_GESTURES: readonly Gesture[] = [
  [0, 1, 3, -1, -1],    // a repeated note that lifts
  [1, 1, 2, -1, -1],    // a climb with a skip at the top
  [2, 2, -1, -1, -1],   // up the chord, down the scale
  [3, -1, -1, 1, -2],   // a rising fourth, filled in
  [3, 1, 1, -1, -1],    // a fourth, and on up
  [5, -1, -1, -1, 1],   // a yearning sixth
  [4, -1, 1, -2, -1],   // a fifth and a turn
  [4, -1, -1, -1, 1],   // a fifth, and down the scale
  [-1, 1, 3, -1, -2],   // a lower neighbour, then a leap
  [1, -1, -3, 1, 1],    // an upper neighbour, then a drop
  [1, 1, -4, 1, 1],     // two steps and a swing
  [0, 3, -1, -1, 1],    // a call, and a leap from it
  [-1, 4, -1, -1, 1],   // a dip before a spring
  [-1, -1, 4, -1, -1],  // a fall that springs back
  [-2, 1, -2, 1, 1],    // falling thirds
  [-4, 1, 1, 2, -1],    // a falling fifth, and back up
  [-2, -2, 1, 1, 1],    // down the chord, up the scale
  [-3, 1, 1, 1, -1],    // a falling fourth, filled in
  [-1, -3, 1, 1, 1],    // a sigh
  [1, 3, -1, -1, -1],   // a step, then a leap
  [-3, 3, 1, -1, -1],   // a swing down and back
];

/** Plainer shapes, for bars that lead somewhere. */
export const FLOWING_GESTURES: readonly Gesture[] = [
  [1, 1, 1, -1],
  [-1, -1, -1, 1],
  [1, -1, -1, -1],
  [-1, 1, 1, 1],
  [2, -1, -1, -1],
  [-2, 1, 1, 1],
  [1, 1, -3, 1],
  [-1, -1, 3, -1],
  [0, -1, -1, 2],
  [-3, 1, 1, 1],
  [3, -1, -1, -1],
  [4, -1, -1, -1],
  [-1, 3, -1, -1],
  [1, 2, -1, -1],
];

/** How a phrase settles on its last note: most often as a sigh. */
export const SETTLING_GESTURES: readonly Gesture[] = [
  [-1],
  [-1],
  [-1, 1],
  [1],
  [-2, 1],
  [-3, 1],
  [2, -1],
  [3, -1],
];

/** Shapes that hammer on a note or spring off it, for hooks. */
export const HOOK_GESTURES: readonly Gesture[] = [
  [0, 0, 3, -1, -1],
  [0, 2, -1, -1, 0],
  [3, -3, 1, 1, -1],
  [0, -1, 1, 3, -1],
  [-2, 2, 0, 1, -1],
  [0, -3, 1, 1, 1],
  [4, -1, -1, 0, -1],
  [-1, 1, -3, 2, 1],
  [0, 4, -1, -1, 0],
  [3, 0, -1, -1, 1],
  [1, -1, 3, -1, -1],
  [-4, 4, -1, 0, -1],
  [-3, 3, -1, 1, 1],
  [2, 0, 1, -1, -2],
  [-1, -1, 3, 0, -1],
  [0, 3, -1, -1, -1],
  [1, 1, -4, 0, 1],
  [-1, -3, 2, 0, 1],
];

/** Wide, open shapes, for slow lines and horn calls. */
export const OPEN_GESTURES: readonly Gesture[] = [
  [4, -1, -1],
  [3, 1, -1],
  [-3, 1, 1],
  [1, 3, -1],
  [-1, -2, 1],
  [2, 1, -3],
  [5, -1, -2],
  [-1, 4, -1],
  [-4, 1, 2],
  [1, 1, 2],
  [-2, -1, 3],
  [3, -1, 2],
  [1, -3, 1],
  [-1, 1, 4],
  [2, 2, -1],
  [-1, -1, -2],
];

/** Longer shapes, for a solo: up a chord and down a scale, round a note, or in a pattern. */
export const RUNNING_GESTURES: readonly Gesture[] = [
  [2, 2, 2, 2, -1, -1, -1],
  [-2, -2, -2, 1, 4, -1, -1],
  [1, 1, 1, 1, 2, -1, -1],
  [-1, -1, -1, -1, 2, 2, -1],
  [1, -2, 1, 2, 2, -1, -1],
  [-1, -1, 2, -1, -1, 2, -1],
  [1, 1, -2, 1, 1, 1, 1],
  [-2, -2, 1, 1, 1, 2, -1],
  [-1, 1, 2, 2, -1, -1, -2],
  [-1, -1, -2, -2, 1, 1, 1],
];
