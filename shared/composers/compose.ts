import type { Calibration } from '../calibration/calibration.ts';
import { Decider, type Decision } from '../calibration/decider.ts';
import { DEFAULT_CALIBRATION } from '../calibration/default-calibration.ts';
import { digestOf } from '../calibration/digest.ts';
import type { Stream } from '../calibration/streams.ts';
import type { Arrangement } from '../composing/arranging/arrangement.ts';
import { UserError } from '../errors.ts';
import { checkDirection, directionOf, type Direction } from '../music/direction.ts';
import { SCORE_VERSION, type Score, type ScorePhoto } from '../music/score.ts';
import { acoustic } from './acoustic.ts';
import { ambient } from './ambient.ts';
import { suitingComposer } from './auto.ts';
import { chiptune } from './chiptune.ts';
import { cinematic } from './cinematic.ts';
import { club } from './club.ts';
import type { Composer } from './composer.ts';
import { jazz } from './jazz.ts';
import { lofi } from './lofi.ts';
import { piano } from './piano.ts';

export const COMPOSERS: readonly Composer[] = [
  piano,
  lofi,
  chiptune,
  ambient,
  cinematic,
  club,
  acoustic,
  jazz,
];

/** Stands for whichever composer suits the picture. */
export const AUTO = 'auto';

export interface ComposeOptions extends Direction {
  composer?: string;
  calibration?: Calibration;
  /** From 1. */
  take?: number;
  /** In a suite of one piece, the index of the photo that gives the main theme, if that is settled. */
  lead?: number;
  /** Another take for some of the fine decisions only. */
  retake?: { take: number; turns: (stream: Stream) => boolean };
}

export interface Piece {
  score: Score;
  /** Why it sounds as it does, in the order decided. */
  decisions: Decision[];
}

export function composerNamed(id: string): Composer {
  const composer = COMPOSERS.find((each) => each.id === id);
  if (composer) return composer;
  throw new UserError(
    `There is no composer "${id}". Choose from ${AUTO}, ${COMPOSERS.map((each) => each.id).join(', ')}.`,
  );
}

export function deciderFor(photo: ScorePhoto, options: ComposeOptions): Decider {
  const { calibration = DEFAULT_CALIBRATION, take = 1, retake, mood } = options;
  const takeOf = (stream: Stream): number =>
    (retake?.turns(stream) ? retake.take : take) + (photo.take ?? 1) - 1;
  return new Decider(digestOf(photo.features), calibration, takeOf, mood);
}

/** With no title and no photos yet. */
export function scoreFrom(music: Arrangement, { id, version }: Composer, options: ComposeOptions): Score {
  const { calibration = DEFAULT_CALIBRATION, take = 1 } = options;
  return {
    format: 'halftone-score',
    version: SCORE_VERSION,
    title: '',
    origin: {
      composer: id,
      composerVersion: version,
      calibration: calibration.name,
      take,
      ...directionOf(options),
    },
    photos: [],
    ...music,
  };
}

/** The options that a track was composed with. */
export function optionsOf({ origin, film }: Score, calibration: Calibration): ComposeOptions {
  const lead = film?.photos.findIndex(({ id }) => id === film.theme) ?? -1;
  return {
    composer: origin.composer,
    take: origin.take,
    calibration,
    ...directionOf(origin),
    ...(lead >= 0 && { lead }),
  };
}

/** The same photo and options always give the same piece. */
export function compose(photo: ScorePhoto, options: ComposeOptions = {}): Piece {
  const { composer: id = AUTO, length } = options;
  checkDirection(options, 'piece');
  const decide = deciderFor(photo, options);
  const composer = id === AUTO ? suitingComposer(decide, photo.features) : composerNamed(id);
  const score = scoreFrom(composer.write(decide, photo.features, { length }), composer, options);
  return { score: { ...score, title: photo.name, photos: [photo] }, decisions: decide.decisions };
}
