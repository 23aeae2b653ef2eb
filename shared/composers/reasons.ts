import { isMeasure, type Decision } from '../calibration/decider.ts';
import type { MeasureId } from '../calibration/measures.ts';
import type { Score } from '../music/score.ts';
import { statedLengthOf } from '../music/tempo-map.ts';
import { capitalised, lengthInWords } from '../words.ts';
import { usualLengthFor } from './timed-suite.ts';

/** One line of "Why it sounds like this". */
export interface Reason extends Pick<Decision, 'topic' | 'because'> {
  outcome: string;
  /** The measure that decided it. A line that the picture no longer decides has none. */
  measure?: MeasureId;
  /** The user has changed what the picture decided. */
  isOverruled?: boolean;
}

export function overruled({ topic, outcome: decided, because }: Reason, outcome: string): Reason {
  const source = /^You asked|fitted to the length$/.test(because) ? 'Your direction' : 'The picture';
  return { topic, outcome, because: `You changed this. ${source} gave “${decided}”.`, isOverruled: true };
}

export function reasonsOf(decisions: readonly Decision[]): Reason[] {
  return decisions.flatMap(({ topic, outcome, because, feature }) =>
    outcome ? [{ topic, outcome, because, measure: isMeasure(feature) ? feature : undefined }] : [],
  );
}

/** What the user asked for. A length that edits have since changed is left out. */
export function directionReasons(score: Score): Reason[] {
  const { mood, length } = score.origin;
  const because = 'You asked for it';
  const isAsLong = length !== undefined && Math.abs(statedLengthOf(score) - length) < 0.5;
  const isUsual = score.photos.length > 1 && length === usualLengthFor(score.photos.length);
  return [
    ...(isAsLong
      ? [
          {
            topic: 'length',
            outcome: `${lengthInWords(length)} long`,
            because: isUsual ? 'About three seconds a photo' : because,
          },
        ]
      : []),
    ...(mood ? [{ topic: 'mood', outcome: capitalised(mood), because }] : []),
  ];
}
