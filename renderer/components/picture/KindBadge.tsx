import './KindBadge.css';
import { CircleDot, Scissors } from 'lucide-react';
import type { JSX } from 'react';
import type { Photo } from '../../../shared/api/library.ts';
import { lengthOf, rangeOf } from '../../../shared/video/video.ts';
import { clock } from '../../../shared/words.ts';

const lengthOfClip = ({ video }: Photo): string => clock(Math.max(1, lengthOf(rangeOf(video!))));

/** What the badge says, for a screen reader. Undefined for a plain photo. */
export function kindOf(photo: Photo): string | undefined {
  return photo.video ? `Clip, ${lengthOfClip(photo)}` : photo.motion ? 'Live Photo' : undefined;
}

/** A clip's length, or the mark of a Live Photo. */
export function KindBadge({ photo }: { photo: Photo }): JSX.Element | false {
  return (
    kindOf(photo) !== undefined && (
      <span className="kind-badge" aria-hidden>
        {photo.video ? photo.video.trim && <Scissors /> : <CircleDot />}
        {photo.video ? lengthOfClip(photo) : 'Live'}
      </span>
    )
  );
}
