import { memo, useMemo, type JSX, type NamedExoticComponent } from 'react';
import type { View } from '../../../shared/api/view.ts';
import { counted } from '../../../shared/words.ts';
import { useAnswer } from '../../service/queries.ts';
import { BLOCK_SIZE, estimatedHeight, HEADING_HEIGHT, monthName, type Block } from './blocks.ts';
import { justify, type RowSpace } from './justify.ts';
import { Tile } from './Tile.tsx';

interface Props {
  view: View;
  block: Block;
  space: RowSpace;
}

export const PhotoBlock: NamedExoticComponent<Props> = memo(function PhotoBlock({
  view,
  block,
  space,
}: Props): JSX.Element {
  const { month, offset, count, photosInMonth } = block;
  const { data: photos } = useAnswer('photos', { view, month, offset, limit: BLOCK_SIZE });
  const endsMonth = offset + count === photosInMonth;
  const layout = useMemo(
    () =>
      photos &&
      justify(
        photos.map(({ width, height }) => width / height),
        space,
        endsMonth,
      ),
    [photos, space, endsMonth],
  );
  return (
    <>
      {offset === 0 && (
        <p className="month" style={{ height: HEADING_HEIGHT }} aria-hidden>
          <strong>{monthName(month)}</strong>
          <span className="figure">{counted(photosInMonth, 'photo')}</span>
        </p>
      )}
      <div className="tiles" style={{ height: layout?.height ?? estimatedHeight(block, space) }}>
        {layout &&
          photos?.map((photo, index) => (
            <Tile key={photo.id} photo={photo} view={view} box={layout.boxes[index]} />
          ))}
      </div>
    </>
  );
});
