import { SkipBack, SkipForward, X } from 'lucide-react';
import { useEffect, type JSX } from 'react';
import { PlayingPicture } from '../../components/picture/Cover.tsx';
import { PlayButton } from '../../components/player/PlayButton.tsx';
import { leave } from '../../state/navigation.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { skip } from '../../state/player/queue.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { useShortcuts } from '../../ui/keys.ts';

const close = (): void => leave('slideshow');

/** The picture that is sounding, on the whole screen. */
export function Slideshow({ piece }: { piece: OpenPiece }): JSX.Element {
  useShortcuts({ Escape: close, ArrowLeft: () => skip(-1), ArrowRight: () => skip(1) });
  useEffect(() => {
    const listening = new AbortController();
    // Where the full screen is refused, the window will do.
    document.documentElement.requestFullscreen().catch(() => {});
    document.addEventListener('fullscreenchange', () => document.fullscreenElement ?? close(), listening);
    return () => {
      listening.abort();
      if (document.fullscreenElement) void document.exitFullscreen();
    };
  }, []);
  return (
    <main className="slideshow">
      <h1 className="for-readers">{piece.score.title}</h1>
      <PlayingPicture piece={piece} size="preview" />
      <div className="transport popover">
        <IconButton label="Previous" icon={SkipBack} onPress={() => void skip(-1)} />
        <PlayButton />
        <IconButton label="Next" icon={SkipForward} onPress={() => void skip(1)} />
        <IconButton label="Leave the slideshow" icon={X} onPress={close} />
      </div>
    </main>
  );
}
