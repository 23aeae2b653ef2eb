// Where a film cuts: on beats, closer together where the music is busier, and with a strong picture at its climax.
import { cheapest, clamp, sum, times } from '../arithmetic.ts';
import { UserError } from '../errors.ts';
import { sharingOf, type Film } from '../music/film.ts';
import { beatWeight, wholeSections, type PhotoStart } from '../music/passages.ts';
import { endOf, spanAt, type Score } from '../music/score.ts';
import { TempoMap } from '../music/tempo-map.ts';
import { barLength, beatLength } from '../theory/metre.ts';
import type { Seconds, Ticks } from '../units.ts';
import { lengthOf, rangeOf } from '../video/video.ts';
import { secondsFor } from './video-shots.ts';

export type Music = Pick<Score, 'sections' | 'tempos' | 'parts' | 'tail'>;

interface Beat {
  tick: Ticks;
  time: Seconds;
  weight: number;
  /** How much of the film's cutting has been done by here. It runs faster where there are more notes. */
  pace: number;
}

/** The busiest music cuts this many times as often as the usual, and the quietest as many times less. */
const SWING = 1.4;
/** To put a picture at the climax, the shots before it or after it may be this many times longer or shorter. */
const STRETCH = 1.5;
/** Against a usual shot: the one under the title, and the one at the climax. */
const [OPENING, CROWN] = [1.4, 1.3];
const SHORTEST: Seconds = 1;
/** The least for the shot under a title, unless the film is too brisk for that. */
const READING: Seconds = 2.8;

/** Every beat, and after them the end of the ring-out. */
function beatsOf(music: Music): Beat[] {
  const [sections, tempoMap] = [wholeSections(music), new TempoMap(music.tempos)];
  const onsets = music.parts.flatMap((part) => (part.kind === 'notes' && !part.mix.mute ? part.notes : []));
  const counts = Map.groupBy(onsets, ({ tick }) => spanAt(sections, tick));
  const densities = sections.map(
    (section) =>
      (1 + (counts.get(section)?.length ?? 0)) /
      (tempoMap.secondsAt(endOf(section)) - tempoMap.secondsAt(section.tick)),
  );
  const end = tempoMap.secondsAt(endOf(sections[sections.length - 1]));
  const usual = (1 + onsets.length) / end;
  const beats: Beat[] = [];
  let rate = 1;
  const reach = (tick: Ticks, time: Seconds, weight: number): void => {
    const last = beats.at(-1);
    beats.push({ tick, time, weight, pace: last ? last.pace + rate * (time - last.time) : 0 });
  };
  for (const [at, section] of sections.entries()) {
    for (let tick = section.tick; tick < endOf(section); tick += beatLength(section.metre)) {
      // Nothing cuts away from a last chord that is still ringing.
      const isLate =
        at === sections.length - 1 && tick > section.tick && endOf(section) - tick < barLength(section.metre);
      reach(tick, tempoMap.secondsAt(tick), isLate ? -3 : beatWeight(section, tick));
      // An ending's few notes are no reason to linger, as its ring-out does that.
      rate = clamp((densities[at] / usual) ** 0.7, section.role === 'ending' ? 0.95 : 1 / SWING, SWING);
    }
  }
  // Part of the ring-out is the fade to black.
  reach(Infinity, end + 0.7 * (music.tail ?? 0), 0);
  return beats;
}

/** The time that a clip wants, and the most that it has. */
type VideoTime = Record<'wanted' | 'most', Seconds>;

/** A way to place the shots so far. */
interface Way {
  /** Where the next starts. */
  beat: number;
  cost: number;
  before?: Way;
}

/** Starts for shots that share the beats from `first` up to `last` by their shares, each on a strong beat if one is near. */
function divide(
  beats: readonly Beat[],
  first: number,
  last: number,
  shares: readonly number[],
  opening = SHORTEST,
  videos: readonly (VideoTime | undefined)[] = [],
): number[] {
  const unit = (beats[last].pace - beats[first].pace) / sum(shares);
  const reach = Math.ceil((1.5 * (last - first)) / shares.length) + 1;
  let ways: Way[] = [{ beat: first, cost: 0 }];
  let [ideal, near] = [beats[first].pace, first];
  for (const [shot, share] of shares.entries()) {
    ideal += share * unit;
    while (near < last && beats[near].pace < ideal) near++;
    // Each shot before it and after it needs a beat.
    const [least, most] = [ways[0].beat + 1, last - (shares.length - 1 - shot)];
    const [from, to] =
      shot === shares.length - 1
        ? [last, last]
        : [near - reach, near + reach].map((beat) => clamp(beat, least, most));
    const earlier = ways;
    ways = times(to - from + 1, (offset) => {
      const beat = from + offset;
      let best: Way = { beat, cost: Infinity };
      for (const way of earlier) {
        if (way.beat >= beat) break;
        const [start, end] = [beats[way.beat], beats[beat]];
        const [video, seconds] = [videos[shot], end.time - start.time];
        const misfit = Math.log(video ? seconds / video.wanted : (end.pace - start.pace) / (share * unit));
        const cost =
          way.cost +
          6 * misfit ** 2 +
          // What was trimmed should all be seen, and a clip that has run out stands still.
          (video ? 3 * Math.abs(seconds - video.wanted) + 10 * Math.max(0, seconds - video.most) : 0) +
          20 * Math.max(0, (shot === 0 ? opening : SHORTEST) - seconds) -
          0.22 * end.weight;
        if (cost < best.cost) best = { beat, cost, before: way };
      }
      return best;
    });
  }
  const starts: number[] = [];
  for (let way = ways[0].before; way; way = way.before) starts.unshift(way.beat);
  return starts;
}

/** The strongest shot that the order allows to start on a bar line of the climax, and the earlier there the better. */
function crownOf(
  beats: readonly Beat[],
  shares: readonly number[],
  strengths: readonly number[],
  opening: Seconds,
  climax: { from: Ticks; to: Ticks },
): { shot: number; beat: number } | undefined {
  const last = beats.length - 1;
  const bars = [...beats.keys()].filter(
    (at) => beats[at].tick >= climax.from && beats[at].tick < climax.to && beats[at].weight >= 2,
  );
  const hasRoom = (from: number, to: number, shots: number): boolean =>
    to - from >= shots &&
    beats[to].time - beats[from].time >= 1.3 * (SHORTEST * (shots - 1) + (from === 0 ? opening : SHORTEST));
  const lastCut = beats.findLastIndex(({ weight }, at) => weight >= 0 && at < last);
  const total = sum(shares);
  let before = 0;
  const ways = shares.slice(0, -1).flatMap((share, previous) => {
    const shot = previous + 1;
    before += share / total;
    return bars.flatMap((beat, bar) => {
      const along = beats[beat].pace / beats[last].pace;
      const strain = Math.max(
        ...[along / before, (1 - along) / (1 - before)].map((each) => Math.abs(Math.log(each))),
      );
      return strain <= Math.log(STRETCH) &&
        hasRoom(0, beat, shot) &&
        hasRoom(beat, lastCut, shares.length - shot - 1)
        ? [{ shot, beat, cost: 0.15 * strain + 0.05 * Math.min(1, bar) + 0.002 * bar - strengths[shot] }]
        : [];
    });
  });
  return ways.length > 0 ? cheapest(ways, ({ cost }) => cost) : undefined;
}

/** Where each shot starts, with the first of its photos. */
export function cutsOf(music: Music, film: Film): PhotoStart[] {
  const [beats, shots] = [beatsOf(music), sharingOf(film)];
  const last = beats.length - 1;
  if (shots.length > last)
    throw new UserError(`This music has only ${last} beats, which is too few for ${shots.length} shots.`);
  const startsAt = (starts: number[]): PhotoStart[] =>
    starts.map((beat, at) => ({ tick: beats[beat].tick, photo: shots[at][0] }));
  const shares = shots.map(
    ([first, second], at) =>
      (film.photos[first].hold ?? (second ? 1.3 : 1)) * (at === 0 && film.hasTitle ? OPENING : 1),
  );
  const strengths = shots.map((shot) => Math.max(...shot.map((at) => film.photos[at].strength)));
  const opening = film.hasTitle
    ? clamp((1.3 * beats[last].time) / shots.length, SHORTEST, READING)
    : SHORTEST;
  if (film.photos.some(({ video }) => video)) {
    // Clips have their own lengths, which leave no say to the climax, nor to how busy the music is.
    const even = beats.map((beat) => ({ ...beat, pace: beat.time }));
    const firsts = shots.map(([at]) => film.photos[at]);
    const seconds = secondsFor(firsts, shares, beats[last].time);
    const videos = firsts.map(
      ({ video }, at) => video && { wanted: seconds[at], most: lengthOf(rangeOf(video)) },
    );
    return startsAt(divide(even, 0, last, seconds, opening, videos));
  }
  const crown =
    film.climax === undefined
      ? undefined
      : crownOf(beats, shares, strengths, opening, {
          from: film.climax,
          to: endOf(spanAt(wholeSections(music), film.climax)),
        });
  if (crown && !film.photos[shots[crown.shot][0]].hold) shares[crown.shot] *= CROWN;
  const starts = crown
    ? [
        ...divide(beats, 0, crown.beat, shares.slice(0, crown.shot), opening),
        ...divide(beats, crown.beat, last, shares.slice(crown.shot)),
      ]
    : divide(beats, 0, last, shares, opening);
  return startsAt(starts);
}
