import { sectionLabel } from '../music/passages.ts';
import { endOf, type ChordSpan, type Score } from '../music/score.ts';
import { EIGHTH, SIXTEENTH, type Ticks } from '../units.ts';
import { harmonyElement } from './harmony.ts';
import type { Measures } from './measures.ts';
import { metronomeOf, tempoMarksOf } from './tempo-marks.ts';
import { element, leaf } from './xml.ts';

/** Something that stands over or under a staff. It is written before the note that sounds then, `offset` ticks early. */
export interface Mark {
  tick: Ticks;
  /** From 1. */
  staff: number;
  write: (offset: Ticks) => string;
}

export function direction(
  tick: Ticks,
  types: readonly string[],
  { staff = 1, placement = 'above', sound }: { staff?: number; placement?: string; sound?: string } = {},
): Mark {
  const write = (offset: Ticks): string =>
    element(
      'direction',
      [
        ...types.map((type) => element('direction-type', [type])),
        offset !== 0 && leaf('offset', offset, { sound: 'yes' }),
        leaf('staff', staff),
        sound,
      ],
      { placement },
    );
  return { tick, staff, write };
}

export function italics(text: string): string {
  return leaf('words', text, { 'font-style': 'italic' });
}

function tempoMarks(score: Score, measures: Measures): Mark[] {
  const { marks, manner } = tempoMarksOf(score);
  return marks.map((mark, index) => {
    const tick = measures.rounded(measures.place(mark.tick), EIGHTH);
    if ('word' in mark) return direction(tick, [italics(mark.word)]);
    const { beat, perMinute } = metronomeOf(mark.bpm, measures.at(tick).section.metre);
    const metronome = element('metronome', [
      leaf('beat-unit', beat.type),
      beat.dotted && leaf('beat-unit-dot'),
      leaf('per-minute', perMinute),
    ]);
    const words = index === 0 && manner ? [leaf('words', `${manner} `, { 'font-weight': 'bold' })] : [];
    return direction(tick, [...words, metronome], { sound: leaf('sound', '', { tempo: mark.bpm }) });
  });
}

function sectionMarks(score: Score, measures: Measures): Mark[] {
  return measures.all.flatMap(({ tick, section, opensSection }) => {
    const label = opensSection && sectionLabel(score, section).trim();
    return label
      ? [direction(tick, [leaf('rehearsal', label, { halign: 'left', enclosure: 'rectangle' })])]
      : [];
  });
}

/** Each change of chord, and the chord that a section starts with. Where there is none, N.C. says so. */
function chordMarks(chords: readonly ChordSpan[], measures: Measures): Mark[] {
  const marks = new Map<Ticks, Mark>();
  for (const [index, chord] of chords.entries()) {
    const [before, after] = [chords[index - 1], chords.at(index + 1)];
    const tick = measures.rounded(chord.tick, SIXTEENTH);
    const bar = measures.at(tick);
    const isSame =
      before &&
      endOf(before) >= chord.tick &&
      (['root', 'quality', 'bass'] as const).every((field) => before[field] === chord[field]);
    if (!isSame || (bar.opensSection && bar.tick === tick))
      marks.set(tick, { tick, staff: 1, write: (offset) => harmonyElement(chord, bar.section.key, offset) });
    if ((after?.tick ?? measures.end) - endOf(chord) >= bar.length) {
      const silent = measures.rounded(endOf(chord), SIXTEENTH);
      if (silent > tick) marks.set(silent, direction(silent, [leaf('words', 'N.C.')]));
    }
  }
  return [...marks.values()];
}

/** What stands over the top staff, for everyone. `chords` ascend, in the page's ticks. */
export function systemMarks(score: Score, chords: readonly ChordSpan[], measures: Measures): Mark[] {
  return [...sectionMarks(score, measures), ...tempoMarks(score, measures), ...chordMarks(chords, measures)];
}
