import type { PointerEvent } from 'react';
import { clamp, lerp, mean, times } from '../../../../shared/arithmetic.ts';
import { changed, movedInTime, notesOf, resized } from '../../../../shared/edits/notes.ts';
import { isPitched } from '../../../../shared/edits/parts.ts';
import { alongKey, degreeOf } from '../../../../shared/edits/pitches.ts';
import { overlap, spanAt, type Note, type NotePart } from '../../../../shared/music/score.ts';
import {
  audition,
  chooseNotes,
  currentPart,
  currentScore,
  editNotes,
  gridStep,
  useStudio,
} from '../../../state/studio/studio-state.ts';
import { followPointer, isCopying, type HeldKeys, type Point } from '../../../ui/follow-pointer.ts';
import { GUTTER, type Geometry } from './geometry.ts';
import { pitchAfter } from './note-commands.ts';

/** The roll, for gestures. The view may scroll during one, so its geometry is asked for each time. */
export interface Roll {
  geometry: () => Geometry;
  toCanvas: (point: Point) => { x: number; y: number };
  scrollAtEdges: (point: Point) => void;
}

/** Shows `shape`'s notes while the pointer moves, and makes them one edit when it is let go. */
function dragNotes(
  start: Point,
  roll: Roll,
  shape: (x: number, y: number, held: HeldKeys) => Note[],
  { initial, onClick }: { initial?: Note[]; onClick?: () => void } = {},
): void {
  let last = '';
  useStudio.setState({ draft: initial });
  followPointer(start, {
    slack: 3,
    onDrag(at) {
      if (!initial) roll.scrollAtEdges(at);
      const { x, y } = roll.toCanvas(at);
      if (
        last !==
        (last = [
          x,
          y,
          isCopying(at),
          at.shiftKey,
          roll.geometry().view.left,
          roll.geometry().view.top,
        ].join())
      )
        useStudio.setState({ draft: shape(x, y, at) });
    },
    onEnd(how) {
      const { draft } = useStudio.getState();
      if (draft && how !== 'cancel') editNotes(() => draft);
      useStudio.setState({ draft: undefined });
      if (how === 'click') onClick?.();
    },
  });
}

/** Shift leaves the grid. A note that is dragged with Alt or Ctrl leaves its like behind. */
function moveOrResize(
  start: Point,
  roll: Roll,
  part: NotePart,
  { index, grip }: { index: number; grip: 'start' | 'body' | 'end' },
  onClick: () => void,
): void {
  const { chosen, snap, staysInKey } = useStudio.getState();
  const held = part.notes[index];
  const from = roll.geometry().tickAt(roll.toCanvas(start).x);
  const { key } = spanAt(currentScore().sections, held.tick);
  let heard = held.pitch;
  dragNotes(
    start,
    roll,
    (x, y, keys) => {
      const geometry = roll.geometry();
      const step = keys.shiftKey || (keys.altKey && grip !== 'body') ? 1 : snap;
      const ticks = Math.round((geometry.tickAt(x) - from) / step) * step;
      if (grip !== 'body') return resized(part.notes, chosen, grip, ticks, Math.min(gridStep(), step));
      const to = geometry.pitchAt(y);
      const steps =
        staysInKey && isPitched(part)
          ? degreeOf(to, key) - degreeOf(held.pitch, key)
          : geometry.rows.indexOf(held.pitch) - geometry.rows.indexOf(to);
      const moved = movedInTime(part.notes, chosen, ticks);
      const notes = steps
        ? changed(moved, chosen, (note) => ({ pitch: pitchAfter(part, note, steps) }))
        : moved;
      if (heard !== (heard = notes[index].pitch)) audition(notes[index]);
      const hasMoved = notes[index].tick !== held.tick || notes[index].pitch !== held.pitch;
      return isCopying(keys) && hasMoved ? [...notes, ...notesOf(part.notes, chosen)] : notes;
    },
    { onClick },
  );
}

/** It is chosen and heard, but not yet in the part. */
function newNote(at: Point, roll: Roll, part: NotePart): Note {
  const { x, y } = roll.toCanvas(at);
  const { snap, staysInKey } = useStudio.getState();
  const tick = Math.max(0, Math.floor(roll.geometry().tickAt(x) / snap) * snap);
  const row = roll.geometry().pitchAt(y);
  const pitch =
    staysInKey && isPitched(part) ? alongKey(row, 0, spanAt(currentScore().sections, tick).key) : row;
  const note = {
    tick,
    length: gridStep(),
    pitch,
    velocity: Math.round(mean(part.notes.map(({ velocity }) => velocity))) || 90,
  };
  chooseNotes([part.notes.length]);
  audition(note);
  return note;
}

/** A new note, as long as the drag. In the step grid a drag paints a row. */
function draw(start: Point, roll: Roll, part: NotePart): void {
  const note = newNote(start, roll, part);
  const { tick, pitch } = note;
  dragNotes(
    start,
    roll,
    (to) => {
      const steps = Math.max(1, Math.ceil((roll.geometry().tickAt(to) - tick) / gridStep()));
      if (isPitched(part)) return [...part.notes, { ...note, length: steps * gridStep() }];
      const painted = times(steps, (step) => ({ ...note, tick: tick + step * gridStep() }));
      return [
        ...part.notes,
        ...painted.filter((each) => !part.notes.some((old) => old.pitch === pitch && old.tick === each.tick)),
      ];
    },
    { initial: [...part.notes, note] },
  );
}

/** A stroke sets every velocity that it passes; with notes chosen, only theirs. */
function strokeVelocities(start: Point, roll: Roll, part: NotePart): void {
  const { chosen } = useStudio.getState();
  let [notes, before] = [part.notes, roll.toCanvas(start)];
  const stroke = (x: number, y: number): Note[] => {
    const geometry = roll.geometry();
    const [from, previous] = [Math.min(before.x, x) - 5, before];
    const passed = [...notes.keys()].filter(
      (index) =>
        (chosen.size === 0 || chosen.has(index)) &&
        geometry.x(notes[index].tick) >= from &&
        geometry.x(notes[index].tick) <= Math.max(before.x, x) + 1,
    );
    before = { x, y };
    return (notes = changed(notes, new Set(passed), ({ tick }) => ({
      velocity: geometry.velocityAt(
        lerp(previous.y, y, clamp((geometry.x(tick) - previous.x) / (x - previous.x || 1))),
      ),
    })));
  };
  dragNotes(start, roll, stroke, { initial: stroke(before.x, before.y) });
}

function boxSelect(start: Point, roll: Roll, part: NotePart, kept: number[]): void {
  const { x, y } = roll.toCanvas(start);
  const { left, top } = roll.geometry().view;
  followPointer(start, {
    onDrag(at) {
      roll.scrollAtEdges(at);
      const [geometry, to] = [roll.geometry(), roll.toCanvas(at)];
      const from = { x: x + left - geometry.view.left, y: y + top - geometry.view.top };
      const marquee = {
        left: Math.min(from.x, to.x),
        top: Math.min(from.y, to.y),
        width: Math.abs(to.x - from.x),
        height: Math.abs(to.y - from.y),
      };
      const span = {
        tick: geometry.tickAt(marquee.left),
        length: marquee.width / geometry.view.pixelsPerTick,
      };
      const isIn = (note: Note): boolean =>
        overlap(note, span) > 0 &&
        geometry.y(note.pitch) + geometry.view.rowHeight > marquee.top &&
        geometry.y(note.pitch) < marquee.top + marquee.height;
      useStudio.setState({
        marquee,
        chosen: new Set([...kept, ...[...part.notes.keys()].filter((index) => isIn(part.notes[index]))]),
      });
    },
    onEnd: (how) =>
      useStudio.setState({ marquee: undefined, ...(how !== 'drop' && { chosen: new Set(kept) }) }),
  });
}

export function eraseNote(index: number): void {
  chooseNotes([]);
  editNotes((notes) => notes.toSpliced(index, 1));
}

/** With the pointer, it erases a note, or adds one where there is none. */
export function onRollDoubleClick(event: Point, roll: Roll): void {
  const [part, geometry, { x, y }] = [currentPart(), roll.geometry(), roll.toCanvas(event)];
  if (part?.kind !== 'notes' || useStudio.getState().tool !== 'select' || x <= GUTTER || y >= geometry.floor)
    return;
  const hit = geometry.hit(part.notes, x, y);
  if (hit) return eraseNote(hit.index);
  const note = newNote(event, roll, part);
  editNotes((notes) => [...notes, note]);
}

export function onRollPress(event: PointerEvent, roll: Roll): void {
  const part = currentPart();
  if (part?.kind !== 'notes' || event.button !== 0) return;
  const [geometry, { x, y }] = [roll.geometry(), roll.toCanvas(event)];
  const { chosen, tool } = useStudio.getState();
  const adds = event.shiftKey || event.ctrlKey || event.metaKey;
  if (y >= geometry.floor) return x > GUTTER ? strokeVelocities(event, roll, part) : undefined;
  if (x < GUTTER) {
    const pitch = geometry.pitchAt(y);
    chooseNotes([
      ...(adds ? chosen : []),
      ...[...part.notes.keys()].filter((index) => part.notes[index].pitch === pitch),
    ]);
    return audition({ pitch, velocity: 90 });
  }
  const hit = geometry.hit(part.notes, x, y);
  if (!hit)
    return tool === 'pencil'
      ? draw(event, roll, part)
      : boxSelect(event, roll, part, adds ? [...chosen] : []);
  if (tool === 'pencil' && !isPitched(part)) return eraseNote(hit.index);
  if (!chosen.has(hit.index)) chooseNotes([...(adds ? chosen : []), hit.index]);
  audition(part.notes[hit.index]);
  const unchoose = (): void =>
    void (adds && chosen.has(hit.index) && chooseNotes([...chosen].filter((index) => index !== hit.index)));
  moveOrResize(event, roll, part, isPitched(part) ? hit : { ...hit, grip: 'body' }, unchoose);
}
