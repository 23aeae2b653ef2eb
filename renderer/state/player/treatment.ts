// What the user asks of a clip: its trim, and how much is heard of its own sound.
import type { Photo } from '../../../shared/api/library.ts';
import { lengthOf, rangeOf, type OwnSound, type Range } from '../../../shared/video/video.ts';
import { clock } from '../../../shared/words.ts';
import { dismissNotice, showFailure, showNotice } from '../../ui/notice-store.ts';
import { amendPiece, currentPiece } from '../piece/piece.ts';
import { allSaved } from '../piece/saving.ts';
import { photoSource } from '../piece/source.ts';
import { rememberTreatment } from '../piece/takes.ts';
import { play } from './player.ts';

/** Of the clip that is open. It is heard at once, from the same place. */
export function chooseOwnSound(sound: OwnSound): void {
  const id = currentPiece()?.source.id;
  amendPiece((score) => ({ ...score, video: { ...score.video!, sound } }));
  if (typeof id === 'number') rememberTreatment(id, { sound });
}

async function playTrimmed(id: number, trim: Range | undefined): Promise<void> {
  // A track that is saved after the trim would become the clip's again.
  await allSaved();
  rememberTreatment(id, { trim });
  await play(await photoSource(id));
}

/** Another length needs another piece, which is played. */
export function trimVideo({ id, trackId, video }: Photo, trim: Range | undefined): void {
  const run = (): void => {
    dismissNotice('trim');
    playTrimmed(id, video!.trim).catch(showFailure);
  };
  const text = `The clip is now ${clock(lengthOf(rangeOf({ ...video!, trim })))} long.${trackId ? ' Your track for its old length is in Tracks.' : ''}`;
  showNotice({ id: 'trim', kind: 'done', text, action: { label: 'Undo', run } });
  playTrimmed(id, trim).catch(showFailure);
}
