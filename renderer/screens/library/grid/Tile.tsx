import { FileQuestion, Heart, Minus, Music, TriangleAlert, Unplug, type LucideIcon } from 'lucide-react';
import { memo, useState, type JSX, type NamedExoticComponent } from 'react';
import type { Photo, PhotoStatus } from '../../../../shared/api/library.ts';
import type { Size } from '../../../../shared/photo/edits.ts';
import { KindBadge, kindOf } from '../../../components/picture/KindBadge.tsx';
import { Picture } from '../../../components/picture/Picture.tsx';
import { PlayingOverlay } from '../../../components/picture/PlayingOverlay.tsx';
import { LiveMotion } from '../../../components/video/LiveMotion.tsx';
import { usePhoto } from '../../../service/photos.ts';
import { useGrid } from '../../../state/library/grid-state.ts';
import { usePlace } from '../../../state/navigation.ts';
import { photosOf } from '../../../state/place.ts';
import type { Box } from '../../../ui/geometry.ts';

const TROUBLES: Partial<Record<PhotoStatus, [LucideIcon, string]>> = {
  damaged: [TriangleAlert, 'The file is damaged, and is shown as far as it goes'],
  missing: [FileQuestion, 'The file is missing'],
  offline: [Unplug, 'Its folder is offline'],
};

interface Props extends Box {
  id: number;
  index: number;
  total: number;
  isOnScreen: boolean;
  /** How far it stands aside for dragged photos. */
  aside: number;
}

export const Tile: NamedExoticComponent<Props> = memo(function Tile({
  id,
  index,
  total,
  isOnScreen,
  aside,
  ...box
}: Props): JSX.Element {
  const photo = usePhoto(id);
  const number = useGrid(({ picked }) => picked.get(id));
  const isCursor = useGrid(({ cursor }) => cursor === id);
  const isDragged = useGrid(({ drag }) => drag?.ids.has(id));
  const isEditing = usePlace((place) => photosOf(place)?.mode === 'editing');
  const [Trouble, trouble] = (photo && TROUBLES[photo.status]) ?? [];
  const isCovered = usePlace(({ screen }) => screen === 'viewer' && photo?.video !== undefined);
  const kind = photo && kindOf(photo);
  const notes = [
    photo?.name ?? 'Photo',
    kind,
    photo?.favourite && 'Favourite',
    photo?.hasTrack && 'Has a track',
    trouble,
  ];

  return (
    <div
      id={`tile-${id}`}
      className={`tile${isCursor ? ' cursor' : ''}${isDragged ? ' dragged' : ''}`}
      data-index={index}
      data-live={photo?.motion}
      // oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- an <option> cannot show a picture
      role="option"

      aria-selected={number !== undefined}
      aria-posinset={index + 1}
      aria-setsize={total}
      style={{ ...box, translate: aside || undefined }}
    >
      <span className="for-readers">{notes.filter(Boolean).join('. ')}</span>
      <span className="tile-face" style={{ background: photo?.colour }}>
        {photo && (
          <TilePicture
            key={photo.fingerprint + photo.status}
            photo={photo}
            size={box}
            isOnScreen={isOnScreen}
          />
        )}
        {photo?.motion && <LiveMotion photo={photo} where="tile" />}
      </span>
      <PlayingOverlay sourceId={id} isCovered={isCovered} />
      <span className="tile-pick" aria-hidden>
        {number}
      </span>
      {(photo?.favourite || photo?.hasTrack || Trouble || kind) && (
        <span className="tile-badges" title={trouble} aria-hidden>
          {Trouble && <Trouble />}
          {photo?.hasTrack && <Music />}
          {photo?.favourite && <Heart fill="currentColor" />}
          {photo && <KindBadge photo={photo} />}
        </span>
      )}
      {isEditing && (
        <span className="tile-remove" data-control="remove" title="Remove" aria-hidden>
          <Minus />
        </span>
      )}
    </div>
  );
});

/** A thumbnail that is stretched by more than this gets a sharper picture over it. */
const MOST_STRETCH = 1.35;

function TilePicture({
  photo,
  size,
  isOnScreen,
}: {
  photo: Photo;
  size: Size;
  isOnScreen: boolean;
}): JSX.Element {
  const [thumbnail, setThumbnail] = useState<Size>();
  const [failure, setFailure] = useState<string>();
  if (failure) {
    return (
      <span className="tile-failure" aria-hidden>
        {failure}
        <button
          className="button"
          type="button"
          tabIndex={-1}
          data-control="retry"
          onClick={() => setFailure(undefined)}
        >
          Retry
        </button>
      </span>
    );
  }
  const isBlurred =
    thumbnail &&
    thumbnail.width < photo.width &&
    devicePixelRatio * Math.max(size.width / thumbnail.width, size.height / thumbnail.height) > MOST_STRETCH;
  return (
    <>
      <Picture
        photo={photo}
        priority={isOnScreen ? 1 : 3}
        onFailure={setFailure}
        onLoad={({ naturalWidth, naturalHeight }) =>
          setThumbnail({ width: naturalWidth, height: naturalHeight })
        }
      />
      {isBlurred && isOnScreen && <Picture photo={photo} size="large" priority={2} />}
    </>
  );
}
