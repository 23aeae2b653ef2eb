import type { Calibration } from '../calibration/calibration.ts';
import type { Decision } from '../calibration/decider.ts';
import type { MeasureId } from '../calibration/measures.ts';
import { instrumentOutcome } from '../composing/lead-sheet/mood.ts';
import { isPitched } from '../edits/parts.ts';
import { inKey } from '../edits/whole.ts';
import {
  noteParts,
  overlap,
  spanAt,
  type NotePart,
  type Score,
  type Section,
  type SectionRole,
} from '../music/score.ts';
import { modeName, tonicName } from '../theory/keys.ts';
import { capitalised } from '../words.ts';
import { AUTO, compose, COMPOSERS } from './compose.ts';
import { isSameDegree, resemblance, type Aspect } from './resemblance.ts';

/** One line of "Why it sounds like this". */
export interface Reason extends Pick<Decision, 'topic' | 'because'> {
  outcome: string;
  /** The measure that decided it. A line that the picture no longer decides has none. */
  measure?: MeasureId;
  /** The user has changed what the picture decided. */
  isOverruled?: boolean;
}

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
    if (some.length === 0) return null;
    return resemblance(score, some, transposed, aspect) < MOSTLY ? { outcome } : undefined;
  };
}

const tuneCheck = notesCheck('An edited tune', { isPart: isTune, isSame: isSameDegree }, 'theme');
const drumCheck = notesCheck('Edited drums', { isPart: (part) => !isPitched(part) });
const bandCheck = notesCheck('An edited accompaniment', { isPart: (part) => !isTune(part) });

const instrumentCheck: Check = ({ score, sections, composed }, { topic: job, outcome }) => {
  const players = noteParts(composed).filter(
    ({ instrument }) => instrumentOutcome(job, instrument) === outcome,
  );
  const player = players.find(({ name }) => name === job) ?? players.at(0);
  if (!player) return null;
  const part = noteParts(score).find(({ id }) => id === player.id);
  const isSuite = score.photos.length > 1;
  if (!part?.notes.some((note) => sections.some((section) => overlap(note, section) > 0)))
    return isSuite ? null : { outcome: `${job}: none` };
  if (part.mix.mute || (!part.mix.solo && score.parts.some(({ mix }) => mix.solo)))
    return { outcome: `${job}: muted` };
  if (part.instrument === player.instrument) return undefined;
  const because = isSuite && sections[0].photo > 0 ? 'A suite keeps its instruments throughout' : undefined;
  return { outcome: instrumentOutcome(job, part.instrument), because };
};

const CHECKS: Record<string, Check> = {
  // No edit changes these two, short of another composer.
  style: () => undefined,
  metre: () => undefined,
  mode: ({ sections }) => ({ outcome: capitalised(modeName(sections[0].key.mode)) }),
  key: ({ sections: [{ key }], composed }) =>
    key.tonic === composed.sections[0].key.tonic && tonicName(key) === tonicName(composed.sections[0].key)
      ? undefined
      : { outcome: `Key of ${tonicName(key)}` },
  tempo: ({ score, sections }) => ({
    outcome: `${Math.round(spanAt(score.tempos, sections[0].tick).bpm)} bpm`,
  }),
  form: ({ score, sections }) => ({
    outcome: sections.map(({ name }) => name).join(', '),
    because: score.photos.length > 1 ? 'Its part in the suite' : undefined,
  }),
  contour: tuneCheck,
  density: notesCheck('An edited rhythm', { isPart: isTune }, 'theme'),
  departure: notesCheck('An edited middle section', { isPart: isTune, isSame: isSameDegree }, 'contrast'),
  dynamics: notesCheck('Edited dynamics', {
    isPart: () => true,
    isSame: (a, b) => Math.abs(a.velocity - b.velocity) <= 6,
  }),
  hats: drumCheck,
  beat: drumCheck,
  chordColour: notesCheck('Edited chords', {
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
  const { topic } = decided;
  return [
    because
      ? { topic, outcome, because }
      : {
          topic,
          outcome,
          because: `You changed this. The picture gave “${decided.outcome}”.`,
          isOverruled: true,
        },
  ];
}

/**
 * Why one photo's stretch of a Score sounds as it does now. With `isAuto`, the picture chose the composer
 * too.
 */
export function explain(score: Score, photo: number, calibration: Calibration, isAuto = false): Reason[] {
  const { composer, composerVersion, take } = score.origin;
  // A bridge is filed under the photo that it leaves, but has the key and tempo of the next.
  const sections = score.sections.filter(
    (section) => section.photo === photo && !(score.photos.length > 1 && section.role === 'link'),
  );
  const isKnown = COMPOSERS.some(({ id, version }) => id === composer && version === composerVersion);
  if (!isKnown || calibration.name !== score.origin.calibration) {
    const because = `It was made with ${isKnown ? 'a tuning that this library lacks' : 'a composer that this version lacks'}`;
    return [{ topic: 'origin', outcome: 'Its reasons are not known here', because }];
  }
  if (sections.length === 0) return [];
  const { score: composed, decisions } = compose(score.photos[photo], {
    composer: isAuto ? AUTO : composer,
    calibration,
    take,
  });
  const held = { score, sections, composed, transposed: inKey(composed, sections[0].key) };
  return decisions.flatMap(({ topic, outcome, because, feature }) =>
    outcome
      ? checked(held, { topic, outcome, because, measure: feature === 'waves' ? undefined : feature })
      : [],
  );
}
