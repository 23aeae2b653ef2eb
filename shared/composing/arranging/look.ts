import { lerp } from '../../arithmetic.ts';
import type { Decider, Reading } from '../../calibration/decider.ts';

/** A setting between two values: the first for a picture that has least of some quality, and the second for most. */
type Dial = (least: number, most: number) => number;

/** How a picture steers the sound. It reads measures alone, so another take has the same sound. */
export interface Look {
  sharp: Dial;
  colourful: Dial;
  contrasty: Dial;
  warm: Dial;
}

function dial({ rank }: Reading): Dial {
  // Pitches and times are heard by their ratios.
  return (least, most) =>
    Number((least * most > 0 ? least * (most / least) ** rank : lerp(least, most, rank)).toPrecision(3));
}

/** `spread` puts into words what a style makes of few colours, and of many. */
export function chooseLook(decide: Decider, spread: readonly [few: string, many: string]): Look {
  const [detail, colours] = [decide.read('detail'), decide.read('colourfulness')];
  const focus = [
    'A dark, distant sound',
    'A softer, roomier sound',
    'A clearer, closer sound',
    'A brighter, drier sound',
  ];
  decide.oneOf('focus', detail, focus, String);
  decide.oneOf('spread', colours, spread, String);
  return {
    sharp: dial(detail),
    colourful: dial(colours),
    contrasty: dial(decide.read('contrast')),
    warm: dial(decide.read('warmth')),
  };
}
