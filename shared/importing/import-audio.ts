import { clamp } from '../arithmetic.ts';
import { freePartId } from '../edits/parts.ts';
import { TEMPO_RANGE } from '../edits/whole.ts';
import { UserError } from '../errors.ts';
import { LIMITS } from '../limits.ts';
import type { Score } from '../music/score.ts';
import { secondsAt } from '../music/tempo-map.ts';
import { FOUR_FOUR } from '../theory/metre.ts';
import { QUARTER, type Seconds, type Ticks } from '../units.ts';
import { nameOfFile, newTrack } from './new-track.ts';

/** A file's sound, as a recording of the library. */
export interface AudioFile {
  name: string;
  recording: string;
  duration: Seconds;
  /** From its tags. */
  bpm?: number;
}

/** With the pan in the middle, the fader passes a sound unchanged here. */
const UNITY = 2 ** -0.25;

/** An audio part that is named after the file, and starts at a tick. */
export function withAudio(score: Score, { name, recording, duration }: AudioFile, tick: Ticks): Score {
  if (score.parts.length >= LIMITS.trackParts)
    throw new UserError(`The track has ${LIMITS.trackParts} parts already, which is the limit.`);
  if (secondsAt(score.tempos, tick) + duration > LIMITS.trackSeconds)
    throw new UserError(`The track would be longer than the limit of ${LIMITS.trackSeconds / 60} minutes.`);
  return {
    ...score,
    parts: [
      ...score.parts,
      {
        kind: 'audio',
        id: freePartId(score),
        name: nameOfFile(name),
        mix: { volume: UNITY, pan: 0, reverb: 0, mute: false, solo: false },
        clips: [{ tick, recording, offset: 0, duration }],
      },
    ],
  };
}

/** A track with that part alone, and enough beats for it. The sound is not searched for a beat or a key. */
export function trackOfAudio(audio: AudioFile): Score {
  const tempos = [{ tick: 0, bpm: clamp(audio.bpm || 120, ...TEMPO_RANGE) }];
  const length = QUARTER * Math.ceil(audio.duration / secondsAt(tempos, QUARTER));
  const key = { tonic: 0, mode: 'major' } as const;
  const section = {
    name: 'Section 1',
    role: 'theme',
    tick: 0,
    length,
    key,
    metre: FOUR_FOUR,
    photo: 0,
  } as const;
  return withAudio(newTrack(audio.name, { tempos, sections: [section], parts: [] }), audio, 0);
}
