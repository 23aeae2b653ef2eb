import { endOf } from '../music/score.ts';
import type { Pitch } from '../units.ts';
import { beamsOf, type Beam } from './beams.ts';
import { drumOf } from './drums.ts';
import type { Entry, Head } from './entries.ts';
import type { Mark } from './marks.ts';
import type { Measure } from './measures.ts';
import { octaveOf, type Spelt } from './spelling.ts';
import type { Struck } from './strikes.ts';
import { element, leaf } from './xml.ts';

/** What the notes of one voice have in common within a bar. */
export interface Setting {
  bar: Measure;
  voice: number;
  staff: number;
  stem?: 'up' | 'down';
  /** The part's id, if it is a kit. */
  kit?: string;
  names: ReadonlyMap<Struck, Spelt>;
  accidentals: ReadonlySet<Head>;
}

const ACCIDENTALS = ['flat-flat', 'flat', 'natural', 'sharp', 'double-sharp'];

export function drumId(part: string, key: Pitch): string {
  return `${part}-I${key + 1}`;
}

function soundOf({ note }: Head, { kit, names }: Setting): string {
  if (kit) {
    const { step, octave } = drumOf(note.pitch);
    return element('unpitched', [leaf('display-step', step), leaf('display-octave', octave)]);
  }
  const name = names.get(note)!;
  // MusicXML has no octave under 0, which is itself below hearing.
  const octave = Math.max(0, octaveOf(note.pitch, name));
  return element('pitch', [
    leaf('step', name.step),
    name.alter !== 0 && leaf('alter', name.alter),
    leaf('octave', octave),
  ]);
}

/** The signs that a chord has once, on its first note. */
function chordNotations(entry: Entry): (string | false | undefined)[] {
  const { tuplet, heads } = entry;
  const isDetached =
    heads.length > 0 && heads.every(({ note, continues, isHeld }) => note.staccato && !continues && !isHeld);
  return [
    tuplet?.tick === entry.tick && leaf('tuplet', '', { type: 'start' }),
    tuplet && endOf(tuplet) === endOf(entry) && leaf('tuplet', '', { type: 'stop' }),
    isDetached && element('articulations', [leaf('staccato')]),
  ];
}

/** One note of a chord, or with no head a rest. */
function noteElement(entry: Entry, head: Head | undefined, beams: readonly Beam[], setting: Setting): string {
  const { length, value, tuplet, heads } = entry;
  const { kit, stem } = setting;
  const isFirst = head === heads[0];
  const ties = [head?.continues && 'stop', head?.isHeld && 'start'].filter(
    (type) => typeof type === 'string',
  );
  const drum = head && kit ? drumOf(head.note.pitch) : undefined;
  const notations = [
    ...ties.map((type) => leaf('tied', '', { type })),
    ...(isFirst ? chordNotations(entry) : []),
    head?.note.rolled && !head.continues && leaf('arpeggiate', '', { number: 1 }),
    drum?.isOpen && element('technical', [leaf('open-string', '', { placement: 'above' })]),
  ].filter(Boolean);
  return element('note', [
    !isFirst && leaf('chord'),
    head ? soundOf(head, setting) : leaf('rest'),
    leaf('duration', length),
    ...ties.map((type) => leaf('tie', '', { type })),
    head && kit && leaf('instrument', '', { id: drumId(kit, head.note.pitch) }),
    leaf('voice', setting.voice),
    leaf('type', value.type),
    value.dotted && leaf('dot'),
    head &&
      setting.accidentals.has(head) &&
      leaf('accidental', ACCIDENTALS[setting.names.get(head.note)!.alter + 2]),
    tuplet &&
      element('time-modification', [
        leaf('actual-notes', tuplet.actual),
        leaf('normal-notes', tuplet.normal),
      ]),
    head && stem && leaf('stem', stem),
    drum?.head && leaf('notehead', drum.head),
    leaf('staff', setting.staff),
    ...(isFirst ? beams : []).map((beam, level) => leaf('beam', beam, { number: level + 1 })),
    notations.length > 0 && element('notations', notations),
  ]);
}

/** One bar of one voice, with the marks that fall in it. With no entries, it is a bar's rest. */
export function voiceElements(entries: readonly Entry[], marks: readonly Mark[], setting: Setting): string[] {
  const { bar, voice, staff } = setting;
  const marksIn = (from: number, to: number): string[] =>
    marks
      .filter(({ tick }) => tick >= bar.tick + from && tick < bar.tick + to)
      .map((mark) => mark.write(mark.tick - bar.tick - from));
  if (entries.length === 0) {
    const rest = [leaf('rest', '', { measure: 'yes' }), leaf('duration', bar.length)];
    return [
      ...marksIn(0, bar.length),
      element('note', [...rest, leaf('voice', voice), leaf('staff', staff)]),
    ];
  }
  const beams = beamsOf(entries, bar);
  return entries.flatMap((entry) => [
    ...marksIn(entry.tick, endOf(entry)),
    ...(entry.heads.length > 0 ? entry.heads : [undefined]).map((head) =>
      noteElement(entry, head, beams.get(entry) ?? [], setting),
    ),
  ]);
}
