import { isAtHand } from '../../../shared/api/library.ts';
import type { FilmPicture } from '../../../shared/api/moments.ts';
import { withoutPhotos } from '../../../shared/composers/film-suite.ts';
import { counted } from '../../../shared/words.ts';
import { askToChoose } from '../../ui/dialogs.tsx';
import { fetchPictures, inOrder, type Shown } from '../film/pictures.ts';

/** Undefined for a photo that can be shown. One that is hidden among others that are not was hardly meant to be sent. */
export function absenceOf(
  picture: FilmPicture | undefined,
  all: readonly (FilmPicture | undefined)[],
): string | undefined {
  if (!picture) return 'no longer in the library';
  if (!isAtHand(picture)) return picture.status;
  return picture.hidden && all.some((other) => other && !other.hidden) ? 'hidden' : undefined;
}

/** Names the photos that are hidden or cannot be read, and gives what the user wants exported. Undefined if that is nothing. */
export async function withoutAbsent(shown: Shown): Promise<Shown | undefined> {
  const { score, source } = shown;
  // A track that never had a photo of this library has its cover.
  const known = inOrder(shown, await fetchPictures(shown, true)).slice(
    0,
    score.film?.photos.length ?? source.photoIds.length,
  );
  const absent = [...known.keys()].filter((at) => absenceOf(known[at], known));
  if (absent.length === 0) return shown;
  const [isOne, canLeaveOut] = [absent.length === 1, absent.length < known.length];
  const isUnread = absent.some((at) => absenceOf(known[at], known) !== 'hidden');
  const answer = await askToChoose({
    title: `${counted(absent.length, 'photo')} ${isUnread ? 'cannot be read' : isOne ? 'is hidden' : 'are hidden'}`,
    text: [
      isUnread && 'Connect the disk or put the file back, and export again.',
      canLeaveOut &&
        `${isUnread ? 'Or' : 'You can'} leave ${isOne ? 'it' : 'them'} out of this export, which keeps the music and its length.`,
      isUnread &&
        'If you export anyway, a small copy is shown where there is one, and otherwise the photo’s colours.',
    ]
      .filter(Boolean)
      .join(' '),
    list: absent.map((at) => `${known[at]?.name ?? score.photos[at].name}: ${absenceOf(known[at], known)}`),
    answers: [
      ['anyway', 'Export anyway'],
      ...(canLeaveOut ? [['without', isOne ? 'Leave it out' : 'Leave them out'] as const] : []),
    ],
  });
  return answer && (answer === 'anyway' ? shown : { source, score: withoutPhotos(score, new Set(absent)) });
}
