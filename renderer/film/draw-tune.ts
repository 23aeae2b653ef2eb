import { clamp } from '../../shared/arithmetic.ts';
import type { Area } from '../../shared/film/framing.ts';
import { spanAt, type Score, type Section } from '../../shared/music/score.ts';
import { TempoMap } from '../../shared/music/tempo-map.ts';
import { dashesOf } from '../../shared/music/tune-drawing.ts';
import type { Seconds } from '../../shared/units.ts';

export type Pen = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Gives a function that draws the playhead and the tune as they are at a time, in a box of pixels. */
export function tuneDrawer(score: Score): (pen: Pen, time: Seconds, box: Area) => void {
  const tempoMap = new TempoMap(score.tempos);
  let shown: ({ section: Section } & ReturnType<typeof dashesOf>) | undefined;
  return (pen, time, { left, top, width, height }) => {
    const tick = tempoMap.tickAt(time);
    const section = spanAt(score.sections, tick);
    if (shown?.section !== section) shown = { section, ...dashesOf(score, section) };
    const across = clamp((tick - section.tick) / section.length);
    const unit = Math.min(pen.canvas.width, pen.canvas.height) / 720;
    for (const { from, to, y } of shown.dashes) {
      const [start, level] = [left + from * width + 2 * unit, top + y * height - 3 * unit];
      const length = Math.max(3 * unit, (to - from) * width - 4 * unit);
      pen.fillStyle = '#0008';
      pen.fillRect(start - unit, level - unit, length + 2 * unit, 8 * unit);
      pen.fillStyle = shown.isSounding && from <= across ? '#ffb25e' : '#fff';
      pen.fillRect(start, level, length, 6 * unit);
    }
    pen.fillStyle = '#fff';
    pen.fillRect(left + across * width - 1.5 * unit, top, 3 * unit, height);
  };
}
