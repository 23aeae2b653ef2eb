import { Scissors } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from 'react-aria-components';
import type { ScoredVideo } from '../../../shared/music/action.ts';
import { isWhole, lengthOf, type OwnSound } from '../../../shared/video/video.ts';
import { clock } from '../../../shared/words.ts';
import { askToTrim } from '../../state/piece/video-recipe.ts';
import { chooseOwnSound } from '../../state/player/player.ts';
import { Segments } from '../../ui/Segments.tsx';
import { useScoredPhoto } from '../video/use-scored-photo.ts';

const SOUND_CHOICES: [OwnSound, string][] = [
  ['keep', 'Keep'],
  ['lower', 'Lower'],
  ['mute', 'Mute'],
];

/** Rows for a `form`: the length and the own sound of the clip that is open. */
export function VideoFields({ video, onTrim }: { video: ScoredVideo; onTrim?: () => void }): JSX.Element {
  const photo = useScoredPhoto(video);
  const facts = photo?.video;
  const trim = (): void => {
    onTrim?.();
    askToTrim(photo?.id);
  };
  return (
    <>
      <span>Length</span>
      <div className="length">
        <Button className="button" isDisabled={!facts} onPress={trim}>
          <Scissors aria-hidden />
          Trim…
        </Button>
        <span className="figure">
          {clock(lengthOf(video))}
          {facts && !isWhole(video, facts.duration) && ` of ${clock(facts.duration)}`}
        </span>
      </div>
      <span>Own sound</span>
      {facts?.hasSound === false ? (
        <span className="soft">The clip has none.</span>
      ) : (
        <Segments label="Own sound" options={SOUND_CHOICES} value={video.sound} onChange={chooseOwnSound} />
      )}
    </>
  );
}
