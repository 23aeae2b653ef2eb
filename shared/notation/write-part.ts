import type { ChordSpan } from '../music/score.ts';
import type { Key } from '../theory/keys.ts';
import { QUARTER } from '../units.ts';
import { Accidentals } from './accidentals.ts';
import { clefsOf, PERCUSSION, type Clef } from './clefs.ts';
import { entriesOf } from './entries.ts';
import type { Mark } from './marks.ts';
import type { Measure, Measures } from './measures.ts';
import type { Player, Staff } from './players.ts';
import { sharpsOf, spellingOf } from './spelling.ts';
import { voiceElements } from './write-voice.ts';
import { block, element, leaf } from './xml.ts';

/** What every part is written against. */
export interface Frame {
  measures: Measures;
  /** Ascending, in the page's ticks. */
  chords: ChordSpan[];
}

function keyElement(key: Key): string {
  const mode = key.mode === 'harmonic minor' ? 'minor' : key.mode;
  return element('key', [leaf('fifths', sharpsOf(key)), leaf('mode', mode)]);
}

function clefElement({ sign, line, octave }: Clef, number: number): string {
  const children = [leaf('sign', sign), line !== undefined && leaf('line', line)];
  return element('clef', [...children, octave !== undefined && leaf('clef-octave-change', octave)], {
    number,
  });
}

/** The key, the metre and the clefs, where they start or change. */
function attributesOf(bars: readonly Measure[], index: number, clefs: readonly Clef[][]): string | false {
  const [{ section, metre }, before] = [bars[index], bars[index - 1] as Measure | undefined];
  const hasKey = clefs[0][0] !== PERCUSSION;
  const changes = [
    !before && leaf('divisions', QUARTER),
    hasKey && (!before || sharpsOf(before.section.key) !== sharpsOf(section.key)) && keyElement(section.key),
    String(before?.metre) !== String(metre) &&
      element('time', [leaf('beats', metre[0]), leaf('beat-type', metre[1])]),
    !before && clefs.length > 1 && leaf('staves', clefs.length),
    ...clefs.map((own, staff) => own[index] !== own[index - 1] && clefElement(own[index], staff + 1)),
  ];
  return changes.some(Boolean) && element('attributes', changes);
}

/** For each bar, the elements of each voice that sounds in it. If none does, the first one rests. */
function staffElements(
  id: string,
  { clef, voices }: Staff,
  staff: number,
  marks: readonly Mark[],
  frame: Frame,
): string[][][] {
  const { measures, chords } = frame;
  const kit = clef === PERCUSSION ? id : undefined;
  const names = new Map(kit ? [] : voices.flatMap((voice) => [...spellingOf(voice, chords, measures)]));
  const entries = voices.map((voice) => entriesOf(voice, measures.all));
  const marksByBar = Map.groupBy(marks, ({ tick }) => measures.at(tick));
  const reader = new Accidentals(names);
  return measures.all.map((bar, index) => {
    const inBar = entries.map((own) => own[index]);
    const accidentals = reader.in(kit ? [] : inBar.flat(), sharpsOf(bar.section.key));
    const sounding = [...inBar.keys()].filter((voice) => inBar[voice].length > 0);
    return (sounding.length > 0 ? sounding : [0]).map((voice, order) => {
      const stem = sounding.length > 1 || kit ? (['up', 'down'] as const)[voice] : undefined;
      // Notation programs keep four voices for each staff.
      const setting = { bar, staff, voice: 4 * (staff - 1) + voice + 1, stem, kit, names, accidentals };
      return voiceElements(inBar[voice], order === 0 ? (marksByBar.get(bar) ?? []) : [], setting);
    });
  });
}

export function partElement(id: string, player: Player, marks: readonly Mark[], frame: Frame): string {
  const { measures } = frame;
  const inOrder = marks.toSorted((a, b) => a.tick - b.tick);
  const clefs = player.staves.map(({ clef, voices }) => clefsOf(voices.flat(), clef, measures));
  const staves = player.staves.map((staff, index) =>
    staffElements(
      id,
      staff,
      index + 1,
      inOrder.filter((mark) => mark.staff === index + 1),
      frame,
    ),
  );
  const bars = measures.all.map((bar, index) => {
    const next = measures.all.at(index + 1);
    const barline = next ? next.opensSection && 'light-light' : 'light-heavy';
    const backup = element('backup', [leaf('duration', bar.length)]);
    const children = [
      attributesOf(measures.all, index, clefs),
      ...staves
        .flatMap((staff) => staff[index])
        .flatMap((voice, order) => (order > 0 ? [backup, ...voice] : voice)),
      barline && element('barline', [leaf('bar-style', barline)], { location: 'right' }),
    ];
    return block('measure', children, { number: bar.number });
  });
  return block('part', bars, { id });
}
