import { useEffect } from 'react';
import { create } from 'zustand';
import { keysOf, type KeyAction } from '../../../shared/edits/key-actions.ts';
import { liveSoundOf } from '../../../shared/engine/audition.ts';
import { HeldKeys } from '../../../shared/engine/held-keys.ts';
import type { Sequence } from '../../../shared/engine/sequence.ts';
import type { Score } from '../../../shared/music/score.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { currentPiece } from '../piece/piece.ts';
import { loadedSound, sound, usePlayer } from '../player/player.ts';
import { currentPart, playheadTick, useCurrentPart } from './studio-state.ts';

/** What every MIDI keyboard and the computer's keys hold between them. */
export const heldKeys: HeldKeys = new HeldKeys();

/** Each hears what is played, with its moment on the page's clock. */
export const keyListeners = new Set<(action: KeyAction, milliseconds: number) => void>();

/** Many an audio interface has a MIDI socket with nothing in it, so only a note shows that there is a keyboard. */
export const useHasPlayed = create<boolean>(() => false);

function isPlayable(pitch: number): boolean {
  const part = currentPiece() && currentPart();
  if (part?.kind !== 'notes') return false;
  const [low, high] = keysOf(part.instrument);
  return pitch >= low && pitch <= high;
}

/** Sounds what `heldKeys` has returned. */
export function playKeys(actions: readonly KeyAction[], milliseconds: number = performance.now()): void {
  for (const action of actions) {
    if (action.type === 'press' && !isPlayable(action.pitch)) continue;
    loadedSound()?.playKey(action);
    for (const listener of keyListeners) listener(action, milliseconds);
    if (action.type === 'press') useHasPlayed.setState(true);
  }
}

function setKeys(live: Sequence | undefined): void {
  sound().then((playback) => playback.setKeys(live), showFailure);
}

/** While there are keys to play, they have the chosen part's sound. All is let go when another part is chosen. */
export function useLiveSound(score: Score, hasKeys: boolean): void {
  const chosen = useCurrentPart();
  const part = hasKeys && chosen?.kind === 'notes' ? chosen : undefined;
  const cue = usePlayer((player) => player.cue);
  const isOn = part !== undefined;
  useEffect(() => () => playKeys(heldKeys.release()), [part?.id, part?.instrument]);
  useEffect(() => part && setKeys(liveSoundOf(score, part, playheadTick())), [score, part, cue]);
  useEffect(() => (isOn ? () => setKeys(undefined) : undefined), [isOn]);
}
