import { useVirtualizer } from '@tanstack/react-virtual';
import { useLayoutEffect, useRef, type JSX } from 'react';
import { Picture } from '../../components/picture/Picture.tsx';
import { usePhoto } from '../../service/photos.ts';

const PITCH = 56;
/** Photos on each side of the open one that the strip holds. It moves on when that nears an end. */
const REACH = 1000;

export function Filmstrip({
  ids,
  index,
  onChoose,
}: {
  ids: Uint32Array;
  index: number;
  onChoose: (index: number) => void;
}): JSX.Element {
  const scroller = useRef<HTMLElement>(null);
  const first = Math.max(0, (Math.round(index / REACH) - 1) * REACH);
  // oxlint-disable-next-line react/incompatible-library -- only under React Compiler, which is not used
  const strip = useVirtualizer({
    horizontal: true,
    count: Math.min(2 * REACH, ids.length - first),
    getScrollElement: () => scroller.current,
    estimateSize: () => PITCH,
    overscan: 4,
  });
  useLayoutEffect(
    () => (index < 0 ? undefined : strip.scrollToIndex(index - first, { align: 'center' })),
    [strip, index, first],
  );
  return (
    <nav
      ref={scroller}
      className="filmstrip"
      aria-label="Filmstrip"
      onWheel={({ currentTarget, deltaY }) => currentTarget.scrollBy(deltaY, 0)}
    >
      <div style={{ width: strip.getTotalSize() }}>
        {strip.getVirtualItems().map((item) => (
          <Frame
            key={ids[first + item.index]}
            id={ids[first + item.index]}
            left={item.start}
            isCurrent={first + item.index === index}
            onChoose={() => onChoose(first + item.index)}
          />
        ))}
      </div>
    </nav>
  );
}

function Frame({
  id,
  left,
  isCurrent,
  onChoose,
}: {
  id: number;
  left: number;
  isCurrent: boolean;
  onChoose: () => void;
}): JSX.Element {
  const photo = usePhoto(id);
  return (
    <button
      type="button"
      aria-label={photo?.name ?? 'Photo'}
      aria-current={isCurrent}
      tabIndex={isCurrent ? 0 : -1}
      style={{ left, background: photo?.colour }}
      onClick={onChoose}
    >
      {photo && <Picture photo={photo} priority={2} />}
    </button>
  );
}
