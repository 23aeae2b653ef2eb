import { freePartId } from '../edits/parts.ts';
import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import { automationOf } from '../music/automation.ts';
import { faultOf, limitFaultOf } from '../music/score-rules.ts';
import {
  endOf,
  SCORE_VERSION,
  shifted,
  spanAt,
  type NotePart,
  type Score,
  type Section,
} from '../music/score.ts';
import { TempoMap } from '../music/tempo-map.ts';
import { isMidi } from '../sound/read-midi.ts';
import { keyName } from '../theory/keys.ts';
import type { Ticks } from '../units.ts';
import { guessKey } from './guess-key.ts';
import { sectionsOf, temposOf } from './midi-form.ts';
import { marksOf, type Marks } from './midi-marks.ts';
import { partsOf } from './midi-parts.ts';
import { voicesOf, type Voice } from './midi-voices.ts';
import { inWords, newTrack, type Imported } from './new-track.ts';

/** A MIDI file that has been read, and is within the limits. */
export interface MidiFile {
  voices: Voice[];
  marks: Marks;
  /** The names of things in it that no track can hold. */
  lost: ReadonlySet<string>;
}

export function openMidi(bytes: Uint8Array): MidiFile {
  if (!isMidi(bytes)) throw new UserError('It is not a MIDI file, or its start is damaged.');
  const lost = new Set<string>();
  const voices = voicesOf(bytes, lost);
  if (voices.length === 0) throw new UserError('The MIDI file holds no notes.');
  return { voices, marks: marksOf(bytes, lost), lost };
}

function withParts(score: Score, { voices, marks }: MidiFile, at: Ticks, remarks: string[]): Score {
  const parts = partsOf(voices, marks.names, score, remarks);
  if (parts.length === 0) throw new UserError(`None of its notes can be kept. ${remarks.join(' ')}`);
  const placed = (part: Omit<NotePart, 'id'>, id: string): NotePart => ({
    ...part,
    id,
    notes: shifted(part.notes, at),
    controls: shifted(part.controls, at),
    automation: automationOf((name) => shifted(part.automation?.[name] ?? [], at)),
  });
  const whole = parts.reduce<Score>(
    (so, part) => ({ ...so, parts: [...so.parts, placed(part, freePartId(so))] }),
    { ...score, version: SCORE_VERSION },
  );
  const fault = faultOf(whole) ?? limitFaultOf(whole);
  if (fault) throw new UserError(`The track would be too large: ${fault}.`);
  return whole;
}

function lostRemark(lost: ReadonlySet<string>): string[] {
  return lost.size > 0 ? [`Not kept: ${inWords([...lost])}.`] : [];
}

/** The last bar is filled up, unless that would pass the limit on length. */
function withinLimit(sections: Section[], tempoMap: TempoMap): Section[] {
  const [last, most] = [sections.at(-1)!, Math.floor(tempoMap.tickAt(LIMITS.trackSeconds))];
  return sections.with(-1, { ...last, length: Math.max(1, Math.min(last.length, most - last.tick)) });
}

/** A track of its own, named after the file. */
export function trackOfMidi(midi: MidiFile, file: string): Imported {
  const [{ voices, marks }, lost] = [midi, new Set(midi.lost)];
  const notes = voices.flatMap((voice) => voice.notes);
  const pitched = voices.flatMap((voice) => (voice.isDrums ? [] : voice.notes));
  const key = guessKey(pitched);
  const all = sectionsOf(marks, notes, key, lost);
  const tempos = temposOf(marks, endOf(all.at(-1)!), lost);
  const sections = withinLimit(all, new TempoMap(tempos));
  const remarks =
    marks.keys.length === 0 && pitched.length > 0 ? [`It names no key, so ${keyName(key)} is a guess.`] : [];
  const score = withParts(newTrack(file, { tempos, sections, parts: [] }), midi, 0, remarks);
  return { score, remarks: [...remarks, ...lostRemark(lost)] };
}

/** Its parts, from a tick of a track. They follow that track's tempo and bars. */
export function withMidi(into: Score, midi: MidiFile, at: Ticks): Imported {
  const [{ tempos, metres, markers }, lost, remarks] = [midi.marks, new Set(midi.lost), [] as string[]];
  const score = withParts(into, midi, at, remarks);
  const [bpm, metre] = [Math.round(tempos[0].bpm), `${metres[0].beats}/${metres[0].unit}`];
  if (tempos.some((tempo) => Math.round(tempo.bpm) !== bpm)) lost.add('its changes of tempo');
  else if (bpm !== Math.round(spanAt(into.tempos, at).bpm)) lost.add(`its tempo of ${bpm} bpm`);
  if (metres.some(({ beats, unit }) => `${beats}/${unit}` !== metre)) lost.add('its changes of metre');
  else if (metre !== spanAt(into.sections, at).metre.join('/')) lost.add(`its metre of ${metre}`);
  if (markers.length > 0) lost.add('its markers');
  return { score, remarks: [...remarks, ...lostRemark(lost)] };
}
