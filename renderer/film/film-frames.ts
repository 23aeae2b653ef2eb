import { clamp } from '../../shared/arithmetic.ts';
import { toHex } from '../../shared/colour.ts';
import { SIDE } from '../../shared/deconstruct/grid.ts';
import { spanAt, type Section } from '../../shared/music/score.ts';
import { TempoMap } from '../../shared/music/tempo-map.ts';
import { dashesOf } from '../../shared/music/tune-drawing.ts';
import type { Seconds } from '../../shared/units.ts';
import { fitted, type Box } from '../ui/geometry.ts';
import type { FilmTask } from './film-task.ts';

async function firstPicture(addresses: string[]): Promise<ImageBitmap | undefined> {
  for (const address of addresses) {
    const response = await fetch(address);
    if (response.status === 200) return createImageBitmap(await response.blob());
  }
  return undefined;
}

/** Returns a function that draws the film as it is at a time. Times must not go back. */
export function framePainter(
  canvas: OffscreenCanvas,
  { score, pictures }: FilmTask,
): (time: Seconds) => Promise<void> {
  const pen = canvas.getContext('2d', { alpha: false })!;
  const still = new OffscreenCanvas(canvas.width, canvas.height);
  const tempoMap = new TempoMap(score.tempos);
  let shown: { section: Section; box: Box; tune: ReturnType<typeof dashesOf> } | undefined;

  /** The picture, whole, over a dark wash of its own colours. */
  async function drawStill(photo: number): Promise<Box> {
    const back = still.getContext('2d')!;
    const picture = await firstPicture(pictures[photo]);
    const size = fitted(picture ?? canvas, canvas);
    const box = { ...size, left: (canvas.width - size.width) / 2, top: (canvas.height - size.height) / 2 };
    const wash = back.createLinearGradient(0, 0, 0, canvas.height);
    for (const [row, colour] of score.photos[photo].features.rowAverageRgb.entries())
      wash.addColorStop(row / SIDE, toHex(colour.map((level) => level * 0.45)));
    back.fillStyle = wash;
    back.fillRect(0, 0, canvas.width, canvas.height);
    if (picture) back.drawImage(picture, box.left, box.top, box.width, box.height);
    picture?.close();
    return box;
  }

  return async (time) => {
    const tick = tempoMap.tickAt(time);
    const section = spanAt(score.sections, tick);
    if (shown?.section !== section)
      shown = {
        section,
        box: shown?.section.photo === section.photo ? shown.box : await drawStill(section.photo),
        tune: dashesOf(score, section),
      };
    const { box, tune } = shown;
    const across = clamp((tick - section.tick) / section.length);
    pen.drawImage(still, 0, 0);
    for (const { from, to, y } of tune.dashes) {
      const [left, top, width] = [
        box.left + from * box.width + 2,
        box.top + y * box.height - 3,
        Math.max(3, (to - from) * box.width - 4),
      ];
      pen.fillStyle = '#0008';
      pen.fillRect(left - 1, top - 1, width + 2, 8);
      pen.fillStyle = tune.isSounding && from <= across ? '#ffb25e' : '#fff';
      pen.fillRect(left, top, width, 6);
    }
    pen.fillStyle = '#fff';
    pen.fillRect(box.left + across * box.width - 1.5, box.top, 3, box.height);
  };
}
