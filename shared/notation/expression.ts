import { clamp, mean } from '../arithmetic.ts';
import { EIGHTH, SIXTEENTH, type Ticks } from '../units.ts';
import { direction, italics, type Mark } from './marks.ts';
import type { Measures } from './measures.ts';
import type { Player } from './players.ts';
import { THIRTY_SECOND } from './pulse.ts';
import type { Struck } from './strikes.ts';
import { element, leaf } from './xml.ts';

const DYNAMICS = ['pp', 'p', 'mp', 'mf', 'f', 'ff'];
/** The velocity of pp, and from each mark to the next. */
const [SOFTEST, LOUDER] = [33, 16];

/** A mark where a player comes in, and in each section that is clearly louder or softer. */
function dynamicMarks(notes: readonly Struck[], measures: Measures): Mark[] {
  const marks: Mark[] = [];
  let level = -Infinity;
  for (const passage of Map.groupBy(notes, ({ tick }) => measures.at(tick).section).values()) {
    const exact = clamp(
      (mean(passage.map(({ velocity }) => velocity)) - SOFTEST) / LOUDER,
      0,
      DYNAMICS.length - 1,
    );
    if (Math.abs(exact - level) < 0.7) continue;
    level = Math.round(exact);
    marks.push(
      direction(passage[0].tick, [element('dynamics', [leaf(DYNAMICS[level])])], { placement: 'below' }),
    );
  }
  return marks;
}

/** A line under the notes that each press of the pedal holds. */
function pedalMarks({ controls, staves }: Player, measures: Measures): Mark[] {
  const spans: { down: Ticks; up: Ticks }[] = [];
  let isDown = false;
  for (const { tick, kind, value } of controls.toSorted((a, b) => a.tick - b.tick)) {
    const at = measures.place(tick);
    if (kind !== 'pedal' || value >= 0.5 === isDown) continue;
    isDown = !isDown;
    // The foot follows the hand.
    if (isDown)
      spans.push({ down: measures.rounded(Math.max(0, at - THIRTY_SECOND), EIGHTH), up: measures.end });
    else spans[spans.length - 1].up = at;
  }
  const mark = (tick: Ticks, type: string): Mark =>
    direction(tick, [leaf('pedal', '', { type, line: 'yes' })], { staff: staves.length, placement: 'below' });
  const held = spans.filter(({ down }, index) => down !== spans[index + 1]?.down);
  return held.flatMap(({ down, up }, index) => {
    const latest = (held[index + 1]?.down ?? measures.end) - THIRTY_SECOND;
    const lift = Math.max(down, Math.min(measures.rounded(up, SIXTEENTH), latest));
    return [mark(down, 'start'), mark(lift, 'stop')];
  });
}

/** How one player is to play: the dynamics, the pedal, and whether to let the strings ring. */
export function expressionMarks(player: Player, measures: Measures): Mark[] {
  const notes = player.staves.flatMap(({ voices }) => voices.flat()).sort((a, b) => a.tick - b.tick);
  if (notes.length === 0) return [];
  return [
    ...dynamicMarks(notes, measures),
    ...pedalMarks(player, measures),
    ...(player.rings ? [direction(notes[0].tick, [italics('let ring')])] : []),
  ];
}
