import type { Photo } from '../../../shared/api/library.ts';
import { lengthOf, rangeOf, type Range } from '../../../shared/video/video.ts';
import { clock } from '../../../shared/words.ts';
import { allSaved } from '../piece/saving.ts';
import { photoSource } from '../piece/source.ts';
import { play } from '../player/player.ts';
import { change } from './changes.ts';

/** Another length needs another piece, which is played. */
export async function trimVideo({ id, trackId, video }: Photo, trim: Range | undefined): Promise<void> {
  const length = clock(lengthOf(rangeOf({ ...video!, trim })));
  const said = `The clip is now ${length} long.${trackId ? ' Your track for its old length is in Tracks.' : ''}`;
  await allSaved();
  if (await change('trim', { id, trim }, said)) await play(await photoSource(id));
}
