import { times } from '../../../../shared/arithmetic.ts';
import type { Chosen } from '../../../../shared/edits/notes.ts';
import { isPitched } from '../../../../shared/edits/parts.ts';
import { isInKey } from '../../../../shared/edits/pitches.ts';
import { beatsOfBar, type Bar } from '../../../../shared/music/bars.ts';
import { endOf, overlap, spanAt, type Note, type Part, type Score } from '../../../../shared/music/score.ts';
import { reaching } from '../../../../shared/music/spans.ts';
import { drumOf } from '../../../../shared/notation/drums.ts';
import { pitchName } from '../../../../shared/theory/keys.ts';
import { QUARTER, type Ticks } from '../../../../shared/units.ts';
import type { Inks } from '../timeline/canvas.ts';
import { RULER } from '../timeline/scale.ts';
import { GUTTER, LANE, type Geometry } from './geometry.ts';

export interface Scene {
  score: Score;
  part: Part | undefined;
  bars: readonly Bar[];
  snap: Ticks;
}

/** All that stays still during a drag: rows, bar lines, the other parts and the keyboard. */
export function paintBackdrop(
  pen: CanvasRenderingContext2D,
  geometry: Geometry,
  inks: Inks,
  { score, part, bars, snap }: Scene,
): void {
  const { view, inView, rows, floor } = geometry;
  const isDrums = part?.kind === 'notes' && !isPitched(part);
  const { key } = spanAt(score.sections, inView.tick + inView.length / 2);
  const isAudio = part?.kind === 'audio';
  const shown = (isAudio ? [] : rows).filter(
    (pitch) => geometry.y(pitch) > RULER - view.rowHeight && geometry.y(pitch) < floor,
  );
  const fill = (ink: string, ...box: [number, number, number, number]): void => {
    pen.fillStyle = ink;
    pen.fillRect(...box);
  };
  fill(inks.page, 0, 0, view.width, view.height);
  for (const pitch of shown)
    if (isDrums ? rows.indexOf(pitch) % 2 : isInKey(pitch, key))
      fill(inks.panel, GUTTER, geometry.y(pitch), view.width, view.rowHeight - 1);

  if (!isDrums) {
    pen.globalAlpha = 0.4;
    pen.fillStyle = inks.mark;
    for (const other of score.parts)
      if (other !== part && isPitched(other))
        for (const note of other.notes) if (overlap(note, inView)) pen.fillRect(...boxOf(note, geometry));
    pen.globalAlpha = 1;
  }
  fill(inks.panel, 0, floor, view.width, LANE);
  for (const bar of reaching(bars, inView)) {
    const lines =
      snap * view.pixelsPerTick >= 12 ? times(bar.length / snap, (step) => bar.tick + step * snap) : [];
    pen.globalAlpha = 0.45;
    for (const tick of lines) fill(inks.line, Math.round(geometry.x(tick)), RULER, 1, floor - RULER);
    pen.globalAlpha = 1;
    for (const tick of QUARTER * view.pixelsPerTick >= 10 ? beatsOfBar(bar) : [])
      fill(inks.line, Math.round(geometry.x(tick)), RULER, 1, floor - RULER);
    fill(inks.mark, Math.round(geometry.x(bar.tick)), RULER, 0.6, view.height);
  }

  fill(inks.page, 0, 0, GUTTER, floor);
  pen.font = '10px "Inter Variable", Accidentals';
  pen.textBaseline = 'middle';
  for (const pitch of shown) {
    const y = geometry.y(pitch);
    if (!isDrums)
      fill(
        [1, 3, 6, 8, 10].includes(pitch % 12) ? '#2c2c32' : '#dcdce2',
        GUTTER - 24,
        y,
        23,
        view.rowHeight - 1,
      );
    pen.fillStyle = isDrums || pitch % 12 === key.tonic ? inks.text : inks['text-soft'];
    if (isDrums) pen.fillText(drumOf(pitch).name, 8, y + view.rowHeight / 2, GUTTER - 14);
    else if (view.rowHeight >= 10 ? isInKey(pitch, key) : pitch % 12 === key.tonic)
      pen.fillText(pitchName(pitch, key), 12, y + view.rowHeight / 2);
  }
  fill(inks.panel, 0, floor, GUTTER, LANE);
  pen.fillStyle = inks['text-soft'];
  if (!isAudio) pen.fillText('Velocity', 12, floor + 14);
}

function boxOf(note: Note, geometry: Geometry): [number, number, number, number] {
  const { pixelsPerTick, rowHeight } = geometry.view;
  return [
    Math.round(geometry.x(note.tick)) + 1,
    Math.round(geometry.y(note.pitch)),
    Math.max(3, Math.round(note.length * pixelsPerTick) - 1),
    rowHeight - 1,
  ];
}

/** The part's own notes and their velocities. Plain rectangles, since hundreds may move on each frame. */
export function paintNotes(
  pen: CanvasRenderingContext2D,
  geometry: Geometry,
  inks: Inks & { part: string },
  notes: readonly Note[],
  chosen: Chosen,
): void {
  const { view, inView, floor } = geometry;
  const end = endOf(inView);
  pen.clearRect(0, 0, view.width, view.height);
  const visible: number[] = [];
  for (let index = 0; index < notes.length; index++)
    if (notes[index].tick < end && endOf(notes[index]) > inView.tick) visible.push(index);

  pen.fillStyle = inks.text;
  for (const index of visible) if (chosen.has(index)) pen.fillRect(...boxOf(notes[index], geometry));
  pen.fillStyle = inks.part;
  for (const index of visible) {
    const [x, y, width, height] = boxOf(notes[index], geometry);
    const inset = chosen.has(index) ? Math.min(2, width / 4, height / 4) : 0;
    pen.fillRect(x + inset, y + inset, width - 2 * inset, height - 2 * inset);
  }
  pen.clearRect(0, floor, view.width, LANE);
  for (const isChosen of [false, true]) {
    pen.fillStyle = isChosen ? inks.text : inks.part;
    for (const index of visible)
      if (chosen.has(index) === isChosen)
        pen.fillRect(
          Math.round(geometry.x(notes[index].tick)) + 1,
          Math.round(geometry.velocityY(notes[index].velocity)),
          3,
          LANE,
        );
  }
  pen.clearRect(0, 0, GUTTER, view.height);
}
