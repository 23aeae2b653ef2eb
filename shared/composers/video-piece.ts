// A piece for a clip: just as long, with its beats on the cuts and its energy from the motion.
import { cheapest } from '../arithmetic.ts';
import { arrange } from '../composing/arranging/arrangement.ts';
import { planAction } from '../composing/sheet/action-plan.ts';
import { writeActionSheet } from '../composing/sheet/action-sheet.ts';
import { gapIn, withoutGaps } from '../edits/short-bars.ts';
import { UserError } from '../errors.ts';
import type { Action, ScoredVideo } from '../music/action.ts';
import type { Score, ScorePhoto } from '../music/score.ts';
import { barLength, beatLength } from '../theory/metre.ts';
import type { Seconds } from '../units.ts';
import { motionIn, type Study } from '../video/study.ts';
import { fitOf, lengthOf, SCORED, type Range } from '../video/video.ts';
import { suitingComposer } from './auto.ts';
import { AUTO, composerNamed, deciderFor, scoreFrom, type ComposeOptions, type Piece } from './compose.ts';
import { tellingness } from './suite/telling.ts';
import { shadedBy } from './timed-suite.ts';

/** Of two cuts that are nearer to each other than this, or to an end, only the stronger is a main one. */
const APART: Seconds = 0.9;

export const TOO_LONG = `Music is written for up to ${SCORED.most / 60} minutes of a clip. Trim this one to hear it.`;

export function composeAction(
  photo: ScorePhoto,
  action: Action,
  { length: _length, ...options }: ComposeOptions,
): Piece {
  const { composer: id = AUTO } = options;
  const decide = deciderFor(photo, options);
  const composer = id === AUTO ? suitingComposer(decide, photo.features) : composerNamed(id);
  const { style, band } = composer.cast(decide);
  const plan = planAction({ decide, features: photo.features }, style, action);
  const plain = writeActionSheet(plan);
  const sheet = { ...plain, sections: shadedBy(plain.sections, plan.shades) };
  const [bar, beat] = [barLength(style.metre), beatLength(style.metre)];
  const gaps = plan.kept.flatMap((beats, at) =>
    beats * beat < bar ? [gapIn(at * bar, style.metre, beats * beat)] : [],
  );
  const music = { ...withoutGaps(arrange(decide, sheet, band(sheet)), gaps), tempos: plan.tempos };
  const tempo = decide.decisions.find(({ topic }) => topic === 'tempo')!;
  const fitted = `${Math.round(plan.bpm)} bpm`;
  if (fitted !== tempo.outcome)
    Object.assign(tempo, {
      outcome: fitted,
      because: `${tempo.because}, so ${tempo.outcome}, fitted to the clip`,
    });
  const score = { ...scoreFrom(music, composer, options), title: photo.name, photos: [photo], action };
  return { score, decisions: decide.decisions };
}

function mainCutsIn({ cuts }: Study, { from, to }: Range): Seconds[] {
  const main: Seconds[] = [];
  for (const { time } of cuts.toSorted((a, b) => b.strength - a.strength))
    if (time - from >= APART && to - time >= APART && main.every((other) => Math.abs(other - time) >= APART))
      main.push(time);
  return main.sort((a, b) => a - b).map((time) => Math.round(1e4 * (time - from)) / 1e4);
}

function tellingFrame(
  { frames }: Study,
  { from, to }: Range,
  { calibration }: ComposeOptions,
): Study['frames'][number] {
  const inside = frames.filter(({ time }) => time >= from && time < to);
  if (inside.length === 0) return cheapest(frames, ({ time }) => Math.abs(time - (from + to) / 2));
  const telling = tellingness(
    inside.map(({ features }) => deciderFor({ name: '', features }, { calibration })),
  );
  return inside[telling.indexOf(Math.max(...telling))];
}

/** The same clip, trim and options always give the same piece. */
export function composeVideo(name: string, video: ScoredVideo, study: Study, options: ComposeOptions): Score {
  if (fitOf(video) !== 'scored')
    throw new UserError(
      fitOf(video) === 'long' ? TOO_LONG : `Keep at least ${SCORED.least} seconds of the clip.`,
    );
  const { time, features } = tellingFrame(study, video, options);
  const action = {
    seconds: lengthOf(video),
    cuts: mainCutsIn(study, video),
    motion: motionIn(study, video),
    themeAt: Math.max(0, time - video.from),
  };
  return { ...composeAction({ name, features }, action, options).score, video };
}
