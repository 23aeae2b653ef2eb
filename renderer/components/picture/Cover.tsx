import type { CSSProperties, JSX } from 'react';
import type { PictureSize } from '../../../shared/api/pictures.ts';
import { toHex } from '../../../shared/colour.ts';
import { usePhoto } from '../../service/photos.ts';
import type { OpenPiece } from '../../state/piece/piece.ts';
import { usePhotoIndex } from '../../state/player/use-position.ts';
import { Picture } from './Picture.tsx';
import { PlayingOverlay } from './PlayingOverlay.tsx';

/** The picture that is sounding. It fills its parent. A track without its photo shows its cover, or else its colours. */
export function Cover({ piece, size }: { piece: OpenPiece; size?: PictureSize }): JSX.Element {
  const index = usePhotoIndex(piece);
  const photo = usePhoto(piece.source.photoIds[index]);
  const colours = piece.score.photos[index].features.rowAverageRgb
    .filter((_, row) => row % 7 === 0)
    .map(toHex);
  return (
    <span className="picture ready" style={{ background: `linear-gradient(${colours.join()})` }}>
      {photo ? (
        <Picture photo={photo} priority={0} />
      ) : (
        index === 0 && (
          <img
            key={piece.source.imageUrl}
            className="picture"
            src={piece.source.imageUrl}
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
export function PlayingPicture({ piece, size }: { piece: OpenPiece; size?: PictureSize }): JSX.Element {
  const photo = usePhoto(piece.source.photoIds[usePhotoIndex(piece)]);
  return (
    <span
      className="playing-picture"
      style={{ '--aspect': photo ? photo.width / photo.height : 4 / 3 } as CSSProperties}
    >
      <Cover piece={piece} size={size} />
      <PlayingOverlay sourceId={piece.source.id} />
    </span>
  );
}
