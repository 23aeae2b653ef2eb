// The arrangement's edits: some bars of some parts are copied, cleared, pasted over others, or muted.
import { UserError } from '../errors.ts';
import { automationOf, laneBetween, splicedLane, type Automation } from '../music/automation.ts';
import { clipsBy, mutedBarsOf, notesBy } from '../music/muted-bars.ts';
import {
  endOf,
  SCORE_VERSION,
  shifted,
  type AudioPart,
  type ChordSpan,
  type Control,
  type NotePart,
  type Part,
  type Score,
  type Span,
} from '../music/score.ts';
import { parted, united } from '../music/spans.ts';
import { TempoMap } from '../music/tempo-map.ts';
import type { Ticks } from '../units.ts';
import { controlsIn, RESTING } from './controls.ts';
import { isPitched, playableBy } from './parts.ts';
import { withEndCovered } from './sections.ts';

/** A stretch of some neighbouring parts, which are counted from the top. */
export interface Block extends Span {
  firstPart: number;
  partCount: number;
}

/** What a block held, timed from its start. */
export interface Cutting {
  length: Ticks;
  parts: Part[];
  /** Only if it was of every part. */
  chords?: ChordSpan[];
}

export function partsIn({ parts }: Score, { firstPart, partCount }: Block): Part[] {
  return parts.slice(firstPart, firstPart + partCount);
}

function withEach(score: Score, block: Block, change: (part: Part, place: number) => Part): Score {
  const changed = partsIn(score, block).map(change);
  return { ...score, parts: score.parts.toSpliced(block.firstPart, changed.length, ...changed) };
}

export function cuttingOf(score: Score, block: Block): Cutting {
  const tempoMap = new TempoMap(score.tempos);
  const parts = partsIn(score, block).map((part): Part => {
    const muted = mutedBarsOf(shifted(parted(part.mutedBars ?? [], block).inside, -block.tick));
    if (part.kind === 'audio')
      return {
        ...part,
        ...muted,
        clips: shifted(clipsBy(part.clips, [block], tempoMap).inside, -block.tick),
      };
    return {
      ...part,
      ...muted,
      notes: shifted(notesBy(part, [block]).inside, -block.tick),
      controls: controlsIn(part.controls, block),
      automation: automationOf((name) =>
        shifted(laneBetween(part.automation, name, block.tick, endOf(block)), -block.tick),
      ),
    };
  });
  const isWhole = parts.length === score.parts.length;
  const chords = isWhole ? shifted(parted(score.chords, block).inside, -block.tick) : undefined;
  return { length: block.length, parts, chords };
}

/** The controllers of some kinds are others for a span, and afterwards what they would have been. */
function withControls(all: Control[], kinds: Control['kind'][], span: Span, others: Control[]): Control[] {
  const end = endOf(span);
  const changed = kinds.flatMap((kind) => {
    const [own, fresh] = [all, others].map((some) => some.filter((control) => control.kind === kind));
    const before = own.filter(({ tick }) => tick < span.tick);
    const step = (tick: Ticks, value: number, last?: Control): Control[] =>
      value === (last?.value ?? RESTING[kind]) ? [] : [{ tick, kind, value }];
    const upTo = [
      ...before,
      ...(fresh[0]?.tick === 0 ? [] : step(span.tick, RESTING[kind], before.at(-1))),
      ...shifted(fresh, span.tick),
    ];
    const after = own.filter(({ tick }) => tick >= end);
    const held = own.findLast(({ tick }) => tick < end)?.value ?? RESTING[kind];
    return [...upTo, ...(after[0]?.tick === end ? [] : step(end, held, upTo.at(-1))), ...after];
  });
  return [...all.filter(({ kind }) => !kinds.includes(kind)), ...changed].sort((a, b) => a.tick - b.tick);
}

function withLanes(part: NotePart, span: Span, others: Automation | undefined, only?: 'bend'): NotePart {
  const automation = automationOf((name) =>
    (only ?? name) === name
      ? splicedLane(
          part.automation,
          name,
          span,
          shifted(laneBetween(others, name, 0, span.length), span.tick),
        )
      : part.automation?.[name],
  );
  return { ...part, automation };
}

/** The pedal and the bends go with the notes. The mix's automation stays. */
export function withBarsCleared(score: Score, block: Block): Score {
  const tempoMap = new TempoMap(score.tempos);
  return withEach(score, block, (part) => {
    const muted = mutedBarsOf(parted(part.mutedBars ?? [], block).outside);
    if (part.kind === 'audio')
      return { ...part, ...muted, clips: clipsBy(part.clips, [block], tempoMap).outside };
    return {
      ...withLanes(part, block, undefined, 'bend'),
      ...muted,
      notes: notesBy(part, [block]).outside,
      controls: withControls(part.controls, ['pedal'], block, []),
    };
  });
}

function kindOf(part: Part): string {
  return part.kind === 'audio' ? 'recordings' : isPitched(part) ? 'notes' : 'drums';
}

/** Why a cutting cannot go into the parts from this one down, if it cannot. */
export function misfitOf(score: Score, { parts }: Cutting, firstPart: number): string | undefined {
  const targets = score.parts.slice(firstPart, firstPart + parts.length);
  if (targets.length < parts.length) return `There are not ${parts.length} parts from there down.`;
  const at = parts.findIndex((part, index) => kindOf(part) !== kindOf(targets[index]));
  return at < 0
    ? undefined
    : `${targets[at].name} cannot take the ${kindOf(parts[at])} of ${parts[at].name}.`;
}

/** It takes the place of whatever was there. */
export function withCutting(score: Score, cutting: Cutting, tick: Ticks, firstPart: number): Score {
  const misfit = misfitOf(score, cutting, firstPart);
  if (misfit) throw new UserError(misfit);
  const block = { tick, length: cutting.length, firstPart, partCount: cutting.parts.length };
  const pasted = withEach(withBarsCleared(score, block), block, (part, place): Part => {
    const source = cutting.parts[place];
    const muted = mutedBarsOf([...(part.mutedBars ?? []), ...shifted(source.mutedBars ?? [], tick)]);
    if (part.kind === 'audio')
      return { ...part, ...muted, clips: [...part.clips, ...shifted((source as AudioPart).clips, tick)] };
    const { notes, instrument, controls, automation } = source as NotePart;
    const fresh = shifted(instrument === part.instrument ? notes : playableBy(notes, part.instrument), tick);
    return {
      ...withLanes(part, block, automation),
      ...muted,
      notes: [...part.notes, ...fresh.map((note) => ({ ...note, tick: Math.max(0, note.tick) }))],
      controls: withControls(part.controls, ['pedal', 'expression'], block, controls),
    };
  });
  const chords =
    cutting.chords && block.partCount === score.parts.length
      ? [...parted(score.chords, block).outside, ...shifted(cutting.chords, tick)]
      : score.chords;
  return {
    ...withEndCovered(pasted),
    version: SCORE_VERSION,
    chords: chords.toSorted((a, b) => a.tick - b.tick),
  };
}

export function withBarsMoved(score: Score, block: Block, tick: Ticks, firstPart: number): Score {
  return withCutting(withBarsCleared(score, block), cuttingOf(score, block), tick, firstPart);
}

export function areBarsMuted(score: Score, block: Block): boolean {
  return partsIn(score, block).every(({ mutedBars = [] }) =>
    united(mutedBars).some((span) => span.tick <= block.tick && endOf(span) >= endOf(block)),
  );
}

/** No note is touched, so unmuting gives back just what was there. */
export function withBarsMuted(score: Score, block: Block, isMuted: boolean): Score {
  return withEach({ ...score, version: SCORE_VERSION }, block, (part) => {
    const others = parted(part.mutedBars ?? [], block).outside;
    return { ...part, ...mutedBarsOf(isMuted ? [...others, block] : others) };
  });
}
