// A suite that is one piece, of a given length.
import { cheapest, clamp, times } from '../arithmetic.ts';
import type { Decider } from '../calibration/decider.ts';
import { arrange, type Arrangement } from '../composing/arranging/arrangement.ts';
import type { LeadSheet, Shade, SheetSection } from '../composing/lead-sheet/lead-sheet.ts';
import type { Album } from '../composing/sheet/chapters.ts';
import type { Picture } from '../composing/sheet/songbook.ts';
import { writeLeadSheet } from '../composing/sheet/write-sheet.ts';
import { UserError } from '../errors.ts';
import { checkDirection, LONGEST, SHORTEST } from '../music/direction.ts';
import type { PhotoStart } from '../music/passages.ts';
import { endOf, type ScorePhoto } from '../music/score.ts';
import type { Seconds, Ticks } from '../units.ts';
import { counted, grouped } from '../words.ts';
import { suitingComposer } from './auto.ts';
import { AUTO, composerNamed, deciderFor, scoreFrom, type ComposeOptions, type Piece } from './compose.ts';
import type { Composer } from './composer.ts';
import { photoStarts, withStarts } from './suite/spans.ts';
import { tellingness } from './suite/telling.ts';

/** The time that a photo gets: at least, and unless the user says. */
const [LEAST, USUAL]: Seconds[] = [1.5, 3];
export const MOST_IN_TIMED_SUITE: number = LONGEST.suite / USUAL;

export function leastLengthFor(photos: number): Seconds {
  return Math.max(SHORTEST, Math.ceil(LEAST * photos));
}

/** A few photos get longer each, so that there is time for a tune. */
export function usualLengthFor(photos: number): Seconds {
  return clamp(USUAL * photos, 20, LONGEST.suite);
}

export function checkTimedSuite(photos: number, length: Seconds): void {
  checkDirection({ length }, 'suite');
  if (photos === 0 || photos > MOST_IN_TIMED_SUITE)
    throw new UserError(
      `A suite takes from 1 to ${grouped(MOST_IN_TIMED_SUITE)} photos, and this would have ${grouped(photos)}.`,
    );
  if (length < leastLengthFor(photos))
    throw new UserError(
      `${length} seconds is too short for ${counted(photos, 'photo')}. The least is ${leastLengthFor(photos)} seconds.`,
    );
}

/** The style that suits most of the photos, or of two such the one that comes first. */
export function albumComposer(pictures: readonly Picture[]): Composer {
  const votes = Map.groupBy(pictures, ({ decide, features }) => suitingComposer(decide.further(0), features));
  return cheapest([...votes], ([, voters]) => -voters.length)[0];
}

/** An album's pictures, the one that gives its main theme, and the way to those that give the others. */
export function albumOf(
  photos: readonly ScorePhoto[],
  options: ComposeOptions,
): { pictures: Picture[]; lead: Picture; album: Album } {
  const pictures = photos.map((photo) => ({ decide: deciderFor(photo, options), features: photo.features }));
  const telling = tellingness(pictures.map(({ decide }) => decide));
  const used = new Set<number>();
  const mostTelling = (from: number, to: number): number => {
    const first = Math.min(photos.length - 1, Math.floor(from * photos.length));
    const among = times(Math.max(1, Math.ceil(to * photos.length) - first), (at) => first + at);
    const chosen = cheapest(among.some((at) => !used.has(at)) ? among : [...photos.keys()], (at) =>
      used.has(at) ? Infinity : -telling[at],
    );
    used.add(chosen);
    return chosen;
  };
  const first = options.lead ?? mostTelling(0, 1 / 3);
  used.add(first);
  const note = (theme: string, at: number): Picture => {
    const because = 'Of the photos near it, it stands out most';
    pictures[first].decide.record(
      theme,
      { rank: 0.5, feature: 'waves', because },
      at,
      () => `${theme} from “${photos[at].name}”`,
    );
    return pictures[at];
  };
  return {
    pictures,
    lead: note('Main theme', first),
    album: { count: photos.length, tellingIn: (from, to, theme) => note(theme, mostTelling(from, to)) },
  };
}

export function shadeOf(decide: Decider, tick: Ticks): Shade {
  return { tick, light: decide.read('gray').rank, busy: decide.read('detail').rank };
}

/** Gives each section the shades that fall on it. */
export function shadedBy(sections: readonly SheetSection[], shades: readonly Shade[]): SheetSection[] {
  return sections.map((section) => ({
    ...section,
    shades: shades.filter(
      ({ tick }, at) => tick < endOf(section) && (shades[at + 1]?.tick ?? Infinity) > section.tick,
    ),
  }));
}

/** The photos share the time evenly, unless `pace` says where each starts, given the piece as it is without them. */
export function composeTimedSuite(
  photos: readonly ScorePhoto[],
  title: string,
  options: ComposeOptions & { length: Seconds },
  pace?: (sheet: LeadSheet, music: Arrangement) => PhotoStart[],
): Piece {
  const { length, composer: id = AUTO } = options;
  checkTimedSuite(photos.length, length);
  const { pictures, lead, album } = albumOf(photos, options);
  const composer = id === AUTO ? albumComposer(pictures) : composerNamed(id);
  const { style, band } = composer.cast(lead.decide);
  const plain = writeLeadSheet(lead, style, { length, album });
  const starts =
    pace?.(plain, arrange(lead.decide, plain, band(plain))) ??
    photoStarts(plain.sections, photos.length).map((tick, photo) => ({ tick, photo }));
  const sheet = {
    ...plain,
    sections: shadedBy(
      plain.sections,
      starts.map(({ tick, photo }) => shadeOf(pictures[photo].decide, tick)),
    ),
  };
  const music = arrange(lead.decide, sheet, band(sheet));
  const score = scoreFrom({ ...music, sections: withStarts(music.sections, starts) }, composer, options);
  return { score: { ...score, title, photos: [...photos] }, decisions: lead.decide.decisions };
}
