// What the user asks of a clip: its trim, and how much is heard of its own sound.
import type { Photo } from '../../../shared/api/library.ts';
import type { OwnSound, Range } from '../../../shared/video/video.ts';
import { showFailure, showNotice } from '../../ui/notice-store.ts';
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

/** Another length needs another piece, which is played. */
export async function trimVideo({ id, trackId }: Photo, trim: Range | undefined): Promise<void> {
  try {
    // A track that is saved after the trim would become the clip's again.
    await allSaved();
    rememberTreatment(id, { trim });
    if (trackId)
      showNotice({
        id: 'trim',
        kind: 'done',
        text: 'The clip has new music for its new length. Your track for the old one is in Tracks.',
      });
    await play(await photoSource(id));
  } catch (error) {
    showFailure(error);
  }
}
