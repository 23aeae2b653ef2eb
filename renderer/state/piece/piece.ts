// The one owner of the open piece: its Score, its history and its saving.
import { create } from 'zustand';
import type { Track } from '../../../shared/api/tracks.ts';
import type { Calibration } from '../../../shared/calibration/calibration.ts';
import type { SuiteDirection } from '../../../shared/composers/suite.ts';
import { startingAt, stepped, type Undoable } from '../../../shared/edits/undo.ts';
import type { Score } from '../../../shared/music/score.ts';
import { TempoMap } from '../../../shared/music/tempo-map.ts';
import { sequenceOf, type Sequence } from '../../../shared/engine/sequence.ts';
import { useSettings } from '../../service/settings.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { leave } from '../navigation.ts';
import { calibrationOf, chosenCalibration } from './calibration.ts';
import { allSaved } from './saving.ts';
import { trackSource, type Recipe, type Source } from './source.ts';
import { rememberTake, takesSaved } from './takes.ts';
import { TrackSaver } from './track-saver.ts';

/** What stays of a track while other pieces are open. */
interface Work {
  /** The same through every edit and every opening, and new for each piece that is composed. */
  key: number;
  history: Undoable<Score>;
  /** Where its edits are saved. It is made with the first of them, or by Keep. */
  saver?: TrackSaver;
}

export interface OpenPiece extends Work {
  source: Source;
  /** What its decisions were ranked against. */
  calibration: Calibration;
  /** How it is composed again in another style or take. A track has none. */
  recipe?: Recipe;
  /** What the user has asked of it, while it has a recipe. */
  direction?: SuiteDirection;
  /** The present of its history, from which the next two follow. */
  score: Score;
  sequence: Sequence;
  tempoMap: TempoMap;
}

/** Why the piece is another value: a piece was opened, or the open one was composed again or edited. */
export type PieceChange = 'open' | 'compose' | 'edit';

const useStore = create<{ piece?: OpenPiece; change?: PieceChange }>(() => ({}));

/** Every track that has been opened, by its saver. */
const tracks = new Map<TrackSaver, Work>();
let lastKey = 0;
/** Aborts the call of `openPiece` that is under way, when another overtakes it. */
let opening: AbortController | undefined;

export function currentPiece(): OpenPiece | undefined {
  return useStore.getState().piece;
}

export function usePiece<Value>(select: (piece: OpenPiece | undefined) => Value): Value {
  return useStore(({ piece }) => select(piece));
}

export function onPieceChange(
  listener: (change: PieceChange, piece: OpenPiece | undefined, before: OpenPiece | undefined) => void,
): void {
  useStore.subscribe(({ change, piece }, before) => listener(change!, piece, before.piece));
}

function set(change: PieceChange, piece: Omit<OpenPiece, 'score' | 'sequence' | 'tempoMap'>): void {
  const { key, history, saver } = piece;
  const [before, score] = [currentPiece(), history.present];
  const { sequence, tempoMap } =
    before?.score === score ? before : { sequence: sequenceOf(score), tempoMap: new TempoMap(score.tempos) };
  if (saver) tracks.set(saver, { key, history, saver });
  const source = score.film
    ? { ...piece.source, photoIds: score.film.photos.map(({ id }) => id) }
    : piece.source;
  useStore.setState({ change, piece: { ...piece, source, score, sequence, tempoMap } });
}

function newWork(score: Score): Work {
  return { key: ++lastKey, history: startingAt(score) };
}

function workOn(trackId: number): Work | undefined {
  return [...tracks.values()].find(({ saver }) => saver!.version?.id === trackId);
}

/** A change that was made elsewhere is one more step. Edits that could not be saved yet are newer than what is stored. */
function resumed(source: Source, track: Track): Work {
  const work = workOn(track.id);
  if (!work)
    return { ...newWork(track.score), saver: new TrackSaver(source, track.original, retitle, track) };
  const saver = work.saver!;
  if (saver.isBusy || saver.version!.revision >= track.revision) return work;
  saver.version = { id: track.id, revision: track.revision };
  return { ...work, history: stepped(work.history, track.score) };
}

/**
 * Returns whether the source is open, which it is not if it failed or if another was asked for meanwhile.
 * `onOpen` runs before the page is drawn again.
 */
export async function openPiece(source: Source, onOpen?: () => void): Promise<boolean> {
  opening?.abort();
  const own = (opening = new AbortController());
  try {
    await Promise.all([allSaved(), takesSaved()]);
    const music = await source.music(own.signal);
    const calibration = await ('recipe' in music ? chosenCalibration() : calibrationOf(music.score));
    if (own !== opening) return false;
    if ('recipe' in music) {
      const { recipe, take, direction } = music;
      const score = recipe({ composer: useSettings.getState().composer, calibration, take, ...direction });
      set('open', { ...newWork(score), source, calibration, recipe, direction });
    } else set('open', { ...resumed(source, music), source, calibration });
    onOpen?.();
    return true;
  } catch (error) {
    showFailure(error);
    return false;
  } finally {
    if (own === opening) opening = undefined;
  }
}

export function isOpening(): boolean {
  return opening !== undefined;
}

/** Whether opening it would give the piece that is open now. */
export function isOpen({ id, imageUrl, trackId }: Source): boolean {
  const piece = currentPiece();
  return (
    !opening &&
    piece?.source.id === id &&
    piece.source.imageUrl === imageUrl &&
    (trackId === undefined || trackId === piece.saver?.version?.id)
  );
}

/** The screens that show it close with it. */
export function closePiece(): void {
  for (const screen of ['studio', 'slideshow', 'film'] as const) leave(screen);
  useStore.setState({ change: 'open', piece: undefined });
}

/** Composes the piece again, with the composer of the settings. The take and the direction are remembered, and a track stays as it is. */
export function recompose(
  changes: Partial<Pick<OpenPiece, 'source' | 'recipe' | 'direction'>> & { take?: number } = {},
): void {
  const before = currentPiece();
  if (!before?.recipe) return;
  const { take = before.score.origin.take, source = before.source, recipe = before.recipe } = changes;
  const { calibration, direction } = { ...before, ...changes };
  try {
    const score = recipe({ composer: useSettings.getState().composer, calibration, take, ...direction });
    set('compose', { ...newWork(score), source, calibration, recipe, direction });
    if (changes.direction) source.remember?.(changes.direction);
    if (changes.take && typeof source.id === 'number') rememberTake(source.id, take);
  } catch (error) {
    showFailure(error);
  }
}

function saverOf({ saver, source, score }: OpenPiece): TrackSaver {
  return saver ?? new TrackSaver(source, score, retitle);
}

/** Edits, undoes or redoes. A new present is saved, which makes the piece a track. */
export function changeHistory(change: (history: Undoable<Score>) => Undoable<Score>): void {
  const before = currentPiece();
  if (!before) return;
  const history = change(before.history);
  if (history.present === before.score) return set('edit', { ...before, history });
  const saver = saverOf(before);
  set('edit', { ...before, history, saver, recipe: undefined });
  saver.save(history.present);
}

/** A change that is no edit of the music: it makes no track of the piece, and holds for its other takes. */
export function amendPiece(amend: (score: Score) => Score): void {
  const piece = currentPiece();
  if (!piece?.recipe) return changeHistory((history) => stepped(history, amend(history.present)));
  const { recipe, score } = piece;
  set('edit', { ...piece, history: startingAt(amend(score)), recipe: (options) => amend(recipe(options)) });
}

/** Makes the piece a track as it is. With `ahead`, that Score is saved in its place, and an edit must follow. */
export function keepPiece(ahead?: Score): void {
  const piece = currentPiece();
  if (!piece) return;
  const saver = saverOf(piece);
  if (!piece.saver) set('edit', { ...piece, saver, recipe: undefined });
  saver.save(ahead ?? piece.score);
}

/** Takes in what the service now holds of a track, if that is the open one, as one step of undo. */
export function refreshTrack(track: Track): void {
  const piece = currentPiece();
  if (piece?.saver?.version?.id === track.id) set('edit', { ...piece, ...resumed(piece.source, track) });
}

/** The service has made a copy of the track under another title, which every step of its history takes. */
function retitle(saver: TrackSaver, title: string): void {
  const work = tracks.get(saver)!;
  const { past, present, future } = work.history;
  const renamed = (score: Score): Score => (score.title === title ? score : { ...score, title });
  const history = { past: past.map(renamed), present: renamed(present), future: future.map(renamed) };
  const piece = currentPiece();
  if (piece?.saver !== saver) return void tracks.set(saver, { ...work, history });
  const source =
    typeof piece.source.id === 'number'
      ? piece.source
      : trackSource({ id: saver.version!.id, title, photoId: piece.source.photoIds[0] ?? null });
  set('edit', { ...piece, source, history });
}

/** Every Score that an undo or a redo could bring back, in any track. */
export function scoresInHistory(): Score[] {
  return [...tracks.values()].flatMap(({ history }) => [...history.past, history.present, ...history.future]);
}
