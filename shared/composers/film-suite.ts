// A film's music: a suite of its length, whose photos change where the film cuts.
import type { Calibration } from '../calibration/calibration.ts';
import type { LeadSheet } from '../composing/lead-sheet/lead-sheet.ts';
import { climaxOf } from '../composing/sheet/climax.ts';
import { cheapest } from '../arithmetic.ts';
import { isSameMusic } from '../edits/upheaval.ts';
import { cutsOf } from '../film/pacing.ts';
import { LONGEST } from '../music/direction.ts';
import type { Film } from '../music/film.ts';
import { wholeSections } from '../music/passages.ts';
import type { Score, ScorePhoto } from '../music/score.ts';
import { barLength } from '../theory/metre.ts';
import type { Seconds, Ticks } from '../units.ts';
import { compose, COMPOSERS, optionsOf, type ComposeOptions } from './compose.ts';
import { withStarts } from './suite/spans.ts';
import { albumOf, composeTimedSuite } from './timed-suite.ts';

export type FilmScore = Score & { film: Film };

export function isFilm(score: Score): score is FilmScore {
  return score.film !== undefined;
}

/** The start of the section with most energy. In a piece that opens with that, it is the bar of the tune's highest note. */
function climaxTickOf({ sections }: LeadSheet): Ticks {
  const { tick, melody, metre } = sections[climaxOf(sections)];
  if (tick > 0 || melody.length === 0) return tick;
  const peak = cheapest(melody.toReversed(), ({ pitch }) => -pitch).tick;
  return Math.max(0, peak - (peak % barLength(metre)));
}

export function composeFilm(
  photos: readonly ScorePhoto[],
  asked: Film,
  { title, ...options }: ComposeOptions & { length: Seconds; title: string },
): FilmScore {
  if (photos.length === 1 && options.length <= LONGEST.piece)
    return { ...compose(photos[0], options).score, title, film: asked };
  const known = asked.photos.findIndex(({ id }) => id === asked.theme);
  const { pictures, lead } = albumOf(photos, { ...options, lead: known < 0 ? undefined : known });
  const film = { ...asked, theme: asked.photos[pictures.indexOf(lead)].id };
  const { score } = composeTimedSuite(
    photos,
    title,
    { ...options, lead: pictures.indexOf(lead) },
    (sheet, music) => {
      film.climax = climaxTickOf(sheet);
      return cutsOf(music, film);
    },
  );
  return { ...score, film };
}

/** The same notes under other pictures. */
export function recut(score: Score, photos: readonly ScorePhoto[], film: Film): FilmScore {
  const sections = wholeSections(score).map(({ continues: _continues, ...section }) => section);
  return { ...score, photos: [...photos], film, sections: withStarts(sections, cutsOf(score, film)) };
}

/** The same notes without some of the pictures. A film is cut again, and in any other piece a neighbour stays in view. */
export function withoutPhotos(score: Score, gone: ReadonlySet<number>): Score {
  const stays = (_: unknown, at: number): boolean => !gone.has(at);
  if (score.film)
    return recut(score, score.photos.filter(stays), {
      ...score.film,
      photos: score.film.photos.filter(stays),
    });
  let shown = score.photos.findIndex(stays);
  return {
    ...score,
    sections: score.sections.map((section) => ({
      ...section,
      photo: (shown = gone.has(section.photo) ? shown : section.photo),
    })),
  };
}

/** Whether its music is just what would be written for it now, so that writing it again loses nothing. */
export function isAsComposed(score: FilmScore, calibration: Calibration): boolean {
  const { composer, composerVersion, length } = score.origin;
  if (COMPOSERS.find(({ id }) => id === composer)?.version !== composerVersion || length === undefined)
    return false;
  const fresh = composeFilm(score.photos, score.film, {
    ...optionsOf(score, calibration),
    length,
    title: '',
  });
  return isSameMusic({ ...fresh, film: undefined }, { ...score, film: undefined });
}
