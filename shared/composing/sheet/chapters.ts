import { clamp, times } from '../../arithmetic.ts';
import { isMinor, relatedKey } from '../../theory/keys.ts';
import type { Normalized } from '../../units.ts';
import { barsIn, type Form, type FormSection } from '../lead-sheet/form.ts';
import { chooseMode } from '../lead-sheet/mood.ts';
import { Songbook, type Picture } from './songbook.ts';

/** The photos of a suite. */
export interface Album {
  count: number;
  /** The one that gives the theme for a stretch of the suite, from its start (0) to its end (1), and that theme's name. */
  tellingIn: (from: Normalized, to: Normalized, theme: string) => Picture;
}

/** A section, with the songbook that it is written from. */
export type Chapter = FormSection & { book: Songbook };

/** The sharps that each chapter's key has over the home key's. No two neighbours are more than one apart. */
const ROUND_OF_KEYS = [1, 0, -1, 0];
const ORDINALS = 'Second Third Fourth Fifth Sixth Seventh Eighth Ninth Tenth'.split(' ');

/**
 * Gives each section the songbook that it is written from. The episodes of a long piece fall into chapters, each
 * with a theme and a key of its own, and the first theme is recalled between them.
 */
export function chaptersOf(form: Form, main: Songbook, picture: Picture, album?: Album): Chapter[] {
  const episodes = form.findLast(({ episode }) => episode)?.episode ?? 0;
  const wanted = album ? Math.min(album.count - 1, Math.max(2, Math.round(episodes / 7))) : 0;
  const count = Math.min(episodes, clamp(wanted || Math.round(episodes / 4), 1, ORDINALS.length));
  const chapterOf = (episode: number): number => Math.floor(((episode - 1) * count) / episodes);
  const along = (chapter: number): number => {
    const at = form.findIndex(({ episode }) => episode && chapterOf(episode) === chapter);
    return (
      barsIn(form.slice(0, at < 0 ? form.findLastIndex(({ episode }) => episode) + 1 : at)) / barsIn(form)
    );
  };
  const books = times(count, (chapter) => {
    const source = wanted
      ? album!.tellingIn(along(chapter), along(chapter + 1), `${ORDINALS[chapter]} theme`)
      : anotherSideOf(picture, chapter);
    const isDark = isMinor(chooseMode(source.decide));
    // One picture's second theme is in the other mode, unless a mood has settled that.
    const toMinor = wanted || (picture.decide.mood ?? 'calm') !== 'calm' || chapter % 2 ? isDark : !isDark;
    return new Songbook(source, main.style, relatedKey(main.key, ROUND_OF_KEYS[chapter % 4], toMinor));
  });

  return form.map((section, at) => {
    const { episode, role } = section;
    if (!episode) return { ...section, book: main };
    const chapter = chapterOf(episode);
    const turn = episode - form.find((each) => each.episode && chapterOf(each.episode) === chapter)!.episode!;
    const recalls = episode < episodes && turn > 0 && (turn % 4 === 3 || chapterOf(episode + 1) > chapter);
    const book = recalls ? main : books[chapter];
    // The way back starts with the hook of the first theme.
    if (role === 'contrast' && !form[at + 1].episode && !section.as && section.name !== 'Breakdown')
      return { ...section, book: main, as: 'development', name: 'Development' };
    // A theme that has just been heard is varied, and not stated again.
    if (form[at - 1].episode !== episode && turn % 2 === 1 && !recalls && form[at + 1].as !== 'solo')
      return {
        ...section,
        book,
        role: 'contrast',
        as: main.style.plans.development ? 'development' : 'solo',
        name: 'Variation',
      };
    const isOther = role === 'theme' && section.name === 'Theme' && book !== main;
    return { ...section, book, name: isOther ? `${ORDINALS[chapter]} theme` : section.name };
  });
}

/** The same picture with its streams turned, and for a skyline the light from its top to its bottom, or back. */
function anotherSideOf({ decide, features }: Picture, chapter: number): Picture {
  const line = features.rowAverageGray;
  return {
    decide: decide.further(10 + chapter),
    features: { ...features, skyline: chapter % 2 ? line.toReversed() : line },
  };
}
