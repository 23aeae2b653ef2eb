import { Maximize } from 'lucide-react';
import { useEffect, useRef, useState, type JSX } from 'react';
import { Button } from 'react-aria-components';
import { isAtHand, type Photo } from '../../../shared/api/library.ts';
import { lengthOf } from '../../../shared/video/video.ts';
import { clock } from '../../../shared/words.ts';
import { Picture } from '../../components/picture/Picture.tsx';
import { FollowingVideo } from '../../components/video/FollowingVideo.tsx';
import { cannotPlay, playElsewhere } from '../../components/video/unplayable.ts';
import { KeyFrame, VideoFile } from '../../components/video/VideoFile.tsx';
import { useSettings } from '../../service/settings.ts';
import { showOver } from '../../state/navigation.ts';
import { usePiece } from '../../state/piece/piece.ts';
import { hasOwnPiece } from '../../state/piece/video-recipe.ts';
import { pause, position, startAt, togglePlaying, usePlayer } from '../../state/player/player.ts';
import { fitted } from '../../ui/geometry.ts';
import { IconButton } from '../../ui/IconButton.tsx';
import { RangeSlider } from '../../ui/RangeSlider.tsx';
import { Segments } from '../../ui/Segments.tsx';
import { useSize } from '../../ui/use-size.ts';

/** A clip: with its music, where the player bar moves it, or as it was filmed, with controls of its own. */
export function VideoStage({ photo, onScore }: { photo: Photo; onScore: () => void }): JSX.Element {
  const [room, player] = [useRef<HTMLDivElement>(null), useRef<HTMLVideoElement>(null)];
  const size = fitted(photo, useSize(room));
  const open = usePiece((piece) => (piece?.source.photoIds[0] === photo.id ? piece.score.video : undefined));
  const [wantsPlain, setWantsPlain] = useState(false);
  const [isUnplayable, setUnplayable] = useState(false);
  const [plainAt, setPlainAt] = useState(0);
  const scored = wantsPlain ? undefined : open;
  const hasFrames = isUnplayable && isAtHand(photo) && photo.video!.codec === 'hevc';
  const elsewhere = playElsewhere(photo);

  // Only one of the two is heard.
  useEffect(
    () =>
      usePlayer.subscribe(({ status }) => {
        if (status !== 'starting') return;
        player.current?.pause();
        setWantsPlain(false);
      }),
    [player],
  );
  /** Each goes on from where the other was. */
  const choose = (how: 'scored' | 'plain'): void => {
    setWantsPlain(how === 'plain');
    if (!open) return onScore();
    if (how === 'plain') {
      pause();
      return setPlainAt(open.from + position());
    }
    const reached = (player.current ? player.current.currentTime - photo.video!.start : plainAt) - open.from;
    void startAt(reached > 0 && reached < lengthOf(open) - 0.5 ? reached : 0);
  };
  const toFullScreen = (): void => showOver('slideshow');

  return (
    <div className="video-stage">
      <div ref={room} className="stage">
        {/* oxlint-disable-next-line jsx-a11y/click-events-have-key-events, jsx-a11y/no-static-element-interactions -- Space and a button do the same */}
        <div
          className="stage-picture"
          style={{ ...size, background: photo.colour }}
          onClick={scored && togglePlaying}
          onDoubleClick={scored && toFullScreen}
        >
          <Picture photo={photo} priority={0} />
          {scored ? (
            <FollowingVideo video={scored} onUnplayable={() => setUnplayable(true)} />
          ) : isUnplayable ? (
            <KeyFrame photo={photo} time={plainAt} />
          ) : (
            isAtHand(photo) && (
              <VideoFile
                ref={player}
                photo={photo}
                aria-label={photo.name}
                controls
                controlsList="nodownload"
                autoPlay={wantsPlain}
                onLoadedMetadata={({ currentTarget }) => {
                  currentTarget.volume = useSettings.getState().volume ** 2;
                  if (plainAt > 0) currentTarget.currentTime = photo.video!.start + plainAt;
                }}
                onPlay={pause}
                onUnplayable={() => setUnplayable(true)}
              />
            )
          )}
        </div>
      </div>
      <div className="video-tools">
        {hasOwnPiece(photo) && (
          <Segments
            label="Sound"
            options={[
              ['scored', 'With music'],
              ['plain', 'As filmed'],
            ]}
            value={scored ? 'scored' : 'plain'}
            onChange={choose}
          />
        )}
        {scored && <IconButton label="Full screen" icon={Maximize} onPress={toFullScreen} />}
        {hasFrames && !scored && (
          <>
            <RangeSlider
              label="Frame at"
              range={[0, photo.video!.duration]}
              step={0.5}
              value={plainAt}
              onChange={setPlainAt}
            />
            <span className="figure">{clock(plainAt)}</span>
          </>
        )}
        {(isUnplayable || !isAtHand(photo)) && (
          <p className="soft">
            {cannotPlay(photo)} {hasFrames && 'These are frames from it.'}
          </p>
        )}
        {isUnplayable && isAtHand(photo) && (
          <Button className="button" onPress={elsewhere.run}>
            {elsewhere.label}
          </Button>
        )}
      </div>
    </div>
  );
}
