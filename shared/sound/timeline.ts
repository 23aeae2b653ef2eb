import { withoutMutedBars } from '../music/muted-bars.ts';
import type { Clip, Score } from '../music/score.ts';
import { durationOf, TempoMap } from '../music/tempo-map.ts';
import type { Seconds } from '../units.ts';
import type { Message } from './messages.ts';
import { isAudible, perform } from './performance.ts';

export interface TimedMessage {
  time: Seconds;
  message: Message;
  /** Each port of a MIDI file has 16 channels of its own. With none, a channel's message is for port 0, and a system's is for all. */
  port?: number;
}

/** Everything that a General MIDI synthesizer is told, in order of time. */
export interface Timeline {
  events: TimedMessage[];
  /** To the end of the last bar. The sound rings on after it. */
  duration: Seconds;
  clips: PlacedClip[];
}

/** A stretch of a recording, as it is heard. */
export interface PlacedClip extends Omit<Clip, 'tick'> {
  time: Seconds;
  part: string;
  /** Of the left channel, and of the right. */
  gains: [number, number];
}

export function placedClips(score: Score, tempoMap: TempoMap): PlacedClip[] {
  return score.parts.flatMap((part) => {
    if (part.kind !== 'audio' || !isAudible(part, score)) return [];
    // As for an instrument: a square law for the volume, and equal power for the pan.
    const [gain, angle] = [2 * part.mix.volume ** 2, ((part.mix.pan + 1) * Math.PI) / 4];
    return part.clips.map(({ tick, ...clip }): PlacedClip => ({
      ...clip,
      time: tempoMap.secondsAt(tick),
      part: part.id,
      gains: [gain * Math.cos(angle), gain * Math.sin(angle)],
    }));
  });
}

export function timelineOf(score: Score): Timeline {
  const tempoMap = new TempoMap(score.tempos);
  const events = perform(score)
    .flatMap((lane) => lane.events)
    .sort((a, b) => a.tick - b.tick)
    .map(({ tick, message }) => ({ time: tempoMap.secondsAt(tick), message }));
  const clips = placedClips(withoutMutedBars(score), tempoMap);
  return {
    events,
    clips,
    duration: Math.max(
      durationOf(score),
      events.at(-1)?.time ?? 0,
      ...clips.map(({ time, duration }) => time + duration),
    ),
  };
}
