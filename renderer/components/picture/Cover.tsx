import type { CSSProperties, JSX } from 'react';
import type { PictureSize } from '../../../shared/api/pictures.ts';
import { toHex } from '../../../shared/colour.ts';
import { spanAt } from '../../../shared/music/score.ts';
import { usePhoto } from '../../service/photos.ts';
import type { Loaded } from '../../state/player/player.ts';
import { usePosition } from '../../state/player/use-position.ts';
import { Picture } from './Picture.tsx';
import { PlayingOverlay } from './PlayingOverlay.tsx';

/** The index, among the Score's photos, of the one that is sounding. */
export function usePhotoIndex({ score, tempoMap }: Loaded): number {
  return spanAt(score.sections, tempoMap.tickAt(usePosition(score.photos.length > 1 ? 0.1 : 3600))).photo;
}

/** The picture that is sounding. It fills its parent. A track without its photo shows its cover, or else its colours. */
export function Cover({ loaded, size }: { loaded: Loaded; size?: PictureSize }): JSX.Element {
  const index = usePhotoIndex(loaded);
  const photo = usePhoto(loaded.source.photoIds[index]);
  const colours = loaded.score.photos[index].features.rowAverageRgb
    .filter((_, row) => row % 7 === 0)
    .map(toHex);
  return (
    <span className="picture ready" style={{ background: `linear-gradient(${colours.join()})` }}>
      {photo ? (
        <Picture photo={photo} priority={0} />
      ) : (
        index === 0 && (
          <img
            key={loaded.source.imageUrl}
            className="picture"
            src={loaded.source.imageUrl}
            alt=""
            onLoad={({ currentTarget }) => currentTarget.classList.add('ready')}
          />
        )
      )}
      {photo && size && <Picture photo={photo} size={size} priority={0} />}
    </span>
  );
}

/** The picture in its own shape, with the playhead and the tune over it. */
export function PlayingPicture({ loaded, size }: { loaded: Loaded; size?: PictureSize }): JSX.Element {
  const photo = usePhoto(loaded.source.photoIds[usePhotoIndex(loaded)]);
  return (
    <span
      className="playing-picture"
      style={{ '--aspect': photo ? photo.width / photo.height : 4 / 3 } as CSSProperties}
    >
      <Cover loaded={loaded} size={size} />
      <PlayingOverlay sourceId={loaded.source.id} />
    </span>
  );
}
