import type { Calibration } from '../calibration/calibration.ts';
import { PLAIN } from '../composing/arranging/shading.ts';
import { planPiece } from '../composing/sheet/plan.ts';
import type { Score } from '../music/score.ts';
import { keyName } from '../theory/keys.ts';
import { composerNamed, optionsOf } from './compose.ts';
import { overruled, reasonsOf, type Reason } from './reasons.ts';
import { albumOf, shadeOf } from './timed-suite.ts';

/** What one photo does in a suite that is one piece, and then what its main theme's photo decides for the whole. */
export function suiteReasons(score: Score, photo: number, calibration: Calibration): Reason[] {
  const options = optionsOf(score, calibration);
  const { pictures, lead, album } = albumOf(score.photos, options);
  const plan = planPiece(lead, composerNamed(score.origin.composer).cast(lead.decide).style, {
    length: options.length,
    album,
  });
  const { decide } = pictures[photo];
  const { light, busy } = shadeOf(decide, 0);
  const own: Reason[] = [
    {
      topic: 'light',
      outcome: light < 0.5 ? 'Played softly here, over a low line' : 'Played out here, over a high line',
      because: decide.read('gray').because,
      measure: 'gray',
    },
    {
      topic: 'busy',
      outcome: busy < PLAIN ? 'Fewer notes here' : 'All the notes here',
      because: decide.read('detail').because,
      measure: 'detail',
    },
  ];
  const [[{ key }], name] = [score.sections, score.photos[pictures.indexOf(lead)].name];
  const whole = reasonsOf(lead.decide.decisions).flatMap(({ topic, outcome, because }): Reason[] => {
    if (topic.endsWith(' theme') || topic === 'form') return [{ topic, outcome, because }];
    if (['key', 'mode'].includes(topic) && keyName(key) !== keyName(plan.key))
      return topic === 'key' ? [overruled({ topic, outcome: keyName(plan.key), because }, keyName(key))] : [];
    // The chart beside a measure would be the sounding photo's, so these have none.
    const from = because.startsWith('You asked') ? because : `“${name}”: ${because}`;
    return ['metre', 'key', 'mode', 'Lead', 'Soloist'].includes(topic)
      ? [{ topic, outcome, because: from }]
      : [];
  });
  return [...own, ...whole];
}
