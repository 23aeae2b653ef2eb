import { DOMParser, onErrorStopParsing, type Element } from '@xmldom/xmldom';
import { times } from '../../shared/arithmetic.ts';
import type { Score, Section } from '../../shared/music/score.ts';
import { QUALITIES } from '../../shared/theory/chords.ts';
import { partOf, scoreOf } from './scores.ts';

const STEPS = { C: 0, D: 2, E: 4, F: 5, G: 7, A: 9, B: 11 };
const SIGNS = ['bb', 'b', '', '#', '##'];
const VALUES = { breve: 0.5, whole: 1, half: 2, quarter: 4, eighth: 8, '16th': 16, '32nd': 32 };

export const all = (parent: Element, name: string) => [...parent.getElementsByTagName(name)];
export const textOf = (parent: Element, name: string) => all(parent, name)[0]?.textContent ?? undefined;
export const textsOf = (parent: Element, name: string) => all(parent, name).map((each) => each.textContent);
const numberOf = (parent: Element, name: string, usual = 0) => Number(textOf(parent, name) ?? usual);
const hasType = (note: Element, name: string, type: string) =>
  all(note, name).some((each) => each.getAttribute('type') === type);

export function parsed(xml: string) {
  return new DOMParser({ onError: onErrorStopParsing }).parseFromString(xml, 'text/xml').documentElement!;
}

function noteOf(element: Element, tick: number) {
  const [step, alter, octave] = [
    textOf(element, 'step'),
    numberOf(element, 'alter'),
    numberOf(element, 'octave'),
  ];
  const drum = all(element, 'instrument')[0]?.getAttribute('id')!.split('-I')[1];
  const [value, dots] = [VALUES[textOf(element, 'type')!], all(element, 'dot').length];
  const ratio = numberOf(element, 'normal-notes', 1) / numberOf(element, 'actual-notes', 1);
  return {
    element,
    tick,
    length: numberOf(element, 'duration'),
    /** The length that its value, dot and tuplet show. A whole bar's rest has none. */
    shown: value && Math.round((1920 / value) * (dots ? 1.5 : 1) * ratio),
    /** "4." is a dotted quarter, and "8t" an eighth in a tuplet. */
    value: `${value ?? ''}${'.'.repeat(dots)}${ratio === 1 ? '' : 't'}`,
    pitch: step ? 12 * (octave + 1) + STEPS[step] + alter : drum ? Number(drum) - 1 : undefined,
    name: step ? step + SIGNS[alter + 2] + octave : drum ? 'x' : 'r',
    voice: numberOf(element, 'voice'),
    staff: numberOf(element, 'staff'),
    isChord: all(element, 'chord').length > 0,
    continues: hasType(element, 'tie', 'stop'),
    isHeld: hasType(element, 'tie', 'start'),
  };
}

/** Each bar of a part, with the length that its metre gives it, and its notes and rests. */
export function barsOf(part: Element) {
  let [start, length] = [0, 0];
  return all(part, 'measure').map((bar) => {
    start += length;
    if (textOf(bar, 'beats')) length = (1920 * numberOf(bar, 'beats')) / numberOf(bar, 'beat-type');
    let [tick, last] = [start, start];
    const notes = [...bar.children].flatMap((child) => {
      if (child.tagName === 'backup') tick -= numberOf(child, 'duration');
      if (child.tagName !== 'note') return [];
      if (all(child, 'chord').length === 0) [last, tick] = [tick, tick + numberOf(child, 'duration')];
      return [noteOf(child, last)];
    });
    return { start, length, notes };
  });
}

/** A voice as text, such as "C4:4. D4+F4:8~ | D4+F4:2 r:2", where ~ is a tie. */
export function lineOf(part: Element, voice = 1) {
  const bars = barsOf(part).map(({ notes }) =>
    [
      ...Map.groupBy(
        notes.filter((note) => note.voice === voice),
        ({ tick }) => tick,
      ).values(),
    ]
      .map(
        (chord) =>
          `${chord.map(({ name, isHeld }) => name + (isHeld ? '~' : '')).join('+')}:${chord[0].value}`,
      )
      .join(' '),
  );
  return bars.join(' | ');
}

export function sectionsOf(...changes: Partial<Section>[]): Section[] {
  const [usual] = scoreOf([]).sections;
  let tick = 0;
  return changes.map((change) => {
    const section = { ...usual, ...change, tick };
    tick += section.length;
    return section;
  });
}

/** Odd metres, a short bar, far keys, every kind of chord, tuplets, played notes, a recording, and text to escape. */
export function awkwardScore(): Score {
  const sections = sectionsOf(
    { name: 'A & <B> "\u0007"', length: 4 * 1680, metre: [7, 8], key: { tonic: 3, mode: 'phrygian' } },
    { name: '', length: 2 * 1920 + 720, key: { tonic: 8, mode: 'harmonic minor' } },
    { name: '海 🌊', length: 4 * 2160, metre: [9, 8], key: { tonic: 6, mode: 'lydian' } },
    { length: 2 * 2880, metre: [3, 2], key: { tonic: 11, mode: 'locrian' } },
  );
  const run = (from: number, step: number, count: number) =>
    times(count, (i) => ({ tick: from + i * step, length: step, pitch: 60 + ((i * 5) % 19) }));
  const played = times(80, (i) => ({
    tick: i * 240 + ((i * 37) % 41),
    length: 150 + ((i * 53) % 400),
    pitch: 36 + ((i * 7) % 45),
  }));
  const held = times(8, (i) => ({ tick: i * 2880, length: 2880, pitch: 55 + i }));
  const parts = [
    partOf(
      [
        ...run(0, 120, 50),
        ...run(6720, 160, 12),
        ...run(8640, 96, 10),
        ...run(9600, 320, 3),
        ...run(11280, 80, 36),
      ],
      { name: 'Tune <1>', instrument: 'violin' },
    ),
    partOf(played, {
      name: 'Played',
      role: 'harmony',
      controls: times(20, (i) => ({ tick: i * 1013, kind: 'pedal', value: 1 - (i % 2) })),
    }),
    partOf([...held, ...times(40, (i) => ({ tick: i * 480, pitch: 70 + (i % 5) }))], {
      name: 'Two lines',
      role: 'counter',
      instrument: 'strings',
    }),
    partOf([], { name: 'Empty', role: 'bass', instrument: 'electricBass' }),
    partOf(
      times(60, (i) => ({ tick: i * 240, pitch: 30 + i })),
      { name: 'Kit', role: 'drums', instrument: 'standardKit' },
    ),
  ];
  const chords = QUALITIES.map((quality, i) => ({
    tick: i * 480,
    length: 480,
    root: (i * 5) % 12,
    quality,
    bass: (i * (i % 3 ? 5 : 7)) % 12,
  }));
  const tempos = [
    { tick: 0, bpm: 100 },
    { tick: 11280, bpm: 132.5 },
  ];
  const score = scoreOf(parts, { title: 'Tom & Jerry’s <b>\u0000\ud800', sections, chords, tempos });
  return {
    ...score,
    parts: [...score.parts, { kind: 'audio', id: 'voice', name: 'Voice', mix: parts[0].mix, clips: [] }],
  };
}
