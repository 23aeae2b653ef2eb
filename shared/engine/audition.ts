import { spanAt, type Note, type NotePart, type Score } from '../music/score.ts';
import { QUARTER, type Seconds, type Ticks } from '../units.ts';
import { sequenceOf, type Sequence } from './sequence.ts';

const LENGTH: Seconds = 0.3;

/** A part alone and without its automation, at one tempo, and heard even if it is muted. */
function alone(score: Score, part: NotePart, bpm: number, notes: Note[]): Sequence {
  const mix = { ...part.mix, mute: false };
  return sequenceOf({
    ...score,
    tempos: [{ tick: 0, bpm }],
    feel: { ...score.feel, swing: 0, looseness: 0 },
    parts: [{ ...part, mix, notes, controls: [], automation: undefined, mutedBars: undefined }],
  });
}

/** A part's sound with no notes, for keys that are played by hand. Its echoes follow the tempo at a tick. */
export function liveSoundOf(score: Score, part: NotePart, tick: Ticks): Sequence {
  return alone({ ...score, film: undefined, video: undefined }, part, spanAt(score.tempos, tick).bpm, []);
}

/** One note with a part's sound, for trying out a key. It sounds at once, and even if the part is muted. */
export function auditionOf(
  score: Score,
  part: NotePart,
  { pitch, velocity }: Pick<Note, 'pitch' | 'velocity'>,
): Sequence {
  const [{ bpm }] = score.tempos;
  const notes = [{ tick: 0, length: Math.round((LENGTH * bpm * QUARTER) / 60), pitch, velocity }];
  const sequence = alone(score, part, bpm, notes);
  // A pad would hardly have begun by the time that the note ends.
  const lanes = sequence.lanes.map((lane) => ({
    ...lane,
    patch: { ...lane.patch, attack: Math.min(lane.patch.attack, LENGTH / 3) },
  }));
  return { ...sequence, lanes };
}
