import type { JSX } from 'react';
import { grouped } from '../../../../shared/words.ts';
import { Picture } from '../../../components/picture/Picture.tsx';
import { usePhoto } from '../../../service/photos.ts';
import { useGrid } from '../../../state/library/grid-state.ts';

export function Marquee({ shift }: { shift: number }): JSX.Element | undefined {
  const box = useGrid((state) => state.marquee);
  return box && <span className="marquee" style={{ ...box, top: box.top - shift }} />;
}

/** The photos that follow the pointer. */
export function DragGhost(): JSX.Element | undefined {
  const drag = useGrid((state) => state.drag);
  const photo = usePhoto(drag?.ids.values().next().value);
  return (
    drag && (
      <span className="drag-ghost" style={{ left: drag.at.clientX, top: drag.at.clientY }}>
        {photo && <Picture photo={photo} />}
        {drag.ids.size > 1 && <strong>{grouped(drag.ids.size)}</strong>}
      </span>
    )
  );
}
