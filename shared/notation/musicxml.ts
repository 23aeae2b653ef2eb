import { withoutMutedBars } from '../music/muted-bars.ts';
import { noteParts, type Score } from '../music/score.ts';
import { DRUM_CHANNEL } from '../sound/messages.ts';
import { drumOf } from './drums.ts';
import { expressionMarks } from './expression.ts';
import { systemMarks } from './marks.ts';
import { Measures } from './measures.ts';
import { playersOf, singerOf, type Player } from './players.ts';
import { partElement } from './write-part.ts';
import { drumId } from './write-voice.ts';
import { block, element, leaf } from './xml.ts';

/** Every part, or the tune with its chords, or one part by its id. */
export type Edition = 'score' | 'lead' | { part: string };

export interface MusicXmlOptions {
  edition?: Edition;
}

const PROLOGUE = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE score-partwise PUBLIC "-//Recordare//DTD MusicXML 4.0 Partwise//EN" "http://www.musicxml.org/dtds/partwise.dtd">`;

/** A part's entry in the list: its name, and its General MIDI sound. A kit has an instrument for each of its drums. */
function scorePartElement(id: string, { name, instrument, staves }: Player, channel: number): string {
  const keys = instrument.drums ? staves[0].voices.flat().map(({ pitch }) => pitch) : [];
  const sounds = [...new Set(keys)].map((key) => ({ id: drumId(id, key), name: drumOf(key).name, key }));
  const all = sounds.length > 0 ? sounds : [{ id: `${id}-I1`, name: instrument.name, key: undefined }];
  const children = [
    leaf('part-name', name),
    leaf('part-abbreviation', name),
    ...all.map((sound) =>
      element('score-instrument', [leaf('instrument-name', sound.name)], { id: sound.id }),
    ),
    ...all.map((sound) =>
      element(
        'midi-instrument',
        [
          leaf('midi-channel', channel + 1),
          leaf('midi-program', instrument.program + 1),
          sound.key !== undefined && leaf('midi-unpitched', sound.key + 1),
        ],
        { id: sound.id },
      ),
    ),
  ];
  return block('score-part', children, { id });
}

function partListElement(players: readonly Player[]): string {
  let pitched = 0;
  const entries = players.map((player, index) => {
    const channel = player.instrument.drums ? DRUM_CHANNEL : pitched < DRUM_CHANNEL ? pitched++ : ++pitched;
    return scorePartElement(`P${index + 1}`, player, channel);
  });
  return block('part-list', entries);
}

/** MusicXML 4.0, at concert pitch. Recordings are left out, and a track with nothing else is written as a lead sheet. */
export function writeMusicXml(track: Score, { edition = 'score' }: MusicXmlOptions = {}): string {
  const score = withoutMutedBars(track);
  const measures = new Measures(score);
  const chords = score.chords
    .map((chord) => measures.placed(chord))
    .filter(({ tick }) => tick < measures.end)
    .sort((a, b) => a.tick - b.tick);
  const parts = noteParts(score).filter(
    ({ id }) => edition === 'score' || (edition !== 'lead' && id === edition.part),
  );
  const players = parts.length > 0 ? playersOf(parts, measures) : [singerOf(score, measures)];
  const children = [
    element('work', [leaf('work-title', score.title)]),
    element('identification', [element('encoding', [leaf('software', 'Halftone')])]),
    partListElement(players),
    ...players.map((player, index) => {
      const marks = [
        ...(index === 0 ? systemMarks(score, chords, measures) : []),
        ...(edition === 'lead' ? [] : expressionMarks(player, measures)),
      ];
      return partElement(`P${index + 1}`, player, marks, { measures, chords });
    }),
  ];
  return `${PROLOGUE}\n${block('score-partwise', children, { version: '4.0' })}\n`;
}
