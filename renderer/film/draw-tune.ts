import { clamp } from '../../shared/arithmetic.ts';
import type { Rgb } from '../../shared/colour.ts';
import type { Area } from '../../shared/film/framing.ts';
import { spanAt, type Score, type Section } from '../../shared/music/score.ts';
import { TempoMap } from '../../shared/music/tempo-map.ts';
import { dashesOf } from '../../shared/music/tune-drawing.ts';
import type { Seconds } from '../../shared/units.ts';
import { BLACK, WHITE, type Surface } from './surface.ts';

const PLAYED: Rgb = [1, 0.7, 0.37];

/** Gives a function that draws the playhead and the tune as they are at a time, in a box of pixels. */
export function tuneDrawer(score: Score): (surface: Surface, time: Seconds, box: Area) => void {
  const tempoMap = new TempoMap(score.tempos);
  let shown: ({ section: Section } & ReturnType<typeof dashesOf>) | undefined;
  return (surface, time, { left, top, width, height }) => {
    const tick = tempoMap.tickAt(time);
    const section = spanAt(score.sections, tick);
    if (shown?.section !== section) shown = { section, ...dashesOf(score, section) };
    const across = clamp((tick - section.tick) / section.length);
    const unit = Math.min(surface.width, surface.height) / 720;
    for (const { from, to, y } of shown.dashes) {
      const [start, level] = [left + from * width + 2 * unit, top + y * height - 3 * unit];
      const length = Math.max(3 * unit, (to - from) * width - 4 * unit);
      const dash = { left: start, top: level, width: length, height: 6 * unit };
      surface.fill(
        BLACK,
        { left: start - unit, top: level - unit, width: length + 2 * unit, height: 8 * unit },
        0.53,
      );
      surface.fill(shown.isSounding && from <= across ? PLAYED : WHITE, dash, 1);
    }
    surface.fill(WHITE, { left: left + across * width - 1.5 * unit, top, width: 3 * unit, height }, 1);
  };
}
