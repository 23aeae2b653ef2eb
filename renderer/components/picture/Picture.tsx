import { useEffect, useEffectEvent, useState, type JSX } from 'react';
import type { Photo } from '../../../shared/api/library.ts';
import { pictureUrl, type PictureSize } from '../../../shared/api/pictures.ts';
import { requestPicture } from '../../service/picture-requests.ts';

interface Props {
  photo: Pick<Photo, 'id' | 'fingerprint'>;
  size?: PictureSize;
  /** Among pictures that must be made, the lowest number goes first. */
  priority?: number;
  onLoad?: (image: HTMLImageElement) => void;
  onFailure?: (cause: string) => void;
}

/** A photo from the cache. One that is not there is requested, and shown when it comes. */
export function Picture(props: Props): JSX.Element {
  return <Loader key={pictureUrl(props.photo, props.size)} {...props} />;
}

function Loader({ photo, size = 'tile', priority = 1, onLoad, onFailure }: Props): JSX.Element | null {
  const [state, setState] = useState<'asking' | 'waiting' | 'failed'>('asking');
  const settle = useEffectEvent((failure?: string) => {
    setState(failure ? 'failed' : 'asking');
    if (failure) onFailure?.(failure);
  });
  const { id } = photo;
  useEffect(
    () =>
      state === 'waiting'
        ? requestPicture({ id, size, priority, onSettled: (failure) => settle(failure) })
        : undefined,
    [state, id, size, priority],
  );

  if (state !== 'asking') return null;
  return (
    <img
      className="picture"
      src={pictureUrl(photo, size)}
      alt=""
      decoding="async"
      draggable={false}
      onLoad={({ currentTarget }) => {
        currentTarget.classList.add('ready');
        onLoad?.(currentTarget);
      }}
      onError={() => setState('waiting')}
    />
  );
}
