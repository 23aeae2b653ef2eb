import { SlidersHorizontal } from 'lucide-react';
import { useState, type JSX } from 'react';
import { Button, DialogTrigger, Popover } from 'react-aria-components';
import { capitalised, clock } from '../../../shared/words.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { direct } from '../../state/player/player.ts';
import { DirectionFields, MoodField } from '../DirectionFields.tsx';
import { VideoFields } from '../trimming/VideoFields.tsx';

const SOUND_WORDS = { keep: '', lower: 'Lowered', mute: 'Muted' };

/** The length and the mood. It shows what has been asked for, since that stays with the photo or the album. */
export function DirectionButton({ piece }: { piece: OpenPiece | undefined }): JSX.Element {
  const direction = (piece?.recipe && piece.direction) ?? {};
  const { length, mood, passage } = direction;
  const [photos, video] = [piece?.score.photos.length ?? 1, piece?.score.video];
  const [isOpen, setOpen] = useState(false);
  const name = video ? 'Trim, sound and mood' : 'Length and mood';
  const asked = [
    length && !passage && clock(length),
    video && SOUND_WORDS[video.sound],
    mood && capitalised(mood),
  ]
    .filter(Boolean)
    .join(' · ');
  return (
    <DialogTrigger isOpen={isOpen} onOpenChange={setOpen}>
      <Button
        className="button quiet"
        aria-label={asked ? `${name}: ${asked}` : name}
        isDisabled={!piece?.recipe && !video}
      >
        <SlidersHorizontal aria-hidden />
        {asked ? <span className="asked">{asked}</span> : <span className="when-wide">{name}</span>}
      </Button>
      <Popover className="popover" placement="top" offset={62}>
        <div className="form direction">
          {video && <VideoFields video={video} onTrim={() => setOpen(false)} />}
          {video && piece?.recipe && <MoodField value={direction} onChange={direct} />}
          {!video && (
            <DirectionFields key={piece?.source.id} photos={photos} value={direction} onChange={direct} />
          )}
          <span />
          <p className="soft">
            {video
              ? 'The music makes way where the clip’s own sound is loud.'
              : photos === 1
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
