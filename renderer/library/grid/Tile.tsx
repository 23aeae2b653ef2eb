import { FileQuestion, TriangleAlert, Unplug, type LucideIcon } from 'lucide-react';
import { useEffect, useState, type JSX } from 'react';
import { thumbnailUrl, type Photo, type PhotoStatus } from '../../../shared/api/library.ts';
import type { View } from '../../../shared/api/view.ts';
import { playOrToggle, usePlayer } from '../../player/player.ts';
import { PlayingOverlay } from '../../player/PlayingOverlay.tsx';
import { photoSource } from '../../player/source.ts';
import { useImport } from '../../service/events.ts';
import type { Box } from './justify.ts';

const BADGES: Partial<Record<PhotoStatus, [LucideIcon, string]>> = {
  damaged: [TriangleAlert, 'The file is damaged, and is shown as far as it goes'],
  missing: [FileQuestion, 'The file is missing'],
  offline: [Unplug, 'Its folder is offline'],
};

export function Tile({ photo, view, box }: { photo: Photo; view: View; box: Box }): JSX.Element {
  const isLoaded = usePlayer(({ loaded }) => loaded?.source.id === photo.id);
  const [Badge, trouble] = BADGES[photo.status] ?? [];
  const onPlay = (): void => playOrToggle(photoSource(photo, view));
  return (
    <div
      className="tile"
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an <option> cannot show a picture
      role="option"

      aria-selected={isLoaded}
      tabIndex={-1}
      style={{ ...box, background: photo.colour }}
      onClick={onPlay}
      onKeyDown={({ key }) => key === 'Enter' && onPlay()}
    >
      <span className="for-readers">{trouble ? `${photo.name}. ${trouble}` : photo.name}</span>
      <Thumbnail url={thumbnailUrl(photo)} />
      {Badge && (
        <span className="tile-badge" title={trouble} aria-hidden>
          <Badge aria-hidden />
        </span>
      )}
      <PlayingOverlay sourceId={photo.id} />
    </div>
  );
}

/** While the cache is being made again a thumbnail may not be there yet. It is asked for again as the import moves on. */
function Thumbnail({ url }: { url: string }): JSX.Element | null {
  const [isAbsent, setAbsent] = useState(false);
  useEffect(() => (isAbsent ? useImport.subscribe(() => setAbsent(false)) : undefined), [isAbsent]);
  if (isAbsent) return null;
  return (
    <img
      src={url}
      alt=""
      loading="lazy"
      decoding="async"
      draggable={false}
      onLoad={({ currentTarget }) => currentTarget.classList.add('ready')}
      onError={() => setAbsent(true)}
    />
  );
}
