import { LoaderCircle, Pause, Play } from 'lucide-react';
import type { JSX } from 'react';
import { usePiece } from '../../state/piece/piece.ts';
import { togglePlaying, usePlayer } from '../../state/player/player.ts';
import { IconButton } from '../../ui/IconButton.tsx';

const ICONS = { paused: Play, starting: LoaderCircle, playing: Pause };

export function PlayButton(): JSX.Element {
  const status = usePlayer((state) => state.status);
  const isEmpty = usePiece((piece) => !piece);
  return (
    <IconButton
      className={`play primary ${status}`}
      label={status === 'paused' ? 'Play' : 'Pause'}
      icon={ICONS[status]}
      isDisabled={isEmpty}
      onPress={togglePlaying}
    />
  );
}
