import { create } from 'zustand';
import type { Chosen } from '../../../shared/edits/notes.ts';
import { withPart } from '../../../shared/edits/parts.ts';
import { startingAt, stepped, undone, type Undoable } from '../../../shared/edits/undo.ts';
import { UserError } from '../../../shared/errors.ts';
import {
  spanAt,
  type Note,
  type NotePart,
  type Part,
  type Score,
  type Span,
} from '../../../shared/music/score.ts';
import { faultOf } from '../../../shared/music/score-rules.ts';
import { channelsOf, setUp } from '../../../shared/sound/performance.ts';
import type { Ticks } from '../../../shared/units.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { showOver } from '../navigation.ts';
import type { Source } from '../piece/source.ts';
import { keepAs, load, position, seek, sound, usePlayer } from '../player/player.ts';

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

interface StudioState {
  history: Undoable<Score>;
  partId: string;
  /** Indexes into that part's notes, or into its clips. */
  chosen: Chosen;
  tool: 'select' | 'pencil';
  snap: Ticks;
  staysInKey: boolean;
  loop?: Span;
  isLooping: boolean;
  hasMetronome: boolean;
  /** The part's notes as a drag has them so far. They become an edit when it ends. */
  draft?: Note[];
  marquee?: { left: number; top: number; width: number; height: number };
}

/** Filled in by `openStudio`, before anything reads it. */
export const useStudio = create<StudioState>(() => ({
  history: startingAt(undefined as never),
  partId: '',
  chosen: new Set(),
  tool: 'select',
  snap: 120,
  staysInKey: false,
  isLooping: false,
  hasMetronome: false,
}));

/** Opens a source, or else the piece that is in the player. */
export async function openStudio(source?: Source): Promise<void> {
  if (source && source.id !== usePlayer.getState().piece?.source.id && !(await load(source))) return;
  const score = usePlayer.getState().piece?.score;
  if (!score) return;
  // Coming back to the same track finds its undo steps.
  if (useStudio.getState().history.present !== score)
    useStudio.setState({
      history: startingAt(score),
      partId: score.parts[0]?.id ?? '',
      chosen: new Set(),
      loop: undefined,
      isLooping: false,
    });
  showOver('studio');
}

export function currentScore(): Score {
  return useStudio.getState().history.present;
}

export function currentPart({ history, partId }: StudioState = useStudio.getState()): Part | undefined {
  return history.present.parts.find(({ id }) => id === partId) ?? history.present.parts[0];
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
    if (score === currentScore()) return;
    useStudio.setState(({ history }) => ({ history: stepped(history, score, gesture) }));
    keepAs(score);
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
  useStudio.setState(({ history }) => ({ history: { ...history, gesture: undefined } }));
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
  const before = currentScore();
  const count = (): number | undefined =>
    currentScore().parts.flatMap((part) =>
      part.id === useStudio.getState().partId && part.kind === 'notes' ? [part.notes.length] : [],
    )[0];
  const had = count();
  useStudio.setState(({ history }) => ({ history: way(history) }));
  if (count() !== had) chooseNotes([]);
  if (currentScore() !== before) keepAs(currentScore());
}

export function audition({ pitch, velocity }: Pick<Note, 'pitch' | 'velocity'>): void {
  const part = currentPart();
  if (part?.kind !== 'notes') return;
  const channel = channelsOf(currentScore()).get(part.id)!;
  void sound().then(
    (playback) => playback.audition(setUp(part, channel), channel, pitch, velocity),
    showFailure,
  );
}

export function playheadTick(): Ticks {
  return Math.round(usePlayer.getState().piece!.tempoMap.tickAt(position()));
}

export function seekTick(tick: Ticks): void {
  seek(usePlayer.getState().piece!.tempoMap.secondsAt(Math.max(0, tick)));
}

export function loopOver({ tick, length }: Span): void {
  useStudio.setState({ loop: { tick, length }, isLooping: true });
  if (playheadTick() < tick || playheadTick() >= tick + length) seekTick(tick);
}

/** With no loop yet, it loops the section at the playhead. */
export function toggleLoop(): void {
  const { loop, isLooping } = useStudio.getState();
  if (isLooping) useStudio.setState({ isLooping: false });
  else loopOver(loop ?? spanAt(currentScore().sections, playheadTick()));
}
