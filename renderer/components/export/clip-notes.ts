// What the export dialog says of the clips in an MP4.
import { useQuery } from '@tanstack/react-query';
import { isAtHand, type Photo } from '../../../shared/api/library.ts';
import type { Score } from '../../../shared/music/score.ts';
import { isWhole, rangeOf } from '../../../shared/video/video.ts';
import { call } from '../../service/call.ts';
import { usePhoto } from '../../service/photos.ts';
import { overhangOf } from '../../state/export/export-video.ts';
import type { Exportable } from '../../state/export/start-export.ts';
import { hasOwnPiece } from '../../state/piece/video-recipe.ts';
import { hasDecoder } from '../video/unplayable.ts';

interface Clips {
  /** All that is exported is one clip with its music. */
  isClip: boolean;
  /** How many of its photos are clips. */
  count: number;
  /** In place of what is usually said of MP4. */
  note?: string;
}

function noteOn(photo: Photo | undefined, score: Score | undefined): string {
  if (photo && !isAtHand(photo)) return `The clip is ${photo.status}, so only its music can be exported.`;
  const facts = photo?.video;
  const isTrimmed = facts && !isWhole(score?.video ?? rangeOf(facts), facts.duration);
  const overhang = score ? overhangOf(score, score.video!) : 0;
  return [
    'The clip with its new sound, and without its location.',
    !isTrimmed
      ? 'Its picture is copied as it is.'
      : hasDecoder(facts.codec)
        ? 'It is trimmed, so its picture is encoded again.'
        : 'This computer cannot decode it, so a moment from before your trim stays hidden in the file.',
    overhang > 0 && 'The music is now longer than the clip, and fades out at its end.',
    overhang < -0.5 && `The music now ends ${Math.round(-overhang)} s before the clip does.`,
  ]
    .filter(Boolean)
    .join(' ');
}

export function useClips(what: Exportable): Clips {
  const [ids, score] = 'ids' in what ? [what.ids] : [what.source.photoIds, what.score];
  const only = usePhoto(ids.length === 1 ? ids[0] : undefined);
  const { data: videos } = useQuery({
    queryKey: ['video ids'],
    queryFn: async () => new Set((await call('listing', { view: { kind: 'videos' }, sort: 'taken' })).ids),
  });
  if (score ? score.video : only && hasOwnPiece(only))
    return { isClip: true, count: 1, note: noteOn(only, score) };
  const count = ids.filter((id) => videos?.has(id)).length;
  const areStills = count > 0 && !score?.film;
  return {
    isClip: false,
    count,
    note: areStills
      ? 'In a plain video each clip is a still picture. Make a film, and they move, with their sound.'
      : undefined,
  };
}
