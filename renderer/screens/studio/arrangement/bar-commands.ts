import { clamp } from '../../../../shared/arithmetic.ts';
import {
  areBarsMuted,
  cuttingOf,
  withBarsCleared,
  withBarsMoved,
  withBarsMuted,
  withCutting,
  type Block,
  type Cutting,
} from '../../../../shared/edits/bars.ts';
import { barsOfScore, type Bar } from '../../../../shared/music/bars.ts';
import { endOf, type Score, type Span } from '../../../../shared/music/score.ts';
import { firstAfter } from '../../../../shared/music/spans.ts';
import { QUARTER } from '../../../../shared/units.ts';
import { blockOf, selectBars, useArrangement, type Cell } from '../../../state/studio/arrangement-state.ts';
import {
  chooseNotes,
  currentPart,
  currentScore,
  edit,
  endGesture,
  loopOver,
  playheadTick,
  rework,
  showPart,
  useStudio,
} from '../../../state/studio/studio-state.ts';
import type { Command } from '../timeline/commands.ts';
import { barsToShow, wholeOf } from '../timeline/scale.ts';

/** The roll opens on at least this much. */
const IN_ROLL = 32 * QUARTER;

let clipboard: Cutting | undefined;

const allBars = (): Bar[] => barsToShow(currentScore());

export function selectedBlock(): Block | undefined {
  return blockOf(useArrangement.getState().corners, currentScore(), allBars());
}

/** By default, of every part. */
export function selectSpan(span: Span, firstPart = 0, partCount: number = currentScore().parts.length): void {
  const bars = barsOfScore(currentScore(), endOf(span));
  selectBars([
    { part: firstPart, bar: firstAfter(bars, span.tick) - 1 },
    { part: firstPart + partCount - 1, bar: firstAfter(bars, endOf(span) - 1) - 1 },
  ]);
}

/** Returns whether the edit was made. The selection then follows it. */
function land(change: (score: Score) => Score, to: Block, gesture?: string): boolean {
  const before = currentScore();
  chooseNotes([]);
  edit(change, gesture);
  if (currentScore() !== before) selectSpan(to, to.firstPart, to.partCount);
  return currentScore() !== before;
}

export function dropBars(from: Block, { tick, firstPart }: Block, isCopy: boolean): void {
  if (tick === from.tick && firstPart === from.firstPart) return;
  land(
    (score) =>
      isCopy
        ? withCutting(score, cuttingOf(score, from), tick, firstPart)
        : withBarsMoved(score, from, tick, firstPart),
    { ...from, tick, firstPart },
  );
}

/** Returns whether any were selected. */
export function toggleBarsMuted(): boolean {
  const block = selectedBlock();
  if (block) rework((score) => withBarsMuted(score, block, !areBarsMuted(score, block)));
  return block !== undefined;
}

export function openInRoll({ tick, length, firstPart }: Block): void {
  showPart(currentScore().parts[firstPart].id);
  useStudio.setState({ view: 'roll', rollOpensAt: { tick, length: Math.max(length, IN_ROLL) } });
}

/** The selection's moving corner, or else the chosen part at the playhead. */
function cursor(): Cell {
  return (
    useArrangement.getState().corners?.[1] ?? {
      part: currentScore().parts.indexOf(currentPart()!),
      bar: firstAfter(allBars(), playheadTick()) - 1,
    }
  );
}

function step(bars: number, parts: number, isExtending: boolean): void {
  const [{ corners }, from, all] = [useArrangement.getState(), cursor(), currentScore().parts];
  if (all.length === 0) return;
  const to = corners
    ? {
        part: clamp(from.part + parts, 0, all.length - 1),
        bar: clamp(from.bar + bars, 0, allBars().length - 1),
      }
    : from;
  selectBars([isExtending && corners ? corners[0] : to, to]);
  if (!isExtending) showPart(all[to.part].id);
}

/** A run of nudges is one move from where it began, so the bars that it passes over are not lost. */
let nudging: { before: Score; from: Block; after: Score; to: Block } | undefined;

function nudge(block: Block, bars: number, parts: number): void {
  const goesOn =
    nudging?.after === currentScore() &&
    nudging.to.tick === block.tick &&
    nudging.to.firstPart === block.firstPart;
  const { before, from } = goesOn ? nudging! : { before: currentScore(), from: block };
  const all = allBars();
  const { tick } = all[clamp(firstAfter(all, block.tick) - 1 + bars, 0, all.length - 1)];
  const to = {
    ...from,
    tick,
    firstPart: clamp(block.firstPart + parts, 0, before.parts.length - from.partCount),
  };
  if (tick === block.tick && to.firstPart === block.firstPart) return;
  if (!goesOn) endGesture();
  const isBack = tick === from.tick && to.firstPart === from.firstPart;
  if (land(() => (isBack ? before : withBarsMoved(before, from, tick, to.firstPart)), to, 'nudge'))
    nudging = { before, from, after: currentScore(), to };
}

function paste(): void {
  const [cutting, { part, bar }] = [clipboard, cursor()];
  if (!cutting) return;
  const { tick, firstPart: top } = selectedBlock() ?? { tick: allBars()[bar].tick, firstPart: part };
  const firstPart = cutting.parts.length === currentScore().parts.length ? 0 : top;
  const to = { tick, length: cutting.length, firstPart, partCount: cutting.parts.length };
  land((score) => withCutting(score, cutting, tick, firstPart), to);
}

const WAYS = [
  ['Left', -1, 0],
  ['Right', 1, 0],
  ['Up', 0, -1],
  ['Down', 0, 1],
] as const;

/** What can be done with the selected bars, for keys and menus alike. */
export function barCommands(): Command[] {
  const block = selectedBlock();
  const on = (run: (some: Block) => unknown): Pick<Command, 'run' | 'isDisabled'> => ({
    isDisabled: !block,
    run: () => block && run(block),
  });
  const copy = (some: Block): Cutting => (clipboard = cuttingOf(currentScore(), some));
  const clear = (some: Block): void => rework((score) => withBarsCleared(score, some));
  return [
    { label: 'Open in the piano roll', keys: 'Enter', ...on(openInRoll) },
    { label: 'Loop', ...on(loopOver) },
    {
      label: block && areBarsMuted(currentScore(), block) ? 'Unmute' : 'Mute',
      keys: 'M',
      ...on(toggleBarsMuted),
    },
    { label: 'Cut', combo: 'Mod+x', ...on((some) => copy(some) && clear(some)) },
    { label: 'Copy', combo: 'Mod+c', ...on(copy) },
    { label: 'Paste', combo: 'Mod+v', isDisabled: !clipboard, run: paste },
    {
      label: 'Duplicate',
      combo: 'Mod+d',
      ...on((some) => dropBars(some, { ...some, tick: endOf(some) }, true)),
    },
    { label: 'Clear', combo: 'Delete', ...on(clear) },
    {
      label: 'Select all',
      combo: 'Mod+a',
      run: () => selectSpan(wholeOf(currentScore())),
    },
    { combo: 'Backspace', ...on(clear) },
    { combo: 'Escape', run: () => selectBars() },
    ...WAYS.flatMap(([way, bars, parts]): Command[] => [
      { combo: `Arrow${way}`, run: () => step(bars, parts, false) },
      { combo: `Shift+Arrow${way}`, run: () => step(bars, parts, true) },
      { combo: `Alt+Arrow${way}`, ...on((some) => nudge(some, bars, parts)) },
    ]),
  ];
}
