import { SlidersHorizontal } from 'lucide-react';
import type { JSX } from 'react';
import { Button, DialogTrigger, Popover } from 'react-aria-components';
import { capitalised, clock } from '../../../shared/words.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { direct } from '../../state/player/player.ts';
import { DirectionFields } from '../DirectionFields.tsx';

/** The length and the mood. It shows what has been asked for, since that stays with the photo or the album. */
export function DirectionButton({ piece }: { piece: OpenPiece | undefined }): JSX.Element {
  const direction = (piece?.recipe && piece.direction) ?? {};
  const { length, mood, passage } = direction;
  const asked = [length && !passage && clock(length), mood && capitalised(mood)].filter(Boolean).join(' · ');
  const photos = piece?.score.photos.length ?? 1;
  return (
    <DialogTrigger>
      <Button
        className="button quiet"
        aria-label={asked ? `Length and mood: ${asked}` : 'Length and mood'}
        isDisabled={!piece?.recipe}
      >
        <SlidersHorizontal aria-hidden />
        {asked ? <span className="asked">{asked}</span> : <span className="when-wide">Length and mood</span>}
      </Button>
      <Popover className="popover" placement="top" offset={62}>
        <div className="form direction">
          <DirectionFields key={piece?.source.id} photos={photos} value={direction} onChange={direct} />
          <span />
          <p className="soft">
            {photos === 1
              ? 'The picture decides the rest.'
              : passage
                ? 'Each photo has a passage, from its saved track if it has one.'
                : 'Saved tracks are heard only in passages.'}
          </p>
        </div>
      </Popover>
    </DialogTrigger>
  );
}
