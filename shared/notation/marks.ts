import { sectionLabel } from '../music/passages.ts';
import { endOf, type ChordSpan, type Feel, type Score } from '../music/score.ts';
import { isSameKey, keyName } from '../theory/keys.ts';
import { beatLength } from '../theory/metre.ts';
import { EIGHTH, QUARTER, SIXTEENTH, type Ticks } from '../units.ts';
import { harmonyElement } from './harmony.ts';
import type { Measures } from './measures.ts';
import { tempoMarksOf } from './tempo-marks.ts';
import { valueOf } from './values.ts';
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

/** A swing that is slighter than this is a feel, and no instruction. */
const [SLIGHT, FULL] = [0.2, 0.6];

function swingWords({ swing, swingUnit }: Feel): string | undefined {
  if (swing < SLIGHT) return undefined;
  return `${swing < FULL ? 'Light swing' : 'Swing'}${swingUnit === SIXTEENTH ? ' 16ths' : ''}`;
}

function swingElement({ swing, swingUnit }: Feel): string | false {
  const [first, second] =
    swing === 1 ? [2, 1] : [1, -1].map((sign) => Math.round(50 + (sign * 50 * swing) / 3));
  const type = valueOf(swingUnit)?.type;
  const isWritable = swing > 0 && (swingUnit === EIGHTH || swingUnit === SIXTEENTH);
  return (
    isWritable && element('swing', [leaf('first', first), leaf('second', second), leaf('swing-type', type)])
  );
}

function tempoMarks(score: Score, measures: Measures): Mark[] {
  const { marks, isRubato } = tempoMarksOf(score);
  return marks.map((mark, index) => {
    const tick = measures.rounded(measures.place(mark.tick), EIGHTH);
    if ('word' in mark) return direction(tick, [italics(mark.word)]);
    const beat = beatLength(measures.at(tick).section.metre);
    const { type, dotted } = valueOf(beat)!;
    const metronome = element('metronome', [
      leaf('beat-unit', type),
      dotted && leaf('beat-unit-dot'),
      leaf('per-minute', Math.round((mark.bpm * QUARTER) / beat)),
    ]);
    const manner =
      index === 0 ? [swingWords(score.feel), isRubato && 'Rubato'].filter(Boolean).join(', ') : '';
    const words = manner ? [leaf('words', `${manner} `, { 'font-weight': 'bold' })] : [];
    const sound = element('sound', [index === 0 && swingElement(score.feel)], { tempo: mark.bpm });
    return direction(tick, [...words, metronome], { sound });
  });
}

function sectionMarks(score: Score, measures: Measures): Mark[] {
  const openings = measures.all.filter(({ opensSection }) => opensSection);
  return openings.flatMap(({ tick, section }, index) => {
    const label = sectionLabel(score, section).trim();
    const { key } = section;
    // A mode's signature alone would be read as another key's.
    const isNewMode =
      !/^(major|minor)$/.test(key.mode) && !(index > 0 && isSameKey(key, openings[index - 1].section.key));
    return [
      ...(label ? [direction(tick, [leaf('rehearsal', label, { enclosure: 'rectangle' })])] : []),
      ...(isNewMode ? [direction(tick, [italics(keyName(key))])] : []),
    ];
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
