import { clamp } from '../../../../shared/arithmetic.ts';
import {
  changed,
  extentOf,
  movedInTime,
  notesOf,
  quantised,
  resized,
  reversed,
  stretched,
  type Chosen,
} from '../../../../shared/edits/notes.ts';
import { isPitched, withPart } from '../../../../shared/edits/parts.ts';
import { alongKey } from '../../../../shared/edits/pitches.ts';
import {
  endOf,
  noteParts,
  overlap,
  shifted,
  spanAt,
  type AudioPart,
  type Note,
  type NotePart,
  type Span,
} from '../../../../shared/music/score.ts';
import { QUARTER, type Pitch, type Ticks } from '../../../../shared/units.ts';
import {
  audition,
  chooseNotes,
  currentPart,
  currentScore,
  edit,
  editNotes,
  gridStep,
  playheadTick,
  useStudio,
} from '../../../state/studio/studio-state.ts';
import type { Command } from '../timeline/commands.ts';
import { ROLL_RANGE, rowsOf } from './geometry.ts';

const KICK: Pitch = 36;

let clipboard: Note[] = [];

function chosenNotes(): Note[] {
  const part = currentPart();
  return part?.kind === 'notes' ? notesOf(part.notes, useStudio.getState().chosen) : [];
}

function addNotes(added: Note[]): void {
  const part = currentPart();
  if (part?.kind !== 'notes' || added.length === 0) return;
  editNotes((notes) => [...notes, ...added]);
  chooseNotes(added.map((_, index) => part.notes.length + index));
}

function onChosen(how: (notes: Note[], chosen: Chosen) => Note[]): () => void {
  return () => editNotes(how);
}

/** By steps of the key if the user stays in it, and else by semitones. Drums go by their rows. */
export function pitchAfter(part: NotePart, { pitch, tick }: Note, steps: number): Pitch {
  if (!isPitched(part)) {
    const rows = rowsOf(part);
    return rows[clamp(rows.indexOf(pitch) - steps, 0, rows.length - 1)];
  }
  return clamp(
    useStudio.getState().staysInKey && steps
      ? alongKey(pitch, steps, spanAt(currentScore().sections, tick).key)
      : pitch + steps,
    ...ROLL_RANGE,
  );
}

function transpose(steps: number, isOctave = false): () => void {
  return () => {
    const part = currentPart();
    if (part?.kind !== 'notes') return;
    editNotes((notes, chosen) =>
      changed(notes, chosen, (note) => ({
        pitch:
          isOctave && isPitched(part)
            ? clamp(note.pitch + 12 * steps, ...ROLL_RANGE)
            : pitchAfter(part, note, steps),
      })),
    );
    for (const note of chosenNotes().slice(0, 1)) audition(note);
  };
}

function erase(): void {
  const [part, { chosen }] = [currentPart(), useStudio.getState()];
  if (part?.kind === 'audio' && chosen.size > 0)
    edit((score) =>
      withPart<AudioPart>(score, part.id, ({ clips }) => ({
        clips: clips.filter((_, index) => !chosen.has(index)),
      })),
    );
  else editNotes((notes) => notes.filter((_, index) => !chosen.has(index)));
  chooseNotes([]);
}

function copy(): void {
  if (chosenNotes().length > 0) clipboard = shifted(chosenNotes(), -extentOf(chosenNotes()).tick);
}

/** The next or the previous note in time, from the chosen one or from the playhead. */
function reach(step: 1 | -1): void {
  const part = currentPart();
  if (part?.kind !== 'notes') return;
  const order = [...part.notes.keys()].sort(
    (a, b) => part.notes[a].tick - part.notes[b].tick || part.notes[a].pitch - part.notes[b].pitch,
  );
  const at = order.findIndex((index) => useStudio.getState().chosen.has(index));
  const index =
    at < 0
      ? (order.find((each) => part.notes[each].tick >= playheadTick()) ?? order.at(-1))
      : order[clamp(at + step, 0, order.length - 1)];
  if (index === undefined) return;
  chooseNotes([index]);
  audition(part.notes[index]);
}

/** What can be done with notes, for keys and menus alike. `inView` is the stretch that the roll shows. */
export function noteCommands(inView: () => Span): Command[] {
  const snapped = (tick: Ticks): Ticks => Math.ceil(tick / gridStep()) * gridStep();
  const all = (): Note[] => noteParts(currentScore()).find((part) => part === currentPart())?.notes ?? [];
  const paste = (): void =>
    addNotes(
      shifted(
        clipboard,
        snapped(overlap({ tick: playheadTick(), length: 1 }, inView()) ? playheadTick() : inView().tick),
      ),
    );
  const insert = (): void => {
    if (currentPart()?.kind !== 'notes') return;
    const [model] = [
      ...chosenNotes(),
      ...all().slice(-1),
      { tick: 0, length: QUARTER, pitch: isPitched(currentPart()!) ? 60 : KICK, velocity: 90 },
    ];
    addNotes([
      { ...model, tick: snapped(chosenNotes().length ? endOf(model) : playheadTick()), length: gridStep() },
    ]);
    audition(model);
  };
  const louder = (by: number): (() => void) =>
    onChosen((notes, chosen) => changed(notes, chosen, ({ velocity }) => ({ velocity: velocity + by })));
  return [
    {
      label: 'Cut',
      combo: 'Mod+x',
      run: () => {
        copy();
        erase();
      },
    },
    { label: 'Copy', combo: 'Mod+c', run: copy },
    { label: 'Paste', combo: 'Mod+v', run: paste },
    {
      label: 'Duplicate',
      combo: 'Mod+d',
      run: () => addNotes(shifted(chosenNotes(), snapped(extentOf(chosenNotes()).length))),
    },
    { label: 'Delete', combo: 'Delete', run: erase },
    { label: 'Select all', combo: 'Mod+a', run: () => chooseNotes(all().keys()) },
    {
      label: 'Quantise',
      combo: 'q',
      run: onChosen((notes, chosen) =>
        quantised(notes, chosen.size ? chosen : new Set(notes.keys()), gridStep()),
      ),
    },
    { label: 'Up a step', combo: 'ArrowUp', run: transpose(1) },
    { label: 'Down a step', combo: 'ArrowDown', run: transpose(-1) },
    { label: 'Up an octave', combo: 'Shift+ArrowUp', run: transpose(1, true) },
    { label: 'Down an octave', combo: 'Shift+ArrowDown', run: transpose(-1, true) },
    { label: 'Twice as long', run: onChosen((notes, chosen) => stretched(notes, chosen, 2)) },
    { label: 'Half as long', run: onChosen((notes, chosen) => stretched(notes, chosen, 0.5)) },
    { label: 'Reverse', run: onChosen(reversed) },
    // The rest have keys only.
    ...Object.entries({
      Backspace: erase,
      Escape: () => chooseNotes([]),
      n: insert,
      'Alt+ArrowUp': louder(8),
      'Alt+ArrowDown': louder(-8),
    }).map(([combo, run]) => ({ combo, run })),
    ...(
      [
        ['Left', -1],
        ['Right', 1],
      ] as const
    ).flatMap(([way, sign]) => [
      {
        combo: `Arrow${way}`,
        run: onChosen((notes, chosen) => movedInTime(notes, chosen, sign * gridStep())),
      },
      {
        combo: `Shift+Arrow${way}`,
        run: onChosen((notes, chosen) => resized(notes, chosen, 'end', sign * gridStep(), gridStep())),
      },
      { combo: `Alt+Arrow${way}`, run: () => reach(sign) },
    ]),
  ];
}
