import { Bookmark, Lightbulb, RefreshCw, Undo2 } from 'lucide-react';
import type { JSX } from 'react';
import { Button, DialogTrigger, Popover } from 'react-aria-components';
import { AUTO, COMPOSERS } from '../../../shared/composers/compose.ts';
import { useSettings } from '../../service/settings.ts';
import { showOver } from '../../state/navigation.ts';
import { keepPiece, type OpenPiece } from '../../state/piece/piece.ts';
import { chooseComposer, playTake } from '../../state/player/player.ts';
import { openStudio } from '../../state/studio/studio-state.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { Picker } from '../../ui/Picker.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { DirectionButton } from './DirectionButton.tsx';
import { WhyPanel } from './WhyPanel.tsx';

export const COMPOSER_CHOICES: (readonly [id: string, name: string])[] = [
  [AUTO, 'Auto'],
  ...COMPOSERS.map(({ id, name }) => [id, name] as const),
];

/** Which piece is made of the picture: the style, the direction and the take. */
export function PieceControls({ piece }: { piece: OpenPiece | undefined }): JSX.Element {
  const composer = useSettings((settings) => settings.composer);
  const take = piece?.score.origin.take ?? 1;
  if (piece?.score.film)
    return (
      <div className="piece-controls">
        <p className="soft clipped">Edit film changes this music’s length, style and mood.</p>
        <span className="spacer" />
        <Button className="button" onPress={() => showOver('film')}>
          Edit film
        </Button>
      </div>
    );
  return (
    <div className="piece-controls">
      {piece?.saver ? (
        <p className="soft clipped">A saved track plays as you left it.</p>
      ) : (
        <>
          <span className="when-roomy">
            <Segments
              label="Composer"
              options={COMPOSER_CHOICES}
              value={composer}
              onChange={chooseComposer}
            />
          </span>
          <span className="when-cramped">
            <Picker label="Composer" options={COMPOSER_CHOICES} value={composer} onChange={chooseComposer} />
          </span>
        </>
      )}
      <DirectionButton piece={piece} />
      <span className="spacer" />
      {take > 1 && piece?.recipe && (
        <IconButton label={`Back to take ${take - 1}`} icon={Undo2} onPress={() => playTake(take - 1)} />
      )}
      <Button className="button quiet" isDisabled={!piece?.recipe} onPress={() => playTake(take + 1)}>
        <RefreshCw aria-hidden />
        <span className="when-wide">Another take</span>
      </Button>
      <Button className="button" isDisabled={!piece} onPress={() => void openStudio()}>
        Edit track
      </Button>
    </div>
  );
}

/** Why the piece is as it is, and keeping it so. */
export function PieceNotes({ piece }: { piece: OpenPiece | undefined }): JSX.Element {
  return (
    <>
      <DialogTrigger>
        <Button className="button quiet" isDisabled={!piece}>
          <Lightbulb aria-hidden />
          <span className="when-wide">Why it sounds like this</span>
        </Button>
        <Popover className="popover" placement="top end" offset={18}>
          {piece && <WhyPanel piece={piece} />}
        </Popover>
      </DialogTrigger>
      <Button className="button quiet" isDisabled={!piece?.recipe} onPress={() => keepPiece()}>
        <Bookmark aria-hidden />
        <span className="when-wide">Keep</span>
      </Button>
    </>
  );
}
