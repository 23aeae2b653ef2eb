import { AudioLines, SkipBack, SkipForward, X } from 'lucide-react';
import { useEffect, useRef, type JSX } from 'react';
import { ASPECTS } from '../../../shared/film/shot-list.ts';
import { FilmCanvas } from '../../components/film/FilmCanvas.tsx';
import { Picture } from '../../components/picture/Picture.tsx';
import { PlayButton } from '../../components/player/PlayButton.tsx';
import { SeekBar } from '../../components/player/SeekBar.tsx';
import { Volume } from '../../components/player/Volume.tsx';
import { FollowingVideo } from '../../components/video/FollowingVideo.tsx';
import { usePhoto } from '../../service/photos.ts';
import { usePictures, useReel } from '../../state/film/pictures.ts';
import { leave } from '../../state/navigation.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { skip } from '../../state/player/queue.ts';
import { useRemembered } from '../../state/screen-memory.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { useShortcuts } from '../../ui/keys.ts';
import { useSize } from '../../ui/use-size.ts';

const close = (): void => leave('slideshow');

/** What is sounding, on the whole screen. A film keeps its own shape. */
export function Slideshow({ piece }: { piece: OpenPiece }): JSX.Element {
  const { film, video, title } = piece.score;
  const photo = usePhoto(video?.id);
  const screen = useRef<HTMLElement>(null);
  const { width, height } = useSize(screen);
  const [wantsTune, setWantsTune] = useRemembered('slideshow tune', false);
  const aspect = film ? ASPECTS[film.shape] : width / height || ASPECTS.wide;
  const reel = useReel(piece, usePictures(piece), aspect, film?.hasTune ?? wantsTune);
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
    <main ref={screen} className="slideshow">
      <h1 className="for-readers">{title}</h1>
      {video ? (
        <>
          {photo && <Picture photo={photo} priority={0} />}
          <FollowingVideo video={video} />
        </>
      ) : (
        <FilmCanvas reel={reel} aspect={aspect} label="The picture that is sounding" />
      )}
      <div className="transport popover">
        <IconButton label="Previous" icon={SkipBack} onPress={() => void skip(-1)} />
        <PlayButton />
        <IconButton label="Next" icon={SkipForward} onPress={() => void skip(1)} />
        {video && <SeekBar piece={piece} />}
        {video && <Volume />}
        {!film && !video && (
          <IconButton
            label="Show the playhead and the tune"
            icon={AudioLines}
            aria-pressed={wantsTune}
            onPress={() => setWantsTune(!wantsTune)}
          />
        )}
        <IconButton label="Leave the slideshow" icon={X} onPress={close} />
      </div>
    </main>
  );
}
