import type { Calibration } from '../calibration/calibration.ts';
import { Decider, type Decision } from '../calibration/decider.ts';
import { DEFAULT_CALIBRATION } from '../calibration/default-calibration.ts';
import { digestOf } from '../calibration/digest.ts';
import type { Stream } from '../calibration/streams.ts';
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

/** The same photo and options always give the same piece. */
export function compose(photo: ScorePhoto, options: ComposeOptions = {}): Piece {
  const { calibration = DEFAULT_CALIBRATION, take = 1, retake, composer: id = AUTO } = options;
  checkDirection(options, 'piece');
  const decide = new Decider(
    digestOf(photo.features),
    calibration,
    (stream) => (retake?.turns(stream) ? retake.take : take) + (photo.take ?? 1) - 1,
    options.mood,
  );
  const composer = id === AUTO ? suitingComposer(decide) : composerNamed(id);
  const score: Score = {
    format: 'halftone-score',
    version: SCORE_VERSION,
    title: photo.name,
    origin: {
      composer: composer.id,
      composerVersion: composer.version,
      calibration: calibration.name,
      take,
      ...directionOf(options),
    },
    photos: [photo],
    ...composer.write(decide, photo.features, { length: options.length }),
  };
  return { score, decisions: decide.decisions };
}
