import { isWhole, type Range } from '../../shared/video/video.ts';
import { currentId } from '../library/merge.ts';
import { findOriginal } from '../library/photos.ts';
import { changeTreatment, FITS_TRIM, treatmentOf } from '../library/videos.ts';
import { Overtaken, type Change } from './history.ts';

/** The clip then plays its newest track for that trim, if it has any. The others stay in Tracks. */
export function trimVideo(asked: number, trim: Range | undefined): Change {
  return (db) => {
    const id = currentId(db, asked);
    const [video, before] = [findOriginal(db, id)?.video, treatmentOf(db, id).trim];
    if (!video) throw new Overtaken('the clip is no longer in the library');
    changeTreatment(db, id, {
      trim: trim && !isWhole(trim, video.duration) ? { from: trim.from, to: trim.to } : undefined,
    });
    db.run(
      `UPDATE tracks SET chosen = id IS (
         SELECT id FROM tracks WHERE photo_id = :id AND deleted_ms ISNULL AND ${FITS_TRIM} ORDER BY chosen DESC, modified_ms DESC
       ) WHERE photo_id = :id`,
      { id },
    );
    return trimVideo(id, before);
  };
}
