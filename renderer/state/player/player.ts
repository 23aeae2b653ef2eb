import { create } from 'zustand';
import type { SuiteDirection } from '../../../shared/composers/suite.ts';
import { messageOf } from '../../../shared/errors.ts';
import { spanAt } from '../../../shared/music/score.ts';
import type { Seconds } from '../../../shared/units.ts';
import type { OwnSound } from '../../../shared/video/video.ts';
import { changeSettings, useSettings } from '../../service/settings.ts';
import type { Beat, Playback } from '../../sound/playback.ts';
import { showFailure, showNotice } from '../../ui/notice-store.ts';
import {
  amendPiece,
  currentPiece,
  isOpen,
  onPieceChange,
  openPiece,
  recompose,
  type OpenPiece,
} from '../piece/piece.ts';
import type { Source } from '../piece/source.ts';
import { rememberOwnSound } from '../piece/takes.ts';

interface PlayerState {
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
      made.onFailure = (error) => {
        usePlayer.setState({ status: 'paused' });
        showFailure(error);
      };
      made.onKeysFailure = showFailure;
      made.ownSounds.onFailure = (error) =>
        showNotice({
          id: 'own sound',
          kind: 'done',
          text: `The clip plays without its own sound. ${messageOf(error)}`,
        });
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

/** Returns whether it was opened. */
export async function play(source: Source): Promise<boolean> {
  let starting: Promise<unknown> | undefined;
  const isOpened = await openPiece(source, () => (starting = startAt(0)));
  await starting;
  return isOpened;
}

/** Resolves to the time on the sound's clock at which `cue` is heard, unless it was overtaken. */
export async function startAt(cue: Seconds, countIn?: Beat[]): Promise<Seconds | undefined> {
  playback?.stop();
  usePlayer.setState({ status: 'starting', cue });
  try {
    // Any wait, however short, would let the page be drawn before the sound starts.
    const ready = playback ?? (await sound());
    // Read only now: the user may have paused or moved on while the instruments loaded.
    const [piece, { status, cue: from }] = [currentPiece(), usePlayer.getState()];
    if (!piece || status !== 'starting') return undefined;
    const onEnd = (): void => {
      usePlayer.setState({ status: 'paused', cue: 0 });
      for (const listener of endListeners) listener();
    };
    const at = await ready.start(piece.sequence, { from, countIn, onEnd });
    if (at === undefined) return undefined;
    if (currentPiece()?.sequence !== piece.sequence) return await startAt(usePlayer.getState().cue, countIn);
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
  const [piece, { status, cue }] = [currentPiece(), usePlayer.getState()];
  if (status !== 'paused') pause();
  else if (piece) void startAt(cue < piece.sequence.duration ? cue : 0);
}

/** A click on the picture that is already open pauses or resumes it. */
export function playOrToggle(source: Source): void {
  if (isOpen(source)) togglePlaying();
  else void play(source);
}

export function seek(to: Seconds): void {
  if (usePlayer.getState().status === 'paused') usePlayer.setState({ cue: to });
  else void startAt(to);
}

export function chooseComposer(composer: string): void {
  changeSettings({ composer });
  recompose();
}

export function playTake(take: number): void {
  recompose({ take });
  void startAt(0);
}

/** From the start, since another length or mood is another piece. */
export function direct(direction: SuiteDirection): void {
  recompose({ direction });
  seek(0);
}

/** Of the clip that is open. It is heard at once, from the same place. */
export function chooseOwnSound(sound: OwnSound): void {
  const id = currentPiece()?.source.id;
  amendPiece((score) => ({ ...score, video: { ...score.video!, sound } }));
  if (typeof id === 'number') rememberOwnSound(id, sound);
}

/** Where a piece that was composed again goes on: at the start of the section that matches the one that was reached. */
function matchingTime(piece: OpenPiece, before: OpenPiece): Seconds {
  const { role, photo } = spanAt(before.score.sections, before.tempoMap.tickAt(position()));
  const own = piece.score.sections.filter((section) => section.photo === photo);
  const match = own.find((section) => section.role === role) ?? own.at(0);
  return match && role !== 'ending' ? piece.tempoMap.secondsAt(match.tick) : 0;
}

// The sound follows the piece. An edit is heard at once, from the same place.
onPieceChange((change, piece, before) => {
  if (change === 'open' || !piece || !before) {
    playback?.stop();
    usePlayer.setState({ status: 'paused', cue: 0 });
  } else if (change === 'compose') seek(matchingTime(piece, before));
  else if (piece.score !== before.score) {
    const carry = (time: Seconds): Seconds => piece.tempoMap.secondsAt(before.tempoMap.tickAt(time));
    usePlayer.setState(({ cue }) => ({ cue: carry(cue) }));
    playback?.replace(piece.sequence, carry).catch(showFailure);
  }
});
