import { amplitude } from '../arithmetic.ts';
import { ownSoundsOf } from '../film/video-shots.ts';
import { PATCH } from '../instruments/patch.ts';
import { INSTRUMENTS } from '../music/instruments.ts';
import { withoutMutedBars } from '../music/muted-bars.ts';
import { endOf, noteParts, type Duck, type NotePart, type Production, type Score } from '../music/score.ts';
import { durationOf, statedLengthOf, TempoMap } from '../music/tempo-map.ts';
import { valuesOf } from '../parameter.ts';
import { channelsOf, isAudible, played } from '../sound/performance.ts';
import { placedClips, type PlacedClip } from '../sound/timeline.ts';
import type { Seconds } from '../units.ts';
import type { PlacedSound } from '../video/own-sound.ts';
import { curveOf, stepsOf, type Curve } from './core/curve.ts';
import { packNotes, type Lane, type LaneNote } from './core/lane.ts';
import { echoTime, tailOf } from './tail.ts';

/** A Score as the engine is given it: all of it, in seconds. */
export interface Sequence {
  /** The parts of notes that are heard, in the order of mixing. */
  lanes: Lane[];
  clips: PlacedClip[];
  /** The sound of its videos. The page adds it, and an export of the music alone has none. */
  ownSounds?: PlacedSound[];
  production?: Production;
  /** The master fader's gain. Those of `clips` include it already. */
  gain?: number;
  /** The delay's time, which follows the tempo. */
  echo?: Curve;
  /** To the end of the last bar. */
  duration: Seconds;
  /** How long the sound rings on after that. */
  tail: Seconds;
}

/** A part is already down when the note that ducks it starts. */
const DUCK_LEAD: Seconds = 0.006;

export function sequenceOf(written: Score): Sequence {
  const score = withoutMutedBars(written);
  const { production } = score;
  const [tempoMap, channels] = [new TempoMap(score.tempos), channelsOf(score)];
  // A solo leaves the ducking as it is in the mix. A mute takes it away.
  const parts = noteParts(score)
    .filter(({ mix }) => !mix.mute)
    .map((part) => played(part, channels.get(part.id)!, score, tempoMap));
  const heard = parts.filter((part) => isAudible(part, score));
  const gain = amplitude(score.volume ?? 0);
  const clips = placedClips(score, tempoMap).map((clip): PlacedClip => ({
    ...clip,
    gains: [gain * clip.gains[0], gain * clip.gains[1]],
  }));
  const lastTick = heard.reduce(
    (last, { notes, controls }) =>
      controls.reduce(
        (end, { tick }) => Math.max(end, tick),
        notes.reduce((end, note) => Math.max(end, endOf(note)), last),
      ),
    0,
  );
  const duration = clips.reduce(
    (end, clip) => Math.max(end, clip.time + clip.duration),
    Math.max(durationOf(written), tempoMap.secondsAt(lastTick)),
  );
  const tail = tailOf(score, tempoMap, duration);
  return {
    lanes: heard.map((part) => laneOf(part, parts, tempoMap, duration + tail)),
    clips,
    ...((score.video || score.film) && { ownSounds: ownSoundsOf(score, duration + tail) }),
    production,
    ...(gain !== 1 && { gain }),
    echo: production && echoOf(production, score, tempoMap),
    duration,
    tail,
  };
}

function echoOf(production: Production, { tempos }: Score, tempoMap: TempoMap): Curve {
  const changes = tempos.map(
    ({ tick, bpm }) => [tempoMap.secondsAt(tick), echoTime(production, bpm)] as const,
  );
  return stepsOf(changes, changes[0][1]);
}

function laneOf(part: NotePart, all: NotePart[], tempoMap: TempoMap, end: Seconds): Lane {
  const { id, instrument, mix, duck, automation = {}, effects = [] } = part;
  const changesOf = (wanted: string): (readonly [Seconds, number])[] =>
    part.controls
      .filter(({ kind }) => kind === wanted)
      .sort((a, b) => a.tick - b.tick)
      .map(({ tick, value }) => [tempoMap.secondsAt(tick), value]);
  const pedal = changesOf('pedal')
    .map(([time, value]) => [time, Math.round(value)] as const)
    .filter(([, isDown], at, changes) => isDown !== (changes[at - 1]?.[1] ?? 0));
  const curves: Lane['curves'] = {
    expression: stepsOf(changesOf('expression'), 1),
    pedal: stepsOf(pedal, 0),
  };
  for (const [name, points] of Object.entries(automation))
    curves[name as keyof typeof automation] = curveOf(
      points.map(({ tick, value }) => [tempoMap.secondsAt(tick), value]),
    );
  const key = duck && all.find((other) => other.id === duck.by && other !== part);
  if (key) curves.duck = duckOf(duck, key, tempoMap);

  const notes = part.notes.map((note): LaneNote => {
    const time = tempoMap.secondsAt(note.tick);
    const up = tempoMap.secondsAt(endOf(note));
    return {
      time,
      length: up - time,
      held: (dampedAt(up, pedal) ?? end) - time,
      pitch: note.pitch,
      velocity: note.velocity,
    };
  });
  const needsFilter = curves.cutoff && !effects.some(({ kind }) => kind === 'filter');
  return {
    id,
    instrument,
    patch: valuesOf(PATCH, { ...INSTRUMENTS[instrument].patch, ...part.patch }),
    effects: needsFilter ? [{ kind: 'filter' }, ...effects] : effects,
    mix,
    notes: packNotes(notes),
    curves,
  };
}

/** When a key that comes up at a time is damped. Undefined if the pedal stays down for good. */
function dampedAt(up: Seconds, pedal: readonly (readonly [Seconds, number])[]): Seconds | undefined {
  let [next, high] = [0, pedal.length];
  while (next < high) {
    const middle = (next + high) >> 1;
    if (pedal[middle][0] < up) next = middle + 1;
    else high = middle;
  }
  return pedal[next - 1]?.[1] ? pedal[next]?.[0] : up;
}

/** Down at once, a short wait, and back along a curve that slows as it arrives. */
function duckOf({ pitch, depth, release }: Duck, key: NotePart, tempoMap: TempoMap): Curve {
  const times = key.notes
    .filter((note) => note.pitch === (pitch ?? note.pitch))
    .map(({ tick }) => tempoMap.secondsAt(tick));
  const shape = [
    [0, 1],
    [0.2, 0.9],
    [0.45, 0.45],
    [0.7, 0.15],
    [1, 0],
  ];
  const points: (readonly [Seconds, number])[] = [];
  for (const [at, time] of times.entries()) {
    const next = (times[at + 1] ?? Infinity) - DUCK_LEAD;
    const [lastTime, level] = points.at(-1) ?? [-Infinity, 1];
    if (lastTime < time - DUCK_LEAD) points.push([time - DUCK_LEAD, level]);
    for (const [share, down] of shape)
      if (share === 0 || time + share * release < next)
        points.push([time + share * release, amplitude(-depth * down)]);
  }
  return curveOf(points);
}

/** With its ring-out. A last note that is played a little late does not lengthen a piece that was asked to have a length. */
export function wholeLengthOf(score: Score): Seconds {
  const { duration, tail } = sequenceOf(score);
  const stated = statedLengthOf(score);
  return Math.abs(duration + tail - stated) < 0.25 ? stated : duration + tail;
}
