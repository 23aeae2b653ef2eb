import './FilmCanvas.css';
import { useEffect, useRef, type JSX } from 'react';
import { Painter } from '../../film/painter.ts';
import type { Reel } from '../../film/reel.ts';
import { canvasSurface } from '../../film/surface.ts';
import { loadedSound, usePlayer } from '../../state/player/player.ts';
import { fitted } from '../../ui/geometry.ts';
import { useSize } from '../../ui/use-size.ts';

/** The most pixels across the shorter side that are worth painting. */
const SHARPEST = 1440;

/** A film at the place where its music is, as large as its parent allows. While it has no reel it keeps its last frame. */
export function FilmCanvas({
  reel,
  aspect,
  label,
}: {
  reel: Reel | undefined;
  aspect: number;
  label: string;
}): JSX.Element {
  const room = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const easel = useRef<{ painter: Painter; repaint?: () => void }>(undefined);
  const { width, height } = fitted({ width: aspect, height: 1 }, useSize(room));

  useEffect(() => {
    const own: NonNullable<typeof easel.current> = {
      painter: new Painter(canvasSurface(canvas.current!), document.fonts, () => own.repaint?.()),
    };
    easel.current = own;
    return () => own.painter.close();
  }, []);

  useEffect(() => {
    const [own, element] = [easel.current!, canvas.current!];
    if (!reel || height < 1) return undefined;
    const scale = Math.min(devicePixelRatio, SHARPEST / Math.min(width, height));
    const pixels = { width: Math.round(width * scale), height: Math.round(height * scale) };
    if (element.width !== pixels.width || element.height !== pixels.height) Object.assign(element, pixels);
    own.painter.load(reel);
    let frame = 0;
    const paint = (): void => {
      frame = 0;
      const { status, cue } = usePlayer.getState();
      // A seek to a cut may come back a hair early.
      if (own.painter.paint((loadedSound()?.heard ?? cue) + 1e-3)) element.dataset.painted = '';
      if (status === 'playing') repaint();
    };
    const repaint = (own.repaint = () => void (frame ||= requestAnimationFrame(paint)));
    paint();
    const stop = usePlayer.subscribe(repaint);
    return () => {
      own.repaint = undefined;
      stop();
      cancelAnimationFrame(frame);
    };
  }, [reel, width, height]);

  return (
    <div ref={room} className="film-room">
      {/* oxlint-disable-next-line jsx-a11y/prefer-tag-over-role -- it is drawn, and has no address */}
      <canvas ref={canvas} role="img" aria-label={label} style={{ width, height }} />
    </div>
  );
}
