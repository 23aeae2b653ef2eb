import type { Calibration } from '../calibration/calibration.ts';
import { Decider, type Decision } from '../calibration/decider.ts';
import { digestOf } from '../calibration/digest.ts';
import { instrumentOutcome } from '../composing/lead-sheet/mood.ts';
import { describeForm } from '../composing/sheet/plan.ts';
import { isPitched } from '../edits/parts.ts';
import { inKey } from '../edits/whole.ts';
import { isImported } from '../music/imported.ts';
import {
  noteParts,
  overlap,
  spanAt,
  type NotePart,
  type Score,
  type Section,
  type SectionRole,
} from '../music/score.ts';
import { productionSchema } from '../music/sound-schema.ts';
import { keyName, modeName, tonicName } from '../theory/keys.ts';
import { capitalised } from '../words.ts';
import { suitingComposer } from './auto.ts';
import { compose, composerNamed, COMPOSERS, optionsOf } from './compose.ts';
import { directionReasons, reasonsOf, overruled, type Reason } from './reasons.ts';
import { isSameDegree, resemblance, type Aspect } from './resemblance.ts';
import { retaken } from './retake.ts';
import { hasPassages, isTimedSuite } from './suite.ts';
import { suiteReasons } from './suite-reasons.ts';
import { composeAction } from './video-piece.ts';
import { videoReasons } from './video-reasons.ts';

export type { Reason };

/** A photo's stretch of a Score, beside the piece that the photo gives. */
interface Case {
  score: Score;
  sections: Section[];
  composed: Score;
  /** That piece in the key that the stretch has now. */
  transposed: Score;
}

/**
 * What is so now, where that is not what was decided. With a `because` it was not the user's doing. Null
 * leaves the line out.
 */
type Check = (held: Case, decided: Reason) => { outcome: string; because?: string } | null | undefined;

/** Below this share of its notes, a part is no longer what was composed. */
const MOSTLY = 0.75;

const isTune = ({ role }: NotePart): boolean => role === 'melody';

function notesCheck(outcome: string, aspect: Aspect, role?: SectionRole): Check {
  return ({ score, sections, transposed }) => {
    const some = sections.filter((section) => section.role === (role ?? section.role));
    const isPlayed = noteParts(score).some((part) => aspect.isPart(part) && part.notes.length > 0);
    if (some.length === 0 || !isPlayed) return null;
    return resemblance(score, some, transposed, aspect) < MOSTLY ? { outcome } : undefined;
  };
}

const tuneCheck = notesCheck('A changed tune', { isPart: isTune, isSame: isSameDegree }, 'theme');
const drumCheck = notesCheck('Changed drums', { isPart: (part) => !isPitched(part) });
const bandCheck = notesCheck('A changed accompaniment', { isPart: (part) => !isTune(part) });

const instrumentCheck: Check = ({ score, sections, composed }, { topic: job, outcome }) => {
  const players = noteParts(composed).filter(
    ({ instrument }) => instrumentOutcome(job, instrument) === outcome,
  );
  const player = players.find(({ name }) => job.startsWith(name)) ?? players.at(0);
  if (!player) return null;
  const part = noteParts(score).find(({ id }) => id === player.id);
  const isSuite = score.photos.length > 1;
  if (!part?.notes.some((note) => sections.some((section) => overlap(note, section) > 0)))
    return isSuite ? null : { outcome: `${job}: none` };
  if (part.mix.mute || part.mix.volume === 0) return { outcome: `${job}: muted` };
  if (!part.mix.solo && score.parts.some(({ mix }) => mix.solo))
    return { outcome: `${job}: muted by a solo` };
  if (part.instrument === player.instrument) return undefined;
  // An earlier composer had other instruments to choose from.
  if (score.origin.composerVersion < composed.origin.composerVersion) return null;
  const because = isSuite && sections[0].photo > 0 ? 'A suite keeps its instruments throughout' : undefined;
  return { outcome: instrumentOutcome(job, part.instrument), because };
};

const soundCheck: Check = ({ score, sections, composed }) => {
  if (!score.production) return null;
  if (sections[0].photo > 0)
    return { outcome: 'The sound of the first photo', because: 'A suite keeps its sound throughout' };
  // The schema puts the fields in one order.
  return JSON.stringify(productionSchema.parse(score.production)) ===
    JSON.stringify(productionSchema.parse(composed.production))
    ? undefined
    : { outcome: 'A changed sound' };
};

function tempoOf({ score, sections }: Case): number {
  return Math.round(spanAt(score.tempos, sections[0].tick).bpm);
}

const CHECKS: Record<string, Check> = {
  // Its words, such as "Slow, in three", may not suit another tempo.
  metre: (held, { because }) =>
    tempoOf(held) === Math.round(held.composed.tempos[0].bpm)
      ? undefined
      : { outcome: `In ${held.sections[0].metre.join('/')} time`, because },
  mode: ({ sections }) => ({ outcome: capitalised(modeName(sections[0].key.mode)) }),
  // Another mode may spell the same tonic differently.
  key: ({ sections: [{ key }], composed }, { because }) => ({
    outcome: `Key of ${tonicName(key)}`,
    because: key.tonic === composed.sections[0].key.tonic ? because : undefined,
  }),
  tempo: (held) => ({ outcome: `${tempoOf(held)} bpm` }),
  form: ({ score, sections }) => ({
    outcome: describeForm(sections),
    because: score.photos.length > 1 ? 'Its part in the suite' : undefined,
  }),
  visit: ({ sections }, { because }) => {
    const away = sections.find(({ key }) => key.tonic !== sections[0].key.tonic);
    return away ? { outcome: `A visit to ${keyName(away.key)}`, because } : null;
  },
  contour: tuneCheck,
  density: notesCheck('A changed rhythm', { isPart: isTune }, 'theme'),
  departure: notesCheck('A changed middle section', { isPart: isTune, isSame: isSameDegree }, 'contrast'),
  dynamics: notesCheck('Changed dynamics', {
    isPart: isTune,
    onlyShared: true,
    isSame: (a, b) => Math.abs(a.velocity - b.velocity) <= 6,
  }),
  focus: soundCheck,
  spread: (held, decided) => (soundCheck(held, decided) === undefined ? undefined : null),
  hats: drumCheck,
  beat: drumCheck,
  chordColour: notesCheck('Changed chords', {
    isPart: (part) => isPitched(part) && !isTune(part),
    isSame: isSameDegree,
  }),
};

function checked(held: Case, decided: Reason): Reason[] {
  const isInstrument = decided.outcome.startsWith(`${decided.topic}: `);
  const now = (CHECKS[decided.topic] ?? (isInstrument ? instrumentCheck : bandCheck))(held, decided);
  if (now === null) return [];
  if (!now || now.outcome === decided.outcome) return [decided];
  const { outcome, because } = now;
  return [because ? { topic: decided.topic, outcome, because } : overruled(decided, outcome)];
}

/** The composer beside the one that suits the picture. */
function styleReason({ origin, photos }: Score, calibration: Calibration): Reason {
  const decide = new Decider(digestOf(photos[0].features), calibration);
  const { id } = suitingComposer(decide, photos[0].features);
  const [decided] = reasonsOf(decide.decisions);
  return id === origin.composer
    ? decided
    : overruled(decided, `${composerNamed(origin.composer).name} style`);
}

/** The choices that every version of a composer has made alike. */
const LASTING = /^(mode|key|metre|focus|spread|[A-Z]\w+)$/;

/** Of a track from an earlier composer, only what is the same in it as in today's piece can be explained. */
function olderReasons(held: Case, decisions: readonly Decision[]): Reason[] {
  const lasting = reasonsOf(decisions).filter(({ topic }) => LASTING.test(topic) || topic === 'tempo');
  return [
    ...lasting.flatMap((decided) =>
      checked(held, decided).filter((now) => !now.isOverruled || ['key', 'mode'].includes(now.topic)),
    ),
    {
      topic: 'origin',
      outcome: 'Its tune and form are not explained',
      because: 'An earlier version of its composer wrote them',
    },
  ];
}

/**
 * Why one photo's stretch of a Score sounds as it does now. `withStyle` puts a line on the composer first.
 */
export function explain(score: Score, photo: number, calibration: Calibration, withStyle = false): Reason[] {
  if (isImported(score)) {
    const because = 'No picture and no composer had a part in it';
    return [{ topic: 'origin', outcome: `From the file “${score.photos[0].name}”`, because }];
  }
  const { composer, composerVersion, retakes } = score.origin;
  const version = COMPOSERS.find(({ id }) => id === composer)?.version ?? 0;
  const isKnown = composerVersion >= 1 && composerVersion <= version;
  if (!isKnown || calibration.name !== score.origin.calibration) {
    const lacking = isKnown ? 'a tuning that this library lacks' : 'a composer that this version lacks';
    const because = `It was made with ${lacking}`;
    return [{ topic: 'origin', outcome: 'Its reasons are not known here', because }];
  }
  if (isTimedSuite(score)) return [...directionReasons(score), ...suiteReasons(score, photo, calibration)];
  // A bridge is filed under the photo that it leaves, but has the key and tempo of the next.
  const sections = score.sections.filter(
    (section) => section.photo === photo && !(hasPassages(score) && section.role === 'link'),
  );
  if (sections.length === 0) return [];
  if (score.photos[photo].fromTrack)
    return [{ topic: 'origin', outcome: 'From its saved track', because: 'Open that track for its reasons' }];

  const options = optionsOf(score, calibration);
  const { score: composed, decisions } = score.action
    ? composeAction(score.photos[photo], score.action, options)
    : compose(score.photos[photo], options);
  const caseOf = (model: Score): Case => ({
    score,
    sections,
    composed,
    transposed: inKey(model, sections[0].key),
  });
  const reasonsBy = (model: Score): Reason[] =>
    reasonsOf(decisions).flatMap((decided) => checked(caseOf(model), decided));
  // Another take in the studio writes other notes for the same reasons, so it overrules nothing.
  const again = retakes
    ? reasonsBy(retaken({ ...composed, origin: { ...composed.origin, retakes: retakes - 1 } }, calibration))
    : [];
  const reasons =
    composerVersion < version
      ? olderReasons(caseOf(composed), decisions)
      : reasonsBy(composed).map(
          (reason) =>
            (reason.isOverruled &&
              again.find(({ topic, isOverruled }) => topic === reason.topic && !isOverruled)) ||
            reason,
        );
  const style = withStyle && composerVersion === version ? [styleReason(score, calibration)] : [];
  const followed = score.action ? videoReasons(score, composed) : [];
  return [...followed, ...style, ...directionReasons(score), ...reasons];
}
