import { cheapest, lerp, mod, times } from '../arithmetic.ts';
import { cutAt, withChord } from '../edits/chords.ts';
import { playableBy } from '../edits/parts.ts';
import { isInKey } from '../edits/pitches.ts';
import { excerpt, joined, resequenced } from '../edits/sections.ts';
import { UserError } from '../errors.ts';
import { noteParts, spanAt, type Score, type ScorePhoto, type SectionRole } from '../music/score.ts';
import { faultOf } from '../music/score-rules.ts';
import { chordOf, isChordTone, tonesOf, type Chord } from '../theory/chords.ts';
import { scaleOf, type Key } from '../theory/keys.ts';
import { barLength, beatLength } from '../theory/metre.ts';
import { grouped } from '../words.ts';
import { compose, type ComposeOptions } from './compose.ts';

/** The sections that each photo gives, by role. */
const PASSAGES = {
  short: ['theme'],
  medium: ['theme', 'contrast'],
  long: ['theme', 'contrast', 'theme'],
} as const;
export type PassageLength = keyof typeof PASSAGES;
export const PASSAGE_LENGTHS = Object.keys(PASSAGES) as PassageLength[];

/** No suite of more photos could keep to the limit of its length. */
export const MOST_IN_SUITE = 300;

export interface SuiteOptions extends ComposeOptions {
  title: string;
  passage?: PassageLength;
}

function diatonicTriads(key: Key): Chord[] {
  return scaleOf(key.mode)
    .flatMap((step) =>
      (['M', 'm'] as const).map((quality) => ({
        root: (key.tonic + step) % 12,
        quality,
        bass: (key.tonic + step) % 12,
      })),
    )
    .filter((chord) => tonesOf(chord).every((tone) => isInKey(tone, key)));
}

/**
 * A chord that leads to the new key's dominant, and is at home in the old key too, or as nearly as
 * can be.
 */
function pivotChord(from: Key, to: Key): Chord {
  const choices = [...diatonicTriads(to), chordOf('iv', to), chordOf('bVI', to)].filter(
    ({ root }) => root !== (to.tonic + 7) % 12,
  );
  const approach = [5, 2, 9, 8];
  const strangers = (chord: Chord, key: Key): number =>
    tonesOf(chord).filter((tone) => !isInKey(tone, key)).length;
  return cheapest(
    choices,
    (chord) =>
      10 * strangers(chord, from) +
      5 * strangers(chord, to) +
      mod(approach.indexOf(mod(chord.root - to.tonic, 12)), 5),
  );
}

/**
 * Two bars of one passage's accompaniment, on a pivot chord and the next key's dominant, easing
 * into the next tempo.
 */
function bridge(from: Score, to: Score): Score {
  const theme = from.sections.findLast(({ role }) => role === 'theme')!;
  const [{ key }] = to.sections;
  const [bar, beat] = [barLength(theme.metre), beatLength(theme.metre)];
  const bars = excerpt(from, { tick: theme.tick, length: 2 * bar });
  const parts = noteParts(bars).map((part) => ({
    ...part,
    notes: ['melody', 'counter'].includes(part.role)
      ? []
      : cutAt(part.notes, 2 * bar).filter(({ tick }) => tick < 2 * bar),
  }));
  const turned = [pivotChord(theme.key, key), chordOf('V7', key)].reduce<Score>(
    (score, chord, index) => withChord(score, { tick: index * bar, length: bar }, chord),
    { ...bars, parts },
  );
  const beats = (2 * bar) / beat;
  return {
    ...turned,
    // Passing notes of the old key have no place here.
    parts: noteParts(turned).map((part) => ({
      ...part,
      notes: part.notes.filter(
        (note) => part.role === 'drums' || isChordTone(note.pitch, spanAt(turned.chords, note.tick)),
      ),
    })),
    sections: [{ ...bars.sections[0], name: 'Bridge', role: 'link', key }],
    tempos: times(beats, (index) => ({
      tick: index * beat,
      bpm: Math.round(10 * lerp(from.tempos[0].bpm, to.tempos[0].bpm, (index + 1) / (beats + 1))) / 10,
    })),
  };
}

/** One continuous piece in one style: a passage for each photo, and at the end the first theme again. */
export function composeSuite(
  photos: readonly ScorePhoto[],
  { title, passage = 'medium', ...options }: SuiteOptions,
): Score {
  if (photos.length === 0 || photos.length > MOST_IN_SUITE)
    throw new UserError(
      `A suite takes from 1 to ${MOST_IN_SUITE} photos, and this would have ${grouped(photos.length)}.`,
    );
  const first = compose(photos[0], options).score;
  const wholes = photos.map((photo, index) => {
    const { sections, ...score } =
      index === 0 ? first : compose(photo, { ...options, composer: first.origin.composer }).score;
    return { ...score, sections: sections.map((section) => ({ ...section, photo: index })) };
  });
  const some = (score: Score, roles: readonly SectionRole[], isLate = false): Score =>
    resequenced(
      score,
      roles.map((role, at) =>
        score.sections[isLate || roles.indexOf(role) < at ? 'findLastIndex' : 'findIndex'](
          (section) =>
            section.role === role && (role !== 'theme' || section.length === 8 * barLength(section.metre)),
        ),
      ),
    );

  const passages = [
    ...wholes.map((score, index) =>
      some(score, [...(index === 0 ? ['intro' as const] : []), ...PASSAGES[passage]]),
    ),
    some(wholes[0], ['theme', 'ending'], true),
  ];
  const pieces = passages.flatMap((piece, index) =>
    index === 0 ? [piece] : [bridge(passages[index - 1], piece), piece],
  );
  // Each part keeps the instrument that it first had.
  const band = new Map(
    pieces
      .flatMap(noteParts)
      .reverse()
      .map(({ id, instrument }) => [id, instrument]),
  );
  const played = joined(
    pieces.map((piece) => ({
      ...piece,
      parts: noteParts(piece).map((part) => ({ ...part, notes: playableBy(part.notes, band.get(part.id)!) })),
    })),
  );
  const suite = {
    ...played,
    title,
    photos: [...photos],
    parts: noteParts(played).filter(({ notes }) => notes.length > 0),
  };
  const fault = faultOf(suite);
  if (fault)
    throw new UserError(`The suite cannot be made: ${fault}. Choose shorter passages, or fewer photos.`);
  return suite;
}
