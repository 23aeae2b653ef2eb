import { clamp } from '../arithmetic.ts';
import { delay } from '../effects/delay.ts';
import { REVERBS } from '../effects/effects.ts';
import { INSTRUMENTS } from '../music/instruments.ts';
import { endOf, noteParts, type NotePart, type Production, type Score } from '../music/score.ts';
import type { TempoMap } from '../music/tempo-map.ts';
import { valuesOf } from '../parameter.ts';
import { TAIL } from '../sound/levels.ts';
import { QUARTER, type Seconds } from '../units.ts';

/** A reverb or a release falls by 42 dB in this share of its time. */
const RUNG_OUT = 0.7;
/** The faintest echo that is waited for, against its note. */
const FAINTEST = 0.03;
const LONGEST: Seconds = 14;

/** From one echo to the next, at a tempo. */
export function echoTime({ delay: { time } }: Production, bpm: number): Seconds {
  const { least, most } = delay.parameters.seconds;
  return clamp((60 * time) / QUARTER / bpm, least, most);
}

/** How long a part is heard after its last note. */
function ringOf(
  { instrument, patch, mix, automation }: NotePart,
  production: Production,
  bpm: number,
): Seconds {
  const { voice, patch: usual } = INSTRUMENTS[instrument];
  const release = voice && voice.kind !== 'sampled' ? (patch?.release ?? usual?.release ?? 0) : 0;
  const send = clamp((mix.delay ?? 0) + (automation?.delay?.at(-1)?.value ?? 0));
  const { feedback } = valuesOf(delay.parameters, production.delay as object);
  const echoes = send > FAINTEST ? 1 + Math.log(FAINTEST / send) / Math.log(feedback) : 0;
  return Math.max(RUNG_OUT * release, echoes * echoTime(production, bpm));
}

/** How long a piece that ends at a time rings on. Muted parts count, so that a mute does not change its length. */
export function tailOf(score: Score, tempoMap: TempoMap, duration: Seconds): Seconds {
  const { production, tempos } = score;
  if (score.tail !== undefined) return score.tail;
  if (!production) return TAIL;
  const { decay } = valuesOf(REVERBS[production.reverb.kind].parameters, production.reverb as object);
  const rings = noteParts(score).map((part) => {
    const end = tempoMap.secondsAt(part.notes.reduce((last, note) => Math.max(last, endOf(note)), 0));
    return end + ringOf(part, production, tempos[tempos.length - 1].bpm) - duration;
  });
  return Math.min(LONGEST, Math.max(TAIL, RUNG_OUT * decay, ...rings));
}
