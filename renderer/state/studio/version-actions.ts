import { create } from 'zustand';
import type { PastVersion } from '../../../shared/api/tracks.ts';
import { UserError } from '../../../shared/errors.ts';
import { sequenceOf } from '../../../shared/engine/sequence.ts';
import { call } from '../../service/call.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { currentPlace } from '../navigation.ts';
import { currentPiece, refreshTrack } from '../piece/piece.ts';
import { allSaved, useSaving } from '../piece/saving.ts';
import { loadedSound, pause, sound, usePlayer } from '../player/player.ts';
import { chooseNotes } from './studio-state.ts';

/** The version that is being heard. It plays beside the piece in the player, which stays as it is. */
export const useHearing = create<{ id?: number }>(() => ({}));

usePlayer.subscribe(({ status }) => status !== 'paused' && useHearing.setState({ id: undefined }));

export function stopHearing(): void {
  if (useHearing.getState().id !== undefined) loadedSound()?.stop();
  useHearing.setState({ id: undefined });
}

export async function hear({ id }: PastVersion): Promise<void> {
  stopHearing();
  pause();
  useHearing.setState({ id });
  try {
    const [score, playback] = await Promise.all([call('version', { id }), sound()]);
    if (useHearing.getState().id === id)
      await playback.start(sequenceOf(score), { from: 0, onEnd: stopHearing });
  } catch (error) {
    stopHearing();
    showFailure(error);
  }
}

/** The service keeps what it has stored, which must be what the user sees. */
async function whenSaved(): Promise<void> {
  await allSaved();
  if (useSaving.getState().state === 'failed')
    throw new UserError('That must wait until your last changes are saved.');
}

export async function keepNamedVersion(trackId: number, name: string): Promise<void> {
  await whenSaved();
  const shown = currentPlace().screen === 'studio' ? currentPiece()?.saver?.version : undefined;
  await call('keepVersion', { id: trackId, name, revision: shown?.revision });
}

/** It is one step of the track's undo. */
export async function restoreVersion({ id }: PastVersion): Promise<void> {
  await whenSaved();
  const track = await call('restoreVersion', { id });
  chooseNotes([]);
  refreshTrack(track);
}
