import './PhotoChoices.css';
import { Check } from 'lucide-react';
import type { JSX } from 'react';
import { usePhoto } from '../../service/photos.ts';
import { VirtualGrid } from '../../ui/VirtualGrid.tsx';
import { KindBadge, kindOf } from './KindBadge.tsx';
import { Picture } from './Picture.tsx';

interface Props {
  label: string;
  ids: ArrayLike<number>;
  isChosen: (id: number) => boolean;
  onToggle: (id: number) => void;
}

/** Small pictures to tick, for a dialog. */
export function PhotoChoices({ label, ids, isChosen, onToggle }: Props): JSX.Element {
  return (
    <div className="photo-choices">
      <VirtualGrid label={label} count={ids.length} narrowest={108} gap={6} heightOf={(width) => 0.8 * width}>
        {(index, tabIndex) => (
          <Choice
            key={ids[index]}
            id={ids[index]}
            tabIndex={tabIndex}
            isChosen={isChosen(ids[index])}
            onToggle={onToggle}
          />
        )}
      </VirtualGrid>
    </div>
  );
}

function Choice({
  id,
  tabIndex,
  isChosen,
  onToggle,
}: Pick<Props, 'onToggle'> & { id: number; tabIndex: number; isChosen: boolean }): JSX.Element {
  const photo = usePhoto(id);
  return (
    <button
      type="button"
      tabIndex={tabIndex}
      aria-label={photo ? [photo.name, kindOf(photo)].filter(Boolean).join(', ') : 'A photo'}
      title={photo?.name}
      aria-pressed={isChosen}
      onClick={() => onToggle(id)}
    >
      {photo && <Picture photo={photo} />}
      {photo && <KindBadge photo={photo} />}
      <span className="tick">{isChosen && <Check aria-hidden />}</span>
    </button>
  );
}
