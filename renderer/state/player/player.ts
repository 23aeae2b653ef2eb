import { create } from 'zustand';
import type { Calibration } from '../../../shared/calibration/calibration.ts';
import { spanAt, type Score } from '../../../shared/music/score.ts';
import { TempoMap } from '../../../shared/music/tempo-map.ts';
import { timelineOf, type Timeline } from '../../../shared/sound/timeline.ts';
import type { Seconds } from '../../../shared/units.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import type { Beat, Playback } from '../../sound/playback.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { calibrationOf, chosenCalibration } from '../piece/calibration.ts';
import { allSaved } from '../piece/saving.ts';
import type { Recipe, Source } from '../piece/source.ts';
import { TrackSaver } from '../piece/track-saver.ts';

export interface OpenPiece {
  source: Source;
  score: Score;
  timeline: Timeline;
  tempoMap: TempoMap;
  /** What its decisions were ranked against. */
  calibration: Calibration;
  /** How it is composed again in another style or take. A track has none. */
  recipe?: Recipe;
  /** Where its edits are saved. It is made with the first of them, or by Keep. */
  saver?: TrackSaver;
}

interface PlayerState {
  piece?: OpenPiece;
  status: 'paused' | 'starting' | 'playing';
  /** Where the piece was when it last paused or started. `position()` follows it from there. */
  cue: Seconds;
}

export const usePlayer = create<PlayerState>(() => ({ status: 'paused', cue: 0 }));

let playback: Playback | undefined;
let preparing: Promise<Playback> | undefined;

/** The sound code and the instruments load apart from the page, so that tiles do not wait for them. */
export function sound(): Promise<Playback> {
  Object.assign(window, { TONE_SILENCE_LOGGING: true });
  preparing ??= import('../../sound/playback.ts')
    .then(async ({ Playback }) => {
      const made = (playback = await Playback.create());
      made.setVolume(useSettings.getState().volume);
      useSettings.subscribe(({ volume }) => made.setVolume(volume));
      return made;
    })
    .catch((error: unknown) => {
      preparing = undefined;
      throw error;
    });
  return preparing;
}

/** A failure here is met again, and shown, when something is played. */
export function prepareSound(): void {
  sound().catch(() => {});
}

export function position(): Seconds {
  return playback?.position ?? usePlayer.getState().cue;
}

/** Undefined until the instruments have loaded. */
export function loadedSound(): Playback | undefined {
  return playback;
}

/** What happens when a piece has rung out. */
export const endListeners = new Set<() => void>();

/** The source last asked for, which may not have loaded yet. */
let wanted: Source | undefined;

function timed(score: Score): Pick<OpenPiece, 'score' | 'timeline' | 'tempoMap'> {
  return { score, timeline: timelineOf(score), tempoMap: new TempoMap(score.tempos) };
}

/** Puts a source in the player, paused. Returns whether it is there, which it is not if another was asked for meanwhile. */
export async function load(source: Source): Promise<boolean> {
  wanted = source;
  try {
    await allSaved();
    const music = await source.music();
    const calibration = await (typeof music === 'function'
      ? chosenCalibration()
      : calibrationOf(music.score));
    if (wanted !== source) return false;
    const piece =
      typeof music === 'function'
        ? { ...timed(music({ composer: useSettings.getState().composer, calibration })), recipe: music }
        : { ...timed(music.score), saver: new TrackSaver(source, music.original, music) };
    playback?.stop();
    usePlayer.setState({ piece: { ...piece, source, calibration }, status: 'paused', cue: 0 });
    return true;
  } catch (error) {
    showFailure(error);
    return false;
  }
}

export async function play(source: Source): Promise<void> {
  if (await load(source)) await startAt(0);
}

/** Resolves to the time on the sound's clock at which `cue` is heard, unless it was overtaken. */
export async function startAt(cue: Seconds, countIn?: Beat[]): Promise<Seconds | undefined> {
  playback?.stop();
  usePlayer.setState({ status: 'starting', cue });
  try {
    const ready = await sound();
    // Read only now: the user may have paused or moved on while the instruments loaded.
    const { piece, status, cue: from } = usePlayer.getState();
    if (!piece || status !== 'starting') return undefined;
    const onEnd = (): void => {
      usePlayer.setState({ status: 'paused', cue: 0 });
      for (const listener of endListeners) listener();
    };
    const at = await ready.start(piece.timeline, { from, countIn, onEnd });
    if (at === undefined) return undefined;
    const latest = usePlayer.getState();
    if (latest.piece?.timeline !== piece.timeline) return await startAt(latest.cue, countIn);
    usePlayer.setState({ status: 'playing' });
    return at;
  } catch (error) {
    usePlayer.setState({ status: 'paused' });
    showFailure(error);
    return undefined;
  }
}

export function pause(): void {
  usePlayer.setState({ status: 'paused', cue: position() });
  playback?.stop();
}

export function togglePlaying(): void {
  const { piece, status, cue } = usePlayer.getState();
  if (status !== 'paused') pause();
  else if (piece) void startAt(cue < piece.timeline.duration ? cue : 0);
}

/** A click on the picture that is already loaded pauses or resumes it. */
export function playOrToggle(source: Source): void {
  if (usePlayer.getState().piece?.source.imageUrl === source.imageUrl && wanted?.id === source.id)
    togglePlaying();
  else void play(source);
}

export function seek(to: Seconds): void {
  if (usePlayer.getState().status === 'paused') usePlayer.setState({ cue: to });
  else void startAt(to);
}

/** Composes again, and goes on from the start of the section that matches the one that had been reached. */
export function recompose(
  changes: Partial<Pick<OpenPiece, 'source' | 'recipe'>> & { take?: number } = {},
): void {
  const before = usePlayer.getState().piece;
  if (!before?.recipe) return;
  const { take = before.score.origin.take, source = before.source, recipe = before.recipe } = changes;
  const { role, photo } = spanAt(before.score.sections, before.tempoMap.tickAt(position()));
  try {
    const next = timed(
      recipe({ composer: useSettings.getState().composer, calibration: before.calibration, take }),
    );
    wanted = source;
    usePlayer.setState({ piece: { ...before, ...next, source, recipe } });
    seek(
      next.tempoMap.secondsAt(
        next.score.sections.find(
          (section) => section.role === role && section.photo === photo && role !== 'ending',
        )?.tick ?? 0,
      ),
    );
  } catch (error) {
    showFailure(error);
  }
}

export function chooseComposer(composer: string): void {
  changeSettings({ composer });
  recompose();
}

export function playTake(take: number): void {
  recompose({ take });
  void startAt(0);
}

/** Saves a Score as the track in the player, which goes on as it is. A `keepAs` must follow. */
export function saveAhead(score: Score): void {
  const { piece } = usePlayer.getState();
  if (!piece) return;
  const saver = piece.saver ?? new TrackSaver(piece.source, piece.score);
  if (!piece.saver) usePlayer.setState({ piece: { ...piece, saver } });
  saver.save(score);
}

/** Makes the piece in the player a track with this Score. It is heard at once, from the same place, and saved. */
export function keepAs(score: Score): void {
  const { piece: before, cue } = usePlayer.getState();
  if (!before) return;
  const saver = before.saver ?? new TrackSaver(before.source, before.score);
  const next = timed(score);
  const carry = (time: Seconds): Seconds => next.tempoMap.secondsAt(before.tempoMap.tickAt(time));
  usePlayer.setState({ piece: { ...before, ...next, saver, recipe: undefined }, cue: carry(cue) });
  playback?.replace(next.timeline, carry).catch(showFailure);
  saver.save(score);
}
