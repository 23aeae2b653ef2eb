import type { Bar } from '../../../../shared/music/bars.ts';
import { endOf, type Note, type Part, type Span } from '../../../../shared/music/score.ts';
import { firstAfter, reaching } from '../../../../shared/music/spans.ts';
import type { TempoMap } from '../../../../shared/music/tempo-map.ts';
import { partInk, type Inks } from '../timeline/canvas.ts';
import { barsPerMark } from '../timeline/Ruler.tsx';
import { RULER, type Scale } from '../timeline/scale.ts';
import type { Row, Rows } from './rows.ts';

/** A part's notes by their starts, with how far any up to each one reaches, so that those in view can be looked up. */
interface Index {
  notes: Note[];
  reaches: { tick: number }[];
  low: number;
  high: number;
}

const indexes = new WeakMap<Note[], Index>();

function indexOf(own: Note[]): Index {
  if (!indexes.has(own)) {
    const notes = own.toSorted((a, b) => a.tick - b.tick);
    let [reach, low, high] = [0, 127, 0];
    const reaches = notes.map((note) => {
      [reach, low, high] = [
        Math.max(reach, endOf(note)),
        Math.min(low, note.pitch),
        Math.max(high, note.pitch),
      ];
      return { tick: reach };
    });
    indexes.set(own, { notes, reaches, low, high });
  }
  return indexes.get(own)!;
}

function paintBlock(pen: CanvasRenderingContext2D, scale: Scale, span: Span, { top, height }: Row): void {
  const { left, width } = scale.boxOf(span);
  pen.globalAlpha = 0.17;
  pen.beginPath();
  pen.roundRect(Math.round(scale.gutter + left) + 1, top + 2, Math.max(1, width - 1), height - 5, 4);
  pen.fill();
  pen.globalAlpha = 1;
}

function paintNotes(pen: CanvasRenderingContext2D, scale: Scale, own: Note[], bars: Bar[], row: Row): void {
  const { notes, reaches, low, high } = indexOf(own);
  const [from, to] = [bars[0].tick, endOf(bars[bars.length - 1])];
  const step = Math.min(3, (row.height - 16) / Math.max(1, high - low));
  const top = row.top + (row.height - step * (high - low)) / 2 - 1.5;
  /** From far off, many notes fall on one pixel. This is how far each line has been drawn. */
  const drawnTo = new Float32Array(row.height).fill(-Infinity);
  const runs: Span[] = [];
  for (let at = firstAfter(reaches, from); at < notes.length && notes[at].tick < to; at++) {
    const note = notes[at];
    if (endOf(note) <= from) continue;
    const [last, run] = [bars[firstAfter(bars, endOf(note) - 1) - 1], runs.at(-1)];
    const first = bars[Math.max(0, firstAfter(bars, note.tick) - 1)];
    if (run && first.tick <= endOf(run)) run.length = Math.max(run.length, endOf(last) - run.tick);
    else runs.push({ tick: first.tick, length: endOf(last) - first.tick });

    const [x, y] = [Math.round(scale.x(note.tick)) + 1, Math.round(top + step * (high - note.pitch))];
    const end = Math.max(x + 1, Math.round(scale.x(endOf(note))));
    if (end > drawnTo[y - row.top]) pen.fillRect(x, y, (drawnTo[y - row.top] = end) - x, 2);
  }
  for (const run of runs) paintBlock(pen, scale, run, row);
}

export interface Scene {
  parts: readonly Part[];
  bars: readonly Bar[];
  rows: Rows;
  tempoMap: TempoMap;
}

/** Bar lines, and each part in small. The work goes by what is in view, whatever the track's length. */
export function paintParts(
  pen: CanvasRenderingContext2D,
  scale: Scale,
  inks: Inks,
  { parts, bars, rows, tempoMap }: Scene,
): void {
  const { view, inView } = scale;
  const [shown, every] = [reaching(bars, inView), barsPerMark(bars, scale)];
  const placed = ({ top, height }: Row): Row => ({ top: Math.round(RULER + top - view.top), height });
  const fill = (ink: string, ...box: [number, number, number, number]): void => {
    pen.fillStyle = ink;
    pen.fillRect(...box);
  };
  fill(inks.page, 0, 0, view.width, view.height);
  for (const { top, height } of rows.lanes.map(placed)) fill(inks.panel, 0, top, view.width, height);
  for (const { top, height } of [...rows.parts, ...rows.lanes].map(placed))
    fill(inks.line, 0, top + height - 1, view.width, 1);
  for (const { tick, number, section } of shown)
    if (tick === section.tick || (number - 1) % Math.ceil(every / 2) === 0)
      fill(
        tick === section.tick ? inks.mark : inks.line,
        Math.round(scale.x(tick)),
        RULER,
        1,
        rows.height - view.top,
      );

  for (const [index, part] of parts.entries()) {
    const row = placed(rows.parts[index]);
    if (shown.length === 0 || row.top > view.height || row.top + row.height < RULER) continue;
    pen.fillStyle = part.mix.mute ? inks.mark : partInk(inks, index);
    if (part.kind === 'notes') paintNotes(pen, scale, part.notes, shown, row);
    else
      for (const { tick, duration } of part.clips) {
        const span = { tick, length: tempoMap.tickAt(tempoMap.secondsAt(tick) + duration) - tick };
        const { left, width } = scale.boxOf(span);
        paintBlock(pen, scale, span, row);
        pen.fillRect(scale.gutter + left + 1, row.top + row.height / 2 - 2, width - 1, 3);
      }
  }
}
