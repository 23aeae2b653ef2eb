import { UserError } from '../../shared/errors.ts';
import { trimVideo } from '../curation/trim.ts';
import { currentId } from '../library/merge.ts';
import { originalOf, readable, type Original } from '../library/photos.ts';
import { changeTreatment, storedStudy, storeStudy } from '../library/videos.ts';
import { openInPlayer } from '../system-open.ts';
import type { Handlers, ServiceContext } from './context.ts';

type Names = 'trim' | 'chooseOwnSound' | 'study' | 'keepStudy' | 'openInPlayer';

export function videoHandlers({ db, events, history }: ServiceContext): Handlers<Names> {
  const videoOf = (id: number): Required<Original> => {
    const original = originalOf(db, currentId(db, id));
    if (!original.video) throw new UserError('That is a photo, and not a clip.');
    return original as Required<Original>;
  };
  return {
    trim: ({ id: asked, trim }) => {
      const { id, video } = videoOf(asked);
      if (trim && trim.to > video.duration + 0.001) throw new UserError('The trim ends after the clip does.');
      return history.do('Trim a clip', trimVideo(id, trim));
    },
    chooseOwnSound: ({ id, sound }) => {
      changeTreatment(db, videoOf(id).id, { sound });
      events.emit({ type: 'library' });
    },
    study: ({ content }) => storedStudy(db, content) ?? null,
    keepStudy: ({ content, study }) => storeStudy(db, content, study),
    openInPlayer: ({ id }) => openInPlayer(readable(videoOf(id)).path),
  };
}
