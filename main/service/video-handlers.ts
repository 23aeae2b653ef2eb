import { UserError } from '../../shared/errors.ts';
import { isWhole, rangeOf } from '../../shared/video/video.ts';
import { currentId } from '../library/merge.ts';
import { originalOf, readable, type Original } from '../library/photos.ts';
import { chooseTrackFor, packTreatment, storedStudy, storeStudy } from '../library/videos.ts';
import { photosById } from '../library/views.ts';
import { openInPlayer } from '../system-open.ts';
import type { Handlers, ServiceContext } from './context.ts';

type Names = 'treat' | 'study' | 'keepStudy' | 'openInPlayer';

export function videoHandlers({ db, events }: ServiceContext): Handlers<Names> {
  const videoOf = (id: number): Required<Original> => {
    const original = originalOf(db, currentId(db, id));
    if (!original.video) throw new UserError('That is a photo, and not a clip.');
    return original as Required<Original>;
  };
  return {
    treat: ({ id: asked, treatment: { trim, sound } }) => {
      const { id, video } = videoOf(asked);
      const before = photosById(db, [id])[0].video?.trim;
      if (trim && trim.to > video.duration + 0.001) throw new UserError('The trim ends after the clip does.');
      const kept = trim && !isWhole(trim, video.duration) ? trim : undefined;
      db.transaction(() => {
        db.run('UPDATE photos SET treatment = ? WHERE id = ?', packTreatment({ trim: kept, sound }), id);
        if (kept?.from !== before?.from || kept?.to !== before?.to)
          chooseTrackFor(db, id, rangeOf({ ...video, trim: kept }));
      });
      events.emit({ type: 'library' });
    },
    study: ({ content }) => storedStudy(db, content) ?? null,
    keepStudy: ({ content, study }) => storeStudy(db, content, study),
    openInPlayer: ({ id }) => openInPlayer(readable(videoOf(id)).path),
  };
}
