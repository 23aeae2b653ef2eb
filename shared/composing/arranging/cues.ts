import { endOf, spanAt } from '../../music/score.ts';
import { barLength, beatLength } from '../../theory/metre.ts';
import type { SheetSection } from '../lead-sheet/lead-sheet.ts';
import type { Stroke } from './figures.ts';

/** One way of playing a section. */
export type Way = (section: SheetSection) => readonly Stroke[];

/** Words for the whole band, which mark a seam. After a breath the last beat is silent, and after a stop the last bar is, from a beat after its last chord. */
export const SEAMS: readonly string[] = ['breath', 'stop'];

export function wordsOf({ cue }: Pick<SheetSection, 'cue'>): string[] {
  return cue.replaceAll('>', '').split(' ');
}

/** What a section's cue has one player do. */
export function cued(section: SheetSection, plays: Readonly<Record<string, Way>>): Stroke[] {
  const halfway = section.tick + 2 * Math.round(section.bars / 4) * barLength(section.metre);
  return section.cue.split(' ').flatMap((word) => {
    const strokes = plays[word.replace('>', '')]?.(section) ?? [];
    return word.endsWith('>') ? strokes.filter(({ tick }) => tick >= halfway) : strokes;
  });
}

/** An accompaniment that falls silent for a seam. In an ending, the seam is before the last chord. */
export function atSeam(section: SheetSection, strokes: readonly Stroke[]): readonly Stroke[] {
  const words = wordsOf(section);
  if (!SEAMS.some((word) => words.includes(word))) return strokes;
  const beat = beatLength(section.metre);
  const end = section.role === 'ending' ? section.chords[section.chords.length - 1].tick : endOf(section);
  const lastChord = Math.max(end - barLength(section.metre), spanAt(section.chords, end - 1).tick);
  const silence = words.includes('stop') ? lastChord + beat : end - beat;
  return strokes.flatMap((stroke) => {
    if (stroke.tick >= end) return [stroke];
    return stroke.tick < silence
      ? [{ ...stroke, length: Math.min(stroke.length, silence - stroke.tick) }]
      : [];
  });
}

/** A cue with some of its words changed for others, or for none. */
export function reworded(cue: string, changes: Readonly<Record<string, string>>): string {
  const words = cue.split(' ').map((word) => word.replace(/\w+/, (plain) => changes[plain] ?? plain));
  return [...new Set(words.filter((word) => word !== '' && word !== '>'))].join(' ');
}

/** A way of playing that keeps only its held notes while a reply is played, if the cue has this word for that. */
export function yielding(way: Way, word: string, reply: Way): Way {
  return (section) => {
    const answered = cued(section, { [word]: reply });
    const isInTheWay = ({ tick }: Stroke): boolean =>
      answered.some((note) => tick >= note.tick && tick < endOf(note)) &&
      !section.chords.some((chord) => chord.tick === tick);
    return way(section).filter((stroke) => !isInTheWay(stroke));
  };
}
