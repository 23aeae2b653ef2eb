/**
 * The fine decisions, each of which reads a wave of its own. A fixed table, so that one decision
 * falling the other way never shifts the rest. The broad waves come first and are the steadiest,
 * so they go to the decisions that change most notes. Add names at the end.
 */
// prettier-ignore
export const STREAMS = [
  'themeChords', 'themeOpening', 'themeGesture', 'themeAnswer', 'themePlan', 'themeFlow', 'themeTurn', 'themeRun',
  'contrastOpening', 'contrastGesture', 'contrastAnswer', 'contrastFlow', 'contrastTurn', 'contrastPlan', 'contrastRun',
  'form', 'themeHalfClose', 'themeFullClose', 'contrastHalfClose', 'contrastFullClose', 'contrastChords',
  'intro', 'ending', 'texture', 'secondTexture', 'contrastTexture', 'bass', 'contrastBass', 'arpeggio', 'swing',
  'groove', 'kick', 'secondKick', 'hats', 'ghost', 'openHat', 'percussion', 'fill', 'colour', 'counter',
  'themePush', 'contrastPush',
] as const;

export type Stream = (typeof STREAMS)[number];
