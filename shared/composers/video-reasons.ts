// What a clip has done to its piece, as far as that is still so.
import { cheapest, mean } from '../arithmetic.ts';
import type { Action } from '../music/action.ts';
import { barsOfScore, beatsOfBar } from '../music/bars.ts';
import { endOf, type Score, type Section } from '../music/score.ts';
import { statedLengthOf, TempoMap } from '../music/tempo-map.ts';
import type { Seconds } from '../units.ts';
import { STEP } from '../video/study.ts';
import { clock, counted, lengthInWords } from '../words.ts';
import type { Reason } from './reasons.ts';

/** A cut this near to a beat is seen as on it. */
const ON_BEAT: Seconds = 0.06;

/** The cuts that fall on beats, and those that fall on the starts of sections. */
export function cutsMet(score: Score, cuts: readonly Seconds[]): Record<'beats' | 'sections', Seconds[]> {
  const tempoMap = new TempoMap(score.tempos);
  const on = (ticks: number[]): Seconds[] => {
    const marks = ticks.map((tick) => tempoMap.secondsAt(tick));
    return cuts.filter(
      (cut) => cut < statedLengthOf(score) && marks.some((time) => Math.abs(time - cut) <= ON_BEAT),
    );
  };
  // The pulse goes on through the ring-out.
  const bars = barsOfScore(score, Math.ceil(tempoMap.tickAt(Math.max(0, ...cuts) + 1)));
  return { beats: on(bars.flatMap(beatsOfBar)), sections: on(score.sections.map(({ tick }) => tick)) };
}

function cutReasons(score: Score, composed: Score, { cuts }: Action): Reason[] {
  if (cuts.length === 0) return [];
  const [met, planned] = [score, composed].map((each) => cutsMet(each, cuts));
  const isOverruled = met.beats.length < planned.beats.length;
  const all =
    cuts.length === 1
      ? 'The cut falls'
      : `${cuts.length === 2 ? 'Both' : `All ${cuts.length}`} main cuts fall`;
  const places = met.sections.slice(0, 4).map((time) => clock(time + (score.video?.from ?? 0)));
  return [
    {
      topic: 'cuts',
      outcome: `${met.beats.length === cuts.length ? all : `${met.beats.length} of ${counted(cuts.length, 'main cut')} ${met.beats.length === 1 ? 'falls' : 'fall'}`} on a beat`,
      because: isOverruled
        ? 'You changed the tempo or the bars'
        : 'The tempo was chosen for that, and leans a little from cut to cut',
      ...(isOverruled && { isOverruled }),
    },
    ...(places.length > 0
      ? [
          {
            topic: 'sections',
            outcome: `The music turns with the picture ${met.sections.length === 1 ? 'once' : `${met.sections.length} times`}`,
            because: `Sections start on the ${places.length === 1 ? 'cut' : 'cuts'} at ${places.join(', ')}${met.sections.length > 4 ? ' and later' : ''}`,
          },
        ]
      : []),
  ];
}

function motionReason({ sections, tempos, video }: Score, { motion }: Action): Reason {
  const tempoMap = new TempoMap(tempos);
  const levelOf = (section: Section): number => {
    const [from, to] = [section.tick, endOf(section)].map((tick) =>
      Math.round(tempoMap.secondsAt(tick) / STEP),
    );
    return mean(motion.slice(from, Math.max(from + 1, to)));
  };
  const played = sections.slice(0, -1);
  const [most, least] = [-1, 1].map((sign) => cheapest(played, (section) => sign * levelOf(section)));
  const at = ({ tick }: Section): string => clock(tempoMap.secondsAt(tick) + (video?.from ?? 0));
  return {
    topic: 'motion',
    outcome: 'The energy follows the motion',
    because:
      levelOf(most) - levelOf(least) > 0.1
        ? `The picture is liveliest from ${at(most)}, and calmest from ${at(least)}`
        : `The picture is ${mean(motion) < 0.35 ? 'calm' : mean(motion) < 0.65 ? 'in gentle motion' : 'lively'} throughout`,
  };
}

export function videoReasons(score: Score, composed: Score): Reason[] {
  const action = score.action!;
  const [length, own] = [statedLengthOf(score), Math.round(10 * action.seconds) / 10];
  const isAsLong = Math.abs(length - own) < 0.15;
  return [
    {
      topic: 'length',
      outcome: `${lengthInWords(isAsLong ? own : length)} long`,
      because: isAsLong
        ? 'Just as long as the clip'
        : `You changed this. The clip is ${lengthInWords(own)} long.`,
      ...(!isAsLong && { isOverruled: true }),
    },
    ...cutReasons(score, composed, action),
    motionReason(composed, action),
    {
      topic: 'frame',
      outcome: `The theme is from the frame at ${clock(action.themeAt + (score.video?.from ?? 0))}`,
      because: 'Of all its frames, that one stands out most',
    },
  ];
}
