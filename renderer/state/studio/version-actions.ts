import { create } from 'zustand';
import type { PastVersion } from '../../../shared/api/tracks.ts';
import { UserError } from '../../../shared/errors.ts';
import { timelineOf } from '../../../shared/sound/timeline.ts';
import { call } from '../../service/call.ts';
import { showFailure } from '../../ui/notice-store.ts';
import { currentPlace } from '../navigation.ts';
import { allSaved, useSaving } from '../piece/saving.ts';
import { keepAs, loadedSound, pause, sound, usePlayer } from '../player/player.ts';
import { rework, useStudio } from './studio-state.ts';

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
      await playback.start(timelineOf(score), { from: 0, onEnd: stopHearing });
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
  const shown = currentPlace().screen === 'studio' ? usePlayer.getState().piece?.saver?.version : undefined;
  await call('keepVersion', { id: trackId, name, revision: shown?.revision });
}

/** In the studio it is one step of undo. */
export async function restoreVersion({ id }: PastVersion): Promise<void> {
  await whenSaved();
  const track = await call('restoreVersion', { id });
  const { piece } = usePlayer.getState();
  if (piece?.saver?.version?.id !== track.id) return;
  piece.saver.version = { id: track.id, revision: track.revision };
  if (useStudio.getState().history.present === piece.score) rework(() => track.score);
  else keepAs(track.score);
}
