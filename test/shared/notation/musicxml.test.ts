import { describe, expect, test } from 'vitest';
import { times } from '../../../shared/arithmetic.ts';
import type { NotePart, Score, Section } from '../../../shared/music/score.ts';
import { writeMusicXml, type MusicXmlOptions } from '../../../shared/notation/musicxml.ts';
import {
  all,
  awkwardScore,
  barsOf,
  lineOf,
  parsed,
  sectionsOf,
  textOf,
  textsOf,
} from '../../support/musicxml.ts';
import { partOf, pieceFor, scoreOf } from '../../support/scores.ts';

const written = (score: Score, options?: MusicXmlOptions) => parsed(writeMusicXml(score, options));

/** Notes as "tick+length", on C5, or as "tick+length@pitch". */
function part(notes: string, changes: Partial<NotePart> = {}) {
  const read = notes.split(' ').map((note) => note.split(/[+@]/).map(Number));
  return partOf(
    read.map(([tick, length, pitch = 72]) => ({ tick, length, pitch })),
    { instrument: 'flute', ...changes },
  );
}

function sheetOf(one: NotePart, section: Partial<Section> = {}, changes: Partial<Score> = {}) {
  return written(scoreOf([one], { sections: sectionsOf(section), ...changes }));
}

describe('rhythm', () => {
  test.each([
    ['detached notes are whole values', '0+430 480+430 960+206 1200+653', '4 4 8 4.'],
    ['a tie shows the middle of the bar', '0+720 720+480 1200+720', '4. ~8 8 4.'],
    ['a plain syncopation needs none', '0+240 240+480 720+240 960+960', '8 4 8 2'],
    ['rests show the beat', '0+240 1680+240', '8 r8 r4 r4 r8 8'],
    ['triplets', '0+155 160+155 320+155 480+480 960+320 1280+320 1600+320', '8t 8t 8t 4 4t 4t 4t'],
    ['played notes find the grid', '14+440 463+230 731+200 949+95 1093+110 1188+700', '4 8 8 16 16 4.'],
    ['a note that hangs over the end', '0+1950', '1'],
  ])('%s', (_, notes, values) => {
    expect(lineOf(sheetOf(part(notes))).replace(/C5|:/g, '')).toBe(values);
  });

  test('one rhythm is written one way in 3/4 and another in 6/8', () => {
    const [waltz, jig] = (
      [
        [3, 4],
        [6, 8],
      ] as const
    ).map((metre) => sheetOf(part('0+720 720+720'), { metre, length: 1440 }));
    expect([lineOf(waltz), lineOf(jig)]).toEqual(['C5:4. C5~:8 C5:4', 'C5:4. C5:4.']);
  });

  test('a long note off the beat has one tie', () => {
    expect(lineOf(sheetOf(part('240+960'), { metre: [3, 4], length: 1440 }))).toBe('r:8 C5~:8 C5:4. r:8');
  });

  test('beams follow the groups of 7/8', () => {
    const sheet = sheetOf(part(times(7, (i) => `${i * 240}+240`).join(' ')), { metre: [7, 8], length: 1680 });
    expect(textsOf(sheet, 'beam').join(' ')).toBe('begin end begin end begin continue end');
  });

  test('a short bar has its own metre, and a note is tied across it', () => {
    const sheet = written(scoreOf([part('2400+960')], { sections: sectionsOf({ length: 2880 }, {}) }));
    expect(textsOf(sheet, 'beats')).toEqual(['4', '2', '4']);
    expect(lineOf(sheet)).toBe('r: | r:4 C5~:4 | C5:4 r:4 r:2');
  });

  test('a short note is a longer one with a dot', () => {
    const sheet = sheetOf(part('0+120 240+120 480+1440'));
    expect([lineOf(sheet), all(sheet, 'staccato').length]).toEqual(['C5:8 C5:8 C5:2.', 2]);
  });
});

describe('staves and voices', () => {
  test('a strum is one chord, and a rolled chord has its sign', () => {
    const spread = '0+1920@60 15+1905@64 30+1890@67';
    const [guitar, piano] = (['steelGuitar', 'piano'] as const).map((instrument) =>
      sheetOf(part(spread, { instrument })),
    );
    expect([lineOf(guitar), lineOf(piano)]).toEqual(['C4+E4+G4:1', 'C4+E4+G4:1']);
    expect([guitar, piano].map((sheet) => all(sheet, 'arpeggiate').length)).toEqual([0, 3]);
    expect(textOf(guitar, 'clef-octave-change')).toBe('-1');
  });

  test('a note that is held over a line has a voice of its own', () => {
    const sheet = sheetOf(part('0+1920@79 0+960@64 960+960@65'));
    expect([lineOf(sheet, 1), lineOf(sheet, 2)]).toEqual(['G5:1', 'E4:2 F4:2']);
  });

  test('a figure of the left hand stays on its staff above middle C', () => {
    const sheet = sheetOf(
      part('0+480@48 480+480@55 960+480@62 1440+480@55 0+1920@76', { instrument: 'piano' }),
    );
    expect([lineOf(sheet, 1), lineOf(sheet, 5)]).toEqual(['E5:1', 'C3:4 G3:4 D4:4 G3:4']);
  });

  test('the parts of a piano piece are one pianist’s, with the pedal', () => {
    const sheet = written(pieceFor(1));
    expect([all(sheet, 'part').length, textOf(sheet, 'staves')]).toEqual([1, '2']);
    expect(
      all(sheet, 'pedal')
        .map((pedal) => pedal.getAttribute('type'))
        .join(''),
    ).toMatch(/^(startstop){10,}$/);
    expect([all(sheet, 'metronome').length, textsOf(sheet, 'words')]).toEqual([1, ['Rubato ', 'rit.']]);
  });

  test('a kit has its hands up and its feet down', () => {
    const sheet = sheetOf(part('0+120@36 0+120@42 240+120@46', { instrument: 'standardKit' }));
    expect([lineOf(sheet, 1), lineOf(sheet, 2)]).toEqual(['x:8 x:8 r:4 r:2', 'x:4 r:4 r:2']);
    expect([textOf(sheet, 'sign'), textsOf(sheet, 'midi-unpitched')]).toEqual([
      'percussion',
      ['43', '47', '37'],
    ]);
  });

  test('a lead sheet has the top line of the melody parts, and a part can be had alone', () => {
    const score = scoreOf([
      part('0+960@72 0+960@64'),
      part('960+960@74'),
      part('0+1920@48', { role: 'bass' }),
    ]);
    expect(lineOf(written(score, { edition: 'lead' }))).toBe('C5:2 D5:2');
    expect(lineOf(written(score, { edition: { part: 'part-2' } }))).toBe('C3:1');
  });
});

describe('spelling', () => {
  function namesOf(pitches: number[], key: Section['key'], chords: Score['chords'] = []) {
    const sheet = sheetOf(
      part(pitches.map((pitch, i) => `${i * 240}+240@${pitch}`).join(' ')),
      { key },
      { chords },
    );
    return barsOf(sheet)[0]
      .notes.flatMap(({ name }) => (name === 'r' ? [] : name))
      .join(' ');
  }
  const C = { tonic: 0, mode: 'major' } as const;
  const major = (root: number) => [{ tick: 0, length: 1920, root, quality: 'M', bass: root }];

  test('by the key', () => {
    expect(namesOf([71, 70, 66], { tonic: 3, mode: 'minor' })).toBe('Cb5 Bb4 Gb4');
    expect(namesOf([67, 68], { tonic: 8, mode: 'minor' })).toBe('F##4 G#4');
    expect(namesOf([73, 70], { tonic: 2, mode: 'harmonic minor' })).toBe('C#5 Bb4');
  });

  test('by the chord', () => {
    expect([namesOf([68], C, major(4)), namesOf([68], C, major(8))]).toEqual(['G#4', 'Ab4']);
  });

  test('by the way that a line goes', () => {
    expect(namesOf([67, 68, 69, 68, 67], C)).toBe('G4 G#4 A4 Ab4 G4');
    expect(namesOf([63, 63, 64, 66, 65], C)).toBe('D#4 D#4 E4 F#4 F4');
  });

  test('an accidental lasts for its bar, and the next has a reminder', () => {
    const sheet = sheetOf(part('0+960@66 960+960@66 1920+960@65 2880+960@65'), { length: 3840 });
    expect(all(sheet, 'note').map((note) => textOf(note, 'accidental'))).toEqual([
      'sharp',
      undefined,
      'natural',
      undefined,
    ]);
  });

  test('a mode has the signature of its own notes', () => {
    const sheet = sheetOf(part('0+480'), { key: { tonic: 2, mode: 'dorian' } });
    expect([textOf(sheet, 'fifths'), textOf(sheet, 'mode')]).toEqual(['0', 'dorian']);
  });
});

describe('marks', () => {
  test.each([
    ['m7b5', 'half-diminished', []],
    ['7#9', 'dominant', ['91add']],
    ['7b5', 'dominant', ['5-1alter']],
    ['7sus4', 'dominant', ['40add', '30subtract']],
    ['madd9', 'minor', ['90add']],
  ])('the chord %s', (quality, kind, degrees) => {
    const sheet = sheetOf(
      part('0+1920'),
      { key: { tonic: 5, mode: 'major' } },
      { chords: [{ tick: 960, length: 960, root: 10, quality, bass: 5 }] },
    );
    expect([textOf(sheet, 'kind'), textsOf(sheet, 'degree')]).toEqual([kind, degrees]);
    expect(['root', 'bass', 'offset'].map((name) => textOf(sheet, name))).toEqual(['B-1', 'F', '960']);
  });

  test('a tempo counts the metre’s beats, and a ramp has a word and then its goal', () => {
    const ramp = times(8, (i) => ({ tick: 2880 + i * 360, bpm: 93.75 + i * 3.75 }));
    const tempos = [{ tick: 0, bpm: 90 }, ...ramp];
    const feel = { swing: 1, swingUnit: 120, looseness: 0 };
    const sheet = sheetOf(part('0+720'), { metre: [6, 8], length: 14400 }, { tempos, feel });
    expect(textsOf(sheet, 'per-minute')).toEqual(['60', '80']);
    expect(textsOf(sheet, 'words')).toEqual(['Swing 16ths ', 'accel.']);
  });

  test('any text can be written, an empty part rests, and a recording is left out', () => {
    const sheet = written(awkwardScore());
    expect(textOf(sheet, 'work-title')).toBe('Tom & Jerry’s <b>  ');
    expect(textsOf(sheet, 'rehearsal')).toEqual(['A & <B> " "', '海 🌊', 'Theme']);
    expect(textsOf(sheet, 'part-name')).toEqual(['Tune <1>', 'Played', 'Two lines', 'Empty', 'Kit']);
  });

  test('a track with no parts is a staff of rests', () => {
    expect(lineOf(written(scoreOf([])))).toBe('r:');
  });
});
