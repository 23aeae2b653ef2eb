import { clamp, mean } from '../arithmetic.ts';
import type { Normalized, Ticks } from '../units.ts';
import { endOf, tuneOf, type Note, type Score, type Section, type Span } from './score.ts';

/** A note on the picture, in shares of it from the left and the top. */
export interface Dash {
  from: Normalized;
  to: Normalized;
  y: Normalized;
}

/** Under a level horizon the tune still gets this much of the picture's height. */
const LEAST_HEIGHT = 0.22;

/** A section's tune, on the scale at which the theme lies along the skyline. A section with no tune shows the theme. */
export function dashesOf(score: Score, section: Section): { dashes: Dash[]; isSounding: boolean } {
  const tune = tuneOf(score);
  const within = (span: Span): Note[] => tune.filter(({ tick }) => tick >= span.tick && tick < endOf(span));
  const own = score.sections.find(({ role, photo }) => role === 'theme' && photo === section.photo);
  const theme = own && within(own).length > 0 ? own : section;
  const { skylineHeight, skylineRelief } = score.photos[section.photo].features;
  const isSounding = within(section).length > 0;
  const shown = isSounding ? section : theme;

  const pitches = within(theme).map(({ pitch }) => pitch);
  const perSemitone =
    clamp(skylineRelief, LEAST_HEIGHT, 0.7) / Math.max(7, Math.max(...pitches) - Math.min(...pitches));
  const heights = within(shown).map(({ pitch }) => skylineHeight + (pitch - mean(pitches)) * perSemitone);
  // What would leave the picture is moved into it.
  const shift = Math.min(0, 0.94 - Math.max(...heights)) + Math.max(0, 0.06 - Math.min(...heights));
  const across = (tick: Ticks): Normalized => clamp((tick - shown.tick) / shown.length);
  return {
    isSounding,
    dashes: within(shown).map((note, index) => ({
      from: across(note.tick),
      to: across(endOf(note)),
      y: 1 - clamp(heights[index] + shift, 0.03, 0.97),
    })),
  };
}
