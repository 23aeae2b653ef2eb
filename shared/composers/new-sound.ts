import type { Calibration } from '../calibration/calibration.ts';
import { volumeToMatch } from '../composing/arranging/balance.ts';
import { playableBy } from '../edits/parts.ts';
import { automationOf, laneBetween } from '../music/automation.ts';
import { INSTRUMENTS, type InstrumentId } from '../music/instruments.ts';
import { endOf, noteParts, SCORE_VERSION, type NotePart, type Score } from '../music/score.ts';
import { compose, COMPOSERS } from './compose.ts';
import { counterpartOf } from './retake.ts';

/** Whatever the style. Other instruments are replaced only where the style now has its own for the part. */
const SUCCESSORS: Partial<Record<InstrumentId, InstrumentId>> = { piano: 'grand', tines: 'softKeys' };

/** The instrument for a part whose twin in a new piece has another. One that the user chose for its own sake stays. */
function successorOf({ instrument, notes }: NotePart, twin: NotePart | undefined): InstrumentId {
  const next =
    twin && INSTRUMENTS[twin.instrument].replaces?.includes(instrument)
      ? twin.instrument
      : SUCCESSORS[instrument];
  const fits = next && playableBy(notes, next).every(({ pitch }, at) => pitch === notes[at].pitch);
  return fits ? next : instrument;
}

/** A bass that leaves its fundamental to a sub keeps it in a track that has none. */
function effectsFor(twin: NotePart | undefined, score: Score, fresh: Score): NotePart['effects'] {
  const isAlone = noteParts(fresh).some(
    ({ id, role }) => role === 'bass' && !score.parts.some((part) => part.id === id),
  );
  return twin?.effects?.map((each) =>
    isAlone && twin.role === 'bass' && each.kind === 'filter' ? { ...each, lowCut: undefined } : each,
  );
}

/**
 * A track from before there were effects, produced as its style now is. Its notes, its balance, and what is muted
 * or locked stay as they are.
 */
export function withNewSound(score: Score, calibration: Calibration): Score {
  const { id: composer } = COMPOSERS.find(({ id }) => id === score.origin.composer) ?? COMPOSERS[0];
  const { score: fresh } = compose(score.photos[0], { composer, calibration, take: score.origin.take });
  const produced = (part: NotePart): NotePart => {
    const twin = noteParts(fresh).find(({ id }) => id === part.id);
    const instrument = successorOf(part, twin);
    const automation = automationOf((name) =>
      score.sections.flatMap((section) => {
        const model = counterpartOf(section, score, fresh);
        const { tick, length } = model ?? section;
        const points = laneBetween(model && twin?.automation, name, tick, tick + length);
        return points.map((point) => ({
          ...point,
          tick: Math.min(endOf(section), point.tick - tick + section.tick),
        }));
      }),
    );
    const { reverb, delay } = twin?.mix ?? part.mix;
    const next: NotePart = {
      ...part,
      instrument,
      patch: part.patch ?? (twin?.instrument === instrument ? twin.patch : undefined),
      effects: part.effects ?? effectsFor(twin, score, fresh),
      // A pad that pumps by its expression is not ducked a second time.
      duck:
        part.duck ?? (part.controls.some(({ value }) => value > 0 && value <= 0.55) ? undefined : twin?.duck),
      automation: part.automation ?? automation,
      mix: { ...part.mix, reverb, delay },
    };
    return { ...next, mix: { ...next.mix, volume: volumeToMatch(next, part, score.tempos[0].bpm) } };
  };
  return {
    ...score,
    version: SCORE_VERSION,
    production: fresh.production,
    parts: score.parts.map((part) => (part.kind === 'notes' ? produced(part) : part)),
  };
}
