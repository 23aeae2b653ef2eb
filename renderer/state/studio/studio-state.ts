import { auditionOf } from '../../../shared/engine/audition.ts';
import { create } from 'zustand';
import type { Chosen } from '../../../shared/edits/notes.ts';
import { withPart } from '../../../shared/edits/parts.ts';
import { stepped, undone } from '../../../shared/edits/undo.ts';
import { UserError } from '../../../shared/errors.ts';
import { wholeSections } from '../../../shared/music/passages.ts';
import {
  spanAt,
  type Note,
  type NotePart,
  type Part,
  type Score,
  type Span,
} from '../../../shared/music/score.ts';
import { faultOf } from '../../../shared/music/score-rules.ts';
import { SIXTEENTH, type Ticks } from '../../../shared/units.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { showOver } from '../navigation.ts';
import { changeHistory, currentPiece, isOpen, onPieceChange, openPiece, usePiece } from '../piece/piece.ts';
import type { Source } from '../piece/source.ts';
import { position, seek, sound } from '../player/player.ts';

export const SNAPS = [
  [1, 'Off'],
  [480, '1/4'],
  [240, '1/8'],
  [120, '1/16'],
  [60, '1/32'],
  [320, '1/4 triplets'],
  [160, '1/8 triplets'],
  [80, '1/16 triplets'],
] as const;

/** How far a view is scrolled, in pixels, and its zoom. */
export interface ScrollPlace {
  left: number;
  top: number;
  pixelsPerTick: number;
}

export interface RollView extends ScrollPlace {
  rowHeight: number;
  /** The part whose pitches it shows. */
  partId?: string;
}

interface StudioState {
  view: 'roll' | 'arrangement';
  partId: string;
  /** Indexes into that part's notes, or into its clips. */
  chosen: Chosen;
  tool: 'select' | 'pencil';
  snap: Ticks;
  staysInKey: boolean;
  loop?: Span;
  isLooping: boolean;
  hasMetronome: boolean;
  /** The roll's scroll and zoom, once it has been shown. */
  rollView?: RollView;
  /** What the roll is to show when it next opens. */
  rollOpensAt?: Span;
  /** The part's notes as a drag has them so far. They become an edit when it ends. */
  draft?: Note[];
  marquee?: { left: number; top: number; width: number; height: number };
}

export const useStudio = create<StudioState>(() => ({
  view: 'roll',
  partId: '',
  chosen: new Set(),
  tool: 'select',
  snap: 120,
  staysInKey: false,
  isLooping: false,
  hasMetronome: false,
}));

/** How the studio was left for each piece, by its key. */
const leftAs = new Map<number, Partial<StudioState>>();

onPieceChange((_, piece, before) => {
  if (piece?.key === before?.key) return;
  const { view, partId, loop, isLooping, rollView } = useStudio.getState();
  if (before?.saver) leftAs.set(before.key, { view, partId, loop, isLooping, rollView });
  useStudio.setState({
    view: 'roll',
    partId: piece?.score.parts[0]?.id ?? '',
    chosen: new Set(),
    loop: undefined,
    isLooping: false,
    rollView: undefined,
    ...(piece && leftAs.get(piece.key)),
  });
});

/** Opens a source, or else the piece that is in the player. */
export async function openStudio(source?: Source): Promise<void> {
  if (source && !isOpen(source) && !(await openPiece(source))) return;
  if (currentPiece()) showOver('studio');
}

/** The studio is never without a piece. */
export function currentScore(): Score {
  return currentPiece()!.score;
}

function partAmong(parts: readonly Part[], partId: string): Part | undefined {
  return parts.find(({ id }) => id === partId) ?? parts[0];
}

export function currentPart(): Part | undefined {
  return partAmong(currentScore().parts, useStudio.getState().partId);
}

export function useCurrentPart(): Part | undefined {
  const partId = useStudio((state) => state.partId);
  return usePiece((piece) => partAmong(piece?.score.parts ?? [], partId));
}

/** With snapping off, keys and the pencil still need a step. */
export function gridStep(): Ticks {
  return useStudio.getState().snap > 1 ? useStudio.getState().snap : SIXTEENTH;
}

export function chooseNotes(chosen: Iterable<number>): void {
  useStudio.setState({ chosen: new Set(chosen) });
}

export function showPart(partId: string): void {
  if (partId !== useStudio.getState().partId) useStudio.setState({ partId, chosen: new Set() });
}

/** One step of undo, or a part of one if it names the same gesture as the edit before. An edit past a limit is refused. */
export function edit(change: (score: Score) => Score, gesture?: string): void {
  try {
    const score = change(currentScore());
    const fault = faultOf(score);
    if (fault) throw new UserError(`That edit was not made, because the track would be too large: ${fault}.`);
    if (score !== currentScore()) changeHistory((history) => stepped(history, score, gesture));
  } catch (error) {
    showFailure(error);
  }
}

/** For an edit after which the notes are no longer the ones that were chosen. */
export function rework(change: (score: Score) => Score): void {
  chooseNotes([]);
  edit(change);
}

export function endGesture(): void {
  changeHistory((history) => ({ ...history, gesture: undefined }));
}

export function editNotes(change: (notes: Note[], chosen: Chosen) => Note[]): void {
  const part = currentPart();
  if (part?.kind !== 'notes') return;
  const notes = change(part.notes, useStudio.getState().chosen);
  const isSame =
    notes.length === part.notes.length &&
    notes.every(
      (note, index) =>
        note === part.notes[index] || JSON.stringify(note) === JSON.stringify(part.notes[index]),
    );
  if (!isSame) edit((score) => withPart<NotePart>(score, part.id, () => ({ notes })));
}

export function stepTrackHistory(way: typeof undone): void {
  const { history } = currentPiece()!;
  const [had, has] = [history, way(history)].map(({ present }) => {
    const part = present.parts.find(({ id }) => id === currentPart()?.id);
    return part?.kind === 'notes' ? part.notes.length : part?.clips.length;
  });
  if (has !== had) chooseNotes([]);
  changeHistory(way);
}

export function audition(note: Pick<Note, 'pitch' | 'velocity'>): void {
  const part = currentPart();
  if (part?.kind !== 'notes') return;
  const sequence = auditionOf(currentScore(), part, note);
  sound()
    .then((playback) => playback.audition(sequence))
    .catch(showFailure);
}

export function playheadTick(): Ticks {
  return Math.round(currentPiece()!.tempoMap.tickAt(position()));
}

export function seekTick(tick: Ticks): void {
  seek(currentPiece()!.tempoMap.secondsAt(Math.max(0, tick)));
}

export function loopOver({ tick, length }: Span): void {
  useStudio.setState({ loop: { tick, length }, isLooping: true });
  if (playheadTick() < tick || playheadTick() >= tick + length) seekTick(tick);
}

/** With no loop yet, it loops the section at the playhead. */
export function toggleLoop(): void {
  const { loop, isLooping } = useStudio.getState();
  if (isLooping) useStudio.setState({ isLooping: false });
  else loopOver(loop ?? spanAt(wholeSections(currentScore()), playheadTick()));
}
