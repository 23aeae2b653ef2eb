import { useEffect, useRef, useState, type ComponentProps, type JSX } from 'react';
import type { Photo } from '../../../shared/api/library.ts';
import { PICTURE_SIDES } from '../../../shared/api/pictures.ts';
import { keyFrameUrl, referenceTo, videoUrl } from '../../../shared/api/videos.ts';
import type { Seconds } from '../../../shared/units.ts';

type Clip = Pick<Photo, 'id' | 'fingerprint' | 'video'>;

interface Props extends ComponentProps<'video'> {
  photo: Clip;
  /** This system cannot show its picture, or its file cannot be read. */
  onUnplayable: () => void;
}

/** A clip's file in the browser's own player. It shows once it has a frame, over whatever was there. */
export function VideoFile({ photo, onUnplayable, ref, ...props }: Props): JSX.Element {
  const own = useRef<HTMLVideoElement>(null);
  const [element, url] = [ref && 'current' in ref ? ref : own, videoUrl(referenceTo(photo))];
  useEffect(() => {
    const video = element.current!;
    video.src = url;
    // Or it would hold its connection, and the file, until it is collected.
    return () => {
      video.removeAttribute('src');
      video.load();
    };
  }, [element, url]);
  return (
    // oxlint-disable-next-line jsx-a11y/media-has-caption -- a camera writes none
    <video
      {...props}
      ref={element}
      className="picture"
      disablePictureInPicture
      disableRemotePlayback
      onError={onUnplayable}
      // With no decoder for its picture, a browser plays the sound alone.
      onLoadedData={({ currentTarget }) =>
        currentTarget.videoWidth > 0 ? currentTarget.classList.add('ready') : onUnplayable()
      }
    />
  );
}

/** The last key frame by a time, for HEVC that cannot be played. One is fetched at a time, however fast that moves. */
export function KeyFrame({ photo, time }: { photo: Clip; time: Seconds }): JSX.Element | false {
  const wanted = keyFrameUrl(referenceTo(photo), time, PICTURE_SIDES.large);
  const [url, setUrl] = useState(wanted);
  const [settled, setSettled] = useState<string>();
  if (settled === url && url !== wanted) setUrl(wanted);
  return (
    photo.video?.codec === 'hevc' && (
      <img
        className="picture"
        src={url}
        alt=""
        draggable={false}
        onLoad={({ currentTarget }) => {
          currentTarget.classList.add('ready');
          setSettled(url);
        }}
        onError={({ currentTarget }) => {
          currentTarget.classList.remove('ready');
          setSettled(url);
        }}
      />
    )
  );
}

/** One frame of a clip. */
export function StillFrame({ photo, time }: { photo: Clip; time: Seconds }): JSX.Element {
  const [isUnplayable, setUnplayable] = useState(false);
  return isUnplayable ? (
    <KeyFrame photo={photo} time={time} />
  ) : (
    <VideoFile
      photo={photo}
      onLoadedMetadata={({ currentTarget }) => (currentTarget.currentTime = photo.video!.start + time)}
      onUnplayable={() => setUnplayable(true)}
    />
  );
}
