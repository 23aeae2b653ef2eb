import { Lightbulb, RefreshCw, Undo2 } from 'lucide-react';
import type { JSX } from 'react';
import { Button, DialogTrigger, Popover } from 'react-aria-components';
import { AUTO, COMPOSERS } from '../../shared/composers/compose.ts';
import { useSettings } from '../service/settings.ts';
import { IconButton } from '../ui/IconButton.tsx';
import { Segments } from '../ui/Segments.tsx';
import { chooseComposer, playTake, type Loaded } from './player.ts';
import { WhyPanel } from './WhyPanel.tsx';

export const COMPOSER_CHOICES: (readonly [id: string, name: string])[] = [
  [AUTO, 'Auto'],
  ...COMPOSERS.map(({ id, name }) => [id, name] as const),
];

/** Which piece is made of the picture: the style and the take. And why. */
export function PieceControls({ loaded }: { loaded: Loaded | undefined }): JSX.Element {
  const composer = useSettings((settings) => settings.composer);
  const take = loaded?.score.origin.take ?? 1;
  return (
    <div className="piece-controls">
      <Segments label="Composer" options={COMPOSER_CHOICES} value={composer} onChange={chooseComposer} />
      <span className="spacer" />
      {take > 1 && (
        <IconButton label={`Back to take ${take - 1}`} icon={Undo2} onPress={() => playTake(take - 1)} />
      )}
      <Button className="button quiet" isDisabled={!loaded} onPress={() => playTake(take + 1)}>
        <RefreshCw aria-hidden />
        <span className="when-wide">Another take</span>
      </Button>
      <DialogTrigger>
        <Button className="button quiet" isDisabled={!loaded}>
          <Lightbulb aria-hidden />
          <span className="when-wide">Why it sounds like this</span>
        </Button>
        <Popover className="popover" placement="top end" offset={62}>
          {loaded && <WhyPanel loaded={loaded} />}
        </Popover>
      </DialogTrigger>
    </div>
  );
}
