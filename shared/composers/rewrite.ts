// Writes new music into the sections that a track has, whichever version composed it and however it was edited.
import { mod } from '../arithmetic.ts';
import type { Calibration } from '../calibration/calibration.ts';
import type { Stream } from '../calibration/streams.ts';
import { arrange, type Arrangement } from '../composing/arranging/arrangement.ts';
import type { Passage } from '../composing/lead-sheet/lead-sheet.ts';
import { planAction } from '../composing/sheet/action-plan.ts';
import { joined } from '../composing/sheet/join.ts';
import { passagesFor } from '../composing/sheet/passages.ts';
import type { Place } from '../composing/sheet/place.ts';
import { planPiece } from '../composing/sheet/plan.ts';
import { Songbook } from '../composing/sheet/songbook.ts';
import { orderOf } from '../composing/tune/strain.ts';
import { startingIn } from '../edits/sections.ts';
import { passagesOf } from '../music/passages.ts';
import {
  endOf,
  noteParts,
  shifted,
  spanAt,
  tuneOf,
  type ChordSpan,
  type Score,
  type Section,
} from '../music/score.ts';
import { barLength } from '../theory/metre.ts';
import { composerNamed, deciderFor, optionsOf } from './compose.ts';
import { isTimedSuite } from './suite.ts';
import { albumOf, shadedBy, shadeOf } from './timed-suite.ts';

/** What another take leaves as it is. */
const FORM_STREAMS: readonly Stream[] = [
  'form',
  'wayIn',
  'middle',
  'return',
  'wayOut',
  'episodes',
  'visit',
  'themeLength',
];

export interface Rewriting {
  take: number;
  keepsChords: (section: Section) => boolean;
  keepsTune: (section: Section) => boolean;
}

/** Among the sections of a fresh piece, the one that does the same job: by name and turn, or else by role and place. */
function twinOf(section: Section, sections: readonly Section[], places: readonly Place[]): Place | undefined {
  const isNamesake = (each: Pick<Section, 'name' | 'role'>): boolean =>
    each.name === section.name && each.role === section.role;
  const [namesakes, own] = [places.filter(isNamesake), sections.filter(isNamesake)];
  if (namesakes.length === own.length) return namesakes[own.indexOf(section)];
  const kin = places.filter(({ role, as }) => role === section.role && as !== 'vamp');
  const isReturn =
    section.role === 'theme' &&
    section === sections.findLast(({ role }) => role === 'theme') &&
    own[0] !== section;
  return isReturn ? kin.at(-1) : (namesakes.at(0) ?? kin.at(0));
}

/** A section's chords from its own start, with any gap closed. */
function chordsIn({ chords }: Score, section: Section): ChordSpan[] {
  const own = startingIn(chords, section);
  const all = own[0]?.tick === 0 ? own : [{ ...spanAt(chords, section.tick), tick: 0 }, ...own];
  return all.map((chord, at) => ({ ...chord, length: (all[at + 1]?.tick ?? section.length) - chord.tick }));
}

/** The tune at the pitch of its first player, whoever doubles it. */
function tuneIn(score: Score, section: Section): Passage['melody'] {
  const lines = noteParts(score).map((part) => startingIn(tuneOf({ ...score, parts: [part] }), section));
  return lines.find((line) => line.length > 0) ?? [];
}

/** New music for a run of whole sections in one metre, timed from the first of them. */
export function rewritten(
  score: Score,
  sections: readonly Section[],
  calibration: Calibration,
  how: Rewriting,
): Arrangement {
  const options = {
    ...optionsOf(score, calibration),
    retake: { take: how.take, turns: (stream: Stream) => !FORM_STREAMS.includes(stream) },
  };
  const photo = score.photos[sections[0].photo];
  const suite = isTimedSuite(score) ? albumOf(score.photos, options) : undefined;
  const picture = suite?.lead ?? { decide: deciderFor(photo, options), features: photo.features };
  const { style, band } = composerNamed(score.origin.composer).cast(picture.decide);
  const planned = score.action
    ? planAction(picture, style, score.action).parts.flat()
    : planPiece(picture, style, { length: options.length, album: suite?.album }).places;
  const spares = Object.values(style.forms)
    .flat(2)
    .flatMap((each) =>
      typeof each === 'string' ? [] : [{ ...planned[0], as: undefined, hold: undefined, ...each }],
    );
  const twins = sections.map(
    (section) => twinOf(section, sections, planned) ?? twinOf(section, sections, spares) ?? spares[0],
  );

  const bar = barLength(style.metre);
  const books = new Map<Songbook, Songbook>();
  for (const { book } of twins) {
    const own = sections.filter((_, at) => twins[at].book === book);
    const theme = own.find(({ role }) => role === 'theme');
    const over =
      theme && how.keepsChords(theme)
        ? { chords: chordsIn(score, theme), order: orderOf(Math.ceil(theme.length / bar)) }
        : undefined;
    if (!books.has(book)) books.set(book, new Songbook(book, style, (theme ?? own[0]).key, over));
  }
  const places = sections.map((section, at): Place => {
    const { name, role, key } = section;
    const chords = chordsIn(score, section);
    const last = chords[chords.length - 1];
    const closes = last.root === key.tonic;
    const endsAtHome = mod((tuneIn(score, section).at(-1)?.pitch ?? key.tonic) - key.tonic, 12) === 0;
    const bars = section.length / bar;
    return {
      ...twins[at],
      name,
      role,
      bars,
      key,
      book: books.get(twins[at].book)!,
      close: closes
        ? endsAtHome
          ? 'full'
          : 'own'
        : twins[at].close === 'deceptive' || twins[at].isCut
          ? twins[at].close
          : 'open',
      isCut: twins[at].isCut && twins[at].bars === bars,
      hold: role === 'ending' ? bars - Math.floor(last.tick / bar) : undefined,
      over: how.keepsChords(section) ? chords : undefined,
    };
  });

  const passages = passagesFor(places).map((passage, at) => {
    const kept = how.keepsTune(sections[at]) ? tuneIn(score, sections[at]) : [];
    return kept.length > 0
      ? { ...passage, melody: kept.map(({ tick, length, pitch }) => ({ tick, length, pitch })) }
      : passage;
  });
  const shades =
    suite && passagesOf(score).map(({ photo: at, tick }) => shadeOf(suite.pictures[at].decide, tick));
  const laid = joined(places, passages);
  const { bpm } = spanAt(score.tempos, sections[0].tick);
  const sheet = {
    key: sections[0].key,
    bpm,
    tempos: [{ tick: 0, bpm }],
    sections: shades
      ? shadedBy(
          laid,
          shifted(
            shades.filter(({ tick }) => tick < endOf(sections[sections.length - 1])),
            -sections[0].tick,
          ),
        )
      : laid,
  };
  return arrange(picture.decide, sheet, band(sheet));
}
