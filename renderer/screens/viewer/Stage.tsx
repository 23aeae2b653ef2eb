import { useCallback, useRef, useState, type JSX, type PointerEvent } from 'react';
import type { Photo } from '../../../shared/api/library.ts';
import { PICTURE_SIDES } from '../../../shared/api/pictures.ts';
import { Picture } from '../../components/picture/Picture.tsx';
import { PlayingOverlay } from '../../components/picture/PlayingOverlay.tsx';
import { holdLive, LiveMotion } from '../../components/video/LiveMotion.tsx';
import { followPointer, type Point } from '../../ui/follow-pointer.ts';
import { fitted } from '../../ui/geometry.ts';
import { useShortcuts } from '../../ui/keys.ts';
import { useSize } from '../../ui/use-size.ts';
import { confined, FITTED, zoomedAt } from './zoom.ts';

/** The photo, to zoom and pan: its thumbnail at once, and then ever better pictures over it. */
export function Stage({ photo }: { photo: Photo }): JSX.Element {
  const element = useRef<HTMLDivElement>(null);
  const frame = useSize(element);
  const size = fitted(photo, frame);
  const [asked, setZoom] = useState(FITTED);
  const [failure, setFailure] = useState<string>();
  const zoom = confined(asked, size, frame);

  const zoomBy = (factor: number, at?: Point): void => {
    const { left, top, width, height } = element.current!.getBoundingClientRect();
    setZoom(
      zoomedAt(zoom, factor, at ? at.clientX - left - width / 2 : 0, at ? at.clientY - top - height / 2 : 0),
    );
  };
  const pan = (x: number, y: number) => (): void => setZoom({ ...zoom, x: zoom.x + x, y: zoom.y + y });
  useShortcuts({
    '+': () => zoomBy(1.5),
    '=': () => zoomBy(1.5),
    '-': () => zoomBy(1 / 1.5),
    '0': () => setZoom(FITTED),
    'Shift+ArrowLeft': pan(80, 0),
    'Shift+ArrowRight': pan(-80, 0),
    'Shift+ArrowUp': pan(0, 80),
    'Shift+ArrowDown': pan(0, -80),
  });
  const press = (start: PointerEvent): void => {
    const letGo = photo.motion && start.button === 0 ? holdLive(photo.id, 'stage') : undefined;
    followPointer(start, {
      onDrag: (at) => pan(at.clientX - start.clientX, at.clientY - start.clientY)(),
      onEnd: letGo,
    });
  };
  const grow = useCallback((picture: HTMLElement | null) => growFromTile(picture, photo.id), [photo.id]);

  return (
    <div
      ref={element}
      className={zoom.scale > 1 ? 'stage zoomed' : 'stage'}
      onWheel={(event) => zoomBy(Math.exp(-event.deltaY / 400), event)}
      onDoubleClick={(event) => (zoom.scale > 1 ? setZoom(FITTED) : zoomBy(2.5, event))}
      onPointerDown={press}
    >
      {frame.width > 0 && (
        <div
          ref={grow}
          className="stage-picture"
          style={{
            ...size,
            background: photo.colour,
            translate: `${zoom.x}px ${zoom.y}px`,
            scale: zoom.scale,
          }}
        >
          <Picture photo={photo} priority={0} />
          <Picture photo={photo} size="preview" priority={0} onFailure={setFailure} />
          {Math.min(
            Math.max(photo.width, photo.height),
            Math.max(size.width, size.height) * zoom.scale * devicePixelRatio,
          ) > PICTURE_SIDES.preview && <Picture photo={photo} size="full" priority={0} />}
          {photo.motion && <LiveMotion photo={photo} where="stage" />}
          {zoom.scale === 1 && <PlayingOverlay sourceId={photo.id} />}
        </div>
      )}
      {failure && <p className="stage-note popover">{failure} This is its thumbnail.</p>}
    </div>
  );
}

/** Only as the viewer opens, while its own fade is still running. */
function growFromTile(picture: HTMLElement | null, id: number): void {
  const from = document.getElementById(`tile-${id}`)?.getBoundingClientRect();
  if (!picture || !from || !picture.closest('.viewer')?.getAnimations().length) return;
  const to = picture.getBoundingClientRect();
  const [x, y] = [
    from.left + from.width / 2 - to.left - to.width / 2,
    from.top + from.height / 2 - to.top - to.height / 2,
  ];
  picture.animate(
    { transform: [`translate(${x}px, ${y}px) scale(${from.height / to.height})`, 'none'] },
    { duration: 240, easing: 'cubic-bezier(0.2, 0, 0, 1)' },
  );
}
