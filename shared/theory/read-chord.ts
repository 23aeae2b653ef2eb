import { Note } from 'tonal';
import { UserError } from '../errors.ts';
import type { Chord } from './chords.ts';
import { intervalsOf, QUALITIES, type Quality } from './qualities.ts';

const SYMBOL = /^([A-G][#b]?)(.*?)(?:\/([A-G][#b]?))?$/i;

/** Other ways of writing a quality, in the order in which they are undone. */
const SPELLINGS: [RegExp, string][] = [
  [/[(),]/g, ''],
  [/omit/g, 'no'],
  [/^(?:minor|min|mi|-)/, 'm'],
  [/major|maj|ma(?!d)|M(?=\d)|[Δ∆△^](?=\d)/, 'maj'],
  [/[Δ∆△^]/, 'maj7'],
  [/^m\/?maj/, 'mMaj'],
  [/^[øØ]7?/, 'm7b5'],
  [/^(?:[°ºo]|diminished)/, 'dim'],
  [/(?<=\d)-(?=\d)/g, 'b'],
  [/(?<=\d)\+(?=\d)/g, '#'],
  [/(?<=\d)(?:\+|aug)$/, '#5'],
  [/^(?:\+|augmented)/, 'aug'],
  [/6\/9/, '69'],
  [/^(?:add)?2$/, 'add9'],
  [/sus(?!\d)/, 'sus4'],
  [/^7?alt7?$/, '7#5#9'],
];

/** Under its usual name if it has one, so that "aug7" and "7#5" are one chord. */
function qualityOf(typed: string): Quality | undefined {
  const lowered = typed.replaceAll(/[a-z]{3,}/gi, (word) => word.toLowerCase());
  const plain = SPELLINGS.reduce((text, [pattern, word]) => text.replace(pattern, word), lowered) || 'M';
  const intervals = intervalsOf(plain);
  return intervals && (QUALITIES.find((usual) => String(intervalsOf(usual)) === String(intervals)) ?? plain);
}

/** Reads a chord as a lead sheet has it: "F#m7", "B♭Δ", "c7(b9)", "D/A". */
export function readChord(text: string): Chord {
  const plain = text.replaceAll(/\s/g, '').replaceAll('♯', '#').replaceAll('♭', 'b');
  const [, root, suffix, bass = root] = SYMBOL.exec(plain) ?? [];
  if (!root) throw new UserError('A chord starts with a note from A to G, as in Am7 or D/F#.');
  const quality = qualityOf(suffix);
  if (!quality)
    throw new UserError(
      `“${suffix}” is not a kind of chord that Halftone knows. Try m, 7, maj7, sus4 or 7b9.`,
    );
  const chromaOf = (name: string): number => Note.chroma(name[0] + name.slice(1).toLowerCase());
  return { root: chromaOf(root), quality, bass: chromaOf(bass) };
}

/** One chord, or several with spaces or bar lines between: "Dm7 G7". A word that starts with no note belongs to the chord before. "N.C." is none. */
export function readChords(text: string): Chord[] {
  if (/^n\.?c\.?$/i.test(text.trim())) return [];
  return text
    .trim()
    .split(/[\s|]+(?=[A-G]|(?!add|aug|alt|dim|b\d)[a-g])(?<!\/\s*)/)
    .map(readChord);
}
