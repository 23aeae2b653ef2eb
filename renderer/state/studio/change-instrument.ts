import { withInstrument } from '../../../shared/edits/parts.ts';
import type { InstrumentId } from '../../../shared/music/instruments.ts';
import { noteParts, type Note, type NotePart } from '../../../shared/music/score.ts';
import { showNotice } from '../../ui/notice-store.ts';
import { currentScore, edit } from './studio-state.ts';

/** For the notes that a change of instrument left, their part as it was before any was tried. */
const firstOf = new WeakMap<Note[], NotePart>();

/** Until its notes are edited, a part can try one instrument after another and lose nothing. */
export function changeInstrument(id: string, instrument: InstrumentId): void {
  const partNow = (): NotePart => noteParts(currentScore()).find((part) => part.id === id)!;
  const first = firstOf.get(partNow().notes) ?? partNow();
  edit((score) => withInstrument(score, id, instrument, first));
  const { name, notes } = partNow();
  if (notes !== first.notes) firstOf.set(notes, first);
  if (notes.some(({ pitch }, index) => pitch !== first.notes[index].pitch))
    showNotice({
      id: 'octaves',
      kind: 'done',
      text: `Notes of ${name} moved by octaves, to where this instrument can play them.`,
    });
}
