// A channel's controllers as a part's mix, controls and automation.
import { automationOf, type Point } from '../music/automation.ts';
import { endOf, type NotePart } from '../music/score.ts';
import { SIXTEENTH, type Ticks } from '../units.ts';
import { USUAL, type Setting } from './midi-channel.ts';
import type { Voice } from './midi-voices.ts';

/** Changes as close as this are a slide, and others are steps. */
const SLIDE: Ticks = SIXTEENTH / 2;

/** About a share of some changes: the last in each of so many equal stretches. */
function thinned(changes: Point[], share: number): Point[] {
  if (share >= 1 || changes.length < 2) return changes;
  const [from, to] = [changes[0].tick, changes.at(-1)!.tick];
  const grain = (to - from + 1) / Math.ceil(share * changes.length);
  const stretchOf = (at: number): number => Math.floor((changes[at]?.tick - from) / grain);
  return changes.filter((_, at) => stretchOf(at) !== stretchOf(at + 1));
}

function asLine(changes: Point[]): Point[] {
  return changes.flatMap((change, at) => {
    const before = changes[at - 1];
    return before && change.tick - before.tick > SLIDE
      ? [{ ...before, tick: change.tick }, change]
      : [change];
  });
}

/** `share` is how much of each controller's changes there is room for. */
export function controlsOf(
  { notes, changes }: Pick<Voice, 'notes' | 'changes'>,
  share: number,
): Pick<NotePart, 'mix' | 'controls' | 'automation'> {
  const end = notes.reduce((last, note) => Math.max(last, endOf(note)), 0);
  /** From tick 0, with the value that the first note finds. The pedal may hold the last note until it next moves. */
  const heard = (name: Setting): Point[] => {
    const first = changes[name].findLast(({ tick }) => tick <= notes[0].tick)?.value ?? USUAL[name];
    const later = changes[name].filter(
      ({ tick }, at, all) =>
        tick > notes[0].tick &&
        (tick <= end || (name === 'pedal' && all[at - 1]?.tick <= end && all[at - 1].value > 0)),
    );
    return [{ tick: 0, value: first }, ...thinned(later, share)];
  };
  const [volume, pan, reverb, delay] = (['volume', 'pan', 'reverb', 'delay'] as const).map(heard);
  // A lane can only lower the fader.
  const loudest = volume.reduce((most, { value }) => Math.max(most, value), 0);
  const moved = (lane: Point[], by: number): Point[] =>
    lane.map(({ tick, value }) => ({ tick, value: value - by }));
  // From a place at one side, a lane could not reach the other.
  const middle = pan.some(({ value }) => Math.abs(value - pan[0].value) > 1) ? 0 : pan[0].value;
  const lanes = {
    volume: volume.map(({ tick, value }) => ({ tick, value: loudest ? value / loudest : 1 })),
    pan: moved(pan, middle),
    reverb: moved(reverb, reverb[0].value),
    delay: moved(delay, delay[0].value),
    bend: heard('bend'),
    vibrato: heard('vibrato'),
    cutoff: [],
  };
  return {
    mix: {
      volume: loudest,
      pan: middle,
      reverb: reverb[0].value,
      delay: delay[0].value,
      mute: false,
      solo: false,
    },
    controls: (['pedal', 'expression'] as const)
      .flatMap((kind) =>
        heard(kind)
          .filter(({ value }, at, all) => value !== (all[at - 1]?.value ?? USUAL[kind]))
          .map((change) => ({ ...change, kind })),
      )
      .sort((a, b) => a.tick - b.tick),
    automation: automationOf((name) => asLine(lanes[name])),
  };
}
