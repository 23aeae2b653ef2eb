import { useEffect, useEffectEvent, useRef, useState, type JSX } from 'react';
import { isAtHand, type Photo } from '../../../shared/api/library.ts';
import { clamp } from '../../../shared/arithmetic.ts';
import type { ScoredVideo } from '../../../shared/music/action.ts';
import type { Seconds } from '../../../shared/units.ts';
import type { Range } from '../../../shared/video/video.ts';
import { loadedSound, usePlayer } from '../../state/player/player.ts';
import { usePosition } from '../../state/player/use-position.ts';
import { KeyFrame, VideoFile } from './VideoFile.tsx';
import { useScoredPhoto } from './use-scored-photo.ts';

/** A picture that is further than this from its sound jumps. Nearer, it runs a little faster or slower. */
const MOST_DRIFT: Seconds = 0.3;
const [IN_STEP, CATCHING_UP]: Seconds[] = [0.008, 0.5];
const EVERY_MS = 50;

interface Props {
  video: ScoredVideo;
  onUnplayable?: () => void;
}

/** The picture of the clip that is open, at the place where its music is. It fills its parent. */
export function FollowingVideo({ video, onUnplayable }: Props): JSX.Element | false | undefined {
  const photo = useScoredPhoto(video);
  return (
    photo?.video &&
    isAtHand(photo) && <Follower key={photo.fingerprint} {...{ photo, video, onUnplayable }} />
  );
}

function Follower({ photo, video, onUnplayable }: Props & { photo: Photo }): JSX.Element {
  const element = useRef<HTMLVideoElement>(null);
  const [isUnplayable, setUnplayable] = useState(false);
  /** How long the last jump took. The next aims so much further, or a slow decoder would never catch up. */
  const jump = useRef({ began: 0, took: 0 });
  const follow = useEffectEvent(() => {
    const player = element.current;
    if (!player || player.readyState === 0 || player.seeking) return;
    const { status, cue } = usePlayer.getState();
    const [start, reached] = [photo.video!.start, video.from + (loadedSound()?.heard ?? cue)];
    const last = video.to - 0.01;
    const isMoving = status === 'playing' && reached < last && !player.ended;
    const behind = start + clamp(reached, video.from, last) + 1e-3 - player.currentTime;
    if (Math.abs(behind) > (isMoving ? MOST_DRIFT + jump.current.took : IN_STEP)) {
      jump.current.began = performance.now();
      player.currentTime += behind + (isMoving ? jump.current.took : 0);
    } else if (isMoving) player.playbackRate = clamp(1 + behind / CATCHING_UP, 0.5, 2);
    if (!isMoving) player.pause();
    // It is refused only if it is paused again first.
    else if (player.paused) player.play().catch(() => {});
  });
  useEffect(() => {
    const [timer, stop] = [setInterval(() => follow(), EVERY_MS), usePlayer.subscribe(() => follow())];
    return () => {
      clearInterval(timer);
      stop();
    };
  }, []);
  if (isUnplayable) return <FollowingKeyFrame photo={photo} range={video} />;
  return (
    <VideoFile
      ref={element}
      photo={photo}
      muted
      // Keeping the pitch of a sound that nobody hears would make each change of speed a stumble.
      onLoadStart={({ currentTarget }) => (currentTarget.preservesPitch = false)}
      onSeeked={() => (jump.current.took = Math.min(2, (performance.now() - jump.current.began) / 1000))}
      onUnplayable={() => {
        setUnplayable(true);
        onUnplayable?.();
      }}
    />
  );
}

function FollowingKeyFrame({ photo, range }: { photo: Photo; range: Range }): JSX.Element {
  return <KeyFrame photo={photo} time={Math.min(range.to, range.from + usePosition(0.5))} />;
}
